package org.wsn.solver.internal.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.sets.Heap;

/**
 * Turns rates that only nearly balance into {@link Flows}. It keeps the proportions in which each sensor splits its
 * data, and works the rates out afresh, so that they balance however small they are.
 *
 * <p>Sensors are put in order from the sink outwards, and may send only to earlier ones, so nothing goes round in a
 * circle. The next is always the one that loses the least share of its rates by that.
 */
final class Balancing {
    private final FlowNetwork net;
    private final int[] hops;
    private final double[] rates;
    private final int[] first;

    /** The hops into each sensor, as linked lists. */
    private final int[] firstInto;

    private final int[] nextInto;

    /** What each sensor sends, and the share of that which leads to none in the order; infinite without a way yet. */
    private final double[] total;

    private final double[] lost;
    private final int[] rank;
    private final Heap waiting;

    private Balancing(FlowNetwork net, int[] hops, double[] rough) {
        this.net = net;
        this.hops = hops;
        rates = rough.clone();
        first = new int[net.sensors + 1];
        firstInto = new int[net.sensors];
        nextInto = new int[hops.length];
        total = new double[net.sensors];
        lost = new double[net.sensors];
        rank = new int[net.sensors];
        waiting = new Heap(lost);
        Arrays.fill(firstInto, -1);
        Arrays.fill(lost, Double.POSITIVE_INFINITY);
        Arrays.fill(rank, Integer.MAX_VALUE);
        for (int i = 0; i < hops.length; i++) {
            first[net.from[hops[i]] + 1]++;
            total[net.from[hops[i]]] += rates[i];
            int end = net.to[hops[i]];
            if (end >= 0) {
                nextInto[i] = firstInto[end];
                firstInto[end] = i;
            }
        }
        Arrays.parallelPrefix(first, Integer::sum);
    }

    /**
     * Takes hops in rising order, and their rates. A hop with a rate of 0 is for a sensor that has no other.
     *
     * @param sliver the share of a sensor's busiest hop under which another of its hops is left out
     */
    static Flows of(FlowNetwork net, int[] hops, double[] rough, double sliver) {
        return new Balancing(net, hops, rough).run(sliver);
    }

    private Flows run(double sliver) {
        int[] order = order();
        double[] load = net.rate.clone();
        double[] balanced = new double[hops.length];
        for (int position = order.length - 1; position >= 0; position--) {
            int j = order[position];
            double sum = keepOnward(j, sliver);
            for (int i = first[j]; i < first[j + 1]; i++) {
                balanced[i] = load[j] * (rates[i] / sum);
                if (net.to[hops[i]] >= 0) {
                    load[net.to[hops[i]]] += balanced[i];
                }
            }
        }
        int[] used =
                IntStream.range(0, hops.length).filter(i -> balanced[i] > 0).toArray();
        return new Flows(
                net,
                IntStream.of(used).map(i -> hops[i]).toArray(),
                IntStream.of(used).mapToDouble(i -> balanced[i]).toArray());
    }

    private int[] order() {
        for (int i = 0; i < hops.length; i++) {
            if (net.to[hops[i]] < 0) {
                open(i);
            }
        }
        int[] order = new int[net.sensors];
        int count = 0;
        while (!waiting.isEmpty()) {
            int j = waiting.take();
            rank[j] = count;
            order[count++] = j;
            for (int i = firstInto[j]; i >= 0; i = nextInto[i]) {
                open(i);
            }
        }
        return Arrays.copyOf(order, count);
    }

    /** Notes that a hop now leads on. */
    private void open(int i) {
        int j = net.from[hops[i]];
        if (rank[j] == Integer.MAX_VALUE) {
            lost[j] = total[j] > 0 ? Math.min(1, lost[j]) - rates[i] / total[j] : 0;
            waiting.lowered(j);
        }
    }

    /** Empties a sensor's hops that lead back or are slivers, and returns the sum of the others. */
    private double keepOnward(int j, double sliver) {
        int busiest = -1;
        for (int i = first[j]; i < first[j + 1]; i++) {
            if (net.to[hops[i]] >= 0 && rank[net.to[hops[i]]] > rank[j]) {
                rates[i] = 0;
            } else if (busiest < 0 || rates[i] > rates[busiest]) {
                busiest = i;
            }
        }
        rates[busiest] = rates[busiest] > 0 ? rates[busiest] : 1;
        double sum = 0;
        for (int i = first[j]; i < first[j + 1]; i++) {
            rates[i] = rates[i] < sliver * rates[busiest] ? 0 : rates[i];
            sum += rates[i];
        }
        return sum;
    }
}
