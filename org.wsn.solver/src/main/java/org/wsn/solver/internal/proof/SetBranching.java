package org.wsn.solver.internal.proof;

import java.util.Arrays;
import java.util.List;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.StopLists;

/**
 * Branch and bound on the sets of stops of one trip. The lifetime depends only on the set, so where the tour limit is
 * loose this settles once what the search by insertion would settle again for every order.
 */
public final class SetBranching extends Branching {
    private final CycleSearch cycles;
    private final JoiningCost joining;

    /** The branches that one question to {@link #cycles} may take. */
    private long patience = 200;

    private boolean stuck;

    public SetBranching(LifetimeModel model, Relaxation lp, Incumbent incumbent, Clock clock) {
        super(model, lp, incumbent, clock);
        cycles = new CycleSearch(legs, clock);
        joining = new JoiningCost(legs, clock);
    }

    @Override
    void explore(Subproblem start, int depth) {
        if (start.stops.length > 1 && cycles.tooFarApart(start.stops, limit(start.stops.length))) {
            return;
        }
        long[] required = legs.set(start.stops);
        Subproblem node = start.narrowed(withinReach(start, required), start.bound);
        boolean undrivable = false;
        while (true) {
            double bound = bound(node, depth);
            if (incumbent.prunes(bound, node.metres)) {
                return;
            }
            long[] before = node.allowed;
            long[] allowed = affordable(node, required, bound);
            bound = connected(node.stops, allowed, bound);
            if (incumbent.prunes(bound)) {
                return;
            }
            allowed = onCycles(allowed, required);
            if (!Bits.containsAll(allowed, required)) {
                return;
            }
            node = node.narrowed(allowed, bound);
            if (outdated(before, allowed)) {
                continue;
            }
            if (postponed(node, depth)) {
                return;
            }
            long[] free = Bits.without(allowed, required);
            int candidate = mostUsed(free);
            if (candidate < 0) {
                long[] helpers = legs.isLimited() ? helpers(node.stops, free) : free;
                // Further stops can only help a set that cannot be driven by splitting its legs.
                if ((!undrivable && Arrays.equals(helpers, free) && drive(node, depth)) || !legs.isLimited()) {
                    return;
                }
                undrivable = true;
                candidate = cheapest(helpers);
            }
            if (candidate < 0) {
                return;
            }
            descend(node.with(candidate, node.stops.length, false, false), depth);
            allowed = allowed.clone();
            Bits.remove(allowed, candidate);
            node = node.narrowed(allowed, node.bound);
        }
    }

    /** Whether it has met a set whose order is short enough and too slow. It knows only lengths, and so cannot settle that. */
    boolean isStuck() {
        return stuck;
    }

    /** The metres that a tour of so many stops may have, and still be of interest. */
    private double limit(int stops) {
        return Math.min(model.limits().trip(stops), incumbent.longest());
    }

    /**
     * The bound less the price of joining the stops in a cycle. Takes the candidates it cannot afford out of allowed.
     */
    private double connected(int[] stops, long[] allowed, double bound) {
        if (stops.length < 2 || !legs.isLimited() || !model.pricesStops()) {
            return bound;
        }
        double spare = bound - incumbent.cutoff();
        double lowered = bound - joining.cost(stops, allowed, lp::stopCost, spare);
        for (int candidate : Bits.list(Bits.without(allowed, legs.set(stops)))) {
            if (incumbent.prunes(lowered - joining.surcharge(candidate))) {
                Bits.remove(allowed, candidate);
            }
        }
        return lowered;
    }

    /**
     * Whether the node is done with for now, because its required stops are a tour that leaves nothing to gain, or
     * because telling takes more patience than it has been given so far.
     */
    private boolean drive(Subproblem node, int depth) {
        while (true) {
            double limit = limit(node.stops.length);
            CycleSearch.Answer answer = cycles.find(node.stops, limit, patience);
            if (answer == CycleSearch.Answer.UNDECIDED) {
                patience *= 2;
                setAside(node, depth);
            }
            if (answer != CycleSearch.Answer.FOUND) {
                return answer == CycleSearch.Answer.UNDECIDED;
            }
            if (legs.times().isPresent() && !model.drivable(cycles.tour())) {
                stuck = true;
                return setAside(node, depth);
            }
            Solution found = lp.solution(cycles.tour());
            incumbent.offer(found);
            if (found.length() <= limit(node.stops.length)) {
                incumbent.giveUp(node.bound, node.metres);
                return true;
            }
        }
    }

    /** Rules out the candidates that are too far from the newest stop and any other to share a tour with them. */
    private long[] withinReach(Subproblem node, long[] required) {
        if (node.stops.length == 0 || Bits.containsAll(required, node.allowed)) {
            return node.allowed;
        }
        long[] allowed = node.allowed.clone();
        int newest = node.stops[node.stops.length - 1];
        double limit = limit(node.stops.length + 1) + 1e-12;
        double[] fromBase = legs.from(legs.base());
        double[] fromNewest = legs.from(newest);
        for (int other : node.stops) {
            clock.spend(legs.base());
            double[] from = legs.from(other);
            for (int candidate : Bits.list(Bits.without(allowed, required))) {
                double first = fromBase[candidate] + from[candidate] + from[newest] + fromBase[newest];
                double middle = fromBase[other] + from[candidate] + fromNewest[candidate] + fromBase[newest];
                double last = fromBase[other] + from[newest] + fromNewest[candidate] + fromBase[candidate];
                if (Math.min(first, Math.min(middle, last)) > limit) {
                    Bits.remove(allowed, candidate);
                }
            }
        }
        return allowed;
    }

    private int mostUsed(long[] free) {
        int best = -1;
        for (int candidate : Bits.list(free)) {
            if (lp.use(candidate) > (best < 0 ? 0 : lp.use(best))) {
                best = candidate;
            }
        }
        return best;
    }

    private int cheapest(long[] candidates) {
        int best = -1;
        for (int candidate : Bits.list(candidates)) {
            if (best < 0 || lp.stayCost(candidate) < lp.stayCost(best)) {
                best = candidate;
            }
        }
        return best;
    }

    /**
     * Few free candidates of which any tour through these stops and more needs one. If taking one vertex away leaves
     * the others in several groups, a cycle must leave each group through a free candidate.
     */
    private long[] helpers(int[] stops, long[] free) {
        long[] fewest = free;
        int[] vertices = StopLists.insert(stops, 0, legs.base());
        for (int cut : vertices) {
            clock.spend(vertices.length);
            long[] unseen = legs.set(vertices);
            Bits.remove(unseen, cut);
            List<long[]> groups = legs.aroundGroups(unseen, legs.set(vertices));
            for (long[] around : groups) {
                long[] exits = Bits.both(around, free);
                if (groups.size() > 1 && Bits.count(exits) < Bits.count(fewest)) {
                    fewest = exits;
                }
            }
        }
        return fewest;
    }
}
