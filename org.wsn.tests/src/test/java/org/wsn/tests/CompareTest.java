package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.planning.compare.Mean;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** Experiments, as a researcher runs them. */
class CompareTest {
    @TempDir
    Path folder;

    /** The lifetimes of a CSV by "network strategy". */
    private Map<String, Double> compared(Object... arguments) {
        Path csv = folder.resolve("runs.csv");
        Shell.wsn(Stream.concat(Stream.of("compare", "--csv", csv), Stream.of(arguments))
                .toArray());
        return Checkout.read(csv)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> !cells[2].isEmpty())
                .collect(Collectors.toMap(
                        cells -> Path.of(cells[0]).getFileName() + " " + cells[1], cells -> Double.valueOf(cells[2])));
    }

    @Test
    void generatedFieldsAreThoseOfGenerateAndRepeatOnAnyNumberOfThreads() throws IOException {
        Map<String, Double> runs = compared("--nodes", "20,40", "--seeds", "3..5", "--every", "6h", "--threads", 3);
        assertThat(runs)
                .hasSize(36)
                .isEqualTo(compared("--nodes", "20,40", "--seeds", "3..5", "--every", "6h", "--threads", 1));
        for (String simple : List.of("fixed", "random", "greedy", "rendezvous")) {
            assertThat(runs.get("uniform_40_4 " + simple))
                    .isLessThanOrEqualTo(runs.get("uniform_40_4 best") * (1 + 1e-6));
        }
        Path file = Files.writeString(
                folder.resolve("n.wsn"),
                Shell.wsn("generate", "--nodes", 40, "--seed", 4).replace("maxTour", "every 6 h maxTour"));
        JsonObject plan = Shell.solved(file);
        assertThat(runs.get("uniform_40_4 best"))
                .isCloseTo(plan.get("lifetime_s").getAsDouble(), withinPercentage(1e-3));
        assertThat(runs.get("uniform_40_4 fixed"))
                .isCloseTo(plan.get("fixed_sink_s").getAsDouble(), withinPercentage(1e-3));
        assertThat(runs.get("uniform_40_4 gateway"))
                .isCloseTo(plan.get("fixed_gateway_s").getAsDouble(), withinPercentage(1e-3));
    }

    @Test
    void aHandWrittenTourIsScoredAsItStands() throws IOException {
        Path file = Files.writeString(
                folder.resolve("n.wsn"),
                "network n { base at (0, 0) node a at (20, 0) node b at (0, 20) mission m { maxTour 90 m tour { stop a for 10 d } } }");
        assertThat(compared(file)).containsEntry("n.wsn written", 864_000.0);
        assertThat(Shell.wsn("solve", file))
                .containsPattern("Written tour +lives 10 d, 9\\d.*% less than this one")
                .contains("does better than this tour");
        assertThat(Shell.wsn("check", file, "--json"))
                .contains("\"status\": \"hand-written\"", "\"lifetime_s\": 864000.0");
        JsonObject plan = Shell.solved(file);
        JsonObject sensor = plan.getAsJsonArray("sensors").get(0).getAsJsonObject();
        assertThat(sensor.get("power_w").getAsDouble()
                        * sensor.get("lifetime_s").getAsDouble())
                .isCloseTo(50, within(1e-9));
        assertThat(sensor.get("lifetime_s").getAsDouble())
                .isCloseTo(plan.get("lifetime_s").getAsDouble(), withinPercentage(1e-3));
    }

    /** The quantiles are those of printed tables. */
    @ParameterizedTest
    @CsvSource({"2, 12.706", "6, 2.571", "7, 2.447", "10, 2.262", "30, 2.045", "121, 1.980"})
    void intervalsAreStudents(int count, double quantile) {
        Mean mean = Mean.of(IntStream.rangeClosed(1, count).asDoubleStream()).orElseThrow();
        assertThat(mean.margin() / Math.sqrt((count + 1) / 12.0)).isCloseTo(quantile, within(1e-3));
    }

    @Test
    void smallUniformFieldsFillBothHalves() {
        assertThat(westernShare(Layout.UNIFORM)).isBetween(0.3, 0.55);
        assertThat(westernShare(Layout.GROWN)).isLessThan(0.25);
        assertThat(Shell.wsn("generate", "--nodes", 30, "--range", "5m"))
                .contains("note: No uniform field that was drawn was connected");
    }

    private static double westernShare(Layout layout) {
        return IntStream.rangeClosed(1, 30)
                .mapToObj(seed -> Case.problem(
                        Generator.of(25, seed, layout, 200, Receiver.NODE).text()))
                .flatMap(problem -> problem.network().sensors().stream())
                .mapToDouble(sensor -> sensor.position().x() < 100 ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
