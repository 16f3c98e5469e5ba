package org.wsn.solver.internal.linear;

import java.util.Arrays;
import org.wsn.solver.internal.sets.Bits;

/**
 * A flow from supplies to demands that is mended after small changes, by the phases of Dinic's algorithm. Its figures
 * are rough, and prove nothing. Not thread-safe.
 */
public final class MaxFlow {
    private static final int UNREACHED = -2;

    private final float least;
    /** Each arc has two ends, and those at vertex v are from {@code first[v]} up to {@code first[v + 1]}. */
    private final int[] first;

    private final int[] other;
    private final int[] mate;
    /** By arc, its end at its tail. */
    private final int[] start;

    private final State now;
    private final State kept;
    /** By vertex: the arcs to the nearest demand, and the next end to try. */
    private final int[] level;

    private final int[] next;
    private final int[] queue;
    private final int[] path;
    private long operations;

    /** By end, what can still leave, and whether anything can still come in; by vertex, supply less demand. */
    @SuppressWarnings("ArrayRecordComponent")
    private record State(float[] residual, long[] enterable, float[] balance) {
        State(int ends, int vertices) {
            this(new float[ends], Bits.empty(ends), new float[vertices]);
        }

        void copyFrom(State source) {
            System.arraycopy(source.residual, 0, residual, 0, residual.length);
            System.arraycopy(source.enterable, 0, enterable, 0, enterable.length);
            System.arraycopy(source.balance, 0, balance, 0, balance.length);
        }
    }

    /** Takes the arcs, all without capacity, and the amount under which nothing is worth moving. */
    public MaxFlow(int vertices, int[] tails, int[] heads, double least) {
        this.least = (float) least;
        first = new int[vertices + 1];
        for (int arc = 0; arc < tails.length; arc++) {
            first[tails[arc] + 1]++;
            first[heads[arc] + 1]++;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        next = first.clone();
        other = new int[2 * tails.length];
        mate = new int[other.length];
        start = new int[tails.length];
        for (int arc = 0; arc < tails.length; arc++) {
            int out = next[tails[arc]]++;
            int in = next[heads[arc]]++;
            start[arc] = out;
            other[out] = heads[arc];
            other[in] = tails[arc];
            mate[out] = in;
            mate[in] = out;
        }
        now = new State(other.length, vertices);
        kept = new State(other.length, vertices);
        level = new int[vertices];
        queue = new int[vertices];
        path = new int[vertices];
    }

    /** Takes away all capacities, supplies and demands. */
    public void clear() {
        Arrays.fill(now.residual, 0);
        Arrays.fill(now.enterable, 0);
        Arrays.fill(now.balance, 0);
    }

    /** Adds to a vertex's supply, or if negative to its demand. */
    public void supply(int vertex, double amount) {
        now.balance[vertex] += (float) amount;
    }

    /** Gives an arc a capacity. What it carried is back at its tail, and missing at its head. */
    public void limit(int arc, double capacity) {
        int end = start[arc];
        float carried = now.residual[mate[end]];
        now.balance[other[mate[end]]] += carried;
        now.balance[other[end]] -= carried;
        set(end, (float) capacity);
        set(mate[end], 0);
    }

    private void set(int end, float residual) {
        now.residual[end] = residual;
        if (residual > least) {
            Bits.add(now.enterable, mate[end]);
        } else {
            Bits.remove(now.enterable, mate[end]);
        }
    }

    /** The supply that has not reached a demand. */
    public double left() {
        double left = 0;
        for (float balance : now.balance) {
            left += balance > least ? balance : 0;
        }
        return left;
    }

    /** Remembers everything, for {@link #revert}. */
    public void keep() {
        kept.copyFrom(now);
    }

    public void revert() {
        now.copyFrom(kept);
        operations += other.length / 4;
    }

    public long operations() {
        return operations;
    }

    /** Moves what it can along the shortest ways to a demand, and returns how much; 0 once the flow is the largest. */
    public double phase() {
        int reached = findLevels();
        double moved = 0;
        for (int i = 0; i < reached; i++) {
            int source = queue[i];
            while (now.balance[source] > least && level[source] > 0) {
                moved += augment(source);
            }
        }
        return moved;
    }

    /** A breadth-first search back from the demands. It returns how many vertices it has put in the queue. */
    private int findLevels() {
        int count = 0;
        for (int vertex = 0; vertex < level.length; vertex++) {
            level[vertex] = now.balance[vertex] < -least ? 0 : UNREACHED;
            queue[count] = vertex;
            count += level[vertex] == 0 ? 1 : 0;
        }
        for (int head = 0; head < count; head++) {
            int vertex = queue[head];
            int from = first[vertex];
            int to = first[vertex + 1];
            next[vertex] = from;
            for (int word = from >> 6; word << 6 < to; word++) {
                long ends = now.enterable[word]
                        & (word == from >> 6 ? -1L << from : -1L)
                        & (word == to >> 6 ? (1L << to) - 1 : -1L);
                operations += 10 + 2L * Long.bitCount(ends);
                for (; ends != 0; ends &= ends - 1) {
                    int before = other[(word << 6) + Long.numberOfTrailingZeros(ends)];
                    if (level[before] == UNREACHED) {
                        level[before] = level[vertex] + 1;
                        queue[count++] = before;
                    }
                }
            }
        }
        return count;
    }

    /** Follows the levels down to a demand, and strikes out the vertices that lead nowhere. */
    private float augment(int source) {
        int length = 0;
        int vertex = source;
        while (now.balance[vertex] >= -least) {
            int end = next[vertex];
            while (end < first[vertex + 1] && (level[other[end]] != level[vertex] - 1 || now.residual[end] <= least)) {
                end++;
            }
            operations += 10 + 2L * (end - next[vertex]);
            next[vertex] = end;
            if (end < first[vertex + 1]) {
                path[length++] = end;
                vertex = other[end];
            } else {
                level[vertex] = UNREACHED;
                if (length == 0) {
                    return 0;
                }
                vertex = other[mate[path[--length]]];
            }
        }
        float amount = Math.min(now.balance[source], -now.balance[vertex]);
        for (int i = 0; i < length; i++) {
            amount = Math.min(amount, now.residual[path[i]]);
        }
        for (int i = 0; i < length; i++) {
            set(path[i], now.residual[path[i]] - amount);
            set(mate[path[i]], now.residual[mate[path[i]]] + amount);
        }
        now.balance[source] -= amount;
        now.balance[vertex] += amount;
        return amount;
    }
}
