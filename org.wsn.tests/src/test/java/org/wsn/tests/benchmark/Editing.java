package org.wsn.tests.benchmark;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Receiver;

/** The time to parse and validate a solved file again after one of its sensors has moved. */
final class Editing {
    private static final int WARM_UP = 30;
    private static final int EDITS = 30;

    /** The sensors of the network with measured links. */
    private static final int LINKED = 500;

    private Editing() {}

    private static String links() {
        return IntStream.range(0, 25_000)
                .mapToObj(i -> "  link n" + (i / 50 + 1) + " n" + ((i / 50 + i % 50 + 1) % LINKED + 1) + " "
                        + (60 + i % 41) + " % back " + (55 + i % 43) + ".5 %\n")
                .collect(joining());
    }

    static void run(Benchmark benchmark) throws InputException {
        Benchmark.heading("Sensors", "Stops", "Errors are shown", "Slowest of " + EDITS, "The tour is checked");
        for (int sensors : List.of(400, 4000, 10_000, LINKED)) {
            if (!benchmark.includes(Integer.toString(sensors))) {
                continue;
            }
            String bare =
                    Generator.of(sensors, 1, Layout.UNIFORM, 350, Receiver.NODE).text();
            String text =
                    solved(benchmark, sensors == LINKED ? bare.replace("  mission", links() + "  mission") : bare);
            double[] millis = millis(
                    benchmark,
                    edit -> text.replaceFirst("node n1 at \\(.*\\)", "node n1 at (" + (50 + edit) + ", 70)"));
            Benchmark.row(
                    sensors == LINKED ? sensors + ", with 25,000 links" : sensors,
                    text.split(" stop ", -1).length - 1,
                    Math.round(millis[0]) + " ms",
                    Math.round(millis[1]) + " ms",
                    Math.round(millis[2]) + " ms");
        }
    }

    /** A text with the tour that ten seconds give. */
    static String solved(Benchmark benchmark, String bare) throws InputException {
        Analysis analysis = Wsn.analyse(bare);
        MissionModel mission = Missions.model(analysis).missions().get(0);
        Itinerary tour = Missions.requireTour(
                mission.problem(),
                Solver.solve(mission.problem(), benchmark.options().withTimeLimit(Duration.ofSeconds(10))));
        return Edit.apply(
                bare,
                TourWriter.write(analysis, mission.name(), tour, false).stream().toList());
    }

    /**
     * The times to analyse a series of edited texts, after as many to warm up: the median and the longest until the
     * first diagnostics, and the median until the last.
     */
    static double[] millis(Benchmark benchmark, IntFunction<String> edited) {
        double[] millis = new double[WARM_UP + EDITS];
        double[] whole = new double[millis.length];
        for (int edit = 0; edit < millis.length; edit++) {
            String text = edited.apply(edit);
            long start = System.nanoTime();
            double[] early = {Double.POSITIVE_INFINITY};
            List<Diagnostic> found = Wsn.analyseInSteps(
                            text, Optional.empty(), quick -> early[0] = Benchmark.secondsSince(start), () -> false)
                    .orElseThrow()
                    .diagnostics();
            whole[edit] = 1000 * Benchmark.secondsSince(start);
            millis[edit] = Math.min(whole[edit], 1000 * early[0]);
            benchmark.require(
                    found.stream().anyMatch(each -> each.code() == Code.STALE_TOUR), "The tour was not checked");
        }
        Arrays.sort(millis, WARM_UP, millis.length);
        Arrays.sort(whole, WARM_UP, whole.length);
        return new double[] {millis[WARM_UP + EDITS / 2], millis[millis.length - 1], whole[WARM_UP + EDITS / 2]};
    }
}
