package org.wsn.solver.internal.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.sets.Bits;

/**
 * The columns that the {@link Router} works on for a while: the hops that carry data, and each sensor's few cheapest
 * others. They lie in flat arrays, in rising order. Immutable.
 */
final class ActiveHops {
    /** So many of each sensor's unused hops are active. */
    private static final int SPARE = 2;

    final int[] hops;
    final double[] rates;

    /** None. */
    ActiveHops() {
        this(new int[0], new double[0]);
    }

    ActiveHops(int[] hops, double[] rates) {
        this.hops = hops;
        this.rates = rates;
    }

    /** All data on its cheapest way. */
    static ActiveHops tree(FlowNetwork net, CheapestRoutes routes) {
        double[] loads = routes.loads();
        int[] hops = IntStream.of(routes.next).filter(hop -> hop >= 0).toArray();
        return new ActiveHops(
                hops,
                IntStream.of(hops).mapToDouble(hop -> loads[net.from[hop]]).toArray());
    }

    /** The share of all data that these sensors hand over. */
    double handedOverBy(FlowNetwork net, long[] sensors) {
        return IntStream.range(0, hops.length)
                        .filter(i -> net.to[hops[i]] < 0 && Bits.has(sensors, net.from[hops[i]]))
                        .mapToDouble(i -> rates[i])
                        .sum()
                / net.allData;
    }

    /**
     * Chooses again, among the hops to sensors and to these places.
     *
     * @param routes the prices, and for each sensor a hop that is sure to lead on
     * @param onward what a bit costs from each sensor on
     */
    ActiveHops renewed(FlowNetwork net, long[] places, CheapestRoutes routes, double[] onward) {
        int[] chosen = new int[hops.length + (SPARE + 1) * net.sensors];
        double[] kept = new double[chosen.length];
        int[] cheapest = new int[SPARE + 1];
        double[] costs = new double[SPARE];
        int count = 0;
        for (int j = 0, old = 0; j < net.sensors; j++) {
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
            Arrays.fill(cheapest, Integer.MAX_VALUE);
            int start = count;
            for (int hop = net.first[j]; hop < net.first[j + 1]; hop++) {
                double rate = old < hops.length && hops[old] == hop ? rates[old++] : 0;
                int end = net.to[hop];
                if (end < 0 && !Bits.has(places, ~end)) {
                    continue;
                }
                if (rate > 0 || hop == routes.next[j]) {
                    chosen[count] = hop;
                    kept[count++] = rate;
                } else {
                    offer(cheapest, costs, hop, routes.hopCost(hop) + (end < 0 ? 0 : onward[end]));
                }
            }
            for (int i = 0; cheapest[i] < Integer.MAX_VALUE; i++) {
                int at = count++;
                for (; at > start && chosen[at - 1] > cheapest[i]; at--) {
                    chosen[at] = chosen[at - 1];
                    kept[at] = kept[at - 1];
                }
                chosen[at] = cheapest[i];
                kept[at] = 0;
            }
        }
        return new ActiveHops(Arrays.copyOf(chosen, count), Arrays.copyOf(kept, count));
    }

    private static void offer(int[] cheapest, double[] costs, int hop, double cost) {
        if (cost < costs[SPARE - 1]) {
            int at = SPARE - 1;
            for (; at > 0 && cost < costs[at - 1]; at--) {
                costs[at] = costs[at - 1];
                cheapest[at] = cheapest[at - 1];
            }
            costs[at] = cost;
            cheapest[at] = hop;
        }
    }
}
