package org.wsn.solver.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.tour.Relaxation.WarmStart;
import org.wsn.solver.internal.travel.Legs;

/** A depth-first search of one node, for a budget of work. Subclasses say how to branch. It serves one thread. */
abstract class Branching {
    /** The further work that a dive may take to its first leaf, where the best bound is next. */
    private static final int PLUNGE = 2000;

    /** Past its budget by so many ticks, a dive no longer even looks at the children that it has left. */
    private static final int OVERDUE = 8000;

    final LifetimeModel model;
    final Legs legs;
    final Relaxation lp;
    final Incumbent incumbent;
    final Clock clock;
    private final CycleFilter cycleFilter;
    private final List<WarmStart> bases = new ArrayList<>();
    private final NeededSets neededSets = new NeededSets();
    private List<Subproblem> rest = new ArrayList<>();
    private long deadline;
    private double floor;
    private boolean branched;

    /** Whether the dive is on its way to a first leaf. */
    private boolean plunging;

    Branching(LifetimeModel model, Relaxation lp, Incumbent incumbent, Clock clock) {
        this.clock = clock;
        this.model = model;
        this.lp = lp;
        this.incumbent = incumbent;
        legs = model.legs();
        cycleFilter = new CycleFilter(legs);
    }

    /** Searches a node, and returns the parts of it for which the budget did not last. */
    public final List<Subproblem> run(Subproblem node, int budget) {
        return run(node, budget, 0, false);
    }

    /** The same, also returning the parts whose bound has fallen under so many seconds: at once, or after a plunge to a first leaf. */
    public final List<Subproblem> run(Subproblem node, int budget, double seconds, boolean plunge) {
        plunging = plunge;
        floor = seconds;
        rest = new ArrayList<>();
        basis(0).resume(node.outline);
        branched = false;
        deadline = clock.work() + budget;
        explore(node, 0);
        return rest;
    }

    abstract void explore(Subproblem node, int depth);

    /** Searches a child, starting its LP from the basis of its parent. */
    final void descend(Subproblem child, int depth) {
        branched = true;
        // Every level of a dive counts, so the budget also limits its depth.
        clock.spend(200 + 30L * child.stops.length + legs.base());
        if (!incumbent.prunes(child.bound, child.metres)) {
            basis(depth + 1).copyFrom(basis(depth));
            explore(child, depth + 1);
        }
        plunging = false;
    }

    /**
     * Sets a node aside if the budget is spent, or others matter more. A dive always branches once, or it might hand
     * back what it got.
     */
    final boolean postponed(Subproblem node, int depth) {
        boolean due = clock.work() > deadline + (plunging ? PLUNGE : 0) || (!plunging && node.bound < floor);
        return branched && due && setAside(node, depth);
    }

    final boolean isOverdue() {
        return clock.work() > deadline + OVERDUE;
    }

    final boolean setAside(Subproblem node, int depth) {
        return rest.add(node.resuming(basis(depth).outline()));
    }

    /** Every tour of a node is a solution of its LP, which charges only the required stops and at least two. */
    final double bound(Subproblem node, int depth) {
        if (neededSets.refute(node.allowed)) {
            return Double.NEGATIVE_INFINITY;
        }
        double cutoff = incumbent.cutoff();
        double bound = lp.solve(basis(depth), node.allowed, node.stops, Math.max(2, node.stops.length), cutoff);
        if (bound <= cutoff && bound > Double.NEGATIVE_INFINITY) {
            lp.neededToOutlive(Math.min(cutoff, incumbent.lifetime())).ifPresent(neededSets::learn);
        }
        return bound;
    }

    /**
     * The allowed candidates without those whose minimum stay and rebuild alone, at the LP's prices, cost more than the
     * node has to spare.
     */
    final long[] affordable(Subproblem node, long[] required, double bound) {
        long[] allowed = node.allowed.clone();
        double left = bound - (node.stops.length < 2 ? 0 : lp.rebuildCost());
        if (lp.dearestStop() > 0 && left - lp.dearestStop() <= incumbent.cutoff()) {
            for (int candidate : Bits.list(Bits.without(allowed, required))) {
                if (incumbent.prunes(left - lp.stayCost(candidate))) {
                    Bits.remove(allowed, candidate);
                }
            }
        }
        return allowed;
    }

    /**
     * Those of the allowed candidates that can share a cycle with the required ones, where tours of one stop are done
     * with.
     */
    final long[] onCycles(long[] allowed, long[] required) {
        return model.pricesStops() ? cycleFilter.onCycles(allowed, required) : allowed;
    }

    /** Whether the last LP uses a candidate that has since been ruled out. */
    final boolean outdated(long[] before, long[] after) {
        for (int candidate : Bits.list(Bits.without(before, after))) {
            if (lp.use(candidate) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Ends a node whose LP solution is a tour. Any distance between that tour and the bound goes on the record. */
    final void reach(int[] tour, double bound) {
        Solution found = lp.solution(tour);
        incumbent.offer(found);
        incumbent.giveUp(bound, found.length());
    }

    private WarmStart basis(int depth) {
        if (depth == bases.size()) {
            bases.add(lp.newStart());
        }
        return bases.get(depth);
    }
}
