package org.wsn.solver.internal.travel;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import org.wsn.solver.internal.run.Clock;

/**
 * Shortens one trip by chained Lin-Kernighan: a double bridge among near stops upsets the order, chains of 2-opt moves on
 * neighbour lists settle it again, and the result is kept unless it is longer. It can be stopped and taken up again. One
 * instance serves one thread.
 */
public final class LinKernighan {
    /** With fewer stops than this, there is no room for a double bridge. */
    public static final int FEWEST = 8;

    private static final int NEAR = 9;

    /** The alternatives that are tried at the first depths of a chain, and its greatest depth. */
    private static final int[] BREADTH = {5, 3, 2};

    private static final int DEPTH = 12;

    /** The base, and then the stops. Everything else goes by the indices of this list. */
    private final int[] vertices;

    private final Legs legs;
    private final SplittableRandom random;
    private final Clock clock;
    private final int size;
    private final int[][] near;
    private final double[][] toNear;
    private final int[] order;
    private final int[] position;
    private final Deque<Integer> unsettled = new ArrayDeque<>();
    private final boolean[] waiting;

    /** What an illegal leg counts for besides its length, and the least gain that is no rounding error. */
    private final double penalty;

    private final double margin;

    /** The stretches that have been reversed since the last kick, each by its first position and its length. */
    private int[] journal = new int[64];

    private int entries;

    /** The ends of the leg that each depth of the present chain has added. */
    private final int[] added = new int[2 * DEPTH];

    private double gained;
    private long operations;

    /** Takes at least {@link #FEWEST} stops. */
    public LinKernighan(Legs legs, int[] stops, SplittableRandom random, Clock clock) {
        this.legs = legs;
        this.random = random;
        this.clock = clock;
        vertices = StopLists.insert(stops, 0, legs.base());
        size = vertices.length;
        penalty = legs.length(stops);
        margin = 1e-10 * Math.max(1, penalty / 1000);
        near = legs.nearestAmong(vertices, NEAR, clock);
        toNear = new double[size][];
        order = new int[size];
        position = new int[size];
        waiting = new boolean[size];
        for (int v = 0; v < size; v++) {
            int from = v;
            toNear[v] = Arrays.stream(near[v])
                    .mapToDouble(other -> metres(from, other))
                    .toArray();
            order[v] = v;
            position[v] = v;
            wake(v);
        }
    }

    /** The stops in their best order so far. */
    public int[] stops() {
        int[] stops = new int[size - 1];
        Arrays.setAll(stops, i -> vertices[order[(position[0] + 1 + i) % size]]);
        return stops;
    }

    /** Works for about so many ticks, and returns the metres that it has gained. */
    public double improve(long ticks) {
        long deadline = clock.work() + ticks;
        gained = 0;
        while (!unsettled.isEmpty() && clock.work() < deadline) {
            settleNext();
            entries = 0;
        }
        while (clock.work() < deadline) {
            double before = gained;
            entries = 0;
            kick();
            while (!unsettled.isEmpty()) {
                settleNext();
            }
            if (gained < before) {
                undo(0);
                gained = before;
            }
        }
        return gained;
    }

    private double metres(int a, int b) {
        double direct = legs.direct(vertices[a], vertices[b]);
        return legs.legal(vertices[a], vertices[b]) ? direct : direct + penalty;
    }

    private int beside(int v, boolean forward) {
        int at = position[v] + (forward ? 1 : -1);
        return order[at == size ? 0 : at < 0 ? size - 1 : at];
    }

    private void wake(int v) {
        if (!waiting[v]) {
            waiting[v] = true;
            unsettled.add(v);
        }
    }

    private void settleNext() {
        int first = unsettled.remove();
        waiting[first] = false;
        for (int side = 0; side < 2; side++) {
            int second = beside(first, side == 0);
            if (extend(0, first, second, metres(first, second))) {
                wake(first);
                break;
            }
        }
        clock.spend(40 + operations);
        operations = 0;
    }

    /** Breaks the leg between two stops, with so many metres in hand, and says whether some chain from there gains. */
    private boolean extend(int depth, int first, int second, double inHand) {
        int tried = 0;
        for (int left = depth < BREADTH.length ? BREADTH[depth] : 1; left > 0 && depth < DEPTH; left--) {
            boolean forward = beside(first, true) == second;
            int choice = choose(depth, first, second, inHand, tried);
            if (choice < 0) {
                return false;
            }
            tried |= 1 << choice;
            int third = near[second][choice];
            int fourth = beside(third, !forward);
            double now = inHand - toNear[second][choice] + metres(third, fourth);
            double gain = now - metres(fourth, first);
            int mark = entries;
            flip(forward ? second : fourth, forward ? fourth : second);
            added[2 * depth] = second;
            added[2 * depth + 1] = third;
            gained += gain > margin ? gain : 0;
            if (gain > margin || extend(depth + 1, first, fourth, now)) {
                wake(second);
                wake(third);
                wake(fourth);
                return true;
            }
            undo(mark);
        }
        return false;
    }

    /** The untried neighbour whose leg, with the one that it frees, gains most; -1 if none leaves anything in hand. */
    private int choose(int depth, int first, int second, double inHand, int tried) {
        boolean forward = beside(first, true) == second;
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < near[second].length && toNear[second][i] < inHand - margin; i++) {
            int third = near[second][i];
            int fourth = beside(third, !forward);
            operations += 22;
            if ((tried >> i & 1) == 0 && third != first && fourth != second && !isAdded(depth, third, fourth)) {
                double gain = metres(third, fourth) - toNear[second][i];
                best = gain > most ? i : best;
                most = Math.max(most, gain);
            }
        }
        return best;
    }

    private boolean isAdded(int depth, int a, int b) {
        for (int i = 0; i < 2 * depth; i++) {
            if (added[i] == a && added[i ^ 1] == b) {
                return true;
            }
        }
        return false;
    }

    /** Reverses the way from one stop to another, or the rest of the ring if that is shorter. */
    private void flip(int from, int to) {
        int length = Math.floorMod(position[to] - position[from], size) + 1;
        if (2 * length <= size) {
            note(position[from], length);
        } else {
            note(position[to] + 1, size - length);
        }
    }

    private void note(int start, int length) {
        journal = entries == journal.length ? Arrays.copyOf(journal, 2 * entries) : journal;
        journal[entries++] = start % size;
        journal[entries++] = length;
        reverse(start % size, length);
    }

    private void undo(int mark) {
        for (; entries > mark; entries -= 2) {
            reverse(journal[entries - 2], journal[entries - 1]);
        }
    }

    private void reverse(int start, int length) {
        int low = start;
        int high = Math.floorMod(start + length - 1, size);
        for (int swaps = length / 2; swaps > 0; swaps--) {
            int kept = order[low];
            order[low] = order[high];
            order[high] = kept;
            position[order[low]] = low;
            position[kept] = high;
            low = low + 1 == size ? 0 : low + 1;
            high = high == 0 ? size - 1 : high - 1;
        }
        operations += 20 + length;
    }

    /** Cuts the ring after four stops that a random walk meets, and puts the three stretches between them in reverse order. */
    private void kick() {
        int[] cuts = new int[4];
        int here = random.nextInt(size);
        for (int i = 0; i < cuts.length; i++) {
            for (int steps = 1 + random.nextInt(12); steps > 0; steps--) {
                here = random.nextInt(4) == 0
                        ? beside(here, random.nextBoolean())
                        : near[here][random.nextInt(near[here].length)];
            }
            cuts[i] = position[here];
        }
        Arrays.sort(cuts);
        clock.spend(400);
        if (cuts[0] == cuts[1] || cuts[1] == cuts[2] || cuts[2] == cuts[3]) {
            return;
        }
        for (int cut : cuts) {
            gained += metres(order[cut], order[(cut + 1) % size]);
            wake(order[cut]);
            wake(order[(cut + 1) % size]);
        }
        for (int i = 0; i < 3; i++) {
            note(cuts[i] + 1, cuts[i + 1] - cuts[i]);
        }
        note(cuts[0] + 1, cuts[3] - cuts[0]);
        for (int cut : cuts) {
            int joint = cuts[0] + cuts[3] - cut;
            gained -= metres(order[joint], order[(joint + 1) % size]);
        }
    }
}
