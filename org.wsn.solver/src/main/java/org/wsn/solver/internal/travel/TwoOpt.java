package org.wsn.solver.internal.travel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/** Shortens each trip of a list of stops by reversing stretches (2-opt) and moving short ones (Or-opt). */
public final class TwoOpt {
    private static final int LONGEST_MOVED = 3;

    private final Legs legs;
    private final boolean legalOnly;
    private final int[] ring;
    private final double[] into;
    private final long[] unsettled;
    private final double margin;

    private TwoOpt(Legs legs, int[] tour, long[] unsettled, boolean legalOnly) {
        this.legs = legs;
        this.legalOnly = legalOnly;
        this.unsettled = unsettled;
        ring = StopLists.insert(new int[] {legs.base(), legs.base()}, 1, tour);
        into = new double[ring.length];
        measure(1, ring.length - 1);
        margin = 1e-10 * Math.max(1, legs.length(tour) / 1000);
    }

    /**
     * Until no move shortens it.
     *
     * @param legalOnly whether a move may make only legs within the limit
     */
    public static int[] shorten(Legs legs, int[] tour, boolean legalOnly, Clock clock) {
        int[] shorter = tour;
        for (int[] before = new int[0]; !Arrays.equals(before, shorter); ) {
            before = shorter;
            shorter = new TwoOpt(legs, before, legs.set(before), legalOnly).run(clock);
        }
        return shorter;
    }

    /** Tries only the moves that start at these stops, or at those that a move has touched. It uses the set up. */
    public static int[] around(Legs legs, int[] tour, long[] stops, Clock clock) {
        return new TwoOpt(legs, tour, stops, false).run(clock);
    }

    private int[] run(Clock clock) {
        for (int first = 0, last = 1; last < ring.length; last++) {
            if (ring[last] == legs.base()) {
                shortenTrip(first, last, clock);
                first = last;
            }
        }
        return Arrays.copyOfRange(ring, 1, ring.length - 1);
    }

    private void shortenTrip(int first, int last, Clock clock) {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = first + 1; i < last; i++) {
                if (Bits.has(unsettled, ring[i])) {
                    if (i % 256 == 0) {
                        clock.check();
                    }
                    Bits.remove(unsettled, ring[i]);
                    changed |= exchange(i, first, last) || exchange(i + 1, first, last) || move(i, first, last);
                }
            }
        }
    }

    /** Exchanges the leg into one index with that into another. */
    private boolean exchange(int i, int first, int last) {
        for (int j = first + 1; j <= last; j++) {
            double one = legs.between(ring[i - 1], ring[j - 1]);
            if (one < into[i] + into[j]
                    && Math.abs(i - j) > 1
                    && one + legs.between(ring[i], ring[j]) < into[i] + into[j] - margin
                    && allows(ring[i - 1], ring[j - 1])
                    && allows(ring[i], ring[j])) {
                reverse(Math.min(i, j), Math.max(i, j) - 1);
                return true;
            }
        }
        return false;
    }

    /** Moves the stops from one index on, turned round, into another leg. */
    private boolean move(int i, int first, int last) {
        for (int j = i; j < Math.min(i + LONGEST_MOVED, last); j++) {
            double saved = into[i] + into[j + 1] - legs.between(ring[i - 1], ring[j + 1]) - margin;
            for (int k = first; saved > 0 && k < last; k++) {
                if ((k < i - 1 || k > j)
                        && legs.between(ring[j], ring[k]) + legs.between(ring[i], ring[k + 1]) - into[k + 1] < saved
                        && allows(ring[i - 1], ring[j + 1])
                        && allows(ring[j], ring[k])
                        && allows(ring[i], ring[k + 1])) {
                    reverse(Math.min(i, k + 1), Math.max(j, k));
                    reverse(k < i ? k + 2 + j - i : i, k < i ? j : k - 1 - j + i);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean allows(int a, int b) {
        return !legalOnly || legs.legal(a, b);
    }

    private void reverse(int from, int to) {
        for (int k = 0; from + k < to - k; k++) {
            int kept = ring[from + k];
            ring[from + k] = ring[to - k];
            ring[to - k] = kept;
        }
        IntStream.of(from - 1, from, to, to + 1).forEach(index -> Bits.add(unsettled, ring[index]));
        measure(from, to + 1);
    }

    private void measure(int from, int to) {
        for (int i = from; i <= to; i++) {
            into[i] = legs.between(ring[i - 1], ring[i]);
        }
    }
}
