package org.wsn.solver.internal.rounds;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.prepare.Handovers;
import org.wsn.solver.internal.prepare.HopCosts;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;

/** Every way that data can move in a mission: links between sensors, and uploads at the places in the sink's reach. */
final class Hops {
    static final int NONE = -1;
    static final int SEVERAL = -2;

    final int sensors;
    final double[] rate;
    final double[] energy;
    final double[] standing;
    final double allData;

    /** The bits a second that a sensor's buffer lets it upload; infinite where that cannot bind. */
    final double[] room;

    /** A sensor's hops are those from {@code first[j]} up to {@code first[j + 1]}. */
    final int[] first;

    final int[] from;

    /** The receiving sensor, or for an upload the complement of its place. */
    final int[] to;

    /** Joules per bit. */
    final double[] senderPays;

    final double receiverPays;
    final int[][] into;
    final int[][] uploadsAt;

    final HopCosts costs;
    final Overhearing overhearing;

    /** Takes the places that are open. */
    Hops(Problem problem, Links links, Handovers reception, long[] places, Clock clock) {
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
        for (int j = 0; j < sensors; j++) {
            double most = network.sensor(j).buffer() / period;
            room[j] = most < total ? most : Double.POSITIVE_INFINITY;
        }
        first = new int[sensors + 1];
        to = ends(links, reception, places, clock);
        from = new int[to.length];
        senderPays = new double[to.length];
        for (int j = 0; j < sensors; j++) {
            clock.check();
            for (int hop = first[j]; hop < first[j + 1]; hop++) {
                from[hop] = j;
                senderPays[hop] = costs.sender(
                        to[hop] < 0
                                ? reception.metres(j, ~to[hop])
                                : network.sensor(j)
                                        .position()
                                        .distanceTo(network.sensor(to[hop]).position()));
            }
        }
        receiverPays = costs.receiver();
        into = grouped(sensors, false);
        uploadsAt = grouped(problem.places(), true);
        overhearing = new Overhearing(costs, links, reception::inRange, places, problem.places());
    }

    private int[] ends(Links links, Handovers reception, long[] places, Clock clock) {
        int[] open = Bits.list(places);
        int[][] heard = new int[open.length][];
        long all = 0;
        for (int i = 0; i < open.length; i++) {
            clock.check();
            heard[i] = reception.heard(open[i]);
            all += heard[i].length;
            Links.requireFew(all + links.count);
            for (int j : heard[i]) {
                first[j + 1]++;
            }
        }
        for (int j = 0; j < sensors; j++) {
            first[j + 1] += first[j] + links.relays[j].length;
        }
        int[] ends = new int[first[sensors]];
        int[] next = first.clone();
        for (int i = 0; i < open.length; i++) {
            for (int j : heard[i]) {
                ends[next[j]++] = ~open[i];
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

    /** The radio at a hop's end, as {@link Overhearing} counts them. */
    int receiver(int hop) {
        return to[hop] < 0 ? sensors + ~to[hop] : to[hop];
    }

    /** Whether the routing LP is quick enough. */
    boolean suitsLp() {
        return sensors <= 600 && to.length <= 200_000;
    }

    /** The places that a sensor's data can get to, up to so many. */
    int[] placesFor(int sensor, int most) {
        BitSet seen = new BitSet();
        BitSet places = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(sensor));
        int count = 0;
        while (!waiting.isEmpty() && count < most) {
            int j = waiting.remove();
            for (int hop = first[j]; hop < first[j + 1] && count < most; hop++) {
                if (to[hop] < 0 && !places.get(~to[hop])) {
                    places.set(~to[hop]);
                    count++;
                } else if (to[hop] >= 0 && !seen.get(to[hop])) {
                    seen.set(to[hop]);
                    waiting.add(to[hop]);
                }
            }
        }
        return places.stream().toArray();
    }

    /** For each sensor, the one place that its data can get to, or {@link #NONE} or {@link #SEVERAL}. */
    int[] onlyPlaces() {
        int[] only = new int[sensors];
        Arrays.fill(only, NONE);
        for (int place = 0; place < uploadsAt.length; place++) {
            Deque<int[]> waiting = new ArrayDeque<>();
            waiting.add(uploadsAt[place]);
            while (!waiting.isEmpty()) {
                for (int hop : waiting.remove()) {
                    int sender = from[hop];
                    if (only[sender] != SEVERAL && only[sender] != place) {
                        only[sender] = only[sender] == NONE ? place : SEVERAL;
                        waiting.add(into[sender]);
                    }
                }
            }
        }
        return only;
    }

    /** The sensors that a sensor's data can get to, itself first, up to so many. */
    int[] sensorsFor(int sensor, int most) {
        Set<Integer> seen = new LinkedHashSet<>(List.of(sensor));
        Deque<Integer> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty() && seen.size() < most) {
            int j = waiting.remove();
            for (int hop = first[j]; hop < first[j + 1] && seen.size() < most; hop++) {
                if (to[hop] >= 0 && seen.add(to[hop])) {
                    waiting.add(to[hop]);
                }
            }
        }
        return seen.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Marks the sensors whose data can get to a place. */
    void serve(int place, boolean[] served) {
        for (int hop : uploadsAt[place]) {
            serveFrom(from[hop], served);
        }
    }

    /** Marks a sensor, and those whose data can get to it. */
    void serveFrom(int collector, boolean[] served) {
        Deque<Integer> waiting = new ArrayDeque<>(served[collector] ? List.of() : List.of(collector));
        served[collector] = true;
        while (!waiting.isEmpty()) {
            for (int hop : into[waiting.remove()]) {
                if (!served[from[hop]]) {
                    served[from[hop]] = true;
                    waiting.add(from[hop]);
                }
            }
        }
    }
}
