package org.wsn.solver.internal.guide;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.linear.MaxFlow;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/**
 * How much of the data cannot get to a tour's stops if all batteries are to last a given time. Each sensor is charged
 * one price for all that it sends: that of its best upload, or else the mean of its links. That leaves a maximum flow,
 * which finds every bottleneck in a small part of the router's time. It knows nothing of overhearing. Not thread-safe.
 */
public final class Throughput {
    /** Stands for no limit, since amounts are shares of all data. */
    private static final double AMPLE = 2;
    /** The share of a mean sensor's data that is not worth moving. */
    private static final double NEGLIGIBLE = 1e-3;
    /** As a rule, all further phases together move less than so many times the last. */
    private static final double REST = 1.5;
    /** With more arcs than this, a step of the search would take too long. */
    private static final int MOST_ARCS = 1_000_000;

    private final GuidedRounds model;
    private final FlowNetwork net;
    private final Clock clock;
    private final int sensors;
    private final int trips;
    private final int arcs;
    private final double[] byLinks;
    /**
     * Each sensor has three vertices, where it takes in, sends and uploads, and then comes one for each trip. The arcs
     * lead through each battery, through each buffer, from each sensor to each trip, and along the links.
     */
    private final MaxFlow flow;

    private double seconds;
    private Collecting now;
    private Collecting kept;

    /** By trip, the sensors that it hears and the share of data that it has time for; by sensor, the joules of a bit. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Collecting(long[][] heard, double[] room, double[] joules) {}

    Throughput(GuidedRounds model, Clock clock) {
        this.model = model;
        this.clock = clock;
        net = model.net();
        sensors = net.sensors;
        trips = Math.max(1, model.limitedTrips());
        int[] links = linksIn(0, net.to.length).toArray();
        arcs = upload(trips, 0) + links.length;
        int[] tails = new int[arcs];
        int[] heads = new int[arcs];
        for (int arc = 0; arc < upload(trips, 0); arc++) {
            tails[arc] = Math.min(arc, 2 * sensors + arc % sensors);
            heads[arc] = arc < 2 * sensors ? arc + sensors : 3 * sensors + arc / sensors - 2;
        }
        for (int i = 0; i < links.length; i++) {
            tails[upload(trips, 0) + i] = sensors + net.from[links[i]];
            heads[upload(trips, 0) + i] = net.to[links[i]];
        }
        flow = new MaxFlow(3 * sensors + trips, tails, heads, NEGLIGIBLE / sensors);
        byLinks = new double[sensors];
        Arrays.setAll(
                byLinks,
                j -> linksIn(net.first[j], net.first[j + 1])
                        .mapToDouble(net::passingOn)
                        .average()
                        .orElse(net.meanHop));
        now = nowhere();
        kept = now;
    }

    /** Whether it says much about a mission, and soon. */
    public static boolean suits(GuidedRounds model) {
        return !model.net().costs.isOverheard()
                && model.links() + (long) model.net().sensors * model.limitedTrips() <= MOST_ARCS;
    }

    private IntStream linksIn(int firstHop, int end) {
        return IntStream.range(firstHop, end).filter(hop -> net.to[hop] >= 0);
    }

    /** The arc from a sensor to a trip. */
    private int upload(int trip, int sensor) {
        return (2 + trip) * sensors + sensor;
    }

    private Collecting nowhere() {
        return new Collecting(new long[trips][Bits.empty(sensors).length], new double[trips], byLinks.clone());
    }

    /** Starts afresh from a tour, with batteries that are to last so many seconds, and returns what it misses. */
    double start(int[] tour, double lifetime) {
        seconds = lifetime;
        flow.clear();
        for (int j = 0; j < sensors; j++) {
            flow.supply(j, net.rate[j] / net.allData);
            charge(j, byLinks[j]);
            flow.limit(sensors + j, Math.min(AMPLE, net.room[j] / net.allData));
        }
        for (int link = upload(trips, 0); link < arcs; link++) {
            flow.limit(link, AMPLE);
        }
        kept = nowhere();
        double missed = change(tour, 1);
        keep();
        return missed;
    }

    private void charge(int sensor, double joules) {
        flow.limit(sensor, Math.min(AMPLE, Math.max(0, net.spare(sensor, seconds)) / seconds / joules / net.allData));
    }

    /** Makes the last tour the one from which the next are worked out. */
    void keep() {
        flow.keep();
        kept = now;
    }

    /** The share of data that a tour misses. Once that seems to stay above {@code enough}, it may say more than it is. */
    double missed(int[] tour, double enough) {
        long before = flow.operations();
        flow.revert();
        clock.count(flow.operations() - before);
        return change(tour, enough);
    }

    private double change(int[] tour, double enough) {
        now = collecting(tour);
        for (int trip = 0; trip < trips; trip++) {
            flow.supply(3 * sensors + trip, kept.room[trip] - now.room[trip]);
            for (int j : Bits.list(Bits.without(now.heard[trip], kept.heard[trip]))) {
                flow.limit(upload(trip, j), AMPLE);
            }
            for (int j : Bits.list(Bits.without(kept.heard[trip], now.heard[trip]))) {
                flow.limit(upload(trip, j), 0);
            }
        }
        for (int j = 0; j < sensors; j++) {
            if (now.joules[j] != kept.joules[j]) {
                charge(j, now.joules[j]);
            }
        }
        double missed = flow.left();
        for (double moved = 1; moved > 0 && missed - REST * moved <= enough; missed -= moved) {
            long before = flow.operations();
            moved = flow.phase();
            clock.spend(flow.operations() - before);
        }
        return flow.left();
    }

    private Collecting collecting(int[] tour) {
        Collecting next = nowhere();
        Opening open = model.opening(model.legs().stopsOf(tour), tour);
        Arrays.setAll(next.room, trip -> open.room().length > 0 ? open.room()[trip] / net.allData : AMPLE);
        long[] heard = Bits.empty(sensors);
        for (int stop : Bits.list(open.places())) {
            for (int hop : net.uploadsAt[stop]) {
                int j = net.from[hop];
                next.joules[j] = Bits.has(heard, j) ? Math.min(next.joules[j], net.passingOn(hop)) : net.passingOn(hop);
                Bits.add(heard, j);
                Bits.add(next.heard[Math.max(0, open.tripOf(stop))], j);
            }
        }
        return next;
    }
}
