package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import org.wsn.solver.internal.sets.Bits;

/**
 * What a set of stops is worth at given prices. All data leaves through the sensors that the sink hears, so each of
 * those counts with the most that it can pass on to any stop, times the worth of a way out where it stands. Not
 * thread-safe.
 */
final class Coverage {
    private final FlowNetwork net;
    /** What each upload is worth. */
    private final float[] worth;
    /** For each sensor, the worth of its best upload and the place of that; -1 for none. */
    private final float[] best;

    private final int[] owner;
    /** For each place, the sensors for which it is the best. */
    private final int[] owned;

    /** And what they are worth. */
    private final double[] held;

    private long[] open;
    private double total;
    long operations;

    Coverage(FlowNetwork net) {
        this.net = net;
        worth = new float[net.to.length];
        best = new float[net.sensors];
        owner = new int[net.sensors];
        owned = new int[net.uploadsAt.length];
        held = new double[owned.length];
        open = Bits.empty(owned.length + 1);
    }

    /** Takes the worth of a way out at each sensor, and the lifetime for which its buffer has to do. */
    void weigh(double[] potential, double lifetime) {
        double unit = net.allData * lifetime;
        for (int[] uploads : net.uploadsAt) {
            for (int hop : uploads) {
                int j = net.from[hop];
                worth[hop] = (float)
                        Math.max(1e-20, potential[j] * Math.min(net.capacity(hop), net.room[j] * lifetime) / unit);
            }
            operations += 4L * uploads.length;
        }
        Arrays.fill(best, 0);
        Arrays.fill(owner, -1);
        Arrays.fill(owned, 0);
        Arrays.fill(held, 0);
        Arrays.fill(open, 0);
        total = 0;
    }

    /** Turns to these stops, and returns their worth. */
    double of(long[] stops) {
        long[] before = open;
        open = stops;
        for (int place : Bits.list(Bits.without(stops, before))) {
            for (int hop : net.uploadsAt[place]) {
                offer(hop);
            }
            operations += 3L * net.uploadsAt[place].length;
        }
        for (int place : Bits.list(Bits.without(before, stops))) {
            for (int hop : net.uploadsAt[place]) {
                if (owner[net.from[hop]] == place) {
                    reassign(net.from[hop]);
                }
            }
        }
        operations += 100 + 4L * stops.length;
        return total;
    }

    private void reassign(int sensor) {
        total -= best[sensor];
        held[owner[sensor]] -= best[sensor];
        owned[owner[sensor]]--;
        best[sensor] = 0;
        owner[sensor] = -1;
        for (int hop = net.first[sensor]; hop < net.first[sensor + 1] && net.to[hop] < 0; hop++) {
            operations++;
            if (Bits.has(open, ~net.to[hop])) {
                offer(hop);
            }
        }
    }

    private void offer(int hop) {
        int sensor = net.from[hop];
        if (worth[hop] > best[sensor]) {
            total += (double) worth[hop] - best[sensor];
            if (owner[sensor] >= 0) {
                owned[owner[sensor]]--;
                held[owner[sensor]] -= best[sensor];
            }
            best[sensor] = worth[hop];
            owner[sensor] = ~net.to[hop];
            owned[owner[sensor]]++;
            held[owner[sensor]] += best[sensor];
        }
    }

    /** Whether a stop is the best for some sensor. Those that are not can all go. */
    boolean isUsed(int place) {
        return owned[place] > 0;
    }

    /** A stop's part of the worth. */
    double at(int place) {
        return Math.max(0, held[place]);
    }

    /** What a further stop would add. */
    double gain(int place) {
        float gain = 0;
        for (int hop : net.uploadsAt[place]) {
            float more = worth[hop] - best[net.from[hop]];
            gain += more > 0 ? more : 0;
        }
        operations += 2L * net.uploadsAt[place].length;
        return gain;
    }
}
