package org.wsn.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.planning.solve.Attempt;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** Commands that once lost a user's names or tours, or left a file that would mislead. */
class NothingIsLostTest {
    private static final Path FAULTS = Checkout.RESOURCES.resolve("cases/faults");

    @TempDir
    Path folder;

    private Path copy(String name) throws IOException {
        return Files.copy(FAULTS.resolve(name), folder.resolve(name));
    }

    @Test
    void namesThatACodePageLacksSurviveAnImportIntoIt() throws IOException {
        Path network = copy("windows_1252.wsn");
        assertThat(Shell.wsn("import", FAULTS.resolve("polish_names.kml"), "--into", network))
                .contains("is now in UTF-8");
        assertThat(network).content(UTF_8).contains("// Prés", "zone Łąka", "site Żuraw");
        assertThat(Shell.wsn("check", network)).doesNotContain("error");
        assertThat(folder.resolve("windows_1252.wsn.bak")).hasSameBinaryContentAs(FAULTS.resolve("windows_1252.wsn"));
    }

    @Test
    void aRefusedMissionDoesNotCostTheTourBeforeIt() throws IOException {
        Path network = copy("later_mission_refused.wsn");
        assertThat(Shell.wsnFails(1, "solve", network, "--write", "--method", "milp"))
                .contains("Wrote 1 tour", "error: Mission 'second'");
        assertThat(network).content(UTF_8).containsPattern("(?s)mission first.*status optimal.*mission second");
    }

    @Test
    void aRefusedLimitDoesNotCostTheStepsOfASweepBeforeIt() {
        Path table = folder.resolve("sweep.csv");
        Shell.wsnFails(
                1,
                "sweep",
                FAULTS.resolve("later_mission_refused.wsn"),
                "--sorties",
                "1..2:1",
                "--method",
                "milp",
                "-o",
                table);
        assertThat(table).content(UTF_8).contains("\n1,optimal,");
    }

    @Test
    void anyFailureOfAJobBecomesAMessage() {
        assertThatThrownBy(() -> Attempt.guarded(() -> {
                    throw new IllegalStateException(new OutOfMemoryError());
                }))
                .hasMessageStartingWith("Java ran out of memory");
        assertThatThrownBy(() -> Attempt.guarded(() -> {
                    throw new StackOverflowError();
                }))
                .hasMessageStartingWith("WSN Workbench failed");
    }

    private String export(String network, String format, Object... more) {
        Object[] arguments = {"export", FAULTS.resolve(network), "--format", format, "-o", folder.resolve("round.x")};
        return Shell.wsn(java.util.stream.Stream.of(arguments, more)
                .flatMap(java.util.stream.Stream::of)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "qgc"})
    void noFlightOfAnEarlierRoundStaysBesideTheNewOnes(String format) throws IOException {
        export("three_sorties.wsn", format);
        String third = Files.readString(folder.resolve("round-3.x"));
        assertThat(export("two_sorties.wsn", format)).contains("round-3.x is no part of this round");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("round-1.x", "round-2.x", "round-3.x.bak");
        assertThat(folder.resolve("round-3.x.bak")).hasContent(third);

        export("two_sorties.wsn", format, "--sortie", 2);
        assertThat(folder.toFile().list()).contains("round.x", "round-1.x", "round-2.x");
        export("windows_1252.wsn", format);
        assertThat(folder.toFile().list())
                .filteredOn(name -> name.endsWith(".x"))
                .containsExactly("round.x");
        export("two_sorties.wsn", format);
        assertThat(folder.toFile().list())
                .filteredOn(name -> name.endsWith(".x"))
                .containsExactlyInAnyOrder("round-1.x", "round-2.x");
    }

    @Test
    void anExportThatFailsHalfWayLeavesNoMixOfTwoRounds() throws IOException {
        export("three_sorties.wsn", "plan");
        Files.setPosixFilePermissions(folder.resolve("round-2.x"), PosixFilePermissions.fromString("r--r--r--"));
        Shell.wsnFails(
                1, "export", FAULTS.resolve("two_sorties.wsn"), "--format", "plan", "-o", folder.resolve("round.x"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("round-1.x", "round-2.x.bak", "round-3.x.bak");
    }

    /** The limit is on work, so this waits on no clock. A dive that ignored it would fill the small heap. */
    @Test
    void thousandsOfLoggersAreSolvedWithinTheLimitAndLittleMemory() throws Exception {
        assertThat(new Shell(folder)
                        .run(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-Xmx200m",
                                "-jar",
                                Checkout.WORKBENCH.resolve("lib/wsn.jar"),
                                "solve",
                                FAULTS.resolve("loggers_2400.wsn"),
                                "--work-limit",
                                4000))
                .contains("feasible", "The work limit came");
    }
}
