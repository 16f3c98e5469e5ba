package org.wsn.solver.internal.flow;

import java.util.Arrays;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Heap;
import org.wsn.solver.internal.tour.Prices;
import org.wsn.solver.model.Airtime;
import org.wsn.solver.model.Sorties;

/**
 * Each sensor's cheapest way to an open place, at a price for every joule and for every bit through a buffer, on a
 * trip or on the air. Any prices give a bound on the lifetime by weak duality, so no conclusion rests on how they were found.
 */
public final class CheapestRoutes {
    private static final double ROUNDING = 1e-13;

    public final double[] price;
    public final double[] bufferPrice;
    public final double[] airPrice;

    public final double[] tripPrice = new double[Sorties.MAX];

    /** What a bit pays from each sensor on. */
    public final double[] cost;

    /** Each sensor's first hop; -1 if it has no way. */
    public final int[] next;

    /** Each sensor's place in the order of rising cost. Its first hop leads to an earlier one. */
    final int[] rank;

    private final FlowNetwork net;
    private final int[] order;

    /** For each radio, what its listeners and its time on the air cost for each try that it sends, and that it takes in. */
    private final double[] perSent;

    private final double[] perTaken;

    private final Heap waiting;
    private int reached;
    private Opening open = Opening.of(new long[0]);

    public CheapestRoutes(FlowNetwork net) {
        this.net = net;
        price = new double[net.sensors];
        bufferPrice = new double[net.sensors];
        airPrice = new double[net.air.count];
        cost = new double[net.sensors];
        next = new int[net.sensors];
        order = new int[net.sensors];
        rank = new int[net.sensors];
        perSent = new double[net.overhearing.listeners.length];
        perTaken = new double[perSent.length];
        waiting = new Heap(cost);
    }

    /** An upper limit on the lifetime with stops among these places; minus infinity if they cannot collect all data. */
    public double bound(Opening opening) {
        open = opening;
        route();
        double spent = 0;
        double charges = 0;
        for (int trip = 0; trip < open.room().length; trip++) {
            charges += tripPrice[trip] * (open.room()[trip] + Flows.SLACK / 2 * net.allData);
        }
        for (double each : airPrice) {
            charges += each * (1 + AirRows.SLACK);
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
    public double uploadCost(int hop) {
        int trip = open.tripOf(~net.to[hop]);
        return (trip < 0 ? 0 : tripPrice[trip])
                + sending(hop)
                + bufferPrice[net.from[hop]]
                + net.air.priceOfUploads(net.from[hop], airPrice, 0)
                + perTaken[net.sensors + ~net.to[hop]];
    }

    /** What a bit pays for a hop. */
    public double hopCost(int hop) {
        int end = net.to[hop];
        return end < 0 ? uploadCost(hop) : sending(hop) + net.tries[hop] * receiving(end);
    }

    /** For one try. */
    private double receiving(int relay) {
        return price[relay] * net.receiverPays + perTaken[relay];
    }

    private double sending(int hop) {
        int sender = net.from[hop];
        return price[sender] * net.senderPays[hop] + net.tries[hop] * perSent[sender];
    }

    private void route() {
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        Arrays.fill(next, -1);
        Arrays.fill(rank, Integer.MAX_VALUE);
        priceRadios();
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

    private void priceRadios() {
        Overhearing others = net.overhearing;
        Airtime airtime = net.air.airtime;
        for (int radio = 0; (others.heard.length > 0 || net.air.count > 0) && radio < perSent.length; radio++) {
            double audience = others.audience(radio, price, 0);
            double air = net.air.priceOfSending(radio, airPrice, 0);
            perSent[radio] = audience * others.sent + air * airtime.packet();
            perTaken[radio] = audience * others.taken + air * airtime.acknowledgement();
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
    public double[] loads() {
        double[] load = net.rate.clone();
        for (int i = reached - 1; i >= 0; i--) {
            int receiver = net.to[next[order[i]]];
            if (receiver >= 0) {
                load[receiver] += load[order[i]];
            }
        }
        return load;
    }

    /** The last prices by sensor. */
    public Prices bySensor() {
        double[] battery = new double[net.sensors];
        double[] relief = new double[net.sensors];
        double[] onward = new double[net.sensors];
        for (int j = 0; j < net.sensors; j++) {
            battery[j] = price[j] * net.energy[j];
            relief[j] = next[j] < 0
                    ? 0
                    : cost[j] - sending(next[j]) + price[j] * (net.senderPays[next[j]] - net.costs.sender(0));
            onward[j] = cost[j] + receiving(j);
        }
        return new Prices(battery, relief, onward);
    }
}
