package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.model.Sorties;

/**
 * What routes use up, and its prices, by the exponential method of multipliers. The resources are the batteries, then
 * the buffers, then the trips. Each has a weight that grows exponentially with its load, on top of a multiplier that
 * remembers earlier loads. Not thread-safe.
 */
final class Resources {
    /** A load that rises by 1 / this of its limit multiplies the weight by e. */
    private static final double STEEPNESS = 4;
    /** The share of that which one sweep adds to the multiplier, and how far it may go up and down. */
    private static final double MEMORY = 0.5;

    private static final double UP = 0.3;
    private static final double DOWN = 0.15;
    private static final double HURRY = 0.03;
    /** Multipliers stay within so many powers of e of the batteries' mean, so that they can come back. */
    private static final double SPREAD = 4;
    /** Buffers and trips are steered to this share of their limits, since they swing around it. */
    private static final double FULL = 0.998;

    /** A new path must be cheaper by this share. */
    private static final double WORTH_A_PATH = 0.005;
    /** The share of the latest weights in their running mean. */
    private static final double RECENT = 0.3;

    private final double[] mean;
    private final FlowNetwork net;
    private final int sensors;
    /** Turns watts or bits a second into a load, which is 1 at the limit; 0 where there is none. */
    private final double[] scale;

    private final double[] memory;
    private final double[] weight;
    /** The change of each load for a bit a second of the move that is being weighed, and those that have one. */
    private final double[] change;

    private final int[] touched;
    private final boolean[] isTouched;
    private int count;
    private Opening opening = Opening.of(new long[0]);
    long operations;

    Resources(FlowNetwork net) {
        this.net = net;
        sensors = net.sensors;
        scale = new double[2 * sensors + Sorties.MAX];
        memory = new double[scale.length];
        mean = new double[scale.length];
        Arrays.fill(mean, 0, sensors, 1);
        weight = new double[scale.length];
        change = new double[scale.length];
        touched = new int[scale.length];
        isTouched = new boolean[scale.length];
        Arrays.fill(memory, sensors, memory.length, -SPREAD);
        for (int j = 0; j < sensors; j++) {
            scale[j] = net.ceiling / net.energy[j];
            scale[sensors + j] = 1 / (FULL * Math.max(net.room[j], 1e-9 * net.allData));
            weight[j] = 1;
        }
    }

    /** Turns to other stops, and forgets the batteries' multipliers, which would mislead. */
    void open(Opening other) {
        opening = other;
        Arrays.fill(scale, 2 * sensors, scale.length, 0);
        for (int trip = 0; trip < other.room().length; trip++) {
            scale[2 * sensors + trip] = other.room()[trip] < net.allData
                    ? 1 / (FULL * Math.max(other.room()[trip], 1e-9 * net.allData))
                    : 0;
        }
        Arrays.fill(memory, 0, sensors, 0);
    }

    /** Sets the weights from the loads, and returns the lifetime; -1 if a buffer overflows or a trip takes too long. */
    double weigh(Loads loads) {
        double[] load = Arrays.copyOf(loads.watts(), scale.length);
        System.arraycopy(loads.uploaded, 0, load, sensors, sensors);
        for (int place = 0; place < opening.trip().length; place++) {
            if (opening.tripOf(place) >= 0) {
                load[2 * sensors + opening.tripOf(place)] += loads.in[sensors + place];
            }
        }
        double lifetime = IntStream.range(0, sensors)
                .mapToDouble(j -> net.energy[j] / Math.abs(load[j]))
                .min()
                .orElseThrow();
        // Batteries are measured against the lifetime that the weights are heading for, which a single bad one does not
        // decide.
        double weighted = 0;
        double total = 0;
        for (int j = 0; j < sensors; j++) {
            double share = load[j] / net.energy[j];
            double stress = share * lifetime;
            weighted += Math.exp(memory[j]) * stress * stress * stress * share;
            total += Math.exp(memory[j]) * stress * stress * stress;
        }
        boolean kept = true;
        for (int r = 0; r < scale.length; r++) {
            scale[r] = r < sensors ? total / weighted / net.energy[r] : scale[r];
            kept &= r < sensors || load[r] * scale[r] * FULL <= 1 + 1e-12;
            double excess = STEEPNESS * (load[r] * scale[r] - 1);
            // Routes are of no use until they keep the buffers and trips, so those get dearer in a hurry.
            memory[r] += Math.max(
                    -DOWN, Math.min(UP, MEMORY * excess + (r >= sensors && load[r] * scale[r] * FULL > 1 ? HURRY : 0)));
            weight[r] = Math.min(40, excess);
        }
        double level = Math.log(IntStream.range(0, sensors)
                .mapToDouble(j -> Math.exp(memory[j]))
                .average()
                .orElseThrow());
        for (int r = 0; r < scale.length; r++) {
            memory[r] = Math.max(-SPREAD, Math.min(4 * SPREAD, memory[r] - level));
            weight[r] = Math.exp(memory[r] + weight[r]);
        }
        double sum = IntStream.range(0, sensors).mapToDouble(j -> weight[j]).sum() / sensors;
        Arrays.setAll(mean, r -> (1 - RECENT) * mean[r] + RECENT * weight[r] / sum);
        operations += 40L * scale.length;
        return kept ? lifetime : -1;
    }

    /** Copies the prices that the weights stand for. Their running mean gives steadier ones. */
    void price(CheapestRoutes routes, boolean steady) {
        for (int r = 0; r < scale.length; r++) {
            price(routes, r, steady ? mean[r] : weight[r]);
        }
    }

    private void price(CheapestRoutes routes, int r, double of) {
        double[] prices = r < sensors ? routes.price : r < 2 * sensors ? routes.bufferPrice : routes.tripPrice;
        prices[r < 2 * sensors ? r % sensors : r - 2 * sensors] = of * scale[r];
    }

    /** Notes a path as part of the next move: one that gains data with 1, and one that loses it with -1. */
    void note(int[] path, double sign) {
        Overhearing others = net.overhearing;
        for (int hop : path) {
            int end = net.to[hop];
            double tries = sign * net.tries[hop];
            add(net.from[hop], sign * net.senderPays[hop]);
            add(end < 0 ? sensors + net.from[hop] : end, end < 0 ? sign : tries * net.receiverPays);
            if (end < 0 && opening.tripOf(~end) >= 0) {
                add(2 * sensors + opening.tripOf(~end), sign);
            }
            for (int listener : others.listeners[net.from[hop]]) {
                add(listener, tries * others.sent);
            }
            for (int listener : others.listeners[net.receiver(hop)]) {
                add(listener, tries * others.taken);
            }
        }
    }

    private void add(int r, double amount) {
        if (!isTouched[r]) {
            isTouched[r] = true;
            touched[count++] = r;
            change[r] = 0;
        }
        change[r] += amount * scale[r];
        operations += 6;
    }

    /**
     * Makes the noted move as far as it pays, up to so many bits a second, and renews the prices that it changes. It
     * returns how far it went, which is negative if it is better made the other way.
     */
    double move(double most, double mostBack, CheapestRoutes routes) {
        double step = 0;
        for (int attempt = 0; attempt < 4; attempt++) {
            double further = newton(step, mostBack == 0 && attempt == 0);
            double next = Math.max(-mostBack, Math.min(most, step + further));
            boolean close = next == step || Math.abs(next - step) * steepest() < 0.5;
            step = next;
            if (close) {
                break;
            }
        }
        // A sliver would cost a line in the user's file.
        step = step > 0.97 * most
                ? most
                : step < -0.97 * mostBack ? -mostBack : Math.abs(step) < 0.002 * (most + mostBack) ? 0 : step;
        for (int i = 0; i < count; i++) {
            int r = touched[i];
            isTouched[r] = false;
            if (step != 0 && change[r] != 0) {
                weight[r] = Math.max(1e-30, Math.min(1e30, weight[r] * Math.exp(STEEPNESS * change[r] * step)));
                price(routes, r, weight[r]);
            }
        }
        count = 0;
        return step;
    }

    private double steepest() {
        double most = 0;
        for (int i = 0; i < count; i++) {
            most = Math.max(most, Math.abs(change[touched[i]]));
        }
        return STEEPNESS * most;
    }

    /** Newton's step on the logarithms of what the move costs and saves, which are nearly straight lines. */
    private double newton(double from, boolean fresh) {
        double cost = 1e-200;
        double saving = 1e-200;
        double costSlope = 0;
        double savingSlope = 0;
        for (int i = 0; i < count; i++) {
            double delta = change[touched[i]];
            double term = delta
                    * weight[touched[i]]
                    * (from == 0 || delta == 0 ? 1 : Math.exp(Math.min(200, STEEPNESS * delta * from)));
            if (delta > 0) {
                cost += term;
                costSlope += term * delta;
            } else {
                saving -= term;
                savingSlope += term * delta;
            }
        }
        operations += 10L * count;
        return fresh && saving < cost * (1 + WORTH_A_PATH)
                ? 0
                : Math.log(saving / cost) / (STEEPNESS * (costSlope / cost + savingSlope / saving) + 1e-200);
    }
}
