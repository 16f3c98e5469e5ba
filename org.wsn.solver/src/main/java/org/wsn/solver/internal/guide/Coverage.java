package org.wsn.solver.internal.guide;

import java.util.Arrays;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/**
 * What a set of stops adds to each of the {@link Cuts}. All data leaves through the sensors that the sink hears, so
 * each of those counts with the most that it can pass on to any stop. Not thread-safe.
 */
final class Coverage {
    private final FlowNetwork net;
    private final Cuts cuts;

    /** The bits that each upload can carry in the network's life. */
    private final float[] bits;

    /** For each sensor, its best upload; -1 for none. */
    private final int[] best;

    /** For each place, the number of sensors for which it is the best, and what they add. */
    private final int[] owned;

    private final double[][] added;

    /** What all places add. */
    final double[] total = new double[Cuts.MOST];

    private long[] open;
    private final Clock clock;

    Coverage(FlowNetwork net, Cuts cuts, Clock clock) {
        this.clock = clock;
        this.net = net;
        this.cuts = cuts;
        bits = new float[net.to.length];
        best = new int[net.sensors];
        owned = new int[net.uploadsAt.length];
        added = new double[owned.length][Cuts.MOST];
        open = Bits.empty(owned.length + 1);
    }

    /** Starts afresh, for tours that live about so many seconds. */
    void reset(double lifetime) {
        double[] joules = new double[net.sensors];
        Arrays.setAll(joules, j -> Math.max(1e-6 * net.energy[j], net.spare(j, lifetime)));
        cuts.charge(joules);
        for (int[] uploads : net.uploadsAt) {
            for (int hop : uploads) {
                int j = net.from[hop];
                bits[hop] = (float) Math.max(1e-20, Math.min(joules[j] / net.passingOn(hop), net.room[j] * lifetime));
            }
            clock.count(4L * uploads.length);
        }
        for (int place : Bits.list(open)) {
            owned[place] = 0;
            Arrays.fill(added[place], 0);
        }
        Arrays.fill(best, -1);
        Arrays.fill(total, 0);
        open = Bits.empty(owned.length + 1);
    }

    /** Turns to these stops. */
    void turnTo(long[] stops) {
        long[] before = open;
        open = stops;
        for (int place : Bits.list(Bits.without(stops, before))) {
            for (int hop : net.uploadsAt[place]) {
                if (more(hop) > 0) {
                    assign(net.from[hop], hop);
                }
            }
            clock.count(3L * net.uploadsAt[place].length);
        }
        for (int place : Bits.list(Bits.without(before, stops))) {
            for (int hop : net.uploadsAt[place]) {
                if (best[net.from[hop]] == hop) {
                    assign(net.from[hop], bestOpen(net.from[hop]));
                }
            }
            Arrays.fill(added[place], 0);
        }
        clock.count(100 + 4L * stops.length);
    }

    private int bestOpen(int sensor) {
        int found = -1;
        int hop = net.first[sensor];
        for (; hop < net.first[sensor + 1] && net.to[hop] < 0; hop++) {
            found = Bits.has(open, ~net.to[hop]) && (found < 0 || bits[hop] > bits[found]) ? hop : found;
        }
        clock.count(hop - net.first[sensor]);
        return found;
    }

    private void assign(int sensor, int hop) {
        count(best[sensor], -1);
        best[sensor] = hop;
        count(hop, 1);
    }

    private void count(int hop, int sign) {
        if (hop >= 0) {
            owned[~net.to[hop]] += sign;
            cuts.add(hop, sign * bits[hop], added[~net.to[hop]]);
            cuts.add(hop, sign * bits[hop], total);
            clock.count(10 + cuts.count / 2);
        }
    }

    /** The bits by which an upload beats its sender's best. */
    private double more(int hop) {
        int rival = best[net.from[hop]];
        return rival < 0 ? bits[hop] : bits[hop] - bits[rival];
    }

    /** Whether a stop is the best for some sensor. Those that are not can all go. */
    boolean isUsed(int place) {
        return owned[place] > 0;
    }

    /** A stop's part of the {@link #total}. */
    double[] at(int place) {
        return added[place];
    }

    /** What a further stop would add to some cuts, summed with their weights. */
    double gain(int place, int[] chosen, double[] weights, int many) {
        double gain = 0;
        for (int hop : net.uploadsAt[place]) {
            double more = more(hop);
            gain += more > 0 ? more * cuts.worth(hop, chosen, weights, many) : 0;
        }
        clock.count((3L + many) * net.uploadsAt[place].length);
        return gain;
    }
}
