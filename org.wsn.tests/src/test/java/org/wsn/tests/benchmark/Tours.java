package org.wsn.tests.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsn.dsl.units.Figures;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/**
 * Shortest rounds beside the best published tours. The instances are other people's, so the variable WSN_TOURS names a folder with
 * them: TSPLIB's .tsp files, and Mennell's close-enough .txt files.
 */
final class Tours {
    private static final Map<String, Double> PUBLISHED = new TreeMap<>(Map.of(
            "a280.tsp",
            2579.0,
            "d657.tsp",
            48_912.0,
            "vm1084.tsp",
            239_297.0,
            "u2152.tsp",
            64_253.0,
            "team2_200.txt",
            246.683,
            "concentricCircles5.txt",
            632.977,
            "rotatingDiamonds4.txt",
            770.661,
            "bubbles5.txt",
            1035.32,
            "bubbles8.txt",
            1881.93));

    private Tours() {}

    /** Each is solved by the command in a new process. */
    static void run(Benchmark benchmark) throws IOException, InterruptedException {
        Path folder = Path.of(Objects.requireNonNullElse(System.getenv("WSN_TOURS"), "tours"));
        Path file = Files.createTempFile("tour", ".wsn");
        Benchmark.heading("Instance", "Over the published tour", "Bound over the length");
        for (Map.Entry<String, Double> known : PUBLISHED.entrySet()) {
            Path instance = folder.resolve(known.getKey());
            benchmark.require(
                    Files.exists(instance), instance + " is missing. Set WSN_TOURS to the folder that has it.");
            if (Files.exists(instance) && benchmark.includes(known.getKey())) {
                Files.writeString(
                        file,
                        network(Files.readAllLines(instance), known.getKey().endsWith(".tsp")));
                String out = new Shell(folder)
                        .run(
                                Checkout.ROOT.resolve("wsn"),
                                "solve",
                                file,
                                "--json",
                                "--time-limit",
                                benchmark.limit().toSeconds() + "s");
                JsonObject plan = JsonParser.parseString(out.substring(out.indexOf("{\n")))
                        .getAsJsonObject()
                        .getAsJsonArray("missions")
                        .get(0)
                        .getAsJsonObject();
                double length = plan.get("length_m").getAsDouble();
                Benchmark.row(
                        known.getKey(),
                        Figures.decimals(100 * (length / known.getValue() - 1), 2) + "%",
                        plan.get("length_bound_m").getAsDouble() / length);
            }
        }
        Files.delete(file);
    }

    private static String network(List<String> lines, boolean visited) {
        List<String[]> rows = lines.stream()
                .filter(line -> line.matches("\\s*-?\\d.*"))
                .map(line -> line.strip().split("\\s+"))
                .toList();
        int x = visited ? 1 : 0;
        String base = visited
                ? rows.get(0)[1] + ", " + rows.get(0)[2]
                : lines.stream()
                        .filter(line -> line.startsWith("//Depot"))
                        .findFirst()
                        .orElseThrow()
                        .replaceFirst("//Depot( is|:)", "");
        return "network n { base at (%s) radio { %s } sensors { noRelay rate 0.001 bit/s }%n%s%nmission m { every 100 d minLifetime 1 d %s } }"
                .formatted(
                        base,
                        visited ? "" : "receiver sink range " + rows.get(0)[3] + " m",
                        IntStream.range(0, rows.size())
                                .mapToObj(j -> "node n%d at (%s, %s)".formatted(j, rows.get(j)[x], rows.get(j)[x + 1]))
                                .collect(Collectors.joining("\n")),
                        visited ? "" : "stopAt anywhere");
    }
}
