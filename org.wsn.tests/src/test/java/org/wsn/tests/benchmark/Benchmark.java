package org.wsn.tests.benchmark;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;

/**
 * One run of a benchmark: its limits, its tables and its faults.
 *
 * @param only which networks to run, by name
 */
public record Benchmark(Duration limit, Pattern only, List<String> faults) {
    public static void main(String[] arguments) throws Exception {
        Benchmark run = new Benchmark(
                Duration.ofSeconds(arguments.length > 1 ? Long.parseLong(arguments[1]) : 60),
                Pattern.compile(arguments.length > 2 ? arguments[2] : ""),
                new ArrayList<>());
        System.out.printf(
                "Java %s, %d threads, %d s limit, %d MB heap%n",
                Runtime.version().feature(),
                run.options().threads(),
                run.limit.toSeconds(),
                Runtime.getRuntime().maxMemory() >> 20);
        warmUp();
        switch (arguments.length == 0 ? "" : arguments[0]) {
            case "peers" -> Peers.parked(run);
            case "round-peers" -> Peers.rounds(run);
            case "terrain" -> Zones.run(run);
            case "replays" -> Replays.run(run);

            case "cases" -> Proofs.cases(run);
            case "seeds" -> Proofs.seeds(run);
            case "large" -> LargeRounds.known(run);
            case "doubling" -> LargeRounds.doubling(run);
            case "thousands" -> Convergence.thousands(run);
            case "sorties" -> Convergence.sorties(run);
            case "anywhere" -> Convergence.anywhere(run);
            case "growth" -> Convergence.growth(run);
            case "tours" -> Tours.run(run);
            case "scale" -> Scale.run(run);
            case "flights" -> Flights.run(run);
            case "deadlines" -> Deadlines.run(run);
            case "editing" -> Editing.run(run);

            default -> run.faults.add("Name a benchmark of docs/performance.md.");
        }
        run.faults.forEach(fault -> System.err.println("error: " + fault));
        System.exit(run.faults.isEmpty() ? 0 : 1);
    }

    /** Lets the JIT compile the solver, on networks that no benchmark uses. */
    private static void warmUp() {
        for (int seed = 1000; seed < 1016; seed++) {
            Problem problem = generate(Layout.UNIFORM, Receiver.values()[seed % 2], 30 << (seed % 3), 250, seed);
            Solver.solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ofMillis(500)));
            Solver.solve(inRounds(problem), SolveOptions.defaults().withTimeLimit(Duration.ofMillis(100)));
        }
    }

    static Problem generate(Layout layout, Receiver receiver, int sensors, int maxTour, int seed) {
        return Case.problem(
                Generator.of(sensors, seed, layout, maxTour, receiver).text());
    }

    /** Every six hours, with no limit on legs and no shortest stay. */
    static Problem inRounds(Problem problem) {
        return new Problem(
                problem.network(), Mission.of(problem.mission().maxTour()).withEvery(21_600));
    }

    static String name(Layout layout, Receiver receiver, int sensors, int maxTour, int seed) {
        return "%s %s %d, %d m, seed %d"
                .formatted(layout, receiver, sensors, maxTour, seed)
                .toLowerCase(Locale.ROOT);
    }

    SolveOptions options() {
        return SolveOptions.defaults().withTimeLimit(limit);
    }

    boolean includes(String name) {
        return only.matcher(name).find();
    }

    void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    static void heading(String... titles) {
        System.out.println();
        row((Object[]) titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    /** Prints a table's row, with numbers to three digits. */
    static void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double number ? Figures.number(number, 3) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }

    static double seconds(Duration time) {
        return time.toNanos() / 1e9;
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
