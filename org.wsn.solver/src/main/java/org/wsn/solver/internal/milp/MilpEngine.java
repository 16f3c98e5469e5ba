package org.wsn.solver.internal.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.ojalgo.optimisation.Optimisation;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.internal.milp.Program.Arc;
import org.wsn.solver.internal.tours.Incumbent;
import org.wsn.solver.milp.Row;
import org.wsn.solver.model.Ending;

/**
 * The paper's method: solve, detect the loops in the answer, add rows against them and solve again. Each round's cycle
 * through the base is a tour. ojAlgo drops nodes and candidates without a word and still claims an optimum, so its
 * claims never enter the bound: that comes from the stay LP by weak duality, and from a search that starts from
 * ojAlgo's last tour and confirms or refutes it.
 */
public final class MilpEngine implements Engine {
    private final Formulation formulation;
    private final Incumbent incumbent;
    private final Clock clock;
    private final boolean allLoops;

    private double bound = Double.POSITIVE_INFINITY;
    private Optional<Engine> confirmation = Optional.empty();

    /** The lifetime that ojAlgo calls the optimum. */
    private OptionalDouble claimed = OptionalDouble.empty();

    public MilpEngine(Formulation formulation, Incumbent incumbent, Clock clock, boolean allLoops) {
        this.formulation = formulation;
        this.incumbent = incumbent;
        this.clock = clock;
        this.allLoops = allLoops;
    }

    @Override
    public double bound() {
        return Math.min(incumbent.bound(bound), confirmation.map(Engine::bound).orElse(Double.POSITIVE_INFINITY));
    }

    @Override
    public Ending ending() {
        if (confirmation.isEmpty()) {
            return bound > incumbent.cutoff() ? Ending.MILP_UNFINISHED : Ending.ORDINARY;
        }
        if (claimed.isEmpty()) {
            return Ending.MILP_FAILED;
        }
        return incumbent.lifetime() > claimed.getAsDouble() * (1 + 1e-6) ? Ending.MILP_REFUTED : Ending.ORDINARY;
    }

    @Override
    public void run(int threads, Runnable tick) {
        bound = Math.max(0, formulation.rootBound());
        if (bound > Math.max(0, incumbent.cutoff()) && Double.isFinite(bound)) {
            claimed = solveProgram(threads, tick);
        }
        if (bound > incumbent.cutoff()) {
            confirmation = Optional.of(formulation.search());
            confirmation.get().run(threads, tick);
        }
    }

    /** The optimum by ojAlgo's word; nothing if it gives none. */
    private OptionalDouble solveProgram(int threads, Runnable tick) {
        // ojAlgo checks feasibility to 8 decimals, so stays are counted in units of the bound.
        Program program = formulation.program(bound);
        if (allLoops) {
            LoopRows.addAll(program, clock);
        }
        while (true) {
            Optional<Optimisation.Result> result = OjAlgo.maximise(program.matrices(), threads, clock, tick);
            if (result.isEmpty()) {
                return OptionalDouble.empty();
            }
            boolean rowsAdded = detectLoops(program, result.get());
            double optimum = result.get().getValue() * bound;
            if (!rowsAdded || optimum <= 1e-9 * bound || optimum <= incumbent.cutoff()) {
                return OptionalDouble.of(optimum);
            }
        }
    }

    /** Offers the answer's cycle through the base, and forbids the others. False if there was nothing to forbid. */
    private boolean detectLoops(Program program, Optimisation.Result answer) {
        int base = program.sites;
        Map<Integer, Arc> driven = new TreeMap<>();
        program.arcs.stream()
                .filter(arc -> answer.doubleValue(arc.column()) > 0.5)
                .forEach(arc -> driven.put(arc.from(), arc));
        List<Arc> main = takeCycle(driven, base);
        int[] tour =
                main.stream().mapToInt(Arc::to).filter(site -> site != base).toArray();
        double lifetime = formulation.offer(tour);
        int rows = program.rowCount();
        if (lifetime < 0) {
            // Within ojAlgo's tolerances, but not within ours.
            program.row("not_" + rows, Row.Kind.LOOP, Program.sum(main, 1), Row.Relation.AT_MOST, main.size() - 1);
        }
        while (!driven.isEmpty()) {
            BitSet loop = new BitSet();
            takeCycle(driven, driven.keySet().iterator().next()).forEach(arc -> loop.set(arc.to()));
            LoopRows.addFor(program, loop);
        }
        return program.rowCount() > rows;
    }

    private static List<Arc> takeCycle(Map<Integer, Arc> driven, int start) {
        List<Arc> cycle = new ArrayList<>();
        for (Arc arc = driven.remove(start); arc != null; arc = driven.remove(arc.to())) {
            cycle.add(arc);
        }
        return cycle;
    }
}
