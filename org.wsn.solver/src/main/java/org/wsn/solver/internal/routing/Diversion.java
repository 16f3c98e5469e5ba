package org.wsn.solver.internal.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/** Mends routes that give some trips more data than they have time for. The excess takes the fewest hops to a trip that has time. */
final class Diversion {
    private final FlowNetwork net;
    private final Opening open;
    private final double[] rates;
    private final double tiny;

    /** The bits a second that each trip, and each sensor's buffer, can still take. */
    private final double[] left;

    private final double[] spare;

    /** Each sensor's first hop towards room, and the upload at which that way ends; -1 without a way. */
    private final int[] next;

    private final int[] exit;

    private Diversion(FlowNetwork net, Opening open, Flows flows) {
        this.net = net;
        this.open = open;
        rates = flows.byHop();
        tiny = Flows.SLACK / 10 * net.allData;
        left = open.room().clone();
        spare = net.room.clone();
        next = new int[net.sensors];
        exit = new int[net.sensors];
        for (int hop = 0; hop < rates.length; hop++) {
            double rate = net.to[hop] < 0 ? rates[hop] : 0;
            rates[hop] -= rate;
            upload(hop, rate);
        }
    }

    /** Flows that may still not fit, if the excess has no way. */
    static Flows of(FlowNetwork net, Opening open, Flows flows, Clock clock) {
        Diversion diversion = new Diversion(net, open, flows);
        for (int round = 0; round < 20 + 2 * open.room().length && diversion.divert(); round++) {
            clock.spend(4L * net.to.length);
        }
        int[] used = IntStream.range(0, net.to.length)
                .filter(hop -> diversion.rates[hop] > 0)
                .toArray();
        return new Flows(
                net,
                used,
                IntStream.of(used).mapToDouble(hop -> diversion.rates[hop]).toArray());
    }

    private int tripOf(int hop) {
        return open.tripOf(~net.to[hop]);
    }

    private void upload(int hop, double more) {
        if (more != 0) {
            rates[hop] += more;
            spare[net.from[hop]] -= more;
            if (tripOf(hop) >= 0) {
                left[tripOf(hop)] -= more;
            }
        }
    }

    private double roomOf(int hop) {
        return Math.min(spare[net.from[hop]], tripOf(hop) < 0 ? net.allData : left[tripOf(hop)]);
    }

    /** Whether it has moved anything. The sensors that are nearest to room go first. */
    private boolean divert() {
        boolean moved = false;
        for (int sensor : ways()) {
            for (int hop = net.first[sensor]; hop < net.first[sensor + 1] && net.to[hop] < 0; hop++) {
                double excess = rates[hop] > 0 && tripOf(hop) >= 0 ? Math.min(rates[hop], -left[tripOf(hop)]) : 0;
                double amount = Math.min(excess, roomOf(exit[sensor]));
                if (amount > tiny) {
                    upload(hop, -amount);
                    send(sensor, amount);
                    moved = true;
                }
            }
        }
        return moved;
    }

    private void send(int from, double amount) {
        int hop = next[from];
        for (; net.to[hop] >= 0; hop = next[net.to[hop]]) {
            double rest = amount;
            for (int back : net.into[net.from[hop]]) {
                double cancelled = net.from[back] == net.to[hop] ? Math.min(rest, rates[back]) : 0;
                rates[back] -= cancelled;
                rest -= cancelled;
            }
            rates[hop] += rest;
        }
        upload(hop, amount);
    }

    /** A breadth-first search from the uploads that have room. It returns the sensors in the order found. */
    private int[] ways() {
        Arrays.fill(next, -1);
        int[] order = new int[net.sensors];
        int count = 0;
        for (int place : Bits.list(open.places())) {
            for (int hop : net.uploadsAt[place]) {
                int sensor = net.from[hop];
                if (roomOf(hop) > tiny && next[sensor] < 0) {
                    order[count++] = sensor;
                    next[sensor] = hop;
                    exit[sensor] = hop;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            for (int hop : net.into[order[i]]) {
                if (next[net.from[hop]] < 0) {
                    order[count++] = net.from[hop];
                    next[net.from[hop]] = hop;
                    exit[net.from[hop]] = exit[order[i]];
                }
            }
        }
        return Arrays.copyOf(order, count);
    }
}
