package org.wsn.solver.internal.search;

import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.bound.Relaxation;
import org.wsn.solver.internal.prepare.Legs;
import org.wsn.solver.internal.tours.Insertions;

/**
 * Prices the stops that a node still needs merely to get from one required stop to the next. Each gap that is too
 * long for a leg must be bridged by a chain of free sites, no site serves two gaps, and each pays its minimum stay and
 * its rebuild at the LP's prices. So the bound falls by the sum of the cheapest chains.
 */
final class GapFillingCost {
    private final Legs legs;
    private final Relaxation lp;

    GapFillingCost(Legs legs, Relaxation lp) {
        this.legs = legs;
        this.lp = lp;
    }

    /** A lower limit on the seconds lost; 0 if it has no hope of reaching {@code spare}. */
    double cost(Subproblem node, Insertions gaps, double slack, double spare) {
        if (node.stops.length < 2 || legs.firstLongGap(node.stops) < 0) {
            return 0;
        }
        long[] free = Bits.without(node.allowed, legs.set(node.stops));
        int[] sites = Bits.list(free);
        if (sites.length > 32 && spare > 2 * node.stops.length * lp.stopCost(sites[sites.length / 2])) {
            return 0;
        }
        double sum = 0;
        for (int gap = 0; gap <= node.stops.length && sum < spare; gap++) {
            int from = legs.at(node.stops, gap - 1);
            int to = legs.at(node.stops, gap);
            if (!legs.legal(from, to)) {
                long[] open = legs.set();
                for (int site : sites) {
                    if (gaps.detour(site, gap) <= slack) {
                        Bits.add(open, site);
                    }
                }
                sum += cheapestChain(from, to, open);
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
            for (int site : Bits.list(Bits.both(legs.neighbours(vertex), open))) {
                Bits.remove(open, site);
                reached[count] = site;
                costs[count++] = cost + lp.stopCost(site);
            }
        }
        return Double.MAX_VALUE;
    }
}
