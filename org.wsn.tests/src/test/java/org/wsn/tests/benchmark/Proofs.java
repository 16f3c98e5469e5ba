package org.wsn.tests.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;

/** How far the search gets on the known cases and on fresh networks. */
public final class Proofs {
    private Proofs() {}

    static void cases(Benchmark benchmark) {
        List<Case> cases = Stream.concat(Case.all().stream(), Case.in("rounds/").stream())
                .filter(known -> benchmark.includes(known.name()))
                .toList();
        Benchmark.heading("Case", "Proof");
        cases.stream().filter(known -> !known.status().equals("at least")).forEach(known -> {
            Plan plan = Solver.solve(known.problem(), benchmark.options());
            benchmark.require(
                    known.isMetBy(plan), known + " is " + plan.status().word() + " at " + plan.lifetime());
            Benchmark.row(known, Figures.number(Benchmark.seconds(plan.elapsed()), 2) + " s");
        });
        Benchmark.heading("Case", "Lifetime over the best known, at 10 s", "At the limit", "Proof");
        cases.stream().filter(known -> known.status().equals("at least")).forEach(known -> {
            double[] early = {0};
            Plan plan = Solver.solve(
                    known.problem(),
                    benchmark.options(),
                    StopCondition.NEVER,
                    state -> early[0] = Benchmark.seconds(state.elapsed()) <= 10
                            ? state.lifetime().orElse(0)
                            : early[0]);
            Result result = Result.of(plan);
            benchmark.require(!result.isRefutedBy(known.lifetime()), known + " has a bound under its known tour");
            Benchmark.row(known, change(early[0], known), change(result.lifetime(), known), result);
        });
    }

    private static String change(double lifetime, Case known) {
        return String.format(Locale.ROOT, "%+.2f%%", 100 * (lifetime / known.lifetime() - 1));
    }

    static void seeds(Benchmark benchmark) {
        Benchmark.heading("Networks", "Seed 1", "Seed 2", "Seed 3", "Seed 4", "Seed 5");
        for (int[] size : new int[][] {{200, 200}, {400, 150}}) {
            for (Layout layout : Layout.values()) {
                for (Receiver receiver : Receiver.values()) {
                    String name = Benchmark.name(layout, receiver, size[0], size[1], 0)
                            .replace(", seed 0", "");
                    if (benchmark.includes(name)) {
                        Stream<Result> results = IntStream.rangeClosed(1, 5)
                                .mapToObj(seed -> Result.of(Solver.solve(
                                        Benchmark.generate(layout, receiver, size[0], size[1], seed),
                                        benchmark.options())));
                        Benchmark.row(Stream.concat(Stream.of(name), results).toArray());
                    }
                }
            }
        }
    }
}
