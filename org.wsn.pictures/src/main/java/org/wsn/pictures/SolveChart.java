package org.wsn.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.pictures.Chart.Series;
import org.wsn.pictures.Chart.Style;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;

/** Lifetime, or with minLifetime length, and its bound over the course of a solve. */
public final class SolveChart {
    private SolveChart() {}

    /** The chart of a solve's reports. The bound from before the first LP dwarfs all else and is left out. */
    public static Chart of(List<Plan> history) {
        if (history.stream().anyMatch(plan -> plan.lengthBound().isPresent())) {
            return new Chart(
                    "solve time (s)",
                    "Length (m)",
                    List.of(lengths("best tour", history, Plan::length), lengths("bound", history, Plan::lengthBound)));
        }
        double last =
                history.isEmpty() ? 0 : history.get(history.size() - 1).bound().orElse(0);
        String unit = Figures.unitFor(last, Dimension.TIME);
        double factor = Unit.parse(unit).orElseThrow().factor();
        List<Point> lifetimes = new ArrayList<>(List.of(new Point(0, 0)));
        List<Point> bounds = new ArrayList<>();
        for (Plan plan : history) {
            double seconds = plan.elapsed().toNanos() / 1e9;
            plan.lifetime().ifPresent(lifetime -> lifetimes.add(new Point(seconds, lifetime / factor)));
            plan.bound().stream()
                    .filter(bound -> bound <= 3 * last)
                    .forEach(bound -> bounds.add(new Point(seconds, bound / factor)));
        }
        return new Chart(
                "solve time (s)",
                "Lifetime (" + unit + ")",
                List.of(
                        new Series("best tour", Style.PLAIN, lifetimes),
                        new Series("bound", bounds.size() > 1 ? Style.PLAIN : Style.MARKED, bounds)));
    }

    private static Series lengths(String name, List<Plan> history, Function<Plan, OptionalDouble> metres) {
        List<Point> points = history.stream()
                .flatMap(plan -> metres.apply(plan).stream()
                        .mapToObj(length -> new Point(plan.elapsed().toNanos() / 1e9, length)))
                .toList();
        return new Series(name, points.size() > 1 ? Style.PLAIN : Style.MARKED, points);
    }
}
