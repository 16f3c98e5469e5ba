package org.wsn.formats.export.reports;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.pictures.Chart;
import org.wsn.pictures.Theme;
import org.wsn.planning.compare.Experiment;
import org.wsn.planning.compare.Experiment.Group;
import org.wsn.planning.compare.Experiment.Result;
import org.wsn.planning.compare.Mean;
import org.wsn.planning.compare.Strategy;
import org.wsn.planning.report.Summary;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Status;

/** An experiment as tables and a chart. */
public final class ExperimentReport {
    /** The headings of the table of {@link #means}, and an l or an r for each. */
    public static final List<String> HEADINGS =
            List.of("Strategy", "Mean lifetime", "95% interval", "Of the best", "Has a tour");

    public static final String ALIGNMENT = "lrrrr";

    private ExperimentReport() {}

    /** The networks of a group, and how many of their best tours were proved. */
    public static String title(Experiment experiment, Group group) {
        List<Result> best = experiment.of(group, Strategy.BEST);
        return Figures.count(best.size(), "network")
                + (group.equals(Group.FILES)
                        ? ""
                        : " of " + Figures.count(group.sensors(), "sensor") + ", maxTour "
                                + Figures.metres(group.maxTour()))
                + ": "
                + best.stream()
                        .filter(result -> result.status().equals(Status.OPTIMAL.word()))
                        .count() + " proved optimal";
    }

    /** A row for each strategy. */
    public static List<List<String>> means(Experiment experiment, Group group) {
        DoubleFunction<String> time = Figures.column(
                experiment.strategies().stream()
                        .flatMap(strategy -> experiment.lifetime(group, strategy).stream())
                        .mapToDouble(Mean::value),
                Dimension.TIME);
        return experiment.strategies().stream()
                .map(strategy -> {
                    Optional<Mean> mean = experiment.lifetime(group, strategy);
                    return List.of(
                            strategy.word(),
                            mean.map(Mean::value).map(time::apply).orElse(""),
                            mean.map(Mean::margin)
                                    .filter(Double::isFinite)
                                    .map(margin -> "± " + time.apply(margin))
                                    .orElse(""),
                            experiment
                                    .share(group, strategy)
                                    .map(share -> String.format(Locale.ROOT, "%.1f%%", 100 * share.value()))
                                    .orElse(""),
                            mean.map(Mean::count).orElse(0) + " of "
                                    + experiment.of(group, strategy).size());
                })
                .toList();
    }

    /** In how many networks a gateway makes the vehicle needless, if in any. */
    public static Optional<String> gatewayRemark(Experiment experiment, Group group) {
        List<Result> gateways = experiment.of(group, Strategy.GATEWAY);
        List<Result> best = experiment.of(group, Strategy.BEST);
        long asWell = IntStream.range(0, best.size())
                .filter(i -> Summary.doesAsWell(
                        gateways.get(i).lifetime().orElse(0),
                        best.get(i).lifetime().orElse(Double.NaN)))
                .count();
        return Optional.of("A fixed gateway with its own radio does as well as the best tour in " + asWell + " of "
                        + best.size() + ".")
                .filter(any -> asWell > 0);
    }

    /** A row for each network and strategy, in SI units. */
    public static String csv(Experiment experiment) {
        Function<OptionalDouble, String> cell = value -> value.isPresent() ? Tables.figure(value.getAsDouble()) : "";
        return Tables.csv(Stream.concat(
                        Stream.of(List.of(
                                "network",
                                "strategy",
                                "lifetime_s",
                                "length_m",
                                "bound_s",
                                "status",
                                "sensors",
                                "seed",
                                "max_tour_m")),
                        experiment.results().stream().map(result -> {
                            boolean generated = !result.subject().group().equals(Group.FILES);
                            return List.of(
                                    Tables.text(result.subject().network()),
                                    result.strategy().word(),
                                    cell.apply(result.lifetime()),
                                    cell.apply(result.length()),
                                    cell.apply(result.bound()),
                                    result.status(),
                                    Integer.toString(result.sensors()),
                                    generated ? Long.toString(result.subject().seed()) : "",
                                    generated
                                            ? Tables.figure(
                                                    result.subject().group().maxTour())
                                            : "");
                        }))
                .toList());
    }

    /** Each strategy against the size. With several tour limits, the best tours of each size against the limit. In one group, each network. */
    public static String svg(Experiment experiment) {
        List<Group> groups = experiment.groups();
        String unit = Figures.unitFor(
                experiment.results().stream()
                        .flatMapToDouble(result -> result.lifetime().stream())
                        .max()
                        .orElse(0),
                Dimension.TIME);
        double factor = Unit.parse(unit).orElseThrow().factor();
        String means = "Mean lifetime (" + unit + ") and 95% interval";
        Chart chart;
        if (groups.stream().map(Group::maxTour).distinct().count() > 1) {
            chart = new Chart(
                    "maxTour (m)",
                    means,
                    groups.stream()
                            .map(Group::sensors)
                            .distinct()
                            .map(sensors -> series(
                                    sensors + " sensors",
                                    groups.stream()
                                            .filter(group -> group.sensors() == sensors)
                                            .flatMap(group -> point(
                                                    group.maxTour(),
                                                    experiment.lifetime(group, Strategy.BEST),
                                                    factor))))
                            .toList());
        } else if (groups.size() > 1) {
            chart = new Chart(
                    "sensors",
                    means,
                    experiment.strategies().stream()
                            .map(strategy -> series(
                                    strategy.word(),
                                    groups.stream()
                                            .flatMap(group -> point(
                                                    group.sensors(), experiment.lifetime(group, strategy), factor))))
                            .toList());
        } else {
            List<Experiment.Subject> subjects = experiment.results().stream()
                    .map(Result::subject)
                    .distinct()
                    .toList();
            chart = new Chart(
                    "network, in the order given",
                    "Lifetime (" + unit + ")",
                    experiment.strategies().stream()
                            .map(strategy -> series(
                                    strategy.word(),
                                    experiment.results().stream()
                                            .filter(result -> result.strategy() == strategy)
                                            .flatMap(result -> point(
                                                    subjects.indexOf(result.subject()) + 1,
                                                    Mean.of(result.lifetime().stream()),
                                                    factor))))
                            .toList());
        }
        return Chart.draw(List.of(chart), 760, 400, Theme.LIGHT).svg("Lifetime by strategy");
    }

    private static Chart.Series series(String name, Stream<Point> points) {
        return new Chart.Series(
                name,
                Chart.Style.MARKED,
                points.sorted(Comparator.comparingDouble(Point::x)).toList());
    }

    private static Stream<Point> point(double x, Optional<Mean> lifetime, double factor) {
        return lifetime
                .map(mean ->
                        new Point(x, mean.value() / factor, Double.isNaN(mean.margin()) ? 0 : mean.margin() / factor))
                .stream();
    }
}
