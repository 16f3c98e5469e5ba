package org.wsn.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.wsn.solver.internal.parked.ParkedModel;
import org.wsn.solver.internal.parked.Trees;
import org.wsn.solver.internal.rounds.RoundsModel;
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
        Mission free = new Mission(
                FAR,
                OptionalDouble.of(FAR),
                mission.minSojourn(),
                mission.speed(),
                mission.every(),
                mission.terrain(),
                mission.sorties().withMost(given.trips().size()),
                OptionalDouble.empty(),
                mission.vehicle());
        Mission timeless = new Mission(
                FAR,
                free.maxLeg(),
                mission.minSojourn(),
                Limits.INSTANT,
                mission.every(),
                mission.terrain(),
                Sorties.ONE.withMost(given.trips().size()),
                OptionalDouble.empty(),
                mission.vehicle());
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
        AtomicInteger built = new AtomicInteger();
        LifetimeModel model = problem.inRounds()
                ? RoundsModel.ofStops(problem, given, clock)
                : new ParkedModel(
                        problem,
                        new Trees(problem, clock),
                        Set.copyOf(given.places()),
                        clock,
                        () -> built.incrementAndGet() >= given.stops().size());
        return model.stopsOf(given)
                .flatMap(stops -> model.solution(stops, clock))
                .filter(found -> found.lifetime() > 0)
                .map(found -> model.finish(found, found.lifetime() * (1 - 1e-8), clock)
                        .tour());
    }
}
