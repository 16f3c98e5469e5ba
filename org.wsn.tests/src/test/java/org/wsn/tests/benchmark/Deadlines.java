package org.wsn.tests.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.units.Figures;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.Method;
import org.wsn.solver.StopCondition;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.model.Point;

/** The most awkward files that the limits allow: how long they take to read, and how late their solves end. */
final class Deadlines {
    private static final double LATEST = 2;
    private static final int MOST = Model.MAX_SENSORS;

    private Deadlines() {}

    static void run(Benchmark benchmark) {
        Benchmark.heading("File", "Reading", "Status", "Past the time limit");
        String year = "mission m { maxTour 200 m  minSojourn 1 y }";
        String plain = "mission m { maxTour 200 m }";
        String years = repeat(
                Model.MAX_MISSIONS, i -> year.replace(" m {", " m" + i + " {").replace("200", 200 + i + ""));
        measure(benchmark, "4,000 in range of each other", box(4000, 20, 20), plain);
        measure(benchmark, "The same, minSojourn 1 y", box(4000, 20, 20), year);
        measure(
                benchmark,
                "The same, 200 such missions, receiver sink",
                "radio { receiver sink }" + box(4000, 20, 20),
                years);
        measure(benchmark, "20,000 in range of each other", box(MOST, 20, 20), plain);
        measure(
                benchmark,
                "The same, 200 missions with minSojourn 1 y, receiver sink",
                "radio { receiver sink }" + box(MOST, 20, 20),
                years);
        measure(benchmark, "20,000 on one spot", box(MOST, 0, 0), plain);
        measure(benchmark, "20,000 in 60 m x 60 m", box(MOST, 60, 60), plain);
        measure(benchmark, "20,000 in 200 m x 150 m", box(MOST, 200, 150), plain);
        measure(
                benchmark,
                "20,000 in a line",
                repeat(MOST, j -> node(j, 30 * j, 0)),
                "mission m { maxTour 2000 km  maxLeg 70 m }");
        for (int side : List.of(32, 64, 141)) {
            measure(
                    benchmark,
                    "A grid of " + side * side + " with a tour of all",
                    snake(side),
                    "mission m { maxTour 1000 km  maxLeg 10 km  tour {"
                            + repeat(side * side, j -> "stop n" + j + " for 1 s") + "} }");
        }
        measure(
                benchmark,
                "20,000 in 2300 m x 1730 m, minLifetime",
                "radio { range 45 m }" + box(MOST, 2300, 1730),
                "mission m { minLifetime 1 d }");
        rounds(benchmark);
    }

    /** Every kind of round: with and without minLifetime, sorties and free stops, for loggers and for sensors that relay. */
    private static void rounds(Benchmark benchmark) {
        Map<String, String> fields = new TreeMap<>(Map.of(
                "20,000 loggers",
                        "radio { range 100 m  receiver sink } sensors { rate 1 bit/s  noRelay }"
                                + box(MOST, 30_000, 30_000),
                "20,000 relays", "radio { range 40 m } sensors { rate 1 bit/s }" + box(MOST, 2300, 1730)));
        fields.forEach((field, sensors) -> {
            for (String objective : List.of("", "minLifetime 1 h")) {
                for (String trips : List.of(
                        "maxTour 5000 km",
                        "maxTour 5000 km  maxLeg 450 m",
                        "maxTour 120 km  sorties 200  endurance 2 h")) {
                    for (String stops : List.of("", "stopAt anywhere")) {
                        String limits =
                                String.join("  ", objective, trips, stops).strip();
                        measure(
                                benchmark,
                                field + ", " + limits,
                                sensors,
                                "mission m { every 30 d  speed 20 m/s  " + limits + " }");
                    }
                }
            }
        });
    }

    private static String box(int sensors, double width, double height) {
        SplittableRandom random = new SplittableRandom(1);
        return repeat(sensors, j -> node(j, width * random.nextDouble(), height * random.nextDouble()));
    }

    private static String snake(int side) {
        return repeat(
                side * side, j -> node(j, 20 * (j / side % 2 == 0 ? j % side : side - 1 - j % side), 20 * (j / side)));
    }

    private static String node(int number, double x, double y) {
        return "node n" + number + " at " + Snippets.position(new Point(x, y));
    }

    private static String repeat(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "\n", "\n"));
    }

    private static void measure(Benchmark benchmark, String name, String sensors, String missions) {
        if (!benchmark.includes(name)) {
            return;
        }
        long start = System.nanoTime();
        MissionModel mission = Wsn.analyse("network n { base at (10, 10) " + sensors + missions + "}")
                .model()
                .orElseThrow()
                .missions()
                .get(0);
        double reading = Benchmark.secondsSince(start);
        List<String> statuses = new ArrayList<>();
        double latest = 0;
        for (Method method : Method.values()) {
            start = System.nanoTime();
            try {
                statuses.add(Missions.solve(
                                mission, benchmark.options().withMethod(method), StopCondition.NEVER, state -> {})
                        .plan()
                        .status()
                        .word());
            } catch (ModelTooLargeException e) {
                statuses.add("refused");
            }
            latest = Math.max(latest, Benchmark.secondsSince(start) - Benchmark.seconds(benchmark.limit()));
        }
        benchmark.require(latest <= LATEST, name + " ends " + latest + " s late");
        Benchmark.row(
                name,
                Figures.decimals(reading, 1) + " s",
                String.join(", ", statuses),
                Figures.decimals(latest, 2) + " s");
    }
}
