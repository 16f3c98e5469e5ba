package org.wsn.solver.internal.milp;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wsn.solver.internal.milp.Program.Arc;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.milp.Row.Kind;
import org.wsn.solver.milp.Row.Relation;
import org.wsn.solver.milp.Row.Term;

/** Three ways to forbid the loops that miss the base. */
public final class LoopRows {
    private static final int MAX_LOOPS = 50_000;
    private static final int MAX_PATHS = 3_000_000;

    private final Program program;
    private final Clock clock;
    private final Set<BitSet> loops = new LinkedHashSet<>();

    /** The shortest way found so far through each set of candidates to each last one. */
    private final Map<Road, Double> roads = new HashMap<>();

    private int paths;

    private record Road(BitSet candidates, int last) {}

    private LoopRows(Program program, Clock clock) {
        this.program = program;
        this.clock = clock;
    }

    /**
     * The paper's loop detection: lists by depth-first search every loop that fits in the tour limit. Loops through
     * the same candidates share the row "legs among them are at most their number less one".
     */
    public static void addAll(Program program, Clock clock) {
        LoopRows search = new LoopRows(program, clock);
        for (int first = 0; first < program.candidates; first++) {
            BitSet road = new BitSet();
            road.set(first);
            search.roads.clear();
            search.extend(first, first, road, 0);
        }
        int number = 0;
        for (BitSet loop : search.loops) {
            program.row("loop_" + ++number, Kind.LOOP, inside(program, loop), Relation.AT_MOST, loop.cardinality() - 1);
        }
    }

    /** Extends a road through candidates above its first, so that each loop is found from its lowest candidate only. */
    private void extend(int first, int last, BitSet road, double metres) {
        clock.spend(1000);
        if (loops.size() > MAX_LOOPS || ++paths > MAX_PATHS) {
            throw new ModelTooLargeException("This network has too many loops to list them all (the limit is 50,000)."
                    + " Use lazy loops or the search method, or export the compact model as LP or MPS.");
        }
        Legs legs = program.legs;
        for (Arc arc : program.leaving.get(last)) {
            int next = arc.to();
            double longer = metres + legs.direct(last, next);
            if (next == legs.base() || longer + legs.from(first)[next] > program.maxLength) {
                continue;
            }
            if (next == first) {
                loops.add(road);
            } else if (next > first && !road.get(next)) {
                BitSet more = (BitSet) road.clone();
                more.set(next);
                Road key = new Road(more, next);
                if (longer < roads.getOrDefault(key, Double.POSITIVE_INFINITY)) {
                    roads.put(key, longer);
                    extend(first, next, more, longer);
                }
            }
        }
    }

    /**
     * The stronger rows for one loop: the legs among its candidates are at most the stops among them, any one left out.
     */
    static void addFor(Program program, BitSet loop) {
        loop.stream().forEach(spared -> {
            Stream<Term> stops = loop.stream()
                    .filter(candidate -> candidate != spared)
                    .mapToObj(candidate -> new Term(program.stop(candidate), -1));
            program.row(
                    "loop_" + program.rowCount(),
                    Kind.LOOP,
                    Stream.concat(inside(program, loop), stops),
                    Relation.AT_MOST,
                    0);
        });
    }

    /**
     * A flow that leaves the base, runs only along driven legs and loses one unit at each stop. It counts stops, not
     * metres, so it also rules out loops among sensors that share a position.
     */
    public static void addFlow(Program program) {
        int candidates = program.candidates;
        Map<Arc, Integer> flow = new HashMap<>();
        for (Arc arc : program.arcs) {
            if (arc.to() < candidates) {
                int most = arc.from() == candidates ? candidates : candidates - 1;
                int column = program.column("g_" + program.label(arc), Column.Kind.FLOW, 0, most);
                flow.put(arc, column);
                program.row(
                        "carry_" + program.label(arc),
                        Kind.LOOP,
                        Stream.of(new Term(column, 1), new Term(arc.column(), -most)),
                        Relation.AT_MOST,
                        0);
            }
        }
        for (int candidate = 0; candidate < candidates; candidate++) {
            int here = candidate;
            Stream<Term> net = Stream.concat(
                            program.entering.get(candidate).stream(), program.leaving.get(candidate).stream())
                    .filter(flow::containsKey)
                    .map(arc -> new Term(requireNonNull(flow.get(arc)), arc.to() == here ? 1 : -1));
            program.row(
                    "deliver_" + program.label(candidate),
                    Kind.LOOP,
                    Program.plus(net, program.stop(candidate), -1),
                    Relation.EQUAL,
                    0);
        }
    }

    private static Stream<Term> inside(Program program, BitSet loop) {
        return loop.stream()
                .boxed()
                .flatMap(candidate -> program.leaving.get(candidate).stream())
                .filter(arc -> loop.get(arc.to()))
                .map(arc -> new Term(arc.column(), 1));
    }
}
