package org.wsn.solver.internal.travel;

import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;

/**
 * Held and Karp's limit on the length of every tour through some stops. A tour is a 1-tree: a spanning tree of the
 * stops and two edges at the base. A price on each vertex changes all tours alike, so the cheapest 1-tree under any
 * prices limits them from below.
 */
public final class OneTreeBound {
    /** What makes an edge be taken before all others. */
    public static final double FORCED = -1e300;

    private static final int MOST_STOPS = 3000;
    private static final int MOST_STEPS = 1000;
    private static final long MOST_EDGES = 200_000_000;
    private static final int PATIENCE = 20;

    /** The base, and then the stops. */
    public final int[] vertices;

    /** What the tree pays for each edge: its length, {@link #FORCED}, or infinity for one that is forbidden. */
    public final double[][] keys;

    /** The last 1-tree: its edges as pairs, those at the base first and then in the order of Prim's algorithm. */
    public final int[] edges;

    /** By how much each of its degrees is over 2. */
    public final double[] surplus;

    private final Legs.Measure lengths;
    private final Clock clock;

    /** Takes two stops or more. */
    public OneTreeBound(Legs legs, int[] stops, boolean legalOnly, Clock clock) {
        this(
                StopLists.insert(stops, 0, legs.base()),
                (a, b) -> legalOnly && !legs.legal(a, b) ? Double.POSITIVE_INFINITY : legs.between(a, b),
                clock);
    }

    /** Takes three vertices or more, which are counted from 0, and their lengths, which need not be a metric. */
    public OneTreeBound(int count, Legs.Measure lengths, Clock clock) {
        this(IntStream.range(0, count).toArray(), lengths, clock);
    }

    private OneTreeBound(int[] vertices, Legs.Measure lengths, Clock clock) {
        this.clock = clock;
        this.lengths = lengths;
        this.vertices = vertices;
        keys = new double[vertices.length][vertices.length];
        for (int a = 0; a < keys.length; a++) {
            clock.spend(8L * keys.length);
            for (int b = 0; b < keys.length; b++) {
                keys[a][b] = a == b ? Double.POSITIVE_INFINITY : lengths.of(vertices[a], vertices[b]);
            }
        }
        edges = new int[2 * vertices.length];
        surplus = new double[vertices.length];
    }

    /** The bound without prices. */
    public double plain() {
        return oneTree(new double[vertices.length]);
    }

    /** The bound with good prices, which is not pushed further once it is past {@code enough}. */
    public double best(double enough) {
        return ascendByVolume(new double[vertices.length], enough);
    }

    /** A lower limit in metres, which is not pushed further once it is past {@code enough}, nor if it would have to rise by more than a factor to get there. */
    public static double of(Legs legs, int[] stops, double enough, double rise, Clock clock) {
        // Leaving stops out makes a tour no longer.
        int count = Math.min(MOST_STOPS, stops.length);
        int[] some = IntStream.range(0, count)
                .map(i -> stops[(int) ((long) i * stops.length / count)])
                .toArray();
        OneTreeBound tree = new OneTreeBound(legs, some, false, clock);
        double plain = Double.isFinite(rise) ? tree.plain() : Double.NaN;
        return (rise * plain < enough ? plain : tree.best(enough)) * (1 - 1e-12);
    }

    public boolean isTour() {
        return dot(surplus, surplus) == 0;
    }

    /**
     * Raises the bound as far as it goes, by Barahona and Anbil's volume algorithm, and leaves the best prices. They
     * follow the mean of the recent trees: on islands the prices of whole groups have to rise together, and steps by
     * single trees stall some percent short.
     */
    public double ascendByVolume(double[] best, double enough) {
        double bound = oneTree(best);
        double aim = 1.02 * Math.min(enough, 1.3 * bound);
        double[] mean = surplus.clone();
        double pace = 0.1;
        int failures = 0;
        for (long steps = Math.min(MOST_STEPS, MOST_EDGES / best.length / best.length);
                steps > 0 && bound <= enough * (1 + 1e-11) && !isTour();
                steps--) {
            aim = Math.max(aim, 1.02 * bound);
            double norm = Math.max(1e-12, dot(mean, mean));
            double[] prices = best.clone();
            for (int i = 0; i < best.length; i++) {
                prices[i] += pace * Math.min(bound, aim - bound) / norm * mean[i];
            }
            double tried = oneTree(prices);
            double agreement = dot(mean, surplus);
            // The share of the new tree that makes the mean shortest, within limits.
            double share = Math.max(
                    0.01,
                    Math.min(0.1, (norm - agreement) / Math.max(1e-12, norm - 2 * agreement + dot(surplus, surplus))));
            for (int i = 0; i < best.length; i++) {
                mean[i] += share * (surplus[i] - mean[i]);
            }
            if (tried > bound) {
                bound = tried;
                System.arraycopy(prices, 0, best, 0, best.length);
                failures = 0;
                pace = agreement < 0 ? pace : Math.min(2, 1.1 * pace);
            } else if (++failures % PATIENCE == 0) {
                pace *= 0.66;
            }
        }
        return bound;
    }

    /**
     * Takes a few subgradient steps, until the bound is past a limit or the tree is a tour. It returns the last tree's
     * bound.
     */
    public double ascend(double[] prices, double limit, int steps, double margin) {
        double stride = 1.5;
        double bound = oneTree(prices);
        for (int step = 1; step < steps && bound <= limit * (1 + 1e-12) && !isTour(); step++) {
            double size =
                    stride * (Math.min(limit, 2 * Math.abs(bound)) * (1 + margin) - bound) / dot(surplus, surplus);
            for (int v = 0; v < prices.length; v++) {
                prices[v] += size * surplus[v];
            }
            stride *= 0.93;
            bound = oneTree(prices);
        }
        return bound;
    }

    /** Prim's algorithm, with the base's two cheapest edges. Infinite if there is no 1-tree. */
    private double oneTree(double[] prices) {
        int size = vertices.length;
        clock.spend(Clock.OPERATIONS_PER_TICK + 2L * size * size);
        double[] gap = new double[size];
        int[] parent = new int[size];
        int[] outside = new int[size];
        for (int v = 0; v < size; v++) {
            gap[v] = Double.POSITIVE_INFINITY;
            outside[v] = v + 2;
            surplus[v] = -2;
        }
        double sum = 0;
        for (int joined = 1, left = size - 2; left > 0; left--) {
            double[] row = keys[joined];
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < left; i++) {
                int v = outside[i];
                double cost = row[v] + prices[joined] + prices[v];
                if (cost < gap[i]) {
                    gap[i] = cost;
                    parent[i] = joined;
                }
                if (gap[i] < least) {
                    least = gap[i];
                    best = i;
                }
            }
            if (least == Double.POSITIVE_INFINITY) {
                return least;
            }
            joined = outside[best];
            addEdge(size - left, joined, parent[best]);
            sum += length(joined, parent[best]);
            outside[best] = outside[left - 1];
            gap[best] = gap[left - 1];
            parent[best] = parent[left - 1];
        }
        int first = nearestToBase(0, prices);
        int second = nearestToBase(first, prices);
        addEdge(0, 0, first);
        addEdge(1, 0, second);
        return sum + length(0, first) + length(0, second) + dot(prices, surplus);
    }

    private double length(int a, int b) {
        return keys[a][b] == FORCED ? lengths.of(vertices[a], vertices[b]) : keys[a][b];
    }

    private int nearestToBase(int except, double[] prices) {
        int best = except == 1 ? 2 : 1;
        for (int v = best + 1; v < vertices.length; v++) {
            best = v != except && keys[0][v] + prices[v] < keys[0][best] + prices[best] ? v : best;
        }
        return best;
    }

    private void addEdge(int slot, int a, int b) {
        edges[2 * slot] = a;
        edges[2 * slot + 1] = b;
        surplus[a]++;
        surplus[b]++;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
