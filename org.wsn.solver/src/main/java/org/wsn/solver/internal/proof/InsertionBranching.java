package org.wsn.solver.internal.proof;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.Insertions;

/**
 * Branch and bound by insertion. A node fixes the order of its required stops and the trip of each, so its length
 * limits every completion from below, and candidates that fit in no gap drop out of the LP. It is strong where the
 * limits bind.
 */
public final class InsertionBranching extends Branching {
    /** With more candidates than this, cut vertices are rare and are sought only when legs are being filled in. */
    private static final int FEW_CANDIDATES = 128;

    private static final int SHORT_TOUR = 64;

    public InsertionBranching(LifetimeModel model, Relaxation lp, Incumbent incumbent, Clock clock) {
        super(model, lp, incumbent, clock);
    }

    @Override
    void explore(Subproblem start, int depth) {
        Insertions gaps = gapsOf(start);
        if (!gaps.isWithinLimits() || lacksBridge(start, gaps)) {
            return;
        }
        if (start.pending != null) {
            insert(start, start.pending.candidate(), start.pending.gaps(), gaps, depth);
            return;
        }
        long[] required = legs.stopsOf(start.stops);
        Subproblem node = start.noShorterThan(gaps.length()).narrowed(fitting(start, required, gaps), start.bound);
        while (true) {
            double bound = bound(node, depth);
            if (incumbent.prunes(bound, node.metres)) {
                return;
            }
            long[] before = node.allowed;
            long[] allowed = affordable(node, required, bound);
            int candidate = branchingCandidate(Bits.without(before, required), gaps);
            if (candidate < 0 || legs.base() <= FEW_CANDIDATES) {
                allowed = onCycles(allowed, required);
            }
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
            if (candidate < 0 && legs.firstLongGap(node.stops) >= 0) {
                fillGap(node, gaps, depth);
                return;
            }
            candidate = candidate < 0 ? conclude(node, gaps) : candidate;
            if (candidate < 0) {
                return;
            }
            insert(node, candidate, distinctGaps(node, gaps), gaps, depth);
            allowed = allowed.clone();
            Bits.remove(allowed, candidate);
            node = node.narrowed(allowed, node.bound);
        }
    }

    private Insertions gapsOf(Subproblem node) {
        Insertions gaps = new Insertions(legs, model.limits(), node.stops, incumbent.longest(), true);
        for (int gap = 0; gap < node.closed.length; gap++) {
            if (node.closed[gap]) {
                gaps.close(gap);
            }
        }
        return gaps;
    }

    /** Where the LP does not price stops, nothing else would notice early that a long gap can no longer be split. */
    private boolean lacksBridge(Subproblem node, Insertions gaps) {
        int gap = model.pricesStops() ? -1 : legs.firstLongGap(node.stops);
        return gap >= 0
                && legs.chain(
                                legs.at(node.stops, gap - 1),
                                legs.at(node.stops, gap),
                                gaps.fitting(Bits.without(node.allowed, legs.set(node.stops)), gap))
                        .isEmpty();
    }

    private long[] fitting(Subproblem node, long[] required, Insertions gaps) {
        long[] allowed = node.allowed.clone();
        for (int candidate : Bits.list(Bits.without(allowed, required))) {
            countLookAt(gaps);
            if (!gaps.fits(candidate)) {
                Bits.remove(allowed, candidate);
            }
        }
        return allowed;
    }

    /**
     * The free candidate that the LP uses and that tells most: its detour tightens one child, and its use the other.
     */
    private int branchingCandidate(long[] free, Insertions gaps) {
        int best = -1;
        double bestScore = -1;
        for (int candidate : Bits.list(free)) {
            countLookAt(gaps);
            double use = lp.use(candidate);
            double score = use > 0 ? (Math.max(0, gaps.detour(candidate, gaps.cheapest(candidate))) + 1e-9) * use : -1;
            if (score > bestScore) {
                bestScore = score;
                best = candidate;
            }
        }
        return best;
    }

    /** The two gaps around a single stop are mirror images, and all empty trips are alike. */
    private long[] distinctGaps(Subproblem node, Insertions gaps) {
        long[] distinct = Bits.empty(gaps.gaps());
        boolean emptySeen = false;
        for (int gap = 0; gap < gaps.gaps(); gap++) {
            boolean again = gaps.stopsAround(gap) == 0
                    ? emptySeen
                    : gaps.stopsAround(gap) == 1 && legs.at(node.stops, gap) == legs.base();
            emptySeen |= gaps.stopsAround(gap) == 0;
            if (!again) {
                Bits.add(distinct, gap);
            }
        }
        return distinct;
    }

    /** Searches the children that have a candidate in one of some gaps, the least detour first. */
    private void insert(Subproblem node, int candidate, long[] where, Insertions gaps, int depth) {
        long[] left = where.clone();
        double[] detours = new double[gaps.gaps()];
        Arrays.setAll(
                detours,
                gap -> Bits.has(where, gap) && gaps.fits(candidate, gap)
                        ? gaps.detour(candidate, gap)
                        : Double.POSITIVE_INFINITY);
        boolean first = true;
        for (int gap = takeSmallest(detours); gap >= 0; gap = takeSmallest(detours)) {
            if (!first && isOverdue()) {
                setAside(node.inserting(candidate, left), depth);
                return;
            }
            descend(node.with(candidate, gap, false, false), depth);
            Bits.remove(left, gap);
            first = false;
        }
    }

    /** Counts a look at every gap of a long tour. In a short one it is lost beside the LP. */
    private void countLookAt(Insertions gaps) {
        if (gaps.gaps() > SHORT_TOUR) {
            clock.spend(2L * gaps.gaps());
        }
    }

    /**
     * Takes the stops of a node as its tour. Where a leg takes longer than its gap was counted for, a further stop may save
     * time, or take uploads off a trip that has too little. It returns such a candidate to branch on, or -1.
     */
    private int conclude(Subproblem node, Insertions gaps) {
        int[] slow = IntStream.range(0, gaps.gaps()).filter(gaps::isUnderrated).toArray();
        if (slow.length == 0) {
            reach(node.stops, node.bound);
            return -1;
        }
        if (model.drivable(node.stops)) {
            lp.evaluate(lp.newStart(), legs, node.stops, incumbent.cutoff()).ifPresent(incumbent::offer);
        }
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        boolean shared = model.limits().sharesUploads();
        for (int candidate : incumbent.prunes(node.bound, node.metres)
                ? new int[0]
                : Bits.list(Bits.without(node.allowed, legs.set(node.stops)))) {
            countLookAt(gaps);
            double detour = IntStream.of(slow)
                    .filter(gap -> gaps.fits(candidate, gap))
                    .mapToDouble(gap -> gaps.detour(candidate, gap))
                    .min()
                    .orElse(shared ? Double.MAX_VALUE : Double.POSITIVE_INFINITY);
            best = detour < least ? candidate : best;
            least = Math.min(least, detour);
        }
        return best;
    }

    /** With all wanted candidates in place, branches on the stop beside one end of a gap that is no legal leg. */
    private void fillGap(Subproblem node, Insertions gaps, int depth) {
        long[] free = Bits.without(node.allowed, legs.set(node.stops));
        int[] fewest = null;
        int chosen = 0;
        for (int end = 0; end < 2 * node.closed.length; end++) {
            int gap = end / 2;
            if (!legs.legal(legs.at(node.stops, gap - 1), legs.at(node.stops, gap))) {
                long[] near = Bits.both(free, legs.neighbours(legs.at(node.stops, gap - 1 + end % 2)));
                int[] next = Bits.list(gaps.fitting(near, gap));
                if (fewest == null || next.length < fewest.length) {
                    fewest = next;
                    chosen = end;
                }
            }
        }
        int[] candidates = requireNonNull(fewest);
        int gap = chosen / 2;
        int far = legs.at(node.stops, gap - chosen % 2);
        double[] order = new double[candidates.length];
        Arrays.setAll(
                order,
                i -> lp.stayCost(candidates[i])
                        + gaps.detour(candidates[i], gap)
                        + (legs.legal(candidates[i], far) ? 0 : 1e15));
        for (int i = takeSmallest(order); i >= 0; i = takeSmallest(order)) {
            descend(node.with(candidates[i], gap, chosen % 2 == 0, chosen % 2 == 1), depth);
        }
    }

    /** Finds and strikes out the smallest finite value; -1 if there is none. */
    private static int takeSmallest(double[] values) {
        int best = -1;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < (best < 0 ? Double.POSITIVE_INFINITY : values[best])) {
                best = i;
            }
        }
        if (best >= 0) {
            values[best] = Double.POSITIVE_INFINITY;
        }
        return best;
    }
}
