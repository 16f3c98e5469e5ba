package org.wsn.solver.internal.proof;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.travel.Legs;

/**
 * Prices the further stops that a set of stops needs to lie on one cycle, in any order. A cycle leaves a group of
 * vertices through two different candidates, and still through one if any vertex is taken away. Each such group is
 * charged for its cheapest exits, and the charge comes off the price of all its exits, so that no candidate is paid for
 * twice. This is dual ascent on the covering LP of those cuts.
 */
final class JoiningCost {
    private final Legs legs;
    private final Clock clock;
    private final double[] prices;
    private long[] required = new long[0];
    private long[] unpaid = new long[0];
    private long[] paid = new long[0];
    private long[] exits = new long[0];
    private int demand;

    JoiningCost(Legs legs, Clock clock) {
        this.clock = clock;
        this.legs = legs;
        prices = new double[legs.base()];
    }

    /** A lower limit on the price of the further stops. It may end early once it has reached {@code enough}. */
    double cost(int[] stops, long[] allowed, IntToDoubleFunction price, double enough) {
        required = legs.set(stops);
        unpaid = Bits.without(allowed, required);
        Bits.add(required, legs.base());
        paid = required.clone();
        for (int candidate : Bits.list(unpaid)) {
            prices[candidate] = price.applyAsDouble(candidate);
        }
        charge(unpaid, 0);
        double sum = 0;
        while (sum < enough && findCut()) {
            clock.check();
            double first = Double.MAX_VALUE;
            double second = Double.MAX_VALUE;
            for (int candidate : Bits.list(exits)) {
                second = Math.min(second, Math.max(first, prices[candidate]));
                first = Math.min(first, prices[candidate]);
            }
            sum += demand == 1 ? first : first + second;
            charge(exits, demand == 1 ? first : second);
        }
        return Math.min(sum, Double.MAX_VALUE);
    }

    /** What a free candidate would add to the last cost at least. */
    double surcharge(int candidate) {
        return prices[candidate];
    }

    private void charge(long[] candidates, double amount) {
        for (int candidate : Bits.list(candidates)) {
            prices[candidate] = Math.max(0, prices[candidate] - amount);
            if (prices[candidate] == 0) {
                Bits.remove(unpaid, candidate);
                Bits.add(paid, candidate);
            }
        }
    }

    /** Finds the group with the fewest exits, if the paid candidates do not yet hold the stops together twice over. */
    private boolean findCut() {
        demand = 0;
        split(paid, 2);
        if (demand == 0) {
            for (int vertex : Bits.list(paid)) {
                split(Bits.without(paid, legs.set(vertex)), 1);
            }
        }
        return demand > 0;
    }

    private void split(long[] vertices, int needed) {
        long[] unseen = vertices.clone();
        List<long[]> groups = legs.aroundGroups(unseen, required);
        clock.count(80L * (Bits.count(vertices) - Bits.count(unseen)));
        for (long[] around : groups) {
            long[] ways = Bits.both(around, unpaid);
            if (groups.size() > 1 && (demand == 0 || Bits.count(ways) < Bits.count(exits))) {
                exits = ways;
                demand = needed;
            }
        }
    }
}
