package org.wsn.dsl.wording;

import java.math.RoundingMode;
import java.util.Optional;
import java.util.Set;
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
import org.wsn.solver.model.Airtime;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Says in a line which limit a choice of stops breaks. */
public final class Breaches {
    private Breaches() {}

    /** The first limit that an invalid tour breaks. */
    public static String of(Itinerary tour) {
        Violation first = tour.audit().violations().get(0);
        if (first instanceof Violation.OfSensor sensor
                && Set.of(Violation.Rule.CHANNEL_TOO_BUSY, Violation.Rule.DUTY_CYCLE)
                        .contains(first.rule())) {
            return airtime(tour.problem(), sensor) + ".";
        }
        String trip = tour.tour().trips().size() > 1 && first instanceof Violation.OfTrip of
                ? "Sortie " + (of.trip() + 1)
                : "The tour";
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
                    case LINK_SHADOWED -> shadow(first, "link");
                    case UPLOAD_SHADOWED -> shadow(first, "upload");

                    case STOP_TOO_BUSY -> busyStop(first, "a stop");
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
            Supplier<String> stop = () -> violation instanceof Violation.OfStop of
                    ? Names.show(Snippets.label(whole.place(stops.places().get(of.stop()))))
                    : "";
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
        Network silent =
                checker.problem().network().with(whole.network().radio().withoutAirtimeLimits());
        if (Airtime.of(whole).isLimited()
                && Solver.withBestStays(checker.problem().with(silent), stops, cancel)
                        .isPresent()) {
            return "With these stops the radios break dutyCycle or maxBusy. Choose others, or solve the mission.";
        }
        if (!whole.inRounds()) {
            return "The batteries cannot bear minSojourn"
                    + (whole.network().radio().rebuild() > 0 ? " and a rebuild" : "")
                    + " at each of these stops. Remove one, or lower that.";
        }
        Network unlimited = silent.withEach(sensor -> sensor.withBuffer(Double.POSITIVE_INFINITY));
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

    /** Says by how much the ground blocks a link or an upload. */
    public static String shadow(Violation violation, String kind) {
        return Double.isInfinite(violation.actual())
                ? "This " + kind + " crosses ground that the raster does not know"
                : "The ground blocks this " + kind + " by " + Figures.number(violation.actual(), 2) + " dB";
    }

    /** Says which sensor breaks maxBusy or dutyCycle. */
    public static String airtime(Problem problem, Violation.OfSensor violation) {
        String sensor = Names.show(problem.network().sensor(violation.sensor()).name());
        return violation.rule() == Violation.Rule.DUTY_CYCLE
                ? sensor + " sends for "
                        + against(violation, Dimension.SHARE, "dutyCycle is")
                                .replace(", but", " of its busiest hour, but")
                : "The channel around " + sensor + " is busy "
                        + against(violation, Dimension.SHARE, "maxBusy is").replace(", but", " of the time, but");
    }

    /** The same for the tree at a parked sink's stop. */
    public static String busyStop(Violation violation, String stop) {
        return "While the sink stays at " + stop + ", the radios are on the air "
                + Figures.number(violation.actual(), 3, RoundingMode.CEILING)
                + " times as much as dutyCycle or maxBusy allows";
    }
}
