package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Snippets;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** What {@code wsn advise} promises, against solves of the changed files. */
class AdviceTest {
    @TempDir
    Path folder;

    private static List<JsonObject> advice(Path file, Object... flags) {
        String out = Shell.wsn(Stream.concat(Stream.of("advise", file, "--json"), Stream.of(flags))
                .toArray());
        return JsonParser.parseString(out.substring(out.indexOf("{\n"), out.lastIndexOf("\n}") + 2))
                .getAsJsonObject()
                .getAsJsonArray("advice")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static Stream<Arguments> fields() {
        List<String> kinds = List.of(
                "mission m { maxTour 120 m  every 6 h }", "mission m { maxTour 120 m }",
                "radio { receiver sink } mission m { maxTour 70 m  every 6 h }",
                        "radio { receiver sink } mission m { maxTour 90 m }");
        return IntStream.range(0, Checkout.ALL ? 24 : 4)
                .mapToObj(seed -> Arguments.of(seed, kinds.get(seed % kinds.size())));
    }

    /** The grid has a step of 5 m, and each of its places gets a solve with a proof. */
    @ParameterizedTest
    @MethodSource("fields")
    void theRelayIsAsGoodAsTheBestOfAGrid(int seed, String mission) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        List<Point> nodes = new ArrayList<>(List.of(new Point(15, 5)));
        while (nodes.size() < 10) {
            Point next = new Point(random.nextInt(-50, 90), random.nextInt(-50, 50));
            if (nodes.stream().mapToDouble(next::distanceTo).min().stream()
                    .allMatch(metres -> metres > 18 && metres < 34)) {
                nodes.add(next);
            }
        }
        String text = "network n { base at (0, 0) "
                + IntStream.range(0, nodes.size())
                        .mapToObj(j -> "node n" + j + " at " + Snippets.position(nodes.get(j)))
                        .collect(Collectors.joining("\n"))
                + "\n" + mission + " }";
        Problem plain = Case.problem(text);
        double best = IntStream.range(0, 44 * 36)
                .mapToObj(i -> Sensor.at("relay", -87 + 5 * (i % 44), -87 + 5 * Math.floorDiv(i, 44))
                        .withRate(0))
                .filter(relay -> nodes.stream().anyMatch(node -> node.distanceTo(relay.position()) <= 35))
                .map(relay -> plain.with(new Network(
                        plain.network().base(),
                        plain.network().radio(),
                        Stream.concat(plain.network().sensors().stream(), Stream.of(relay))
                                .toList())))
                .mapToDouble(problem -> Solver.solve(
                                problem, SolveOptions.defaults().withThreads(1).withGap(1e-3))
                        .lifetime()
                        .orElse(0))
                .max()
                .orElseThrow();
        double advised = advice(Files.writeString(folder.resolve("n.wsn"), text)).stream()
                .filter(item -> item.get("kind").getAsString().equals("relay"))
                .mapToDouble(item -> item.get("lifetime_s").getAsDouble())
                .findFirst()
                .orElse(Solver.solve(plain).lifetime().orElseThrow());
        assertThat(advised).isGreaterThan(0.97 * best);
    }

    @Test
    void eachChangeCanBeAppliedAndGivesItsFigure() throws IOException {
        Path file = Files.writeString(folder.resolve("n.wsn"), """
            network n { base at (0, 0)
              radio { chip cc2420  range 40 m  receiver node  listen 0.05 % }
              sensors { energy 2400 mAh at 3 V  rate 200 bit/s  charge 80 % }
              zone pond { (-5, 10) (100, 10) (100, 60) (-5, 60) }
              node a at (20, 0)  node b at (50, 0)  node c at (80, 0)  node d at (110, 0) // far
              link a b 90 %  link b c 95 %  link c d 90 %
              mission m { every 6 h  maxTour 110 m  avoid pond }
            }
            """);
        List<JsonObject> items = advice(file, "--work-limit", 1500);
        assertThat(items)
                .map(item -> item.get("kind").getAsString())
                .contains("relay", "batteries", "listen", "overhearing", "payload", "maxTour", "rarer");
        assertThat(items.stream()
                        .filter(item -> !item.get("saving").getAsBoolean())
                        .map(item -> -item.get("lifetime_s").getAsDouble())
                        .toList())
                .isSorted();
        for (JsonObject item : items) {
            Path changed = folder.resolve("changed.wsn");
            Shell.wsn(
                    "advise",
                    file,
                    "--work-limit",
                    1500,
                    "--apply",
                    item.get("number").getAsInt(),
                    "-o",
                    changed);
            assertThat(Shell.wsn("check", changed)).isEmpty();
            Model model = Wsn.analyse(Checkout.read(changed)).model().orElseThrow();
            assertThat(model.missions().get(0).current().orElseThrow().lifetime())
                    .isCloseTo(item.get("lifetime_s").getAsDouble(), withinPercentage(1e-3));
            assertThat(model.network().sensors())
                    .noneMatch(sensor -> model.zones().get(0).contains(sensor.position()));
            assertThat(Checkout.read(changed)).contains("// far");
            if (item.get("kind").getAsString().equals("relay")) {
                assertThat(item.get("change").getAsString()).contains("are assumed to deliver 90 %");
            }
        }
    }

    @Test
    void aMissionWithoutATourGetsTheChangesThatAdmitOne() throws IOException {
        Path file = Files.writeString(
                folder.resolve("n.wsn"),
                "network n { base at (0, 0) node a at (30, 0) node b at (90, 0) mission m { every 6 h  maxTour 130 m } }");
        assertThat(advice(file, "--work-limit", 1500))
                .map(item -> item.get("kind").getAsString())
                .contains("relay", "maxTour")
                .doesNotContain("every");
    }

    @Test
    void aChangeThatIsWrittenToAnotherFolderKeepsItsRaster() throws IOException {
        Path file = Checkout.copy(Checkout.RESOURCES.resolve("cases/valley"), folder)
                .resolve("two_sorties_for_one.wsn");
        Path other = Files.createDirectory(folder.resolve("other")).resolve("better.wsn");
        assertThat(Shell.wsn("advise", file, "--work-limit", 1500, "--apply", 1, "-o", other))
                .contains("Listen half as much");
        assertThat(Shell.wsn("check", other)).isEmpty();
    }
}
