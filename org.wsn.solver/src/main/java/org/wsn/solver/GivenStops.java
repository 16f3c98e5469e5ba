package org.wsn.solver;

import java.util.Optional;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Tour;

/** Works out the stays or routes of stops that are given. */
final class GivenStops {
    private static final double FAR = 1e18;

    private GivenStops() {}

    static Optional<Tour> complete(Problem problem, Tour given, Clock clock) {
        Mission mission = problem.mission();
        // Time and length do not decide the routes, except where they leave the sorties unequal room for uploads.
        Mission free = mission.withMaxTour(FAR)
                .withMaxLeg(FAR)
                .withoutMinLifetime()
                .withSorties(mission.sorties().withMost(given.trips().size()));
        Mission timeless = free.withSpeed(Limits.INSTANT)
                .withSorties(Sorties.ONE.withMost(given.trips().size()));
        try {
            return Optional.of(free)
                    .filter(any -> given.trips().size() > 1)
                    .flatMap(timed -> best(problem.with(timed), given, clock))
                    .or(() -> best(problem.with(timeless), given, clock));
        } catch (Clock.Stopped stopped) {
            return Optional.empty();
        }
    }

    private static Optional<Tour> best(Problem problem, Tour given, Clock clock) {
        LifetimeModel model = Planner.of(problem).modelOf(given, clock);
        return model.stopsOf(given)
                .flatMap(stops -> model.solution(stops, clock))
                .filter(found -> found.lifetime() > 0)
                .map(found -> model.finish(found, found.lifetime() * (1 - 1e-8), clock)
                        .tour());
    }
}
