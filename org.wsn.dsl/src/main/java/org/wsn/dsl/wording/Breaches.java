package org.wsn.dsl.wording;

import java.util.Optional;
import java.util.function.Supplier;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Violation;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Says in a line which limit a choice of stops breaks. */
public final class Breaches {
    private Breaches() {}

    /** The first limit that an invalid tour breaks. */
    public static String of(Itinerary tour) {
        Violation first = tour.audit().violations().get(0);
        String trip = tour.tour().trips().size() > 1 ? "Sortie " + (first.index() + 1) : "The tour";
        return switch (first.rule()) {
                    case TOUR_TOO_LONG -> trip + " is " + against(first, Dimension.LENGTH, "maxTour is");
                    case LEG_TOO_LONG ->
                        "A leg is "
                                + against(
                                        first,
                                        Dimension.LENGTH,
                                        tour.problem().bufferReach()
                                                        < tour.problem().maxLeg()
                                                ? "the buffers allow"
                                                : "maxLeg is");
                    case SORTIE_TOO_LONG -> trip + " takes " + overtime(tour.problem(), first);
                    case UNKNOWN_GROUND -> "A leg crosses ground that the raster does not know";
                    case ROUND_TOO_LONG -> "A round takes " + against(first, Dimension.TIME, "every is");
                    case LIFETIME_TOO_SHORT -> "The network lives " + against(first, Dimension.TIME, "minLifetime is");
                    case TOO_MANY_SORTIES ->
                        "The round has " + (long) first.actual() + " trips, but sorties is " + (long) first.limit();
                    default -> "No way to a stop keeps to the boundary and out of the zones";
                }
                + ".";
    }

    /** Why some stops have no stays or routes at all. That may take a solve, and is no answer once the condition says stop. */
    public static String ofStops(PlanChecker checker, Tour stops, StopCondition cancel) {
        Problem whole = checker.problem().including(stops.points());
        for (Violation violation : checker.checkRoute(stops).violations()) {
            Supplier<String> stop =
                    () -> Names.show(Snippets.label(whole.place(stops.places().get(violation.index()))));
            Optional<String> cause = Optional.of(violation.rule())
                    .map(rule -> switch (rule) {
                        case NO_STOPS -> "A tour needs a stop.";
                        case REPEATED_STOP -> "The tour stops at " + stop.get() + " twice. Keep one.";
                        case FORBIDDEN_STOP ->
                            "noStop or stopAt rules out a stop at " + stop.get()
                                    + ". Change that, or choose another place.";
                        case SILENT_STOP -> "The sink hears no sensor at " + stop.get() + ". Stop nearer to one.";
                        case NO_WAY ->
                            "No way to a stop keeps to the boundary and out of the zones. Choose another place.";
                        case UNKNOWN_GROUND ->
                            "A leg crosses ground that the raster does not know. Add a stop that leads around the gap.";
                        case TOO_MANY_SORTIES -> "The tour has more trips than sorties allows.";
                        default -> "";
                    })
                    .filter(text -> !text.isEmpty());
            if (cause.isPresent()) {
                return cause.get();
            }
        }
        if (!whole.inRounds()) {
            return "The batteries cannot bear minSojourn"
                    + (whole.network().radio().rebuild() > 0 ? " and a rebuild" : "")
                    + " at each of these stops. Remove one, or lower that.";
        }
        Network network = whole.network();
        Network unlimited = new Network(
                network.base(),
                network.radio(),
                network.sensors().stream()
                        .map(sensor -> sensor.withBuffer(Double.POSITIVE_INFINITY))
                        .toList(),
                network.sites(),
                network.ground(),
                network.links());
        return Solver.withBestStays(new Problem(unlimited, whole.mission()), stops, cancel)
                        .isPresent()
                ? "The buffers at these stops cannot hold a period's data. Add a stop, raise buffer, or lower every."
                : "Some sensor's data has no way to any of these stops. Add one where it is heard.";
    }

    /** As in "130 m, but maxTour is 120 m". */
    public static String against(Violation violation, Dimension dimension, String limit) {
        return Figures.apart(violation.actual(), violation.limit(), dimension) + ", but " + limit + " "
                + Figures.apart(violation.limit(), violation.actual(), dimension);
    }

    /** The time of a trip against what the endurance allows, and what both are made of. */
    public static String overtime(Problem problem, Violation violation) {
        double reserve = problem.mission().reserve();
        return against(
                        violation,
                        Dimension.TIME,
                        reserve > 0
                                ? "endurance less its reserve of " + Figures.percent(reserve) + " is"
                                : "endurance is")
                + (problem.mission().isFlight() ? ". That counts take-off, braking, climbs and landing" : "");
    }
}
