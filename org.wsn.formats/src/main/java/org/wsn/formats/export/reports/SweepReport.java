package org.wsn.formats.export.reports;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.pictures.Chart;
import org.wsn.pictures.Chart.Series;
import org.wsn.pictures.Chart.Style;
import org.wsn.pictures.Picture;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Theme;
import org.wsn.planning.sweep.Sweep;
import org.wsn.planning.sweep.Sweep.Step;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Status;

/** A sweep as a table, CSV, JSON or charts. */
public final class SweepReport {
    private SweepReport() {}

    private static List<String> keys(Sweep sweep) {
        return List.of(
                switch (sweep.axis()) {
                    case MAX_TOUR -> "max_tour_m";
                    case EVERY -> "every_s";
                    case SORTIES -> "sorties";
                    case MIN_LIFETIME -> "min_lifetime_s";
                },
                "status",
                "lifetime_s",
                "bound_s",
                "gap",
                "length_m",
                "stops",
                "solve_s");
    }

    /** For people: headings, then a row for each step. */
    public static List<List<String>> table(Sweep sweep) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(sweep.axis().word(), "Status", "Lifetime", "Gap", "Length", "Stops"));
        for (Step step : sweep.steps()) {
            rows.add(List.of(
                    sweep.axis().show(step.limit()),
                    step.plan().status().word(),
                    step.tour().map(tour -> Figures.time(tour.lifetime())).orElse("-"),
                    step.tour()
                            .map(tour ->
                                    Figures.decimals(100 * step.plan().gap().orElseThrow(), 2) + "%")
                            .orElse("-"),
                    step.tour()
                            .map(tour -> Figures.metres(tour.audit().length()))
                            .orElse("-"),
                    step.tour()
                            .map(tour -> Integer.toString(tour.tour().stops().size()))
                            .orElse("-")));
        }
        return rows;
    }

    /** For spreadsheets, in SI units, with empty cells for figures that do not exist. */
    public static List<List<String>> figures(Sweep sweep) {
        return Stream.concat(Stream.of(keys(sweep)), sweep.steps().stream().map(SweepReport::figures))
                .toList();
    }

    private static List<String> figures(Step step) {
        Plan plan = step.plan();
        Function<OptionalDouble, String> cell = value -> value.isPresent() ? Tables.figure(value.getAsDouble()) : "";
        return List.of(
                Tables.figure(step.limit()),
                plan.status().word(),
                cell.apply(plan.lifetime()),
                cell.apply(plan.bound()),
                cell.apply(plan.gap()),
                step.tour().map(tour -> Tables.figure(tour.audit().length())).orElse(""),
                plan.tour().map(tour -> Integer.toString(tour.stops().size())).orElse(""),
                Tables.figure(plan.elapsed().toMillis() / 1e3));
    }

    public static String json(String network, String mission, Sweep sweep) {
        JsonArray points = new JsonArray();
        for (Step step : sweep.steps()) {
            JsonObject point = new JsonObject();
            List<String> cells = figures(step);
            for (int i = 0; i < keys(sweep).size(); i++) {
                // A cell is a number, a bare word or empty, which the lenient parser reads as null.
                point.add(keys(sweep).get(i), JsonParser.parseString(cells.get(i)));
            }
            points.add(point);
        }
        JsonObject root = new JsonObject();
        root.addProperty("network", network);
        root.addProperty("mission", mission);
        root.add("points", points);
        root.addProperty(
                "plateau_"
                        + (sweep.axis().unit().isEmpty()
                                ? sweep.axis().word()
                                : sweep.axis().unit()),
                sweep.plateau().map(Step::limit).orElse(null));
        root.addProperty("plateau_proven", sweep.plateauProven());
        return new GsonBuilder()
                        .serializeNulls()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(root) + "\n";
    }

    /** Lifetime and length against the limit. */
    public static List<Chart> charts(Sweep sweep) {
        List<Step> solved =
                sweep.steps().stream().filter(step -> step.tour().isPresent()).toList();
        String unit = Figures.unitFor(
                solved.stream()
                        .mapToDouble(step -> step.plan().lifetime().orElseThrow())
                        .max()
                        .orElse(0),
                Dimension.TIME);
        double factor = Unit.parse(unit).orElseThrow().factor();
        List<Series> lifetime = new ArrayList<>(List.of(series(
                "best tour",
                Style.MARKED,
                solved,
                step -> step.plan().lifetime().orElseThrow() / factor)));
        if (solved.stream()
                .anyMatch(step -> step.plan().status() != Status.OPTIMAL
                        && step.plan().bound().isPresent())) {
            lifetime.add(series(
                    "bound", Style.DASHED, solved, step -> step.plan().bound().orElseThrow() / factor));
        }
        String across = sweep.axis().word()
                + (sweep.axis().unit().isEmpty() ? "" : " (" + sweep.axis().unit() + ")");
        return List.of(
                new Chart(across, "Lifetime (" + unit + ")", lifetime),
                new Chart(
                        across,
                        "Length (m)",
                        List.of(
                                series(
                                        "length",
                                        Style.MARKED,
                                        solved,
                                        step -> step.tour()
                                                .orElseThrow()
                                                .audit()
                                                .length()),
                                series(
                                        "limit",
                                        Style.DASHED,
                                        solved.stream()
                                                .filter(step -> Double.isFinite(limit(step)))
                                                .toList(),
                                        SweepReport::limit))));
    }

    private static double limit(Step step) {
        Mission mission = step.tour().orElseThrow().problem().mission();
        return mission.maxTour() * mission.sorties().most();
    }

    public static String svg(Sweep sweep) {
        Picture charts = Chart.draw(charts(sweep), 900, 340, Theme.LIGHT);
        List<Shape> shapes = new ArrayList<>(charts.shapes());
        shapes.add(new Shape.Label(8, 354, sweep.conclusion(), Theme.LIGHT.ink(), 0, false));
        return new Picture(charts.width(), 370, charts.background(), shapes)
                .svg("Lifetime and length against "
                        + (sweep.axis() == Sweep.Axis.EVERY
                                ? "the period"
                                : sweep.axis() == Sweep.Axis.MAX_TOUR
                                        ? "the tour limit"
                                        : sweep.axis().word()));
    }

    private static Series series(String name, Style style, List<Step> steps, ToDoubleFunction<Step> value) {
        return new Series(
                name,
                style,
                steps.stream()
                        .map(step -> new Point(step.limit(), value.applyAsDouble(step)))
                        .toList());
    }
}
