package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.dsl.Wsn;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** A round of several sorties, from the command line to its files. */
class SortiesTest {
    @TempDir
    Path folder;

    private Path solved() throws IOException {
        Path file = Files.copy(Checkout.ROOT.resolve("examples/moor.wsn"), folder.resolve("moor.wsn"));
        Files.writeString(
                file,
                Checkout.read(file)
                        .replaceAll("(?m)^  node well(1[0-8]|[2389]) .*\n", "")
                        .replace("15 min", "12 min"));
        Shell.wsn("solve", file, "--write");
        return file;
    }

    @Test
    void theWrittenRoundIsCurrentAndStaysAsItIs() throws IOException {
        Path file = solved();
        String text = Checkout.read(file);
        assertThat(text).contains("sortie 1\n", "sortie 2\n", "lengthBound ", "status optimal");
        assertThat(Wsn.analyse(text).diagnostics()).isEmpty();
        Shell.wsn("solve", file, "--write");
        assertThat(file).hasContent(text);
    }

    @Test
    void theJsonAddsUpTheTrips() throws IOException {
        JsonObject mission = Shell.solved(solved());
        List<JsonObject> sorties = mission.getAsJsonArray("sorties").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertThat(sorties)
                .hasSizeGreaterThan(1)
                .allMatch(sortie -> sortie.get("duration_s").getAsDouble() <= 0.8 * 720);
        assertThat(sorties.stream()
                        .mapToDouble(sortie -> sortie.get("length_m").getAsDouble())
                        .sum())
                .isCloseTo(mission.get("length_m").getAsDouble(), within(1e-6))
                .isCloseTo(mission.get("length_bound_m").getAsDouble(), within(1e-2));
        assertThat(sorties.stream()
                                .mapToDouble(sortie -> sortie.get("duration_s").getAsDouble() + 300)
                                .sum()
                        - 300)
                .isCloseTo(mission.get("round_s").getAsDouble(), within(1e-6));
        assertThat(mission.get("bound_s").isJsonNull()).isTrue();
        assertThat(mission.getAsJsonArray("path").asList())
                .filteredOn(point -> point.toString().equals("[0.0,0.0,0.0]"))
                .hasSize(sorties.size() + 1);
    }

    @Test
    void eachSortieIsAMissionOfItsOwnAndATraceHoldsThemAll() throws IOException {
        Path file = solved();
        JsonObject mission = Shell.solved(file);
        int trips = mission.getAsJsonArray("sorties").size();
        Shell.wsn("export", file, "--format", "qgc", "-o", folder.resolve("round.waypoints"));
        Shell.wsn("export", file, "--format", "qgc", "--sortie", 2, "-o", folder.resolve("second.waypoints"));
        assertThat(folder.resolve("second.waypoints")).hasSameTextualContentAs(folder.resolve("round-2.waypoints"));
        assertThat(folder.resolve("round.waypoints")).doesNotExist();
        List<String> commands = IntStream.rangeClosed(1, trips)
                .boxed()
                .flatMap(trip -> Checkout.read(folder.resolve("round-" + trip + ".waypoints"))
                        .lines()
                        .skip(1))
                .map(line -> line.split("\t", -1)[3])
                .toList();
        // 22 takes off, 19 waits and 20 returns.
        assertThat(Stream.of("22", "19", "20").map(command -> Collections.frequency(commands, command)))
                .containsExactly(trips, mission.getAsJsonArray("stops").size(), trips);
        Shell.wsn("export", file, "--format", "bonnmotion", "-o", folder.resolve("round.movements"));
        assertThat(Stream.of(Checkout.read(folder.resolve("round.movements"))
                                .strip()
                                .split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .max()
                        .orElseThrow())
                .isCloseTo(mission.get("round_s").getAsDouble(), within(0.1));
    }

    @Test
    void aSweepFindsTheFewestSorties() throws IOException {
        Path file = solved();
        assertThat(Shell.wsn("sweep", file, "--sorties", "1..5:1"))
                .contains("infeasible", "optimal", "Nothing is gained past");
        assertThat(Shell.wsn("sweep", file, "--min-lifetime", "1y..5y:2y"))
                .contains("The longest wanted lifetime with a tour is");
    }
}
