package org.wsn.solver.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.prepare.Legs;
import org.wsn.solver.internal.tours.StopLists;

/**
 * Answers small travelling-salesman questions about a set of stops with Held and Karp's bound. A tour is a 1-tree: a
 * spanning tree of the stops and two edges at the base. Adding a price to each vertex changes all tours alike, so the
 * cheapest 1-tree under any prices limits them from below.
 */
final class CycleSearch {
    private static final int PATIENCE = 20_000;

    /** What a search for a tour found. */
    enum Answer {
        FOUND,
        NONE,
        UNDECIDED
    }

    private final Legs legs;
    private final double limit;
    private final Clock clock;
    private int[] vertices = new int[0];
    private double[][] lengths = new double[0][];

    /** The edges that a branch insists on. */
    private boolean[][] forced = new boolean[0][];

    /** The last 1-tree: its edges as pairs, and each vertex's degree. */
    private int[] edges = new int[0];

    private int[] degree = new int[0];
    private int[] tour = new int[0];
    private int branches;
    private long work;
    private boolean gaveUp;

    CycleSearch(Legs legs, double limit, Clock clock) {
        this.legs = legs;
        this.limit = limit;
        this.clock = clock;
    }

    long work() {
        return work;
    }

    boolean gaveUp() {
        return gaveUp;
    }

    /** The tour last found. */
    int[] tour() {
        return tour;
    }

    /** True only if every tour that makes these two or more stops, and maybe others, is too long. */
    boolean tooFarApart(int[] stops) {
        work += stops.length / 4;
        if (legs.length(StopLists.shorten(legs, stops, false)) <= limit) {
            return false;
        }
        load(stops, false);
        return ascend(new double[vertices.length], 40) == Answer.NONE;
    }

    /** Looks for a tour of legal legs through exactly these stops. */
    Answer find(int[] stops) {
        tour = StopLists.shorten(legs, stops, false);
        if (stops.length > 0 && legs.firstLongGap(tour) < 0 && legs.length(tour) <= limit) {
            return Answer.FOUND;
        }
        if (stops.length < 3) {
            return Answer.NONE;
        }
        load(stops, true);
        branches = 0;
        Answer answer = branch(new double[vertices.length]);
        gaveUp |= answer == Answer.UNDECIDED;
        return answer;
    }

    private void load(int[] stops, boolean legalOnly) {
        vertices = StopLists.insert(stops, 0, legs.base());
        int size = vertices.length;
        lengths = new double[size][size];
        forced = new boolean[size][size];
        edges = new int[2 * size];
        degree = new int[size];
        for (int a = 0; a < size; a++) {
            double[] from = legs.from(vertices[a]);
            for (int b = 0; b < size; b++) {
                lengths[a][b] = legalOnly && !legs.legal(vertices[a], vertices[b])
                        ? Double.POSITIVE_INFINITY
                        : from[vertices[b]];
            }
        }
    }

    /** Forbids, then forces, an edge at a vertex where the 1-tree has too many. */
    private Answer branch(double[] prices) {
        clock.check();
        Answer answer = ascend(prices, branches == 0 ? 50 : 12);
        if (answer != Answer.UNDECIDED || ++branches > PATIENCE) {
            return answer;
        }
        int end = 0;
        while (end < edges.length && (degree[edges[end]] <= 2 || forced[edges[end]][edges[end ^ 1]])) {
            end++;
        }
        if (end == edges.length) {
            // Three forced edges meet.
            return Answer.NONE;
        }
        int a = edges[end];
        int b = edges[end ^ 1];
        double[][] saved = Arrays.stream(lengths).map(double[]::clone).toArray(double[][]::new);
        forbid(a, b);
        answer = branch(prices.clone());
        if (answer != Answer.NONE) {
            return answer;
        }
        lengths = saved;
        forced[a][b] = true;
        forced[b][a] = true;
        saturate(a);
        saturate(b);
        answer = branch(prices);
        forced[a][b] = false;
        forced[b][a] = false;
        return answer;
    }

    private void forbid(int a, int b) {
        lengths[a][b] = Double.POSITIVE_INFINITY;
        lengths[b][a] = Double.POSITIVE_INFINITY;
    }

    /** A vertex with two forced edges can have no other. */
    private void saturate(int vertex) {
        int[] others = IntStream.range(0, vertices.length)
                .filter(b -> !forced[vertex][b])
                .toArray();
        if (vertices.length - others.length == 2) {
            Arrays.stream(others).forEach(b -> forbid(vertex, b));
        }
    }

    /** Raises the bound by subgradient steps, until it passes the limit or the 1-tree is a tour. */
    private Answer ascend(double[] prices, int steps) {
        double stride = 1.5;
        for (int step = 0; step < steps; step++) {
            work += 1 + prices.length / 12;
            double bound = oneTree(prices);
            int excess = 0;
            for (int count : degree) {
                excess += (count - 2) * (count - 2);
            }
            if (excess == 0 && Double.isFinite(bound)) {
                tour = walk();
                return legs.length(tour) <= limit ? Answer.FOUND : Answer.NONE;
            }
            if (bound > limit * (1 + 1e-12)) {
                return Answer.NONE;
            }
            for (int v = 0; v < prices.length; v++) {
                prices[v] += stride * (limit * 1.01 - bound) / excess * (degree[v] - 2);
            }
            stride *= 0.93;
        }
        return Answer.UNDECIDED;
    }

    /** Prim's algorithm, taking forced edges first. Infinite if there is no 1-tree. */
    private double oneTree(double[] prices) {
        int size = vertices.length;
        double[] key = new double[size];
        int[] nearest = new int[size];
        Arrays.fill(key, Double.POSITIVE_INFINITY);
        Arrays.fill(degree, 0);
        int[] outside = IntStream.range(2, size).toArray();
        double sum = 0;
        int joined = 1;
        for (int left = outside.length; left > 0; left--) {
            int best = 0;
            for (int i = 0; i < left; i++) {
                int v = outside[i];
                double cost = key(joined, v, prices);
                if (cost < key[v]) {
                    key[v] = cost;
                    nearest[v] = joined;
                }
                best = key[v] < key[outside[best]] ? i : best;
            }
            joined = outside[best];
            outside[best] = outside[left - 1];
            if (key[joined] == Double.POSITIVE_INFINITY) {
                return Double.POSITIVE_INFINITY;
            }
            sum += addEdge(joined, joined, nearest[joined]);
        }
        int first = nearestToBase(-1, prices);
        sum += addEdge(0, 0, first) + addEdge(1, 0, nearestToBase(first, prices));
        for (int v = 0; v < size; v++) {
            sum += prices[v] * (degree[v] - 2);
        }
        return sum;
    }

    private int nearestToBase(int except, double[] prices) {
        int best = -1;
        for (int v = 1; v < vertices.length; v++) {
            if (v != except && (best < 0 || key(0, v, prices) < key(0, best, prices))) {
                best = v;
            }
        }
        return best;
    }

    private double key(int a, int b, double[] prices) {
        return forced[a][b] ? Double.NEGATIVE_INFINITY : lengths[a][b] + prices[a] + prices[b];
    }

    private double addEdge(int slot, int a, int b) {
        edges[2 * slot] = a;
        edges[2 * slot + 1] = b;
        degree[a]++;
        degree[b]++;
        return lengths[a][b];
    }

    /** The stops along a 1-tree whose degrees are all 2. */
    private int[] walk() {
        int[] stops = new int[vertices.length - 1];
        int arrival = 1;
        for (int i = 0; i < stops.length; i++) {
            stops[i] = vertices[edges[arrival]];
            int departure = 0;
            while (edges[departure] != edges[arrival] || departure == arrival) {
                departure++;
            }
            arrival = departure ^ 1;
        }
        return stops;
    }
}
