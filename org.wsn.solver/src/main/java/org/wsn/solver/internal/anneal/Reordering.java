package org.wsn.solver.internal.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.LinKernighan;
import org.wsn.solver.internal.travel.StopLists;

/** Shortens the long trips of a tour by {@link LinKernighan}, and goes on where it was while a trip stays as it left it. */
public final class Reordering {
    /** Ruin and recreate finds the best order of a trip with fewer stops than this as quickly. */
    public static final int MANY_STOPS = 25;

    private final Legs legs;
    private final SplittableRandom random;
    private final Clock clock;

    /** By the number of the trip. */
    private final Map<Integer, LinKernighan> searches = new HashMap<>();

    public Reordering(Legs legs, SplittableRandom random, Clock clock) {
        this.legs = legs;
        this.random = random;
        this.clock = clock;
    }

    /** The same stops on the same trips in a shorter order, if so many ticks find one. */
    public Optional<int[]> shorter(int[] tour, long ticks) {
        List<int[]> trips = new ArrayList<>(StopLists.trips(tour, legs.base()));
        double gained = 0;
        for (int trip = 0; trip < trips.size(); trip++) {
            int[] stops = trips.get(trip);
            if (stops.length >= MANY_STOPS) {
                LinKernighan search = searches.get(trip);
                if (search == null || !isAsGood(search.stops(), stops)) {
                    search = new LinKernighan(legs, stops, random, clock);
                    searches.put(trip, search);
                }
                gained += search.improve(1 + ticks * stops.length / tour.length);
                trips.set(trip, search.stops());
            }
        }
        return gained > 0 ? Optional.of(StopLists.joined(trips, trips.size(), legs.base())) : Optional.empty();
    }

    /** Whether one order has the same stops as another, and is no longer. */
    private boolean isAsGood(int[] own, int[] other) {
        clock.count(30L * own.length);
        return Arrays.equals(legs.set(own), legs.set(other)) && legs.length(own) <= legs.length(other) * (1 + 1e-12);
    }
}
