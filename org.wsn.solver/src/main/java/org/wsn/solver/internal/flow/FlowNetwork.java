package org.wsn.solver.internal.flow;

import java.util.stream.IntStream;
import org.wsn.solver.internal.radio.Handovers;
import org.wsn.solver.internal.radio.HopCosts;
import org.wsn.solver.internal.radio.RadioLinks;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.model.Airtime;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;

/** Every way that data can move in a mission: links between sensors, and uploads at the places in the sink's reach. */
public final class FlowNetwork {

    public final int sensors;
    public final double[] rate;
    public final double[] energy;
    public final double[] standing;
    public final double allData;

    /** The seconds that no routes outlive, since every sensor sends its own data. */
    public final double ceiling;

    /** The bits a second that a sensor's buffer and its time on the air let it upload; infinite where that cannot bind. */
    public final double[] room;

    /** A sensor's hops are those from {@code first[j]} up to {@code first[j + 1]}. */
    public final int[] first;

    public final int[] from;

    /** The receiving sensor, or for an upload the complement of its place. */
    public final int[] to;

    /** How often each hop sends a packet, on average. */
    public final double[] tries;

    /** Joules per bit, with all tries. */
    public final double[] senderPays;

    /** Joules per bit for each try. */
    public final double receiverPays;

    /** The joules that a bit costs everyone on the mean hop. */
    public final double meanHop;

    public final int[][] into;
    public final int[][] uploadsAt;

    public final HopCosts costs;
    public final Overhearing overhearing;
    public final AirRows air;

    /** Takes the number of the places, which are counted from 0. */
    public FlowNetwork(Problem problem, RadioLinks links, Handovers reception, int places, Clock clock) {
        Network network = problem.network();
        costs = HopCosts.of(network);
        double period = problem.mission().every().orElseThrow();
        sensors = network.size();
        rate = new double[sensors];
        energy = new double[sensors];
        standing = new double[sensors];
        room = new double[sensors];
        double total = 0;
        for (int j = 0; j < sensors; j++) {
            rate[j] = network.sensor(j).rate();
            energy[j] = network.sensor(j).energy();
            standing[j] = costs.standing(j);
            total += rate[j];
        }
        allData = total;
        ceiling = costs.ceiling();
        first = new int[sensors + 1];
        to = ends(links, reception, places, clock);
        from = new int[to.length];
        tries = new double[to.length];
        senderPays = new double[to.length];
        for (int j = 0; j < sensors; j++) {
            clock.spend(100 + 60L * (first[j + 1] - first[j]));
            for (int hop = first[j]; hop < first[j + 1]; hop++) {
                from[hop] = j;
                tries[hop] = to[hop] < 0 ? 1 : links.graph.tries(j, to[hop]);
                senderPays[hop] = tries[hop]
                        * costs.sender(
                                to[hop] < 0
                                        ? reception.metres(j, ~to[hop])
                                        : network.sensor(j)
                                                .position()
                                                .distanceTo(
                                                        network.sensor(to[hop]).position()));
            }
        }
        receiverPays = costs.receiver();
        into = grouped(sensors, false);
        uploadsAt = grouped(places, true);
        Airtime airtime = Airtime.of(problem);
        overhearing = new Overhearing(costs, airtime, links, reception::inRange, places);
        air = new AirRows(airtime, sensors, overhearing);
        for (int j = 0; j < sensors; j++) {
            double most = Math.min(network.sensor(j).buffer() / period, air.mostUploaded(rate[j]));
            room[j] = most < total ? most : Double.POSITIVE_INFINITY;
        }
        meanHop = IntStream.range(0, to.length)
                .mapToDouble(this::joules)
                .average()
                .orElse(0);
    }

    private int[] ends(RadioLinks links, Handovers reception, int places, Clock clock) {
        int[][] heard = new int[places][];
        long all = 0;
        for (int i = 0; i < places; i++) {
            clock.check();
            heard[i] = reception.heard(i);
            all += heard[i].length;
            clock.count(links.reach.work(heard[i].length));
            RadioLinks.requireFew(all + links.count);
            for (int j : heard[i]) {
                first[j + 1]++;
            }
        }
        for (int j = 0; j < sensors; j++) {
            first[j + 1] += first[j] + links.relays[j].length;
        }
        int[] ends = new int[first[sensors]];
        int[] next = first.clone();
        for (int i = 0; i < places; i++) {
            for (int j : heard[i]) {
                ends[next[j]++] = ~i;
            }
        }
        for (int j = 0; j < sensors; j++) {
            System.arraycopy(links.relays[j], 0, ends, next[j], links.relays[j].length);
        }
        return ends;
    }

    private int[][] grouped(int groups, boolean uploads) {
        int[] count = new int[groups];
        for (int end : to) {
            if ((end < 0) == uploads) {
                count[uploads ? ~end : end]++;
            }
        }
        int[][] lists = new int[groups][];
        for (int group = 0; group < groups; group++) {
            lists[group] = new int[count[group]];
        }
        for (int hop = 0; hop < to.length; hop++) {
            int group = uploads ? ~to[hop] : to[hop];
            if (group >= 0) {
                lists[group][--count[group]] = hop;
            }
        }
        return lists;
    }

    /** The set of the sensors that the sink hears at some places. */
    public long[] heardAt(long[] places) {
        long[] heard = Bits.empty(sensors);
        for (int place : Bits.list(places)) {
            for (int hop : uploadsAt[place]) {
                Bits.add(heard, from[hop]);
            }
        }
        return heard;
    }

    /** The radio at a hop's end, as {@link Overhearing} counts them. */
    public int receiver(int hop) {
        return to[hop] < 0 ? sensors + ~to[hop] : to[hop];
    }

    /** What a bit on a hop costs all sensors together. */
    private double joules(int hop) {
        return senderPays[hop]
                + tries[hop]
                        * (receiverPays
                                + overhearing.sent * overhearing.listeners[from[hop]].length
                                + overhearing.taken * overhearing.listeners[receiver(hop)].length);
    }

    /** What a bit costs a sensor that receives it and sends it on by a hop. */
    public double passingOn(int hop) {
        return senderPays[hop] + receiverPays;
    }

    /** The joules that a sensor has for that in so many seconds. Its own data it need not receive. */
    public double spare(int sensor, double seconds) {
        return energy[sensor] + seconds * (rate[sensor] * receiverPays - standing[sensor]);
    }
}
