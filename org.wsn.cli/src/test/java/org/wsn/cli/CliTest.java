package org.wsn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, run in process. */
class CliTest {
    static final String FARM = """
            network farm {
              base at (0, 0)
              node gate at (10, 0)
              node oak at (30, 0)
              mission patrol { maxTour 200 m }
            }
            """;

    @TempDir
    Path folder;

    private record Result(int code, String out, String err) {}

    private Result run(String line) {
        return run(line, terminal -> {});
    }

    private Result run(String line, Consumer<Terminal> before) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, line.contains("hard"));
        before.accept(terminal);
        int code = Cli.run(
                terminal,
                Stream.of(line.split(" "))
                        .map(word -> word.replace("@", folder + "/"))
                        .toArray(String[]::new));
        return new Result(
                code,
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8).replace(folder + "/", ""));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("f.wsn"), text);
    }

    @Test
    void theReportIsForAPerson() throws IOException {
        file(FARM);
        assertThat(run("solve @f.wsn").out.replaceAll("after .* s", "after T").replaceAll("(?m)^ +[12] .*\n", ""))
                .isEqualTo("""
                farm, mission patrol: optimal after T
                  Lifetime      142 d
                  Bound         proven: no tour lives longer
                  Gain          1.47 times the 96.5 d of a fixed sink at the best sensor, which then carries all data
                  Gateway       a fixed gateway with its own radio does better than this tour: 268 d
                  Length        60 m of 200 m
                  First to die  gate and oak

                  Stop  Place     Leg  Arrive    Stay
                """
                        + run("solve @f.wsn")
                                .out
                                .lines()
                                .reduce((first, last) -> last)
                                .orElseThrow() + "\n");
    }

    @Test
    void jsonHasTheAgreedKeysWithNullForWhatDoesNotExist() throws IOException {
        file(FARM.replace("}\n}", "}\n  mission tiny { maxTour 5 m }\n}"));
        Result result = run("solve @f.wsn --json");
        JsonArray missions =
                JsonParser.parseString(result.out).getAsJsonObject().getAsJsonArray("missions");
        assertThat(result.code).isEqualTo(3);
        assertThat(missions)
                .allSatisfy(mission -> assertThat(mission.getAsJsonObject().keySet())
                        .contains(
                                "name",
                                "status",
                                "lifetime_s",
                                "bound_s",
                                "gap",
                                "length_m",
                                "stops",
                                "first_to_die",
                                "solve_s"));
        assertThat(missions.get(0).getAsJsonObject().get("lifetime_s").getAsDouble())
                .isCloseTo(100 / (6e-6 + 54e-9 * 40), within(1.0));
        assertThat(missions.get(1).toString())
                .contains(
                        "\"status\":\"infeasible\",\"lifetime_s\":null,\"bound_s\":null,\"gap\":null",
                        "Raise maxTour to 20 m");
        assertThat(
                        run("solve @f.wsn --mission patrol --method MILP --loops all --gap 0.01% --threads 1 --time-limit 1min")
                                .code)
                .isZero();
    }

    @Test
    void writingIsCleanAndIdempotentForSeveralMissions() throws IOException {
        Path path = file(FARM.replace("}\n}", "}\n  mission near { maxTour 25 m }\n}"));
        assertThat(run("solve @f.wsn --write").err).isEqualTo("Wrote 2 tours to f.wsn.\n");
        String written = Files.readString(path);
        assertThat(run("check @f.wsn")).isEqualTo(new Result(0, "", ""));
        assertThat(run("solve @f.wsn --write").err).isEqualTo("f.wsn is unchanged.\n");
        assertThat(path).hasContent(written);
    }

    @Test
    void keptStopsGetTheirStaysOrTheLimitThatTheyBreak() throws IOException {
        Path path = file(FARM.replace("200 m", "200 m tour { stop gate for 1 s }"));
        assertThat(run("solve @f.wsn --keep-stops --write").out).contains("feasible", "96.5 d", "142 d");
        assertThat(path).content().containsOnlyOnce("stop ").contains("stop gate for 96.4");
        assertThat(run("check @f.wsn")).isEqualTo(new Result(0, "", ""));

        file(FARM.replace("200 m", "50 m tour { stop oak for 1 s }"));
        Result broken = run("solve @f.wsn --keep-stops --write");
        assertThat(broken.code).isEqualTo(3);
        assertThat(broken.out).contains("maxTour", "60 m");

        file(FARM.replace(
                "200 m", "200 m tour { stop oakk for 1 s } }\nmission other { maxTour 99 m tour { stop oak for 1 s }"));
        assertThat(run("solve @f.wsn --keep-stops"))
                .matches(result -> result.code == 1
                        && result.err.contains("cannot be kept")
                        && result.err.contains("Did you mean 'oak'?"));

        file(FARM.replace("200 m", "200 m every 1 h tour { stop gate for 1 s }")
                .replace("(10, 0)", "(10, 0) buffer 20 kB"));
        assertThat(run("solve @f.wsn --keep-stops").out).contains("The buffers at these stops cannot hold");

        file(FARM);
        assertThat(run("solve @f.wsn --keep-stops").err).contains("has no stops to keep");
    }

    @Test
    void aFreeStopThatIsEditedKeepsItsUploads() throws IOException {
        Path path = file(
                "network n { base at (0, 0) radio { range 30 m } node a at (100, 0)\nmission m { maxTour 170 m every 1 h stopAt anywhere } }");
        run("solve @f.wsn --write");
        assertThat(path).content().contains("upload a to stop 1 ");
        file(Files.readString(path).replaceFirst("stop \\(.*?\\)", "stop (80, 5)"));

        assertThat(run("solve @f.wsn --keep-stops --write").code).isZero();
        assertThat(path).content().contains("stop (80, 5)");
        assertThat(run("check @f.wsn")).isEqualTo(new Result(0, "", ""));
    }

    @Test
    void aFreeStopAtTheBaseHasNoLegs() throws IOException {
        file(
                "network n { base at (0.0004, 0) radio { range 30 m } node a at (10, 0)\nmission m { minLifetime 1 d every 1 h stopAt anywhere } }");
        run("solve @f.wsn --write");
        assertThat(folder.resolve("f.wsn")).content().contains("status optimal", "length 0 m");
    }

    @Test
    void onePacketCanBreakADutyCycle() throws IOException {
        file(
                FARM.replace(
                        "  base",
                        "radio { chip sx1276 listen 0 % spreadingFactor 12 payload 200 B dutyCycle 0.1 % } sensors { rate 1 B/h } base"));
        assertThat(run("solve @f.wsn").err)
                .containsPattern("One packet takes 7.2\\d+ s, but a dutyCycle of 0.1% allows 3.6 s");
    }

    @Test
    void severalMissionsEndWithATableOfThem() throws IOException {
        file(FARM.replace("}\n}", "}\n  mission near { maxTour 20 m }\n  mission tiny { maxTour 5 m }\n}"));
        assertThat(run("solve @f.wsn").out)
                .containsPattern(
                        "patrol +optimal +142 d +60.0 m .* batteries\n  near +optimal +96 d +20.0 m .* maxTour.*\n  tiny +no tour");
    }

    @Test
    void diagnosticsHaveAPlaceAnExcerptAndCarets() throws IOException {
        file(FARM.replace("  node oak at (30, 0)", "\tnode 樫 at (30, 0) enrgy 5 J"));
        assertThat(run("check @f.wsn @none.wsn")).isEqualTo(new Result(1, "", """
                f.wsn:4:20: error: 'enrgy' is not a keyword here. Did you mean 'energy'? [misspelt-keyword]
                  \tnode 樫 at (30, 0) enrgy 5 J
                  \t                   ^^^^^
                error: none.wsn cannot be read: there is no such file or folder. Check the path.
                """));
        assertThat(run("solve @f.wsn").code).isEqualTo(1);
    }

    @Test
    void anInterruptEndsWithTheBestTourAndItsBound() {
        run("generate --nodes 300 --max-tour 400 -o @hard.wsn");
        Result result = run(
                "solve @hard.wsn --write --time-limit 1h",
                terminal ->
                        CompletableFuture.delayedExecutor(3, TimeUnit.SECONDS).execute(terminal::interrupt));
        assertThat(result.out).contains("feasible", "no tour lives longer than");
        assertThat(result.err).contains("\r", "lifetime", "gap", "Wrote 1 tour");
        assertThat(run("check @hard.wsn")).isEqualTo(new Result(0, "", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "slove f",
                "solve",
                "solve f --time-limit soon",
                "solve f --time-limit 0",
                "solve f --work-limit 0",
                "solve f --gap 100%",
                "solve f --threads 0",
                "solve f --method guess",
                "export f --format pdf",
                "sweep f --max-tour 5",
                "generate --nodes 99999",
                "import f --range 3s"
            })
    void wrongUsageExitsWithTwo(String line) {
        Result result = run(line);
        assertThat(result.code).isEqualTo(2);
        assertThat(result.err).startsWith("error: ").doesNotContain("Exception", "\tat ");
    }

    @Test
    void formatRewritesOrOnlyChecks() throws IOException {
        Path path = file(FARM.replace("  node", "node"));
        assertThat(run("format --check @f.wsn").code).isEqualTo(1);
        assertThat(run("format @f.wsn").code).isZero();
        assertThat(path).hasContent(FARM);
        assertThat(run("format --check @f.wsn").code).isZero();
    }

    @Test
    void positionsGoInAndPlansComeOut() throws IOException {
        Files.writeString(folder.resolve("p.csv"), "id,x,y\na,0,0\nb,20,0\nc,20,25\n");
        assertThat(run("import @p.csv --range 35m -o @f.wsn").err).endsWith("Imported 3 sensors.\n");
        assertThat(run("export @f.wsn --format csv").out).startsWith("stop,node,");
        assertThat(run("export @f.wsn --format html -o @f.wsn").err).contains("is the input");
        assertThat(run("export @f.wsn --format qgc").code).isEqualTo(1);
        assertThat(run("sweep @f.wsn --max-tour 50..150:50").out).contains("Nothing is gained past 100 m");
        assertThat(run("sweep @f.wsn --max-tour 50..150:50 -o @s.csv --chart @s.svg").code)
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("s.csv"))).hasSize(4);
        assertThat(folder.resolve("s.svg")).content().startsWith("<svg");
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        for (String command : List.of(
                "solve",
                "check",
                "format",
                "workbench",
                "lsp",
                "import",
                "generate",
                "export",
                "sweep",
                "completion")) {
            assertThat(run(command + " --help").out.replaceFirst("(?s).*Examples:", ""))
                    .contains("wsn " + command);
        }
        assertThat(run("--version").out).matches("wsn \\d+\\.\\d+\\.\\d+\\s");
        assertThat(run("completion").out).contains("--time-limit", "complete -F");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generate --nodes 3",
                "import @p.csv",
                "export @g.wsn --format csv",
                "sweep @g.wsn --max-tour 50..60:10"
            })
    void aReplacedNetworkIsKeptBesideTheNewFile(String command) throws IOException {
        Files.writeString(folder.resolve("p.csv"), "id,x,y\na,0,0\nb,9,0\n");
        Files.writeString(folder.resolve("g.wsn"), FARM);
        file("// mine");
        assertThat(run(command + " -o @f.wsn").err).contains("f.wsn was replaced. Its old content is in f.wsn.bak.");
        file("// mine too");
        assertThat(run(command + " -o @f.wsn").err).contains("f.wsn.2.bak");
        assertThat(folder.resolve("f.wsn.bak")).hasContent("// mine");
        assertThat(folder.resolve("f.wsn.2.bak")).hasContent("// mine too");
        assertThat(folder.resolve("f.wsn")).content().doesNotContain("mine");
    }

    @Test
    void theSameContentNeedsNoBackupAndStandardOutputIsNoFile() {
        run("generate --nodes 3 -o @f.wsn");
        assertThat(run("generate --nodes 3 -o @f.wsn").err).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("f.wsn");
        assertThat(folder.resolve("f.wsn")).hasContent(run("generate --nodes 3 -o /dev/stdout").out);
    }

    @Test
    void checkReportsWhatFollowsAMisspeltKeyword() throws IOException {
        file(FARM.replace("base at", "radio { rnage 35 m } base at").replace("200 m", "200 kg"));
        assertThat(run("check @f.wsn").err).contains("[misspelt-keyword]", "[wrong-unit]");
    }
}
