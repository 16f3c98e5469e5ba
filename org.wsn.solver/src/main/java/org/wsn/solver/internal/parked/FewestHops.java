package org.wsn.solver.internal.parked;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.graph.LinkGraph;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.model.Point;

/**
 * The breadth-first tree. Each sensor's neighbours are sorted once, in the order in which it prefers them as parents,
 * so a tree costs one sweep for the hop counts and a short scan per sensor.
 */
final class FewestHops implements TreeRule {
    /** The sorted lists are cut to this many entries in all; past its list a sensor searches its link set. */
    private static final int LISTED = 16_000_000;

    private final Point[] places;
    private final int[][] preferred;

    /** All links of a sensor that has many; null where the list holds them all and is quicker to read. */
    private final long[] @Nullable [] links;

    FewestHops(Point[] places, LinkGraph graph, Clock clock) {
        this.places = places;
        int size = places.length;
        preferred = new int[size][];
        links = new long[size][];
        int longest = Math.max(64, LISTED / size);
        for (int j = 0; j < size; j++) {
            if (j % 8 == 7) {
                clock.check();
            }
            int[] neighbours = graph.neighbours(j);
            preferred[j] = TreeRule.byPreference(places, j, neighbours, longest);
            if (neighbours.length > Math.min(longest, size / 64)) {
                links[j] = Bits.of(size, neighbours);
            }
        }
    }

    private double nanometres(int from, int to) {
        return TreeRule.nanometres(places[from], places[to]);
    }

    @Override
    public void grow(int[] order, int roots, int[] parent) {
        long[] seen = Bits.of(order.length, Arrays.copyOf(order, roots));
        long[] level = seen.clone();
        int levelStart = 0;
        int reached = roots;
        while (reached < order.length && levelStart < reached) {
            long[] next = Bits.without(neighboursOf(order, levelStart, reached), seen);
            levelStart = reached;
            for (int sensor : Bits.list(next)) {
                order[reached++] = sensor;
                parent[sensor] = parentIn(level, sensor);
            }
            Bits.addAll(seen, next);
            level = next;
        }
    }

    @Override
    public int[] listeners(int sensor) {
        long[] all = links[sensor];
        return all == null ? preferred[sensor] : Bits.list(all);
    }

    private long[] neighboursOf(int[] sensors, int from, int to) {
        long[] found = Bits.empty(places.length);
        for (int i = from; i < to; i++) {
            long[] all = links[sensors[i]];
            if (all != null) {
                Bits.addAll(found, all);
            } else {
                for (int neighbour : preferred[sensors[i]]) {
                    Bits.add(found, neighbour);
                }
            }
        }
        return found;
    }

    private int parentIn(long[] level, int sensor) {
        for (int neighbour : preferred[sensor]) {
            if (Bits.has(level, neighbour)) {
                return neighbour;
            }
        }
        int best = -1;
        for (int neighbour : Bits.list(Bits.both(requireNonNull(links[sensor]), level))) {
            if (best < 0 || nanometres(sensor, neighbour) < nanometres(sensor, best)) {
                best = neighbour;
            }
        }
        return best;
    }
}
