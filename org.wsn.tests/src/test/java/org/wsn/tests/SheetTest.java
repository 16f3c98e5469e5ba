package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.InputException;
import org.wsn.planning.report.LimitUse;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** The pilot's sheet and the timetable, against the mission that the autopilot gets. */
class SheetTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void solve() throws IOException {
        file = Checkout.copy(Checkout.RESOURCES.resolve("cases/valley"), folder).resolve("two_sorties_for_one.wsn");
        Shell.wsn("solve", file, "--write", "--work-limit", 500);
    }

    @Test
    void eachSortieHasAPageWithItsOwnClockItsSensorsAndItsSettings() {
        String[] pages = Shell.wsn("export", file, "--format", "sheet", "--autopilot", "px4")
                .split("<section");
        assertThat(pages).hasSize(3);
        JsonObject plan = Shell.solved(file, "--keep-stops", "--work-limit", 100);
        for (int sortie = 1; sortie <= 2; sortie++) {
            long seconds = Math.round(plan.getAsJsonArray("sorties")
                    .get(sortie - 1)
                    .getAsJsonObject()
                    .get("duration_s")
                    .getAsDouble());
            assertThat(pages[sortie])
                    .contains(
                            "sortie " + sortie + " of 2",
                            "<dd>" + seconds / 60 + ":",
                            "3:36 of 18:00",
                            "RTL_RETURN_ALT",
                            "take-off",
                            "Sensors expected")
                    .doesNotContain("RTL_ALT");
        }
        assertThat(Shell.wsn("export", file, "--format", "sheet", "--sortie", 2))
                .contains("sortie 2 of 2")
                .doesNotContain("sortie 1 of 2");
    }

    @Test
    void theAltitudesOfTheTimetableAreThoseOfTheMission() {
        List<String[]> rows = Shell.wsn("export", file, "--format", "csv", "--sortie", 2)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        List<String[]> items = Shell.wsn("export", file, "--format", "qgc", "--sortie", 2)
                .lines()
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells.length == 12)
                .toList();
        assertThat(rows).hasSizeGreaterThan(1).allMatch(cells -> cells[11].equals("2"));
        for (String[] stop : rows.subList(0, rows.size() - 1)) {
            String[] item = items.stream()
                    .filter(cells -> Math.hypot(
                                    Double.parseDouble(cells[8]) - Double.parseDouble(stop[9]),
                                    Double.parseDouble(cells[9]) - Double.parseDouble(stop[10]))
                            < 2e-6)
                    .findFirst()
                    .orElseThrow();
            assertThat(Double.parseDouble(stop[12])).isCloseTo(Double.parseDouble(item[10]), within(0.02));
        }
    }

    @Test
    void aBrokenLimitDoesNotReadLikeOneThatBinds() throws IOException, InputException {
        Files.writeString(file, Checkout.read(file).replace("endurance 18 min", "endurance 9 min"));
        Itinerary tour = Wsn.analyse(SourceFile.read(file))
                .model()
                .orElseThrow()
                .missions()
                .get(0)
                .written()
                .orElseThrow();
        assertThat(LimitUse.of(tour))
                .filteredOn(use -> use.state() == LimitUse.State.BROKEN)
                .map(LimitUse::limit)
                .containsExactly("endurance");
        assertThat(LimitUse.of(tour)).map(LimitUse::limit).doesNotContain("maxLeg");
    }
}
