package org.wsn.planning.solve;

import java.util.List;
import java.util.Optional;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Says what takes the place of the vehicle where a tour does not leave the base. */
public final class Mast {
    /** The heights of usual masts, in metres. */
    private static final List<Double> HEIGHTS = List.of(2.0, 3.0, 4.0, 6.0, 8.0, 10.0, 12.0, 15.0, 20.0, 30.0);

    private Mast() {}

    /** Whether the tour stays at the base. */
    public static boolean suffices(Itinerary tour) {
        return tour.audit().length() < Tour.STANDSTILL;
    }

    /** The sentence for a tour that stays at the base, with the lowest mast that serves as well as the mission's height. */
    public static Optional<String> of(Itinerary tour, StopCondition stop) {
        if (!suffices(tour)) {
            return Optional.empty();
        }
        double height = tour.problem().mission().terrain().height();
        String plain = "No vehicle is needed, only a gateway at the base";
        if (height == 0) {
            return Optional.of(plain + ".");
        }
        return Optional.of(plain + ", " + Figures.metres(height) + " above the ground."
                + HEIGHTS.stream()
                        .filter(lower -> lower < height && serves(tour, lower, stop))
                        .findFirst()
                        .map(lower -> " A mast of " + Figures.metres(lower) + " does as well.")
                        .orElse(""));
    }

    private static boolean serves(Itinerary tour, double height, StopCondition stop) {
        Problem problem = tour.problem();
        Problem lower = problem.with(
                problem.mission().withTerrain(problem.mission().terrain().withHeight(height)));
        double wanted = problem.mission().minLifetime().orElse(0.999 * tour.lifetime());
        return Solver.withBestStays(lower, tour.tour(), stop)
                .filter(found -> found.lifetime() >= wanted
                        && new PlanChecker(lower).check(found).valid())
                .isPresent();
    }
}
