package org.wsn.solver.internal.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.OneTreeBound;
import org.wsn.solver.internal.travel.TwoOpt;

/** Answers travelling-salesman questions about a set of stops, by branch and bound on the edges of 1-trees. */
final class CycleSearch {
    /** With more stops than this, the best prices are worth a long search before any branching. */
    private static final int MANY_STOPS = 45;

    /** With more than this, no answer is in sight. */
    private static final int MOST_STOPS = 1000;

    /** What a search for a tour found. */
    enum Answer {
        FOUND,
        NONE,
        UNDECIDED
    }

    private final Legs legs;
    private final Clock clock;

    /** The edges that have been forced or forbidden, each with the key that it had. */
    private final Deque<Change> trail = new ArrayDeque<>();

    private int[] tour = new int[0];
    private double limit;
    private long branches;

    private record Change(int a, int b, double key) {}

    CycleSearch(Legs legs, Clock clock) {
        this.legs = legs;
        this.clock = clock;
    }

    /** The tour last found. */
    int[] tour() {
        return tour;
    }

    /** True only if every tour that makes these two or more stops, and maybe others, is over so many metres. */
    boolean tooFarApart(int[] stops, double metres) {
        clock.count(1250L * stops.length);
        if (stops.length > MOST_STOPS || legs.length(TwoOpt.shorten(legs, stops, false, clock)) <= metres) {
            return false;
        }
        OneTreeBound tree = new OneTreeBound(legs, stops, false, clock);
        double bound = tree.ascend(new double[stops.length + 1], metres, 40, 0.01);

        return bound > metres * (1 + 1e-12);
    }

    /**
     * Looks for a tour of legal legs through exactly these stops and within so many metres, in at most so many
     * branches.
     */
    Answer find(int[] stops, double metres, long patience) {
        if (stops.length > MOST_STOPS) {

            return Answer.UNDECIDED;
        }
        tour = TwoOpt.shorten(legs, stops, false, clock);
        if (stops.length > 0 && legs.firstLongGap(tour) < 0 && legs.length(tour) <= metres) {
            return Answer.FOUND;
        }
        if (stops.length < 3) {
            return Answer.NONE;
        }
        OneTreeBound tree = new OneTreeBound(legs, stops, true, clock);
        double[] prices = new double[stops.length + 1];
        if (stops.length > MANY_STOPS) {
            tree.ascendByVolume(prices, metres);
        }
        limit = metres;
        branches = patience;
        trail.clear();
        Answer answer = branch(tree, prices, 50);

        return answer;
    }

    /** Forbids, then forces, an edge at a vertex where the 1-tree has too many. */
    private Answer branch(OneTreeBound tree, double[] prices, int steps) {
        clock.check();
        double bound = tree.ascend(prices, limit, steps, prices.length > MANY_STOPS ? 0.001 : 0.01);
        if (!(bound <= limit * (1 + 1e-12) && bound < Double.POSITIVE_INFINITY)) {
            return Answer.NONE;
        }
        if (tree.isTour()) {
            tour = walk(tree);
            return legs.length(tour) <= limit ? Answer.FOUND : Answer.NONE;
        }
        int end = branchingEnd(tree);
        if (end < 0 || --branches < 0) {
            return end < 0 ? Answer.NONE : Answer.UNDECIDED;
        }
        int a = tree.edges[end];
        int b = tree.edges[end ^ 1];
        eliminate(tree, prices, limit * (1 + 1e-11) - bound);
        int mark = trail.size();
        for (double key : new double[] {Double.POSITIVE_INFINITY, OneTreeBound.FORCED}) {
            set(tree, a, b, key);
            Answer answer = propagate(tree) ? branch(tree, prices.clone(), 14) : Answer.NONE;
            if (answer != Answer.NONE) {
                return answer;
            }
            while (trail.size() > mark) {
                Change change = trail.pop();
                tree.keys[change.a][change.b] = change.key;
                tree.keys[change.b][change.a] = change.key;
            }
        }
        return Answer.NONE;
    }

    /**
     * The end, at a vertex of too high a degree, of the longest edge that is still open; -1 if three forced edges meet.
     */
    private static int branchingEnd(OneTreeBound tree) {
        int best = -1;
        double longest = -1;
        for (int end = 0; end < tree.edges.length; end++) {
            double key = tree.keys[tree.edges[end]][tree.edges[end ^ 1]];
            if (tree.surplus[tree.edges[end]] > 0 && key > longest) {
                longest = key;
                best = end;
            }
        }
        return best;
    }

    /**
     * Forbids each edge that would raise the bound by more than it has to spare, in the place of the dearest on its
     * cycle.
     */
    private void eliminate(OneTreeBound tree, double[] prices, double spare) {
        int size = prices.length;
        double[][] dearest = new double[size][size];
        for (int slot = 2; slot < size; slot++) {
            int v = tree.edges[2 * slot];
            int parent = tree.edges[2 * slot + 1];
            double own = tree.keys[v][parent] + prices[v] + prices[parent];
            for (int earlier = 1; earlier < slot; earlier++) {
                int u = earlier == 1 ? 1 : tree.edges[2 * earlier];
                dearest[v][u] = u == parent ? own : Math.max(own, dearest[parent][u]);
                dearest[u][v] = dearest[v][u];
                if (u != parent
                        && tree.keys[v][u] >= 0
                        && tree.keys[v][u] + prices[v] + prices[u] - dearest[v][u] > spare) {
                    set(tree, v, u, Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    /**
     * A vertex with two forced edges has no other, and one with only two must take them. False if some has too many or
     * too few.
     */
    private boolean propagate(OneTreeBound tree) {
        for (int before = -1; before < trail.size(); ) {
            before = trail.size();
            for (int a = 0; a < tree.keys.length; a++) {
                int forced = 0;
                int possible = 0;
                for (double key : tree.keys[a]) {
                    forced += key == OneTreeBound.FORCED ? 1 : 0;
                    possible += key < Double.POSITIVE_INFINITY ? 1 : 0;
                }
                if (forced > 2 || possible < 2) {
                    return false;
                }
                for (int b = 0; (forced == 2) != (possible == 2) && b < tree.keys.length; b++) {
                    if (tree.keys[a][b] >= 0 && tree.keys[a][b] < Double.POSITIVE_INFINITY) {
                        set(tree, a, b, forced == 2 ? Double.POSITIVE_INFINITY : OneTreeBound.FORCED);
                    }
                }
            }
        }
        return true;
    }

    private void set(OneTreeBound tree, int a, int b, double key) {
        if (tree.keys[a][b] != key) {
            trail.push(new Change(a, b, tree.keys[a][b]));
            tree.keys[a][b] = key;
            tree.keys[b][a] = key;
        }
    }

    /** The stops along a 1-tree whose degrees are all 2. */
    private static int[] walk(OneTreeBound tree) {
        int[] stops = new int[tree.vertices.length - 1];
        int arrival = 1;
        for (int i = 0; i < stops.length; i++) {
            stops[i] = tree.vertices[tree.edges[arrival]];
            int departure = 0;
            while (tree.edges[departure] != tree.edges[arrival] || departure == arrival) {
                departure++;
            }
            arrival = departure ^ 1;
        }
        return stops;
    }
}
