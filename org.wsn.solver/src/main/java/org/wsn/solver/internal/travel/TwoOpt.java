package org.wsn.solver.internal.travel;

import java.util.Arrays;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/** Shortens each trip of a list of stops by reversing stretches (2-opt) and moving short ones (Or-opt). */
public final class TwoOpt {
    private static final int LONGEST_MOVED = 3;

    /** In a list of more stops than this, a quick pass tries only the legs at each stop's near neighbours. */
    private static final int FEW_STOPS = 60;

    private final Legs legs;
    private final boolean legalOnly;
    private final int[] ring;
    private final double[] into;
    private final long[] unsettled;
    private final double margin;

    /** Where each vertex is in the ring; empty if all legs are tried. */
    private final int[] index;

    /** The legs to try for the present stop, by the index that they lead to. */
    private final int[] tried;

    private int count;

    private TwoOpt(Legs legs, int[] tour, long[] unsettled, boolean legalOnly, boolean quick) {
        this.legs = legs;
        this.legalOnly = legalOnly;
        this.unsettled = unsettled;
        ring = StopLists.insert(new int[] {legs.base(), legs.base()}, 1, tour);
        into = new double[ring.length];
        index = new int[quick && tour.length > FEW_STOPS ? legs.base() + 1 : 0];
        tried = new int[ring.length + 2 * Legs.NEAREST];
        measure(1, ring.length - 1);
        double length = 0;
        for (double leg : into) {
            length += leg;
        }
        margin = 1e-10 * Math.max(1, length / 1000);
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
            shorter = new TwoOpt(legs, before, legs.set(before), legalOnly, false).run(clock);
        }
        return shorter;
    }

    /** Tries only the moves that start at these stops, or at those that a move has touched. It uses the set up. */
    public static int[] around(Legs legs, int[] tour, long[] stops, Clock clock) {
        return new TwoOpt(legs, tour, stops, false, true).run(clock);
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
                    chooseLegs(i, first, last);
                    changed |= exchange(i) || exchange(i + 1) || move(i, last);
                }
            }
        }
    }

    /** A shorter leg leads to a near neighbour, unless one of the stop's own reaches past them all. */
    private void chooseLegs(int i, int first, int last) {
        int[] near = index.length == 0 ? index : legs.nearest(ring[i]);
        count = 0;
        if (near.length == 0 || Math.max(into[i], into[i + 1]) > legs.between(ring[i], near[near.length - 1])) {
            for (int j = first + 1; j <= last; j++) {
                tried[count++] = j;
            }
            return;
        }
        for (int other : near) {
            boolean home = other == legs.base();
            if (home || (index[other] > first && index[other] < last)) {
                tried[count++] = home ? last : index[other];
                tried[count++] = home ? first + 1 : index[other] + 1;
            }
        }
    }

    /** Exchanges the leg into one index with that into another. */
    private boolean exchange(int i) {
        for (int n = 0; n < count; n++) {
            int j = tried[n];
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
    private boolean move(int i, int last) {
        for (int j = i; j < Math.min(i + LONGEST_MOVED, last); j++) {
            double saved = into[i] + into[j + 1] - legs.between(ring[i - 1], ring[j + 1]) - margin;
            for (int n = 0; saved > 0 && n < count; n++) {
                int k = tried[n] - 1;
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
        for (int end : new int[] {from - 1, from, to, to + 1}) {
            Bits.add(unsettled, ring[end]);
        }
        measure(from, to + 1);
    }

    private void measure(int from, int to) {
        for (int i = from; i <= to; i++) {
            into[i] = legs.between(ring[i - 1], ring[i]);
            if (index.length > 0) {
                index[ring[i]] = i;
            }
        }
    }
}
