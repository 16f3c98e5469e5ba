package org.wsn.tests.benchmark;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.wsn.dsl.model.Field;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;

/** How much of a long solve's lifetime a short one gets, on fresh fields for which no proof is in sight. */
final class Convergence {
    private static final String ROUNDS = "every 1 d";

    private Convergence() {}

    /** A field with so many square metres for each sensor, and a range of 40 m. */
    private static Problem field(
            int sensors, double area, int seed, Receiver receiver, double maxTour, String mission) {
        double width = Math.sqrt(sensors * area * 4 / 3);
        return Case.problem(new Generator(
                        sensors, seed, Layout.UNIFORM, new Field(0, 0, width, 0.75 * width), 40, maxTour, receiver)
                .text()
                // The sink has no time for more data than this.
                .replace("rate 40 bit/s", "rate " + Math.min(40, 160_000 / sensors) + " bit/s")
                .replaceAll("minSojourn .*", "")
                .replace("maxTour", mission + " maxTour"));
    }

    /** As dense as the known cases of 600 sensors, with a tour that grows with the field's side. */
    private static Problem large(int sensors, Receiver receiver, String mission) {
        return field(sensors, 200, 1, receiver, Math.rint(600 * Math.sqrt(sensors / 600.0)), mission);
    }

    private static String name(int sensors, Receiver receiver) {
        return sensors + " sensors, receiver " + receiver.name().toLowerCase(Locale.ROOT);
    }

    static void thousands(Benchmark benchmark) {
        heading(benchmark, 15);
        for (Receiver receiver : Receiver.values()) {
            compare(benchmark, name(4000, receiver), large(4000, receiver, ROUNDS), 15);
        }
    }

    /** The uploads take 346 s, which is more than one trip has. */
    static void sorties(Benchmark benchmark) {
        heading(benchmark, 5);
        for (int seed = 1; seed <= 4; seed++) {
            Receiver receiver = Receiver.values()[seed % 2];
            int endurance = seed <= 2 ? 150 : 210;
            compare(
                    benchmark,
                    name(100, receiver) + ", 4 sorties of " + endurance + " s",
                    field(100, 600, seed, receiver, 2000, sorties(4, endurance)),
                    5);
        }
    }

    private static String sorties(int count, int endurance) {
        return "every 6 h  speed 4 m/s  minSojourn 5 s  sorties " + count + "  endurance " + endurance + " s";
    }

    private static void heading(Benchmark benchmark, int seconds) {
        Benchmark.heading(
                "Network",
                "Days after " + seconds + " s",
                "After " + benchmark.limit().toSeconds() + " s",
                "Share");
    }

    private static void compare(Benchmark benchmark, String name, Problem problem, int seconds) {
        if (benchmark.includes(name)) {
            double quick = days(Solver.solve(problem, benchmark.options().withTimeLimit(Duration.ofSeconds(seconds))));
            double patient = days(Solver.solve(problem, benchmark.options()));
            Benchmark.row(name, quick, patient, quick / patient);
        }
    }

    private static double days(Plan plan) {
        return plan.lifetime().orElse(0) / 86_400;
    }

    /** Every tour of sensors is also one of free stops, so any loss is the search's. */
    static void anywhere(Benchmark benchmark) {
        Benchmark.heading("Network", "Lifetime with stopAt anywhere, over that with both");
        for (int sensors : List.of(100, 600)) {
            for (Receiver receiver : Receiver.values()) {
                Benchmark.row(
                        name(sensors, receiver),
                        days(Solver.solve(large(sensors, receiver, ROUNDS + " stopAt anywhere"), benchmark.options()))
                                / days(Solver.solve(large(sensors, receiver, ROUNDS), benchmark.options())));
            }
        }
    }

    static void growth(Benchmark benchmark) {
        Benchmark.heading("Network", "First checked plan (s)", "Heap then (MB)", "End (s)");
        for (int sensors : List.of(5000, 10_000, 20_000)) {
            grow(benchmark, name(sensors, Receiver.SINK), large(sensors, Receiver.SINK, ROUNDS));
        }
        grow(benchmark, name(20_000, Receiver.NODE), large(20_000, Receiver.NODE, ROUNDS));
        grow(
                benchmark,
                name(1000, Receiver.SINK) + ", 10 sorties of 500 s",
                field(1000, 200, 1, Receiver.SINK, 2000, sorties(10, 500)));
    }

    private static void grow(Benchmark benchmark, String name, Problem problem) {
        double[] first = new double[2];
        Plan plan = Solver.solve(problem, benchmark.options(), StopCondition.NEVER, report -> {
            if (first[0] == 0 && report.tour().isPresent()) {
                first[0] = Benchmark.seconds(report.elapsed());
                ManagementFactory.getMemoryMXBean().gc();
                first[1] =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
            }
        });
        benchmark.require(
                plan.tour()
                        .filter(tour -> new PlanChecker(problem).check(tour).valid())
                        .isPresent(),
                name + " has no checked tour");
        Benchmark.row(name, first[0], first[1], Benchmark.seconds(plan.elapsed()));
    }
}
