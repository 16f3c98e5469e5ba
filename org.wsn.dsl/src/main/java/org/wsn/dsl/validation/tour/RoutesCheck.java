package org.wsn.dsl.validation.tour;

import java.math.RoundingMode;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wording.Breaches;
import org.wsn.dsl.wsn.Flow;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Stop;
import org.wsn.dsl.wsn.Tour;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.check.Violation;
import org.wsn.solver.model.Problem;

/** Puts the independent checker's findings on routes, buffers and the period at their places in a tour. */
public class RoutesCheck extends ModelCheck {
    @Check
    void rules(Tour tour) {
        if (tour.getRoutes() != null && ((Mission) tour.eContainer()).getEvery() == null) {
            report(
                    Code.BAD_ROUTE,
                    Where.keywordOf(tour.getRoutes()),
                    "Only a mission in rounds has routes. Add 'every' to the mission, or solve again.",
                    Remedy.remove("Remove the routes", tour.getRoutes()));
        }
        evaluation()
                .review(tour)
                .filter(review -> review.tour.isPresent() && review.problem.inRounds())
                .ifPresent(review -> {
                    if (tour.getRoutes() == null) {
                        report(
                                Code.UNBALANCED,
                                Where.keywordOf(tour),
                                "This tour has no routes, which rounds need. Solve the mission; it starts from these stops.");
                    } else {
                        review.audit().violations().forEach(violation -> place(tour, review.problem, violation));
                    }
                });
    }

    private void place(Tour tour, Problem problem, Violation violation) {
        if (violation instanceof Violation.OfRoute route) {
            badRoute(tour.getRoutes().getSends().get(route.route()), cause(route));
        } else if (violation instanceof Violation.OfUpload upload) {
            badRoute(tour.getRoutes().getUploads().get(upload.upload()), cause(upload));
        } else if (violation instanceof Violation.OfSensor sensor) {
            sensor(Where.keywordOf(tour.getRoutes()), problem, sensor);
        } else if (violation instanceof Violation.OfStop stop && stop.rule() == Violation.Rule.UPLOAD_UNFINISHED) {
            shortStay(tour.getStops().get(stop.stop()), problem, stop);
        } else if (violation.rule() == Violation.Rule.ROUND_TOO_LONG) {
            report(
                    Code.ROUND_TOO_LONG,
                    Where.keywordOf(tour),
                    "A round takes " + Breaches.against(violation, Dimension.TIME, "every is")
                            + (problem.mission().isFlight()
                                    ? ". That counts take-off, braking, climbs and landing"
                                    : "")
                            + ". Raise every or solve again.");
        }
    }

    private static String cause(Violation.OfRoute route) {
        return switch (route.rule()) {
            case LINK_TOO_LONG -> "This link is " + Breaches.against(route, Dimension.LENGTH, "the radio reaches");
            case LINK_UNUSABLE ->
                route.actual() == 0
                        ? "No link delivers both ways between these two"
                        : "This link delivers " + Figures.percent(route.actual()) + ", but minDelivery is "
                                + Figures.percent(route.limit());
            case LINK_SHADOWED -> Breaches.shadow(route, "link") + ", which a higher antenna or a relay could mend";
            default -> "The receiver is marked noRelay";
        };
    }

    private static String cause(Violation.OfUpload upload) {
        if (upload.rule() == Violation.Rule.UPLOAD_SHADOWED) {
            return Breaches.shadow(upload, "upload") + ", which a higher antenna or flight could mend";
        }
        if (upload.actual() <= upload.limit()) {
            return "The tour does not stop there";
        }
        return upload.limit() == 0
                ? "With 'receiver node', only the sensor at a stop uploads there"
                : "This upload is over " + Breaches.against(upload, Dimension.LENGTH, "the radio reaches");
    }

    private void sensor(Where routes, Problem problem, Violation.OfSensor violation) {
        String sensor = Names.show(problem.network().sensor(violation.sensor()).name());
        switch (violation.rule()) {
            case CHANNEL_TOO_BUSY ->
                report(Code.BUSY_CHANNEL, routes, Breaches.airtime(problem, violation) + ". Solve again.");
            case DUTY_CYCLE -> report(Code.DUTY_CYCLE, routes, Breaches.airtime(problem, violation) + ". Solve again.");
            case UNBALANCED ->
                report(
                        Code.UNBALANCED,
                        routes,
                        sensor + " passes on " + Breaches.against(violation, Dimension.DATA_RATE, "makes and receives")
                                + ". Correct its routes or solve again.");
            case BUFFER_OVERFLOWS ->
                report(
                        Code.BUFFER_OVERFLOW,
                        routes,
                        "In each round " + sensor + " stores "
                                + Breaches.against(violation, Dimension.DATA, "its buffer holds")
                                + ". Lower every or solve again.");
            default -> {
                // TourCheck has the batteries.
            }
        }
    }

    private void shortStay(Stop stop, Problem problem, Violation violation) {
        if (violation.limit() > problem.mission().minSojourn()) {
            report(
                    Code.STAY_TOO_SHORT,
                    Where.of(stop.getStay()),
                    "This stay is " + Breaches.against(violation, Dimension.TIME, "minSojourn and its uploads take")
                            + (problem.goodput() < problem.network().radio().goodput()
                                    ? ", since the sink must keep its dutyCycle too"
                                    : "")
                            + ". Stay longer or solve again.",
                    Remedy.changeTo(
                            stop,
                            Literals.STOP__STAY,
                            Figures.quantity(violation.limit(), Dimension.TIME, 8, RoundingMode.CEILING)));
        }
    }

    private void badRoute(Flow flow, String cause) {
        report(Code.BAD_ROUTE, Where.targetOf(flow), cause + ". Choose another or solve again.");
    }
}
