package org.wsn.tests.benchmark;

import java.util.List;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.Method;
import org.wsn.solver.ProgressListener;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Tour;
import org.wsn.tests.support.Case;

/** Large networks in the benchmark's 1 GB heap, and how promptly a solve ends. */
final class Scale {
    private static final List<Double> CANCEL_AFTER = List.of(0.05, 0.5, 2.0, 5.0);

    private Scale() {}

    static void run(Benchmark benchmark) {
        Benchmark.heading("Network", "Lifetime", "Stops", "Proof", "Past the time limit", "Slowest cancel");
        measure(benchmark, "4,000 in 200 m x 150 m, tour 200 m", field(4000, 200, 150, 200), Method.SEARCH);
        measure(benchmark, "4,000 in 640 m x 480 m, tour 200 m", field(4000, 640, 480, 200), Method.SEARCH);
        measure(benchmark, "4,000 in 640 m x 480 m, tour 2 km", field(4000, 640, 480, 2000), Method.SEARCH);
        measure(benchmark, "20,000 in 1.6 km x 1.2 km, tour 400 m", field(20_000, 1600, 1200, 400), Method.SEARCH);
        measure(
                benchmark,
                "4,000 in 200 m x 150 m, rounds of 200 m",
                Benchmark.inRounds(field(4000, 200, 150, 200)),
                Method.SEARCH);
        measure(
                benchmark,
                "4,000 in 640 m x 480 m, rounds of 2 km",
                Benchmark.inRounds(field(4000, 640, 480, 2000)),
                Method.SEARCH);
        measure(benchmark, "100 in 200 m x 150 m, tour 200 m, milp", field(100, 200, 150, 200), Method.MILP);
    }

    private static Problem field(int sensors, double width, double height, double maxTour) {
        return Case.problem(
                new Generator(sensors, 1, Layout.UNIFORM, new Field(0, 0, width, height), 35, maxTour, Receiver.NODE)
                        .text());
    }

    private static void measure(Benchmark benchmark, String name, Problem problem, Method method) {
        if (!benchmark.includes(name)) {
            return;
        }
        SolveOptions options = benchmark.options().withMethod(method);
        long start = System.nanoTime();
        Plan plan = Solver.solve(problem, options);
        double late = Math.max(0, Benchmark.secondsSince(start) - Benchmark.seconds(benchmark.limit()));
        Tour tour = plan.tour().orElseThrow();
        benchmark.require(new PlanChecker(problem).check(tour).valid(), name + " fails the check");
        double slowest = 0;
        for (double seconds : CANCEL_AFTER) {
            long begun = System.nanoTime();
            Plan cut = Solver.solve(
                    problem, options, () -> Benchmark.secondsSince(begun) > seconds, ProgressListener.NONE);
            slowest = Math.max(slowest, Benchmark.secondsSince(begun) - seconds);
            benchmark.require(
                    !Result.of(cut).isRefutedBy(tour.lifetime()), name + " has a bound under a tour after a cancel");
        }
        Benchmark.row(
                name,
                Figures.time(tour.lifetime()),
                tour.stops().size(),
                Result.of(plan),
                Figures.decimals(late, 2) + " s",
                Figures.decimals(slowest, 2) + " s");
    }
}
