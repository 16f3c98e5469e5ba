package org.wsn.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.StopCondition;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** Missions in rounds, from the file to the exports. */
class RoundsTest {
    private static final String ISLANDS = """
            network islands {
              base at (0, 0)
              node gate at (20, 0)
              node oak at (50, 0) noStop
              node well at (20, 90)
              mission rover { every 6 h  maxTour 250 m }
            }
            """;

    @TempDir
    Path folder;

    static Stream<Case> small() {
        return Stream.of("rounds/", "terrain/", "radios/")
                .flatMap(folder -> Case.in(folder).stream())
                .filter(each -> !each.status().equals("at least") && each.sensors() <= 200);
    }

    @ParameterizedTest
    @MethodSource("small")
    void knownCasesAreMetAndTheirToursStandAsWritten(Case known) throws InputException {
        Analysis analysis = Wsn.analyse(Checkout.read(known.file()));
        MissionModel mission = Missions.model(analysis).missions().get(0);
        Answer answer = Missions.solve(
                mission,
                SolveOptions.defaults().withWorkLimit(1_000_000).withThreads(2),
                StopCondition.NEVER,
                state -> {});
        assertThat(answer.plan()).matches(known::isMetBy);
        if (answer.tour().isPresent()) {
            Analysis written = Wsn.analyse(Edit.apply(
                    analysis.text(),
                    TourWriter.write(analysis, mission.name(), answer.tour().get(), false).stream()
                            .toList()));
            assertThat(written.diagnostics())
                    .allMatch(found -> Set.of(Code.SHARED_POSITION, Code.WALLED_OFF, Code.SILENT_SITE)
                            .contains(found.code()));
            assertThat(Missions.find(written, mission.name())
                            .current()
                            .orElseThrow()
                            .status())
                    .isEqualTo("optimal");
        }
    }

    @Test
    void aRoundIsReportedWrittenOnceAndExported() throws IOException {
        Path file = Files.writeString(folder.resolve("islands.wsn"), ISLANDS);
        JsonObject mission = JsonParser.parseString(Shell.wsn("solve", file, "--json"))
                .getAsJsonObject()
                .getAsJsonArray("missions")
                .get(0)
                .getAsJsonObject();
        assertThat(mission.get("every_s").getAsDouble()).isEqualTo(21_600);
        assertThat(mission.get("routes").toString())
                .isEqualTo("[{\"from\":\"oak\",\"to\":\"gate\",\"rate_bps\":40.0}]");
        assertThat(mission.get("fixed_sink_s").isJsonNull()).isTrue();
        // 202.2 m at 1 m/s, and 120 bit/s for 6 h at 250 kbit/s.
        assertThat(mission.get("round_s").getAsDouble()).isBetween(212.5, 212.6);
        assertThat(Shell.wsn("solve", file, "--write")).contains("'gate' stores 216 kB");
        assertThat(file).content(UTF_8).contains("send oak to gate 40 bit/s", "upload gate at gate 80 bit/s");
        assertThat(Shell.wsn("solve", file, "--write")).contains("is unchanged");
        assertThat(Shell.wsn("export", file, "--format", "routes"))
                .isEqualTo(
                        "node,action,next,share,rate_bps\ngate,upload,gate,1,80\noak,send,gate,1,40\nwell,upload,well,1,40\n");
        assertThat(Shell.wsn("export", file, "--format", "html"))
                .contains("readings reach the base within", "collector");
        assertThat(Shell.wsn("sweep", file, "--every", "2min..6min:2min"))
                .containsPattern("120 s|2 min +infeasible")
                .contains("Rounds every 6 min are the rarest");
        Shell.wsn("export", file, "--format", "xmi", "-o", folder.resolve("islands.xmi"));
        assertThat(Shell.wsn("import", folder.resolve("islands.xmi")))
                .contains("    routes {\n        send oak to gate 40 bit/s\n");
    }

    @Test
    void islandsBlockOnlyTheMissionsThatPark() throws InputException {
        Analysis both = Wsn.analyse(ISLANDS.replace("  mission", "  mission parked { maxTour 99 m }\n  mission"));
        assertThat(both.diagnostics()).extracting(Diagnostic::code).containsExactly(Code.DISCONNECTED);
        assertThat(Missions.find(both, "rover").problem().inRounds()).isTrue();
        assertThatThrownBy(() -> Missions.find(both, "parked")).hasMessageContaining("needs a connected network");
    }

    @Test
    void anImportInRoundsKeepsItsRangeAndSolves() throws IOException {
        Path table = Files.writeString(folder.resolve("plots.csv"), "id,x,y\na,0,0\nb,20,0\nc,300,0\nd,300,400\n");
        Path file = folder.resolve("plots.wsn");
        Shell.wsn("import", table, "--range", "25m", "--every", "6h", "-o", file);
        assertThat(file).content(UTF_8).contains("range 25 m", "every 6 h");
        assertThat(Shell.wsn("solve", file)).contains("optimal");
    }
}
