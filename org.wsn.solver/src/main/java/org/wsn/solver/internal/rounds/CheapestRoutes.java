package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Heap;
import org.wsn.solver.model.Sorties;

/**
 * Each sensor's cheapest way to an open place, at a price for every joule and for every bit through a buffer or on a
 * trip. Any prices give a bound on the lifetime by weak duality, so no conclusion rests on how they were found.
 */
final class CheapestRoutes {
    private static final double ROUNDING = 1e-13;

    final double[] price;
    final double[] bufferPrice;

    final double[] tripPrice = new double[Sorties.MAX];

    /** What a bit pays from each sensor on. */
    final double[] cost;

    /** Each sensor's first hop; -1 if it has no way. */
    final int[] next;

    /** Each sensor's place in the order of rising cost. Its first hop leads to an earlier one. */
    final int[] rank;

    private final FlowNetwork net;
    private final int[] order;

    /** For each radio, the price of a joule from each of its listeners. */
    private final double[] audience;

    private final Heap waiting;
    private int reached;
    private Opening open = Opening.of(new long[0]);

    CheapestRoutes(FlowNetwork net) {
        this.net = net;
        price = new double[net.sensors];
        bufferPrice = new double[net.sensors];
        cost = new double[net.sensors];
        next = new int[net.sensors];
        order = new int[net.sensors];
        rank = new int[net.sensors];
        audience = new double[net.overhearing.listeners.length];
        waiting = new Heap(cost);
    }

    /** An upper limit on the lifetime with stops among these places; minus infinity if they cannot collect all data. */
    double bound(Opening opening) {
        open = opening;
        route();
        double spent = 0;
        double charges = 0;
        for (int trip = 0; trip < open.room().length; trip++) {
            charges += tripPrice[trip] * (open.room()[trip] + Flows.SLACK / 2 * net.allData);
        }
        double worth = 0;
        for (int j = 0; j < net.sensors; j++) {
            if (net.rate[j] > 0 && next[j] < 0) {
                return Double.NEGATIVE_INFINITY;
            }
            spent += (net.rate[j] > 0 ? net.rate[j] * cost[j] : 0) + price[j] * net.standing[j];
            charges += bufferPrice[j] > 0 ? bufferPrice[j] * net.room[j] * (1 + Flows.SLACK) : 0;
            worth += price[j] * net.energy[j];
        }
        double due = spent - charges - ROUNDING * (spent + charges);
        if (!(due > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return worth > 0 ? worth / due : Double.NEGATIVE_INFINITY;
    }

    /** What a bit pays for an upload. */
    double uploadCost(int hop) {
        int trip = open.tripOf(~net.to[hop]);
        return (trip < 0 ? 0 : tripPrice[trip])
                + sending(hop)
                + bufferPrice[net.from[hop]]
                + audience[net.sensors + ~net.to[hop]] * net.overhearing.taken;
    }

    /** What a bit pays for a hop. */
    double hopCost(int hop) {
        int end = net.to[hop];
        return end < 0 ? uploadCost(hop) : sending(hop) + net.tries[hop] * receiving(end);
    }

    /** For one try. */
    private double receiving(int relay) {
        return price[relay] * net.receiverPays + audience[relay] * net.overhearing.taken;
    }

    private double sending(int hop) {
        int sender = net.from[hop];
        return price[sender] * net.senderPays[hop] + net.tries[hop] * audience[sender] * net.overhearing.sent;
    }

    private void route() {
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        Arrays.fill(next, -1);
        Arrays.fill(rank, Integer.MAX_VALUE);
        net.overhearing.audience(price, audience);
        for (int place : Bits.list(open.places())) {
            for (int hop : net.uploadsAt[place]) {
                lower(hop, uploadCost(hop));
            }
        }
        for (int j = 0; j < next.length; j++) {
            if (next[j] >= 0) {
                waiting.lowered(j);
            }
        }
        reached = 0;
        while (!waiting.isEmpty()) {
            int j = waiting.take();
            rank[j] = reached;
            order[reached++] = j;
            double receiving = receiving(j);
            for (int hop : net.into[j]) {
                int sender = net.from[hop];
                if (cost[sender] > cost[j] && lower(hop, sending(hop) + net.tries[hop] * receiving + cost[j])) {
                    waiting.lowered(sender);
                }
            }
        }
    }

    private boolean lower(int hop, double value) {
        int sender = net.from[hop];
        boolean better = value < cost[sender];
        if (better) {
            cost[sender] = value;
            next[sender] = hop;
        }
        return better;
    }

    /** The bits a second that each sensor sends on the last routes. */
    double[] loads() {
        double[] load = net.rate.clone();
        for (int i = reached - 1; i >= 0; i--) {
            int receiver = net.to[next[order[i]]];
            if (receiver >= 0) {
                load[receiver] += load[order[i]];
            }
        }
        return load;
    }
}
