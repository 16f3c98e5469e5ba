package org.wsn.solver.internal.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ojalgo.optimisation.Optimisation;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.internal.lp.Basis;
import org.wsn.solver.internal.lp.StayLp;
import org.wsn.solver.internal.milp.Program.Arc;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.tours.Finish;
import org.wsn.solver.internal.tours.Incumbent;
import org.wsn.solver.milp.Row;

/**
 * The paper's method: solve, detect the loops in the answer, add rows against them and solve again. Each round solves
 * a relaxation, so its optimum is a bound, and its cycle through the base is a tour.
 */
public final class MilpEngine implements Engine {
    private final Instance instance;
    private final Incumbent incumbent;
    private final Clock clock;
    private final boolean allLoops;
    private final Finish finish;
    private double bound = Double.POSITIVE_INFINITY;

    public MilpEngine(Instance instance, Incumbent incumbent, Clock clock, boolean allLoops) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.clock = clock;
        this.allLoops = allLoops;
        finish = new Finish(instance);
    }

    @Override
    public double bound() {
        return incumbent.bound(bound);
    }

    @Override
    public void run(int threads, Runnable tick) {
        bound = new StayLp(instance.matrix(), clock)
                .solve(new Basis(instance.matrix()), instance.usable(), new int[0], 1, -1);
        if (bound <= incumbent.cutoff()) {
            return;
        }
        // ojAlgo checks feasibility to 8 decimals, so stays are counted in units of this bound.
        double unit = bound;
        Program program = new Program(instance, unit);
        if (allLoops) {
            LoopRows.addAll(program, clock);
        }
        boolean rowsAdded = true;
        while (rowsAdded && bound > incumbent.cutoff()) {
            Optional<Optimisation.Result> result = OjAlgo.maximise(program.matrices(), threads, clock, tick);
            if (result.isEmpty()) {
                return;
            }
            rowsAdded = detectLoops(program, result.get());
            double optimum = result.get().getValue() * unit;
            if (optimum < incumbent.lifetime() * (1 - 1e-7)) {
                // A known tour refutes this "optimum": ojAlgo has pruned a node whose LP failed.
                return;
            }
            bound = Math.min(bound, optimum);
        }
    }

    /** Offers the answer's cycle through the base, and forbids the others. False if there was nothing to forbid. */
    private boolean detectLoops(Program program, Optimisation.Result answer) {
        int base = instance.sites();
        Map<Integer, Arc> driven = new TreeMap<>();
        program.arcs.stream()
                .filter(arc -> answer.doubleValue(arc.column()) > 0.5)
                .forEach(arc -> driven.put(arc.from(), arc));
        List<Arc> main = takeCycle(driven, base);
        int[] tour =
                main.stream().mapToInt(Arc::to).filter(site -> site != base).toArray();
        double lifetime = finish.lifetime(tour);
        incumbent.offer(tour, lifetime);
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
