package org.wsn.dsl.validation;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.wsn.TourDecl;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.Violation;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Puts the independent checker's findings at their places in a tour block. */
final class TourCheck {
    private final Report report;
    private final TourDecl block;
    private final MissionCheck mission;
    private final Problem problem;
    private final Tour tour;
    private final Audit audit;

    TourCheck(Report report, TourDecl block, MissionCheck mission, Problem problem, Tour tour, Audit audit) {
        this.report = report;
        this.block = block;
        this.mission = mission;
        this.problem = problem;
        this.tour = tour;
        this.audit = audit;
    }

    void run() {
        List<Violation> overdrawn = new ArrayList<>();
        for (Violation violation : audit.violations()) {
            int place = violation.index();
            switch (violation.rule()) {
                case NO_STOPS ->
                    report.add(
                            Code.EMPTY_TOUR,
                            Report.keyword(block),
                            "This tour has no stops. Add one, or solve the mission.",
                            report.removal("Remove the tour", block));
                case REPEATED_STOP ->
                    badStop(
                            Code.REPEATED_STOP,
                            place,
                            "The tour already stops at " + name(place)
                                    + ", and may stop there only once. Merge the two stays.");
                case FORBIDDEN_STOP ->
                    badStop(
                            Code.FORBIDDEN_STOP,
                            place,
                            name(place) + " is marked noStop. Remove the stop or solve again.");
                case STAY_TOO_SHORT -> shortStay(violation);
                case LEG_TOO_LONG -> longLeg(violation);
                case TOUR_TOO_LONG ->
                    report.add(
                            Code.TOUR_TOO_LONG,
                            Report.keyword(block),
                            "The tour is " + against(violation, Dimension.LENGTH, "maxTour is")
                                    + ". Drop a stop or solve again.",
                            mission.set(Key.MAX_TOUR, Figures.atLeast(violation.actual(), Dimension.LENGTH)));
                case BATTERY_OVERDRAWN -> overdrawn.add(violation);
            }
        }
        if (!overdrawn.isEmpty()) {
            overdrawn(overdrawn);
        }
    }

    private void badStop(Code code, int place, String message) {
        if (report.isFull(code)) {
            return;
        }
        report.add(
                code,
                Report.span(block.getStops().get(place), "node"),
                message,
                report.removal("Remove this stop", block.getStops().get(place)));
    }

    private void shortStay(Violation violation) {
        Span stay = Report.span(block.getStops().get(violation.index()).getStay());
        report.add(
                Code.STAY_TOO_SHORT,
                stay,
                "The stay at " + name(violation.index()) + " is " + against(violation, Dimension.TIME, "minSojourn is")
                        + ". Stay longer or solve again.",
                Fix.changeTo(stay, Figures.quantity(violation.limit(), Dimension.TIME, 8, RoundingMode.CEILING)));
    }

    private void longLeg(Violation violation) {
        if (report.isFull(Code.LEG_TOO_LONG)) {
            return;
        }
        int place = violation.index();

        boolean byBuffer = violation.actual() > problem.bufferReach();
        String limit = problem.bufferReach() < problem.maxLeg() ? "the buffers allow" : "legs may be";
        Span span = Report.span(
                block.getStops().get(Math.min(place, block.getStops().size() - 1)), "node");
        String message = "The leg from " + name(place - 1) + " to " + name(place) + " is "
                + against(violation, Dimension.LENGTH, limit) + ". Add a stop between them or solve again.";
        if (byBuffer) {
            report.add(Code.LEG_TOO_LONG, span, message);
        } else {
            report.add(
                    Code.LEG_TOO_LONG,
                    span,
                    message,
                    mission.set(Key.MAX_LEG, Figures.atLeast(Collections.max(audit.legs()), Dimension.LENGTH)));
        }
    }

    private void overdrawn(List<Violation> all) {
        Violation worst =
                Collections.max(all, Comparator.comparingDouble(violation -> violation.actual() / violation.limit()));

        String others = all.size() == 1 ? "" : ", and " + Figures.count(all.size() - 1, "other") + " run out too";
        String message = "The battery of "
                + Names.show(problem.network().sensor(worst.index()).name()) + " is overdrawn by "
                + Figures.joules(worst.actual() - worst.limit()) + ": the tour takes "
                + against(worst, Dimension.ENERGY, "it holds") + others + ". Shorten the stays or solve again.";
        double rebuilds = problem.network().radio().rebuild() * block.getStops().size();
        double factor = all.stream()
                .mapToDouble(violation -> (violation.limit() - rebuilds) / (violation.actual() - rebuilds))
                .min()
                .orElseThrow();
        List<Stop> stops = tour.stops();
        if (factor > 0
                && factor < 1
                && stops.stream()
                        .allMatch(stop -> stop.stay() * factor * (1 - 1e-5)
                                >= problem.mission().minSojourn())) {
            List<Edit> edits = IntStream.range(0, stops.size())
                    .mapToObj(i -> new Edit(
                            Report.span(block.getStops().get(i).getStay()),
                            Figures.quantity(stops.get(i).stay() * factor, Dimension.TIME, 6, RoundingMode.FLOOR)))
                    .toList();
            report.add(
                    Code.BATTERY_OVERDRAWN, Report.keyword(block), message, new Fix("Shorten all stays to fit", edits));
        } else {
            report.add(Code.BATTERY_OVERDRAWN, Report.keyword(block), message);
        }
    }

    private static String against(Violation violation, Dimension dimension, String limit) {
        return Figures.apart(violation.actual(), violation.limit(), dimension) + ", but " + limit + " "
                + Figures.apart(violation.limit(), violation.actual(), dimension);
    }

    private String name(int place) {
        return place < 0 || place >= block.getStops().size()
                ? "the base"
                : Names.show(block.getStops().get(place).getNode().getName());
    }
}
