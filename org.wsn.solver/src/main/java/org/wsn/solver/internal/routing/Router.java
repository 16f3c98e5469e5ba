package org.wsn.solver.internal.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.AirRows;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.linear.PrimalDual;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/**
 * Finds nearly the best routes in networks of any size, with a bound that says how nearly. A pass chooses {@link
 * ActiveHops}, and takes some {@link PrimalDual} steps on the routing LP over those. {@link Balancing} turns its rates
 * into routes, and {@link CheapestRoutes} its prices into a bound, so nothing rests on how far it has converged. It
 * starts from where it was for the last stops. One instance serves one thread.
 */
public final class Router {
    /** It is done once the routes are this close to the bound, or after so many passes. */
    private static final double GAP = 0.005;

    private static final int MOST_PASSES = 200;
    private static final int ROUGH_PASSES = 16;
    private static final int STEPS = 36;

    /** A bound under this share of the ceiling says that the buffers or trips cannot take all data. */
    private static final double HOPELESS = 1e-12;

    /** A start is of use if so much of its data is handed over by sensors that are still heard. */
    private static final double AKIN = 0.3;

    /**
     * All batteries together cost this share more than their prices, falling with each pass to the least. Otherwise data would
     * wander and circle wherever it is free.
     */
    private static final double THRIFT = 0.05;

    private static final double LEAST_THRIFT = 0.002;
    private static final double DECAY = 0.92;

    /** Buffers and trips are steered to this share of their limits, since they swing around it. */
    private static final double FULL = 0.997;

    /** A limit on time on the air is watched from this share of it on. */
    private static final double CROWDED = 0.7;

    /** Routes that overfill a trip are mended if they live this much longer than the best. */
    private static final double WORTH_DIVERTING = 1.02;

    private static final double LEAST_AIM = 0.975;

    /** A hop that carries less than this share of its sender's busiest is not worth a line in the user's file. */
    private static final double SLIVER = 0.002;

    /** The scale of a price, as a share of what a bit costs from its sensor on and from the mean one. */
    private static final double OWN_COST = 0.4;

    private static final double MEAN_COST = 0.2;

    /** The scale of the pace, as a share of it. It is small, or the pace would drop whenever a stop closes. */
    private static final double PACE = 0.02;

    private final FlowNetwork net;
    private final int sensors;
    private final int tripRow;
    private final Clock clock;
    private final CheapestRoutes routes;
    private Opening opening = Opening.of(new long[0]);
    private ActiveHops active = new ActiveHops();

    /** By the rows of {@link HopMatrix}. That of a balance is what a bit costs from its sensor on. */
    private double[] prices = new double[0];

    private double pace;

    /** The {@link AirRows} that some routes have come near. Only those get a price. */
    private final BitSet crowded;

    /** The best routes so far for the open places, and the least bound. */
    private Optional<Routes> best = Optional.empty();

    private double bound;
    private double estimate;

    /** The share of their limits that the {@link AirRows} are steered to. Routes near it from above, so it gives way to them. */
    private double airAim;

    private int passes;

    public Router(FlowNetwork net, Clock clock) {
        this.net = net;
        this.clock = clock;
        sensors = net.sensors;
        tripRow = 3 * sensors + net.air.count;
        crowded = new BitSet();
        routes = new CheapestRoutes(net);
    }

    /** Where a router has got to, for it or another to go on from. Immutable. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Progress(FlowNetwork net, ActiveHops active, double[] prices, double pace, double estimate) {
        static Progress none(FlowNetwork net) {
            return new Progress(net, new ActiveHops(), new double[0], 0, 0);
        }
    }

    /** An upper limit on the lifetime, after a few passes. */
    public static double roughBound(FlowNetwork net, Opening places, Clock clock) {
        return new Router(net, clock).open(places).improve(ROUGH_PASSES).bound;
    }

    /** The best routes that keep the buffers and trips. */
    public Optional<Routes> routes() {
        return best;
    }

    /** The lifetime on the best routes; -1 if there are none. */
    public double lifetime() {
        return best.map(found -> found.flows().lifetime).orElse(-1.0);
    }

    /** No routes to the open places live longer. */
    public double bound() {
        return bound;
    }

    /** The last prices. */
    public CheapestRoutes prices() {
        return routes;
    }

    public int passes() {
        return passes;
    }

    /** Where the lifetime is heading, which is known long before the routes get there. It errs on the high side. */
    public double estimate() {
        return estimate;
    }

    public Progress progress() {
        return new Progress(net, active, prices, pace, estimate);
    }

    /** Whether further passes for the same places are of no use. */
    public boolean isDone() {
        return passes >= MOST_PASSES || lifetime() >= bound * (1 - GAP) || bound < HOPELESS * net.ceiling;
    }

    /** Turns to some places, and starts afresh. */
    public Router open(Opening places) {
        return open(places, Progress.none(net));
    }

    /** The same from where a router was, unless that was for quite other places. */
    public Router open(Opening places, Progress last) {
        long[] heard = net.heardAt(places.places());
        double room =
                IntStream.of(Bits.list(heard)).mapToDouble(j -> net.room[j]).sum();
        Progress from = last.active.handedOverBy(net, heard) < AKIN ? Progress.none(net) : last;
        opening = places;
        best = Optional.empty();
        bound = room * (1 + 1e-6) < net.allData ? 0 : net.ceiling;
        passes = 0;
        airAim = FULL;
        active = from.active;
        pace = from.pace;
        prices = Arrays.copyOf(from.prices, tripRow + places.room().length);
        if (pace == 0) {
            IntStream.range(0, sensors).forEach(j -> prices[sensors + j] = 1 / (sensors * net.energy[j]));
        }
        reprice();
        IntStream.range(0, net.air.count)
                .filter(row -> routes.airPrice[row] > 0)
                .forEach(crowded::set);
        estimate = bound;
        if (pace == 0 && bound > 0) {
            IntStream.range(0, sensors).forEach(j -> prices[j] = routes.next[j] < 0 ? 0 : routes.cost[j]);
            active = ActiveHops.tree(net, routes);
            pace = 3 / bound;
        }
        return this;
    }

    /** Goes on until it is done, for at most so many passes. */
    Router improve(int most) {
        for (int pass = 0; pass < most && !isDone(); pass++) {
            pass();
        }
        return this;
    }

    public void pass() {
        clock.check();
        if (isDone()) {
            return;
        }
        step();
        passes++;
        reprice();
        Flows flows = Balancing.of(net, active.hops, active.rates, SLIVER);
        watch(flows.air);
        estimate = Math.min(bound, flows.lifetimeAt(routes.price));
        if (flows.lifetime > Math.max(0, WORTH_DIVERTING * lifetime())
                && !opening.bears(flows.collected(), net.allData)) {
            flows = Diversion.of(net, opening, flows, clock);
        }
        if (flows.lifetime > lifetime() && opening.bears(flows.collected(), net.allData)) {
            best = Optional.of(new Routes(flows, Optional.of(progress())));
        }
    }

    private void watch(double[] air) {
        IntStream.range(0, air.length).filter(row -> air[row] > CROWDED).forEach(crowded::set);
        double over = DoubleStream.of(air).max().orElse(0) - 0.999;
        airAim = Math.max(LEAST_AIM, Math.min(FULL, airAim - Math.max(-0.002, Math.min(0.002, over / 4))));
    }

    private void step() {
        active = active.renewed(net, opening.places(), routes, prices);
        int count = active.hops.length;
        HopMatrix matrix = new HopMatrix(net, opening, active.hops, !crowded.isEmpty());
        double thrift = Math.max(LEAST_THRIFT, THRIFT * Math.pow(DECAY, passes));
        double[] surcharge = new double[prices.length];
        IntStream.range(0, sensors).forEach(j -> surcharge[sensors + j] = thrift / (sensors * net.energy[j]));
        double[] cost = new double[count + 1];
        matrix.transposedTimes(surcharge, cost, 1);
        cost[count] = 1;
        prices = prices.clone();
        double[] x = Arrays.copyOf(active.rates, count + 1);
        x[count] = Math.max(pace, 1 / bound);
        new PrimalDual(matrix, cost, offsets(), sensors, rateScales(x), priceScales()).run(x, prices, STEPS);
        active = new ActiveHops(active.hops, Arrays.copyOf(x, count));
        pace = Math.max(x[count], 1 / bound);
        clock.count(20L * net.to.length
                + (long) STEPS
                        * (8L * count
                                + (net.costs.isOverheard() ? net.to.length : 0)
                                + (crowded.isEmpty() ? 0 : net.to.length)));
    }

    private double[] offsets() {
        double[] offsets = Arrays.copyOf(net.rate, prices.length);
        for (int j = 0; j < sensors; j++) {
            offsets[sensors + j] = net.standing[j];
            offsets[2 * sensors + j] = -FULL * Math.min(net.room[j], 2 * net.allData);
        }
        Arrays.fill(offsets, 3 * sensors, tripRow, -airAim);
        for (int trip = 0; trip < opening.room().length; trip++) {
            offsets[tripRow + trip] = -opening.room()[trip] * (opening.room()[trip] < net.allData ? FULL : 2);
        }
        return offsets;
    }

    /** A hop may change by its rate and a mean sensor's data, unless one of its ends could not bear that much. */
    private double[] rateScales(double[] x) {
        int count = active.hops.length;
        double[] scales = new double[x.length];
        for (int i = 0; i < count; i++) {
            int end = net.to[active.hops[i]];
            double joules =
                    Math.min(net.energy[net.from[active.hops[i]]], end < 0 ? Double.MAX_VALUE : net.energy[end]);
            scales[i] = x[i] + Math.min(net.allData / sensors, x[count] * joules / net.meanHop);
        }
        scales[count] = PACE * x[count];
        return scales;
    }

    /** Prices move in proportion to the cost of a bit, so that those behind a narrow place can grow quickly. */
    private double[] priceScales() {
        double mean = IntStream.range(0, sensors)
                        .mapToDouble(j -> net.rate[j] * Math.abs(prices[j]))
                        .sum()
                / net.allData;
        double[] scales = new double[prices.length];
        for (int j = 0; j < sensors; j++) {
            scales[j] = OWN_COST * Math.abs(prices[j]) + MEAN_COST * mean;
            scales[sensors + j] = scales[j] / net.meanHop;
            scales[2 * sensors + j] = Double.isFinite(net.room[j]) ? scales[j] : 0;
        }
        crowded.stream()
                .forEach(row -> scales[3 * sensors + row] = 1.5 * scales[net.air.sensorOf(row)] / net.air.perBit(row));
        Arrays.fill(scales, tripRow, scales.length, OWN_COST * mean);
        return scales;
    }

    private void reprice() {
        for (int j = 0; j < sensors; j++) {
            routes.price[j] = Math.max(0, prices[sensors + j]) + LEAST_THRIFT / (sensors * net.energy[j]);
            routes.bufferPrice[j] = Math.max(0, prices[2 * sensors + j]);
        }
        Arrays.setAll(routes.airPrice, row -> Math.max(0, prices[3 * sensors + row]));
        for (int trip = 0; trip < opening.room().length; trip++) {
            routes.tripPrice[trip] = Math.max(0, prices[tripRow + trip]);
        }
        bound = Math.min(bound, routes.bound(opening));
    }
}
