package org.wsn.solver.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Routing;

/** Bits a second on some hops, and the lifetime that they give. Immutable. */
public final class Flows {
    /** The relative rounding error forgiven on buffers. */
    public static final double SLACK = 1e-9;

    private static final double IMBALANCE = 1e-7;

    private final FlowNetwork net;
    private final int[] hops;
    private final double[] rates;
    private final double[] watts;

    /** How much of each of the {@link AirRows} they use. */
    public final double[] air;

    /** In seconds; -1 if data is lost, a buffer overflows or a radio is on the air too long. */
    public final double lifetime;

    /** Takes over hops in rising order, and their rates, which are above 0. */
    public Flows(FlowNetwork net, int[] hops, double[] rates) {
        this.net = net;
        this.hops = hops;
        this.rates = rates;
        Loads loads = new Loads(net);
        for (int i = 0; i < hops.length; i++) {
            loads.add(hops[i], rates[i]);
        }
        watts = loads.watts();
        double seconds = Double.POSITIVE_INFINITY;
        for (int j = 0; j < net.sensors; j++) {
            double arising = net.rate[j] + loads.in[j];
            boolean valid = Math.abs(arising - loads.out[j]) <= IMBALANCE * arising
                    && loads.uploaded[j] <= net.room[j] * (1 + IMBALANCE);
            seconds = Math.min(seconds, valid ? net.energy[j] / Math.abs(watts[j]) : -1);
        }
        air = loads.air();
        lifetime = DoubleStream.of(air).allMatch(share -> share <= 1 + IMBALANCE) ? seconds : -1;
    }

    /** How long all batteries together would last, each weighed by a price. */
    public double lifetimeAt(double[] price) {
        double worth = 0;
        double spent = 0;
        for (int j = 0; j < net.sensors; j++) {
            worth += price[j] * net.energy[j];
            spent += price[j] * watts[j];
        }
        return worth / spent;
    }

    /** The bits a second on every hop of the network. */
    public double[] byHop() {
        double[] all = new double[net.to.length];
        IntStream.range(0, hops.length).forEach(i -> all[hops[i]] = rates[i]);
        return all;
    }

    public boolean uses(int hop) {
        return Arrays.binarySearch(hops, hop) >= 0;
    }

    /** The bits a second that the sink takes in at each place. */
    public double[] collected() {
        double[] collected = new double[net.uploadsAt.length];
        for (int i = 0; i < hops.length; i++) {
            if (net.to[hops[i]] < 0) {
                collected[~net.to[hops[i]]] += rates[i];
            }
        }
        return collected;
    }

    /** The routes, with the places under new numbers. */
    public Routing routing(IntUnaryOperator number) {
        List<Flow> routes = new ArrayList<>();
        List<Flow> uploads = new ArrayList<>();
        for (int i = 0; i < hops.length; i++) {
            int end = net.to[hops[i]];
            (end < 0 ? uploads : routes)
                    .add(new Flow(net.from[hops[i]], end < 0 ? number.applyAsInt(~end) : end, rates[i]));
        }
        return new Routing(routes, uploads, lifetime);
    }
}
