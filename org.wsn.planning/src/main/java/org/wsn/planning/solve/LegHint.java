package org.wsn.planning.solve;

import java.util.Collections;
import java.util.Optional;
import org.wsn.dsl.meta.RadioReading;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Status;

/** Finds out by trial whether maxLeg, which is easily left at its default, is what keeps a tour short. */
public final class LegHint {
    /** A tour that uses more of maxTour than this is held back by that. */
    private static final double MOST_USED = 0.9;

    private static final double WORTH_SAYING = 1.05;

    /** The units of work that the trial gets. */
    private static final long TRIAL = 500;

    private LegHint() {}

    /** What longer legs would give a proven tour. It solves for about half a second, so not on a UI thread. */
    public static Optional<String> of(Itinerary tour, StopCondition stop) {
        Problem problem = tour.problem();
        Mission mission = problem.mission();
        // No leg can be longer than half of the tour.
        double longest = Math.min(mission.maxTour() / 2, problem.bufferReach());
        if (!tour.status().equals(Status.OPTIMAL.word())
                || mission.minLifetime().isPresent()
                || !mission.sorties().equals(Sorties.ONE)
                || problem.maxLeg() >= longest
                || tour.audit().length() > MOST_USED * mission.maxTour()) {
            return Optional.empty();
        }
        Problem freer = problem.with(mission.withMaxLeg(longest));
        SolveOptions options = SolveOptions.defaults()
                .withStart(tour.tour())
                .withWorkLimit(TRIAL)
                .withGap(1e-3);
        return Missions.solve(new MissionModel("", freer, new RadioReading(null)), options, stop, state -> {})
                .tour()
                .filter(better ->
                        better.lifetime() > WORTH_SAYING * tour.bound().orElse(tour.lifetime()))
                .map(better -> "The leg limit, not maxTour, holds this tour back: maxLeg "
                        + Figures.atLeast(Collections.max(better.audit().legs()), Dimension.LENGTH) + " gives "
                        + Figures.time(better.lifetime()) + " for " + Figures.time(tour.lifetime()) + ".");
    }
}
