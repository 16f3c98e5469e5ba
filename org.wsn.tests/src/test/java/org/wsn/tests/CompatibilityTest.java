package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Severity;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.StopAt;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** What a release read, wrote or offered still works. Add to the folder "compatibility"; never change what is in it. */
class CompatibilityTest {
    private static final Path FOLDER = Checkout.RESOURCES.resolve("compatibility");

    static Stream<Arguments> missions() {
        return Checkout.read(FOLDER.resolve("missions.tsv"))
                .lines()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest
    @MethodSource("missions")
    void filesOpenWholeAndTheirToursStand(
            String file, String name, int sensors, String status, double written, double optimum)
            throws InputException {
        Analysis analysis = Wsn.analyse(withFormerDefaults(file));
        assertThat(analysis.diagnostics()).allMatch(diagnostic -> diagnostic.severity() == Severity.NOTE);
        MissionModel mission = Missions.find(analysis, name);
        assertThat(mission.problem().network().size()).isEqualTo(sensors);
        assertThat(mission.written().map(Itinerary::status).orElse("none")).isEqualTo(status);
        assertThat(mission.written().map(Itinerary::lifetime).orElse(0.0)).isCloseTo(written, within(1e-6 * optimum));
        // A sink that may stop anywhere has no known optimum.
        if (mission.problem().mission().terrain().stopAt() != StopAt.ANYWHERE) {
            assertThat(Solver.solve(mission.problem()).lifetime().orElseThrow())
                    .isCloseTo(optimum, within(2e-6 * optimum));
        }
    }

    /** With the lines that CHANGELOG.md gives for the old meaning of a datasheet radio. */
    private static String withFormerDefaults(String file) throws InputException {
        String text = SourceFile.read(FOLDER.resolve(file)).text();
        boolean real = text.contains("chip ") || text.contains("transmit ");
        return (real
                        ? text.replace(
                                "sensors {",
                                "sensors { selfDischarge 0 %/y " + (text.contains("idle ") ? "" : "idle 0 W "))
                        : text)
                .replace("chip cc2538", "chip cc2538 awake 0 s");
    }

    @Test
    void aTourOfAChipWithoutAwakeSaysWhyItIsStale() throws InputException {
        assertThat(Wsn.analyse(SourceFile.read(FOLDER.resolve("terraces.wsn"))).diagnostics())
                .singleElement()
                .satisfies(found -> assertThat(found.message()).contains("without 'awake'", "Solve again"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flights.wsn", "flights.xmi"})
    void theSolvedFilesOfTheThirdFormatAreNotSolvedAgain(String name) throws IOException {
        Path file = FOLDER.resolve("format-3").resolve(name);

        assertThat(Shell.wsn("check", file)).isEmpty();
        String timetable = Shell.wsn("export", file, "--format", "csv");
        assertThat(timetable).doesNotContain("was solved");
        assertThat(stops(timetable.substring(timetable.indexOf("stop,"))))
                .isNotEmpty()
                .isEqualTo(stops(Checkout.read(file.resolveSibling(name.replaceFirst("\\..*", ".csv")))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"links.wsn", "links.xmi"})
    void aTourWhoseBatteriesNeverAgedSaysWhyItIsStale(String name) throws InputException {
        assertThat(Shell.wsn("check", FOLDER.resolve("format-3").resolve(name)))
                .contains("before a datasheet radio had the defaults", "[stale-tour]")
                .doesNotContain("error");
        assertThat(Wsn.analyse(withFormerDefaults("format-3/links.wsn")).diagnostics())
                .isEmpty();
    }

    /** A timetable without its clock, which follows the time that a flight really takes. */
    private static List<List<String>> stops(String csv) throws IOException {
        return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv)).stream()
                .map(row -> Stream.of("stop", "node", "x_m", "y_m", "z_m", "leg_m", "stay_s")
                        .map(row::get)
                        .toList())
                .toList();
    }
}
