package org.wsn.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.generate.Layout;
import org.wsn.pictures.Chart;
import org.wsn.pictures.Theme;
import org.wsn.planning.sweep.Sweep;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Checkout;

/** The paper's experiments on generated fields of its size, and on past them. It redraws the plots of docs/study.md. */
final class Study {
    private static final List<Double> LIMITS = Sweep.limits("100..350:50");

    /** The sweeps of several fields with the same number of sensors. */
    private record Size(int sensors, List<Sweep> sweeps) {
        double mean(int step, ToDoubleFunction<Sweep.Step> figure) {
            return sweeps.stream()
                    .map(sweep -> sweep.steps().get(step))
                    .mapToDouble(figure)
                    .average()
                    .orElseThrow();
        }

        Chart.Series series(ToDoubleFunction<Sweep.Step> figure) {
            return new Chart.Series(
                    Integer.toString(sensors),
                    Chart.Style.MARKED,
                    IntStream.range(0, LIMITS.size())
                            .mapToObj(step -> new Point(LIMITS.get(step), mean(step, figure)))
                            .toList());
        }
    }

    private Study() {}

    static void run(Benchmark benchmark) throws IOException {
        List<Size> small = Stream.of(15, 20, 25)
                .map(sensors -> sweep(sensors, 30, benchmark))
                .toList();
        List<Size> large = Stream.of(50, 100, 200, 400)
                .map(sensors -> sweep(sensors, 3, benchmark))
                .toList();
        List<Size> all = Stream.concat(small.stream(), large.stream()).toList();
        table(all, "Mean lifetime in days", (size, step) -> Figures.decimals(size.mean(step, Study::days), 1));
        table(all, "Mean length in metres", (size, step) -> Math.round(size.mean(step, Study::metres)));
        table(
                all,
                "Share that gains nothing more by 350 m",
                (size, step) -> size.sweeps.stream()
                                .filter(sweep -> sweep.plateauProven()
                                        && sweep.plateau().orElseThrow().limit() <= LIMITS.get(step))
                                .count()
                        + " of " + size.sweeps.size());
        table(
                all,
                "Slowest proof or widest gap",
                (size, step) -> size.sweeps.stream()
                        .map(sweep -> Result.of(sweep.steps().get(step).plan()))
                        .max(Comparator.comparingDouble(result ->
                                result.proven() ? -1 / result.seconds() : 1 - result.lifetime() / result.bound()))
                        .orElseThrow());
        plot(small, "study-paper.svg");
        plot(large, "study-large.svg");
    }

    private static Size sweep(int sensors, int fields, Benchmark benchmark) {
        System.err.println(sensors + " sensors");
        return new Size(
                sensors,
                IntStream.rangeClosed(1, fields)
                        .mapToObj(seed -> Sweep.run(
                                Benchmark.generate(Layout.UNIFORM, Receiver.NODE, sensors, 100, seed),
                                LIMITS,
                                benchmark.options(),
                                StopCondition.NEVER,
                                sweep -> {}))
                        .toList());
    }

    private static double days(Sweep.Step step) {
        return step.plan().lifetime().orElseThrow() / 86_400;
    }

    private static double metres(Sweep.Step step) {
        return step.tour().orElseThrow().audit().length();
    }

    private static void table(List<Size> sizes, String title, BiFunction<Size, Integer, Object> cell) {
        Benchmark.heading(Stream.concat(Stream.of(title), LIMITS.stream().map(Figures::metres))
                .toArray(String[]::new));
        sizes.forEach(size -> Benchmark.row(Stream.concat(
                        Stream.of(size.sensors + " sensors"),
                        IntStream.range(0, LIMITS.size()).mapToObj(step -> cell.apply(size, step)))
                .toArray()));
    }

    private static void plot(List<Size> sizes, String name) throws IOException {
        List<Chart> charts = List.of(
                new Chart(
                        "maxTour (m)",
                        "Lifetime (d), by sensors",
                        sizes.stream().map(size -> size.series(Study::days)).toList()),
                new Chart(
                        "maxTour (m)",
                        "Driven (m), by sensors",
                        sizes.stream().map(size -> size.series(Study::metres)).toList()));
        Files.writeString(
                Files.createDirectories(Checkout.ROOT.resolve("docs/images")).resolve(name),
                Chart.draw(charts, 900, 320, Theme.LIGHT)
                        .svg("Mean lifetime and driven length against the tour limit"));
    }
}
