package org.wsn.solver.internal.tour;

import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;

/**
 * Prices the stops that a node still needs merely to get from one required stop to the next. Each gap that is too long
 * for a leg must be bridged by a chain of free candidates, no candidate serves two gaps, and each pays its minimum stay
 * and its rebuild at the LP's prices. So the bound falls by the sum of the cheapest chains.
 */
final class GapFillingCost {
    private final Legs legs;
    private final Relaxation lp;

    GapFillingCost(Legs legs, Relaxation lp) {
        this.legs = legs;
        this.lp = lp;
    }

    /** A lower limit on the seconds lost; 0 if it has no hope of reaching {@code spare}. */
    double cost(Subproblem node, Insertions gaps, double spare) {
        if (lp.dearestStop() == 0 || node.stops.length < 2 || legs.firstLongGap(node.stops) < 0) {
            return 0;
        }
        long[] free = Bits.without(node.allowed, legs.set(node.stops));
        int[] candidates = Bits.list(free);
        if (candidates.length > 32 && spare > 2 * node.stops.length * lp.stopCost(candidates[candidates.length / 2])) {
            return 0;
        }
        double sum = 0;
        for (int gap = 0; gap <= node.stops.length && sum < spare; gap++) {
            int from = legs.at(node.stops, gap - 1);
            int to = legs.at(node.stops, gap);
            if (!legs.legal(from, to)) {
                sum += cheapestChain(from, to, gaps.fitting(free, gap));
            }
        }
        return sum;
    }

    /** Dijkstra's algorithm with the costs on the vertices, so that the first label of each is final. */
    private double cheapestChain(int from, int to, long[] open) {
        int[] reached = new int[Bits.count(open) + 1];
        double[] costs = new double[reached.length];
        reached[0] = from;
        int count = 1;
        while (count > 0) {
            int best = 0;
            for (int i = 1; i < count; i++) {
                best = costs[i] < costs[best] ? i : best;
            }
            int vertex = reached[best];
            double cost = costs[best];
            if (legs.legal(vertex, to)) {
                return cost;
            }
            reached[best] = reached[--count];
            costs[best] = costs[count];
            for (int candidate : Bits.list(Bits.both(legs.neighbours(vertex), open))) {
                Bits.remove(open, candidate);
                reached[count] = candidate;
                costs[count++] = cost + lp.stopCost(candidate);
            }
        }
        return Double.MAX_VALUE;
    }
}
