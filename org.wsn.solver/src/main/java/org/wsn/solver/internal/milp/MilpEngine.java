package org.wsn.solver.internal.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.ojalgo.optimisation.Optimisation;
import org.wsn.solver.internal.milp.Program.Arc;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Engine;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.search.TourSearch;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.milp.Row;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Ending;

/**
 * The paper's method: solve, detect the loops in the answer, add rows against them and solve again. Each round's cycle
 * through the base is a tour. ojAlgo drops nodes and candidates without a word and still claims an optimum, so its
 * claims never enter the bound: that comes from the stay LP by weak duality, and from a search that starts from
 * ojAlgo's last tour and confirms or refutes it.
 */
public final class MilpEngine implements Engine {
    private final LifetimeModel model;
    private final DoubleFunction<Program> programs;
    private final Incumbent incumbent;
    private final Clock clock;
    private final boolean allLoops;

    private double bound = Double.POSITIVE_INFINITY;
    private Optional<Engine> confirmation = Optional.empty();

    /** The score that ojAlgo calls the optimum. */
    private OptionalDouble claimed = OptionalDouble.empty();

    /** Takes what writes the model's program in a given unit of time. */
    public MilpEngine(
            LifetimeModel model, DoubleFunction<Program> programs, Incumbent incumbent, Clock clock, boolean allLoops) {
        this.model = model;
        this.programs = programs;
        this.incumbent = incumbent;
        this.clock = clock;
        this.allLoops = allLoops;
    }

    @Override
    public double bound() {
        return Math.min(incumbent.bound(bound), confirmation.map(Engine::bound).orElse(Double.POSITIVE_INFINITY));
    }

    @Override
    public Credit.Source prover() {
        return confirmation.isEmpty() ? Credit.Source.RELAXATION : Credit.Source.SEARCH;
    }

    @Override
    public Ending ending() {
        if (confirmation.isEmpty()) {
            return incumbent.reaches(bound) ? Ending.ORDINARY : Ending.MILP_UNFINISHED;
        }
        if (claimed.isEmpty()) {
            return Ending.MILP_FAILED;
        }
        return incumbent.score() > claimed.getAsDouble() + 1e-6 * Math.abs(incumbent.score())
                ? Ending.MILP_REFUTED
                : Ending.ORDINARY;
    }

    @Override
    public void run(int threads, Runnable tick) {
        Relaxation lp = model.relaxation(clock);
        double metres = model.demands().leastLength(model.legs(), model.limits(), incumbent.longest(), clock);
        double seconds = Double.isInfinite(metres) ? 0 : lp.solve(lp.newStart(), model.usable(), new int[0], 1, -1);
        bound = incumbent.score(seconds, metres);
        if (!incumbent.reaches(bound) && Double.isFinite(seconds)) {
            // ojAlgo checks feasibility to 8 decimals, so stays are counted in units of the bound.
            claimed = solve(programs.apply(Math.min(seconds, incumbent.enough())), threads, tick);
        }
        if (!incumbent.reaches(bound)) {
            confirmation = Optional.of(new TourSearch(model, incumbent, clock));
            confirmation.get().run(threads, tick);
        }
    }

    /** The optimum by ojAlgo's word; nothing if it gives none. */
    private OptionalDouble solve(Program program, int threads, Runnable tick) {
        if (allLoops) {
            LoopRows.addAll(program, clock);
        }
        while (true) {
            Optional<Optimisation.Result> result = OjAlgo.maximise(program.matrices(), threads, clock, tick);
            if (result.isEmpty()) {
                return OptionalDouble.empty();
            }
            boolean rowsAdded = detectLoops(program, result.get());
            double optimum = program.score(result.get().getValue());
            if (!rowsAdded || (bound > 0 && optimum <= 1e-9 * bound) || incumbent.reaches(optimum)) {
                return OptionalDouble.of(optimum);
            }
        }
    }

    /** Offers the answer's cycle through the base, and forbids the others. False if there was nothing to forbid. */
    private boolean detectLoops(Program program, Optimisation.Result answer) {
        int base = program.candidates;
        Map<Integer, Arc> driven = new TreeMap<>();
        program.arcs.stream()
                .filter(arc -> answer.doubleValue(arc.column()) > 0.5)
                .forEach(arc -> driven.put(arc.from(), arc));
        List<Arc> main = takeCycle(driven, base);
        int[] tour = main.stream()
                .mapToInt(Arc::to)
                .filter(candidate -> candidate != base)
                .toArray();
        Optional<Solution> found = model.drivable(tour) ? model.solution(tour, clock) : Optional.empty();
        found.ifPresent(solution -> incumbent.offer(solution, Credit.Source.MILP));
        int rows = program.rowCount();
        if (found.filter(solution -> Double.isFinite(incumbent.score(solution.lifetime(), solution.length())))
                .isEmpty()) {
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
