package org.wsn.solver.internal.proof;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.StopLists;

/** A part of the search: the tours that make all of these stops and otherwise use only allowed candidates. */
public final class Subproblem {
    /** The required stops; in driving order for the search by insertion. */
    final int[] stops;

    /** The gaps that must be driven as one leg. */
    final boolean[] closed;

    /** Includes the required stops. */
    final long[] allowed;

    /** No tour of the node lives longer, or is shorter. */
    final double bound;

    final double metres;

    /** Where its LP ended before it was set aside. */
    final Relaxation.@Nullable Outline outline;

    /** Present if the tours must also stop at a further candidate, in one of some gaps. */
    final @Nullable Pending pending;

    /** The children of a node that have not been looked at yet, which wait as one. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pending(int candidate, long[] gaps) {}

    private Subproblem(
            int[] stops,
            boolean[] closed,
            long[] allowed,
            double bound,
            double metres,
            Relaxation.@Nullable Outline outline,
            @Nullable Pending pending) {
        this.pending = pending;
        this.stops = stops;
        this.closed = closed;
        this.allowed = allowed;
        this.bound = bound;
        this.metres = metres;
        this.outline = outline;
    }

    /** All tours that make these stops. */
    public static Subproblem through(int[] stops, long[] allowed) {
        return new Subproblem(stops, new boolean[stops.length + 1], allowed, Double.POSITIVE_INFINITY, 0, null, null);
    }

    Subproblem narrowed(long[] candidates, double lifetime) {
        return new Subproblem(stops, closed, candidates, Math.min(bound, lifetime), metres, null, null);
    }

    Subproblem noShorterThan(double length) {
        return new Subproblem(stops, closed, allowed, bound, Math.max(metres, length), null, null);
    }

    Subproblem resuming(Relaxation.Outline from) {
        return new Subproblem(stops, closed, allowed, bound, metres, from, pending);
    }

    /** The child that stops at a candidate in a gap, maybe directly after its start or before its end. */
    Subproblem with(int candidate, int gap, boolean closeBefore, boolean closeAfter) {
        boolean[] flags = Arrays.copyOf(closed, closed.length + 1);
        System.arraycopy(closed, gap, flags, gap + 1, closed.length - gap);
        flags[gap] = closeBefore;
        flags[gap + 1] = closeAfter;
        return new Subproblem(StopLists.insert(stops, gap, candidate), flags, allowed, bound, metres, null, null);
    }

    /** The children that stop at a candidate in one of these gaps. */
    Subproblem inserting(int candidate, long[] gaps) {
        return new Subproblem(stops, closed, allowed, bound, metres, null, new Pending(candidate, gaps));
    }

    /** About the memory that it holds on to. */
    long bytes() {
        return 150 + 5L * stops.length + 8L * allowed.length + (outline == null ? 0 : outline.bytes());
    }
}
