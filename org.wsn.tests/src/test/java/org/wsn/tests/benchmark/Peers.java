package org.wsn.tests.benchmark;

import com.google.ortools.Loader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.wsn.formats.positions.Layout;
import org.wsn.solver.Method;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;

/** The search beside our MILP, SCIP and HiGHS, with the same limits and threads. */
final class Peers {
    /** Past this the paper's method only runs out its time. */
    private static final int MOST_FOR_MILP = 25;

    private Peers() {}

    private static Map<String, Problem> problems() {
        Map<String, Problem> problems = new LinkedHashMap<>();
        Stream.of("loose_limit", "node_25_350", "sink_50_350", "node_100_350")
                .forEach(name -> problems.put(name, Case.named(name).problem()));
        for (int[] size : new int[][] {{25, 200}, {25, 600}, {50, 200}, {100, 200}}) {
            for (Layout layout : Layout.values()) {
                for (int seed = 1; seed <= 2; seed++) {
                    Receiver receiver = Receiver.values()[seed % 2];
                    problems.put(
                            Benchmark.name(layout, receiver, size[0], size[1], seed),
                            Benchmark.generate(layout, receiver, size[0], size[1], seed));
                }
            }
        }
        return problems;
    }

    static void run(Benchmark benchmark) {
        Loader.loadNativeLibraries();
        Benchmark.heading("Network", "search", "milp", "SCIP", "HiGHS", "Speed-up");
        List<Double> counted = new ArrayList<>();
        List<Double> all = new ArrayList<>();
        problems().forEach((name, problem) -> {
            if (!benchmark.includes(name)) {
                return;
            }
            SolveOptions options = benchmark.options();
            Result search = Result.of(Solver.solve(problem, options));
            List<Result> peers = Stream.of("SCIP", "HIGHS")
                    .map(peer -> PeerModel.solve(peer, problem, options))
                    .toList();
            List<Result> milp = problem.network().size() > MOST_FOR_MILP
                    ? List.of()
                    : List.of(Result.of(Solver.solve(problem, options.withMethod(Method.MILP))));
            List<Result> results = Stream.of(List.of(search), peers, milp)
                    .flatMap(List::stream)
                    .toList();
            double best = results.stream().mapToDouble(Result::lifetime).max().orElseThrow();
            benchmark.require(
                    results.stream().noneMatch(result -> result.isRefutedBy(best)),
                    name + ": an optimum or bound is under " + best + ": "
                            + results.stream().map(Result::bound).toList());
            double limit = Benchmark.seconds(benchmark.limit());
            double faster = peers.stream()
                    .mapToDouble(peer -> peer.proven() ? Math.min(limit, peer.seconds()) : limit)
                    .min()
                    .orElseThrow();
            double speedUp = faster / search.seconds();
            all.add(speedUp);
            if (faster >= 1) {
                counted.add(speedUp);
            }
            Benchmark.row(name, search, milp.isEmpty() ? "" : milp.get(0), peers.get(0), peers.get(1), speedUp);
        });
        System.out.printf(
                Locale.ROOT,
                "%nGeometric mean over the %d cases where the faster peer needs a second or more: %.0fx. Least of all %d: %.1fx.%n",
                counted.size(),
                Math.exp(counted.stream().mapToDouble(Math::log).average().orElse(Double.NaN)),
                all.size(),
                Collections.min(all));
    }
}
