package org.wsn.solver.internal.tour;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.travel.Legs;

/**
 * The bound for the tours that make some required stops and otherwise use only allowed candidates. After each solve it
 * can say which candidates its solution uses and what further stops would cost. One instance serves one thread.
 */
public interface Relaxation {
    /**
     * Where a solve starts and ends, so that a similar one is quick. It fits only the kind of relaxation that made it.
     */
    interface WarmStart {
        void copyFrom(WarmStart other);

        /** A little from which {@link #resume} can make it again. */
        Outline outline();

        /** Without an outline, the next solve starts cold. */
        void resume(@Nullable Outline outline);
    }

    /** A warm start as a waiting node keeps it. Immutable. */
    interface Outline {
        /** About the memory that it takes. */
        long bytes();
    }

    WarmStart newStart();

    /**
     * Solves from a start, and leaves the new one in it.
     *
     * @param required with several trips, in their order
     * @param stops the fewest stops that the tours make
     * @param cutoff seconds at or under which the exact optimum is of no interest
     * @return an upper limit on the lifetime in seconds, minus infinity if there is no solution. The solution is valid
     *     only if it is above the cutoff.
     */
    double solve(WarmStart start, long[] allowed, int[] required, int stops, double cutoff);

    /** The last solution as that of a tour through all candidates that it uses. */
    Solution solution(int[] tour);

    /** Exactly these stops; nothing unless they outlive the cutoff. */
    default Optional<Solution> evaluate(WarmStart start, Legs legs, int[] tour, double cutoff) {
        return solve(start, legs.stopsOf(tour), tour, tour.length, cutoff) > cutoff
                ? Optional.of(solution(tour)).filter(found -> found.lifetime() > cutoff)
                : Optional.empty();
    }

    /**
     * How much the solution would miss a candidate, as a weight for its detour; 0 unless it uses that more than it has
     * to.
     */
    double use(int candidate);

    /** What opening a candidate would add at the solution's prices, in any unit; 0 or less if nothing. */
    double gain(int candidate);

    /** The seconds by which the bound falls at least if a candidate that is not required gets its minimum stay. */
    default double stayCost(int candidate) {
        return 0;
    }

    /** The seconds by which the bound falls at least for each further stop, wherever it is. */
    default double rebuildCost() {
        return 0;
    }

    /** The seconds by which the bound falls at least for a further stop at this candidate. */
    default double stopCost(int candidate) {
        return stayCost(candidate) + rebuildCost();
    }

    /** About the most seconds that one stop costs in this way; 0 where stops are free. */
    default double dearestStop() {
        return 0;
    }

    /** The candidates of which a tour of two stops or more needs one to outlive a lifetime, if the last solve tells. */
    default Optional<long[]> neededToOutlive(double seconds) {
        return Optional.empty();
    }
}
