package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.ui.core.Backgrounds;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.solve.SolveJob;
import org.wsn.pictures.Shape;
import org.wsn.solver.model.Point;
import org.wsn.tests.support.Orthophoto;

/** From a survey to an exported flight, by real keys and the real mouse alone. */
@RealInput
class StoryChecks extends Checks {
    private static final String SURVEY = """
            name,lat,lon
            gateway,52.2000,5.9700
            alder,52.2012,5.9712
            birch,52.2015,5.9745
            cedar,52.1998,5.9760
            elm,52.1985,5.9738
            fir,52.1983,5.9705
            """;

    @AfterEach
    void noBackground() {
        run(() -> Backgrounds.choose("", ""));
    }

    @Test
    void aDronesMissionIsPlannedAdjustedComparedAndExported(@TempDir Path folder) throws Exception {
        Shell wizard = wizard("i", "Import Positions");
        Screen.enter(
                wizard,
                "File",
                Files.writeString(folder.resolve("wood.csv"), SURVEY).toString());
        Screen.enter(wizard, "Range", "60 m");
        Screen.clickButton(wizard, "More options");
        Screen.enter(wizard, "Every", "1 d");
        finishByClick(wizard);
        editor = get(() -> Editors.active().orElseThrow());
        settle();

        wizard = wizard("b", "Background");
        Screen.enter(wizard, "Address", Orthophoto.tiles(folder).toString());
        finishByClick(wizard);
        await(() -> assertThat(map().picture().shapes()).anyMatch(Shape.Image.class::isInstance));
        drawAZone();

        wizard = wizard("m", "New Mission");
        Screen.keys("End");
        finishByClick(wizard);
        await(() -> assertThat(selectedText()).isEqualTo("drone"));
        solve("drone");
        Screen.photograph("story-solved");
        dragAStop();

        Screen.keys("alt+t", "u");
        await(() -> assertThat(selectedText()).startsWith("drone").isNotEqualTo("drone"));
        Screen.type("high");
        settle();
        Screen.click(() -> placeAt(text().lastIndexOf("height 25 m") + "height ".length()), 1, 2);
        Screen.type("55");
        await(() -> assertThat(text()).contains("height 55 m"));
        solve("high");
        compare();

        wizard = wizard("e", "Export");
        Screen.fill(wizard, "For whom", "(plan)");
        Screen.enter(wizard, "To file", folder.resolve("high.plan").toString());
        finishByClick(wizard);
        Screen.clickButton(Screen.dialog("Exported, with warnings"), "OK");
        assertThat(folder.resolve("high.plan")).content().containsPattern("\"command\": 16,[^]]* 55.0\\s*]");
    }

    private void drawAZone() {
        Point middle = get(() -> map().view(scene()).centre());
        menu(middle.x() - 30, middle.y() - 30, "Draw a Zone");
        Screen.click(() -> onMap(middle.x() + 40, middle.y() - 30));
        Screen.click(() -> onMap(middle.x() + 40, middle.y() + 30), 1, 2);
        await(() -> assertThat(text()).contains("zone z1"));
        settle();
    }

    private void solve(String mission) {
        settle();
        Screen.keys("ctrl+r");
        await(() -> assertThat(scene().caption()).startsWith(mission + ": ").contains("lifetime"));
        run(SolveJob::cancelAll);
        await(() -> assertThat(mission(mission).current()).isPresent());
        await(() -> assertThat(SolveJob.isAnyRunning()).isFalse());
        await(() -> assertThat(scene().itinerary()).isEqualTo(mission(mission).current()));
    }

    private MissionModel mission(String name) {
        return live().current().flatMap(Analysis::sketch).orElseThrow().missions().stream()
                .filter(mission -> mission.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void dragAStop() {
        String before = get(this::text);
        Itinerary solved = get(() -> mission("drone").current().orElseThrow());
        Point stop = solved.timetable().get(0).place().position();
        Screen.drag(() -> onMap(stop.x(), stop.y()), 14, 14);
        await(() -> {
            assertThat(text()).isNotEqualTo(before);
            assertThat(live().current().orElseThrow().diagnostics())
                    .noneMatch(found -> found.severity() == Severity.ERROR);
            assertThat(mission("drone")
                            .current()
                            .orElseThrow()
                            .timetable()
                            .get(0)
                            .place()
                            .position()
                            .distanceTo(stop))
                    .isBetween(5.0, 50.0);
            assertThat(status()).contains("drone: lifetime");
        });
        Screen.photograph("story-dragged");
        String dragged = get(this::text);
        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(before));
        Screen.keys("ctrl+shift+z");
        await(() -> assertThat(text()).isEqualTo(dragged));
        settle();
    }

    private void compare() {
        Screen.click(() -> Screen.all(window(), CTabFolder.class).stream()
                .flatMap(tabs -> Stream.of(tabs.getItems()))
                .filter(tab -> tab.getText().equals("Missions"))
                .map(tab -> Screen.middle(tab.getParent(), tab.getBounds()))
                .findFirst()
                .orElseThrow());
        Control missions = view("org.wsn.missions");
        await(() -> assertThat(Screen.rows(Screen.all(missions, Table.class).get(0)))
                .filteredOn(row -> !row.get(2).isEmpty())
                .extracting(row -> row.get(0))
                .containsExactly("drone", "high"));
        int shapes = get(() -> map().picture().shapes().size());
        Combo second = get(() -> Screen.all(window(), Combo.class).stream()
                .filter(list -> list.getText().equals("No second tour"))
                .findFirst()
                .orElseThrow());
        Screen.click(() -> Screen.middle(second.getParent(), second.getBounds()), 5, 2);
        await(() -> assertThat(second.getText()).isEqualTo("drone"));
        await(() -> assertThat(map().picture().shapes()).hasSizeGreaterThan(shapes));
        Screen.photograph("story-compared");
    }
}
