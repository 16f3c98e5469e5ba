package org.wsn.dsl.validation.tour;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Review;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wording.Breaches;
import org.wsn.dsl.wsn.Site;
import org.wsn.dsl.wsn.Stop;
import org.wsn.dsl.wsn.Tour;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.Violation;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.StopAt;

/** Puts the independent checker's findings at their places in a tour. */
public class TourCheck extends ModelCheck {
    @Check
    void rules(Tour tour) {
        Evaluation evaluation = evaluation();
        evaluation.review(tour).filter(review -> review.tour.isPresent()).ifPresent(review -> {
            violations(tour, review);
            if (!review.isChecked()) {
                report(Code.UNCHECKED, Where.keywordOf(tour), evaluation.unsettled("this tour"));
            }
        });
    }

    private void violations(Tour block, Review review) {
        Audit audit = review.audit();
        if (block.getStops().isEmpty()) {
            report(
                    Code.EMPTY_TOUR,
                    Where.keywordOf(block),
                    "This tour has no stops. Add one, or solve the mission.",
                    Remedy.remove("Remove the tour", block));
        }
        audit.violations(Violation.OfStop.class).forEach(violation -> stop(block, review, violation));
        audit.violations(Violation.OfLeg.class).forEach(violation -> leg(block, review, violation));
        audit.violations(Violation.OfTrip.class).stream()
                .filter(violation -> violation.rule() == Violation.Rule.TOUR_TOO_LONG)
                .forEach(violation -> report(
                        Code.TOUR_TOO_LONG,
                        Where.keywordOf(block),
                        (review.tour.orElseThrow().trips().size() > 1 ? "Sortie " + (violation.trip() + 1) : "The tour")
                                + " is " + Breaches.against(violation, Dimension.LENGTH, "maxTour is")
                                + ". Drop a stop or solve again.",
                        Remedy.set(
                                block.eContainer(),
                                Literals.MISSION__MAX_TOUR,
                                Figures.atLeast(violation.actual(), Dimension.LENGTH))));
        List<Violation.OfSensor> overdrawn = audit.violations(Violation.OfSensor.class).stream()
                .filter(violation -> violation.rule() == Violation.Rule.BATTERY_OVERDRAWN)
                .toList();
        // The stale tour's own message says all, if an earlier release got it wrong or sensors have died.
        if (!overdrawn.isEmpty() && review.correction().isEmpty() && !review.isOvertakenByDeaths()) {
            overdrawn(block, review, overdrawn);
        }
    }

    private void stop(Tour block, Review review, Violation.OfStop violation) {
        int stop = violation.stop();
        String name = name(block, stop);
        String remedy = ". Remove the stop or solve again.";
        switch (violation.rule()) {
            case REPEATED_STOP ->
                badStop(
                        block,
                        Code.REPEATED_STOP,
                        stop,
                        "The tour already stops at " + name + ", and may stop there only once. Merge the two stays.");
            case FORBIDDEN_STOP ->
                badStop(
                        block,
                        Code.FORBIDDEN_STOP,
                        stop,
                        name
                                + whyForbidden(
                                        block.getStops().get(stop),
                                        review.problem.mission().terrain().stopAt())
                                + remedy);
            case SILENT_STOP ->
                badStop(block, Code.FORBIDDEN_STOP, stop, "The sink hears no sensor at " + name + remedy);
            case STOP_TOO_BUSY -> badStop(block, Code.BUSY_CHANNEL, stop, Breaches.busyStop(violation, name) + remedy);
            case STAY_TOO_SHORT -> shortStay(block, violation);
            default -> {
                // RoutesCheck has the stays that are too short for their uploads.
            }
        }
    }

    private void leg(Tour block, Review review, Violation.OfLeg violation) {
        switch (violation.rule()) {
            case NO_WAY -> noWay(block, review, violation.leg());
            case LEG_TOO_LONG -> longLeg(block, review, violation);
            default ->
                report(
                        Code.NO_WAY,
                        endOfLeg(block, review, violation.leg()),
                        "The leg " + fromTo(block, review, violation.leg())
                                + " crosses ground that the raster does not know, so no safe height is known for it. Solve again, or use a raster that covers it.");
        }
    }

    private void badStop(Tour block, Code code, int place, String message) {
        if (evaluation().isFull(code)) {
            return;
        }
        report(
                code,
                Where.targetOf(block.getStops().get(place)),
                message,
                block.getStops().size() == 1
                        ? Remedy.remove("Remove the tour", block)
                        : Remedy.remove("Remove this stop", block.getStops().get(place)));
    }

    private void shortStay(Tour block, Violation.OfStop violation) {
        Stop stop = block.getStops().get(violation.stop());
        report(
                Code.STAY_TOO_SHORT,
                Where.of(stop.getStay()),
                "The stay at " + name(block, violation.stop()) + " is "
                        + Breaches.against(violation, Dimension.TIME, "minSojourn is")
                        + ". Stay longer or solve again.",
                Remedy.changeTo(
                        stop,
                        Literals.STOP__STAY,
                        Figures.quantity(violation.limit(), Dimension.TIME, 8, RoundingMode.CEILING)));
    }

    private void longLeg(Tour block, Review review, Violation.OfLeg violation) {
        Problem problem = review.problem;
        if (evaluation().isFull(Code.LEG_TOO_LONG)) {
            return;
        }
        int place = violation.leg();

        boolean byBuffer = violation.actual() > problem.bufferReach();
        String limit = problem.bufferReach() < problem.maxLeg() ? "the buffers allow" : "legs may be";
        Where span = endOfLeg(block, review, place);
        String message = "The leg " + fromTo(block, review, place) + " is "
                + Breaches.against(violation, Dimension.LENGTH, limit) + ". Add a stop between them or solve again.";
        if (byBuffer) {
            report(Code.LEG_TOO_LONG, span, message);
        } else {
            report(
                    Code.LEG_TOO_LONG,
                    span,
                    message,
                    Remedy.set(
                            block.eContainer(),
                            Literals.MISSION__MAX_LEG,
                            Figures.atLeast(Collections.max(review.audit().legs()), Dimension.LENGTH)));
        }
    }

    private void overdrawn(Tour block, Review review, List<Violation.OfSensor> all) {
        Problem problem = review.problem;
        Violation.OfSensor worst =
                Collections.max(all, Comparator.comparingDouble(violation -> violation.actual() / violation.limit()));

        String others = all.size() == 1 ? "" : ", and " + Figures.count(all.size() - 1, "other") + " run out too";
        String message = "The battery of "
                + Names.show(problem.network().sensor(worst.sensor()).name()) + " is overdrawn by "
                + Figures.joules(worst.actual() - worst.limit()) + ": the tour takes "
                + Breaches.against(worst, Dimension.ENERGY, "it holds") + others
                + ". Shorten the stays or solve again.";
        double rebuilds = problem.network().radio().rebuild() * block.getStops().size();
        double factor = all.stream()
                .mapToDouble(violation -> (violation.limit() - rebuilds) / (violation.actual() - rebuilds))
                .min()
                .orElseThrow();
        List<Double> stays = review.tour.orElseThrow().stops().stream()
                .map(stop -> stop.stay())
                .toList();
        if (factor > 0
                && factor < 1
                && stays.stream()
                        .allMatch(stay ->
                                stay * factor * (1 - 1e-5) >= problem.mission().minSojourn())) {
            List<Change> changes = IntStream.range(0, stays.size())
                    .mapToObj(i -> Change.set(
                            block.getStops().get(i),
                            Literals.STOP__STAY,
                            Figures.quantity(stays.get(i) * factor, Dimension.TIME, 6, RoundingMode.FLOOR)))
                    .toList();
            report(
                    Code.BATTERY_OVERDRAWN,
                    Where.keywordOf(block),
                    message,
                    new Remedy("Shorten all stays to fit", changes));
        } else {
            report(Code.BATTERY_OVERDRAWN, Where.keywordOf(block), message);
        }
    }

    private static String name(Tour block, int place) {
        return place < 0 || place >= block.getStops().size()
                ? "the base"
                : block.getStops().get(place).getPoint() != null
                        ? ModelToText.text(block.getStops().get(place).getPoint())
                        : Names.show(block.getStops().get(place).getPlace().getName());
    }

    /** A stop without a way in has none out either, which is not said again. */
    private void noWay(Tour block, Review review, int leg) {
        if (review.audit().violations(Violation.OfLeg.class).stream()
                .noneMatch(other -> other.rule() == Violation.Rule.NO_WAY && other.leg() == leg - 1)) {
            report(
                    Code.NO_WAY,
                    endOfLeg(block, review, leg),
                    "No way " + fromTo(block, review, leg)
                            + (review.problem.mission().terrain().within().isEmpty()
                                    ? " stays out of the avoided zones"
                                    : " keeps to the boundary and out of the zones")
                            + ". Remove the stop or solve again.");
        }
    }

    /** The number of the stop at one of the legs' {@link org.wsn.solver.model.Tour#ends ends}; -1 for the base. */
    private static int stopAt(Review review, int end) {
        List<Integer> ends = review.tour.orElseThrow().ends();
        return ends.get(end) < 0
                ? -1
                : (int) ends.subList(0, end).stream()
                        .filter(place -> place >= 0)
                        .count();
    }

    private static String fromTo(Tour block, Review review, int leg) {
        return "from " + name(block, stopAt(review, leg)) + " to " + name(block, stopAt(review, leg + 1));
    }

    private static Where endOfLeg(Tour block, Review review, int leg) {
        return Where.targetOf(block.getStops().get(Math.max(stopAt(review, leg), stopAt(review, leg + 1))));
    }

    private static String whyForbidden(Stop stop, StopAt allowed) {
        if (stop.getPoint() != null) {
            return allowed == StopAt.ANYWHERE
                    ? " does not stand on known ground, as a free stop must"
                    : " is a free point, which needs 'stopAt anywhere'";
        }
        return stop.getPlace() instanceof Site
                ? " is a site, but stopAt is sensors"
                : allowed == StopAt.SITES ? " is a sensor, but stopAt is sites" : " is marked noStop";
    }
}
