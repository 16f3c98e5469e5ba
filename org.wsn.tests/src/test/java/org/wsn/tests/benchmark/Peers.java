package org.wsn.tests.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.ortools.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.Method;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/**
 * The search, as a whole command and in a warm JVM, beside our MILP, SCIP and HiGHS. Each has one thread, and runs
 * alone.
 */
final class Peers {
    /** Past this the paper's method only runs out its time. */
    private static final int MOST_FOR_MILP = 25;

    private final Benchmark benchmark;
    private final SolveOptions options;
    private final List<Double> cold = new ArrayList<>();
    private final List<Double> warm = new ArrayList<>();

    private Peers(Benchmark benchmark) {
        this.benchmark = benchmark;
        options = benchmark.options().withThreads(1);
    }

    static void parked(Benchmark benchmark) throws IOException, InterruptedException {
        Map<String, String> texts = new LinkedHashMap<>();
        Stream.of("loose_limit", "node_25_350", "sink_50_350", "node_100_350")
                .forEach(name -> texts.put(name, Checkout.read(Case.named(name).file())));
        for (int sensors : new int[] {25, 50, 100}) {
            for (Layout layout : Layout.values()) {
                for (int seed = 1; seed <= 2; seed++) {
                    Receiver receiver = Receiver.values()[seed % 2];
                    texts.put(
                            Benchmark.name(layout, receiver, sensors, 200, seed),
                            Generator.of(sensors, seed, layout, 200, receiver).text());
                }
            }
        }
        new Peers(benchmark).compare(texts);
    }

    static void rounds(Benchmark benchmark) throws IOException, InterruptedException {
        Map<String, String> texts = new LinkedHashMap<>();
        Case.in("rounds/").stream()
                .filter(each -> each.name().startsWith("rounds/rounds_")
                        && each.status().equals("optimal"))
                .forEach(each -> texts.put(each.name().substring("rounds/".length()), Checkout.read(each.file())));
        new Peers(benchmark).compare(texts);
    }

    private void compare(Map<String, String> texts) throws IOException, InterruptedException {
        Loader.loadNativeLibraries();
        Benchmark.heading("Network", "Whole command", "Warm solve", "milp", "SCIP", "HiGHS", "Command's speed-up");
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            if (benchmark.includes(entry.getKey())) {
                compare(entry.getKey(), entry.getValue());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nGeometric mean over the %d cases where the faster peer needs a second or more: %.1fx for the command (least %.1fx), %.0fx warm.%n",
                cold.size(),
                geometricMean(cold),
                cold.stream().min(Double::compare).orElse(Double.NaN),
                geometricMean(warm));
    }

    private void compare(String name, String text) throws IOException, InterruptedException {
        Problem problem = Case.problem(text);
        Result first = asCommand(text);
        Result search = Result.of(Solver.solve(problem, options));
        List<Result> peers =
                List.of(PeerModel.solve("SCIP", problem, options), PeerModel.solve("HIGHS", problem, options));
        List<Result> milp = problem.network().size() > MOST_FOR_MILP || problem.inRounds()
                ? List.of()
                : List.of(Result.of(Solver.solve(problem, options.withMethod(Method.MILP))));
        List<Result> results = Stream.of(List.of(first, search), peers, milp)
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
        if (faster >= 1) {
            cold.add(faster / first.seconds());
            warm.add(faster / search.seconds());
        }
        Benchmark.row(
                name,
                first,
                search,
                milp.isEmpty() ? "" : milp.get(0),
                peers.get(0),
                peers.get(1),
                faster / first.seconds());
    }

    /** {@code wsn solve}, from the start of its process to the end. */
    private Result asCommand(String text) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile("peers", ".wsn"), text);
        try {
            long start = System.nanoTime();
            String json = new Shell(file.getParent())
                    .run(
                            Checkout.ROOT.resolve("target/cli/wsn"),
                            "solve",
                            file,
                            "--json",
                            "--threads",
                            1,
                            "--time-limit",
                            benchmark.limit().toSeconds());
            JsonObject mission = JsonParser.parseString(json.substring(json.indexOf('{'), json.lastIndexOf('}') + 1))
                    .getAsJsonObject()
                    .getAsJsonArray("missions")
                    .get(0)
                    .getAsJsonObject();
            return new Result(
                    mission.get("status").getAsString().equals("optimal"),
                    Benchmark.secondsSince(start),
                    mission.get("lifetime_s").getAsDouble(),
                    mission.get("bound_s").getAsDouble());
        } finally {
            Files.delete(file);
        }
    }

    private static double geometricMean(List<Double> ratios) {
        return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    }
}
