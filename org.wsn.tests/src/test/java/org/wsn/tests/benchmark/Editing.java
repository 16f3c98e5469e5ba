package org.wsn.tests.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.solve.Missions;
import org.wsn.dsl.solve.TourWriter;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.Generator;
import org.wsn.formats.positions.Layout;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;

/** The time to parse and validate a solved file again after one of its sensors has moved. */
final class Editing {
    private static final int WARM_UP = 30;
    private static final int EDITS = 30;

    private Editing() {}

    static void run(Benchmark benchmark) throws InputException {
        Benchmark.heading("Sensors", "Stops", "Median", "Slowest of " + EDITS);
        for (int sensors : List.of(400, 4000, 10_000)) {
            String bare =
                    Generator.of(sensors, 1, Layout.UNIFORM, 350, Receiver.NODE).text();
            Problem problem = Case.problem(bare);
            Itinerary tour = Missions.requireTour(
                    problem, Solver.solve(problem, benchmark.options().withTimeLimit(Duration.ofSeconds(10))));
            Analysis analysis = Wsn.analyse(bare);
            String text = Edit.apply(
                    bare,
                    TourWriter.write(
                                    analysis,
                                    analysis.model()
                                            .orElseThrow()
                                            .missions()
                                            .get(0)
                                            .name(),
                                    tour)
                            .stream()
                            .toList());
            double[] millis = IntStream.range(0, WARM_UP + EDITS)
                    .mapToDouble(edit -> {
                        String edited =
                                text.replaceFirst("node n1 at \\(.*\\)", "node n1 at (" + (50 + edit) + ", 70)");
                        long start = System.nanoTime();
                        List<Diagnostic> found = Wsn.analyse(edited).diagnostics();
                        double seconds = Benchmark.secondsSince(start);
                        benchmark.require(
                                found.stream().anyMatch(each -> each.code() == Code.STALE_TOUR),
                                "The tour was not checked");
                        return 1000 * seconds;
                    })
                    .boxed()
                    .toList()
                    .stream()
                    .skip(WARM_UP)
                    .mapToDouble(Double::doubleValue)
                    .sorted()
                    .toArray();
            Benchmark.row(
                    sensors,
                    tour.tour().stops().size(),
                    Math.round(millis[EDITS / 2]) + " ms",
                    Math.round(millis[EDITS - 1]) + " ms");
        }
    }
}
