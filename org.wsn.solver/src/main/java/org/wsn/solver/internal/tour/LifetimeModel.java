package org.wsn.solver.internal.tour;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.model.Tour;

/**
 * A kind of mission as the tour search sees it: its candidates, its limits, and how long a choice of stops lets the
 * network live. Thread-safe.
 */
public interface LifetimeModel {
    Legs legs();

    Limits limits();

    /** The same candidates under tighter limits. */
    LifetimeModel within(Limits tighter);

    /** The candidates that some tour may stop at. Callers must not change the set. */
    long[] usable();

    /** The stops of a tour as candidates; nothing unless all of them are. */
    Optional<int[]> stopsOf(Tour tour);

    /** The choices that every tour has to make. */
    Demands demands();

    /** Whether the tour is driven again and again, so that its length is a cost besides being a limit. */
    boolean isRepeated();

    /**
     * Whether a stop costs the batteries something. The relaxation then prices the stops that join others, and {@link
     * #singles} lists every tour of one stop, so that a search need only look at cycles.
     */
    boolean pricesStops();

    /** The tours of one stop, if they are cheap to list. */
    Stream<Solution> singles();

    /** The exact answer for sets of stops, for one thread. */
    Relaxation relaxation(Clock clock);

    /** About the ticks that one solve of the relaxation takes from cold. */
    long relaxationWork();

    /** How its proofs share the work. */
    Schedule schedule();

    /** Cheaper bounds on all tours, which come first. */
    AnytimeBound roughBound(Clock clock);

    /** What steers one thread's ruin and recreate. It may use that thread's relaxation. */
    Guide guide(Relaxation lp, Incumbent incumbent, SplittableRandom random, Clock clock);

    /**
     * These stops with their best stays or routes, as nearly as the model can find them quickly; nothing if they live
     * no time.
     */
    Optional<Solution> solution(int[] tour, Clock clock);

    /** The prices of the best stays or routes for these stops. */
    Prices prices(int[] tour, Clock clock);

    /**
     * The stops of a solution with routes that live so many seconds, and differ from those of an earlier tour in as few
     * sensors as the model can find. A parked sink's trees need no telling.
     */
    default Solution closeTo(Solution found, Tour former, double least, Clock clock) {
        return found;
    }

    /** Whether each {@link #solution} is proved to be the best for its stops. */
    default boolean isExact() {
        return true;
    }

    /** A solution with the last touches that only the model knows. It must still live {@code least} seconds. */
    default Solution finish(Solution found, double least, Clock patience) {
        return found;
    }

    /** The same stays or routes with the stops of each trip in a shorter order. It has no lifetime if they no longer fit. */
    default Solution reordered(Solution found, int[] tour) {
        return new Solution(this, tour, found.lifetime(), legs().length(tour), found.details());
    }

    /** Whether these stops keep the limits on legs, length and time. */
    default boolean drivable(int[] tour) {
        return tour.length >= limits().trips()
                && legs().firstLongGap(tour) < 0
                && new Insertions(legs(), limits(), tour, Double.POSITIVE_INFINITY).isWithinLimits();
    }
}
