package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.pictures.Scene;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Viewport;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Receiver;

/** The map under the mouse. */
class MapChecks extends Checks {
    private void openFarm() throws CoreException {
        open(FARM);
        awaitMap();
    }

    private void awaitMap() {
        await(() -> assertThat(scene().model())
                .isEqualTo(live().current().orElseThrow().sketch().orElseThrow()));
    }

    @Test
    void itFollowsTypingAndTheActiveEditor() throws CoreException {
        openFarm();
        unfoldLegend();
        replace("55, 30", "155, 30");
        await(() -> assertThat(labels(map())).contains("cut off", "far", "base"));
        replace("node far", "nod far");
        await(() -> assertThat(scene().caption()).contains("Line 7"));
        ITextEditor first = editor;
        open(Generator.of(4000, 1, Layout.UNIFORM, 200, Receiver.NODE).text());
        await(() -> assertThat(map().picture().shapes())
                .filteredOn(Shape.Disc.class::isInstance)
                .hasSize(4000));
        replace("node n1 at", "node n1x at");
        await(() -> assertThat(scene().model().network().sensor(0).name()).isEqualTo("n1x"));
        run(() -> page().closeEditor(editor, false));
        editor = first;
        replace("nod far", "node far");
        awaitMap();
    }

    @Test
    @RealInput
    @Tag("all")
    void itShowsTheTourAndLinksTheSelectionBothWays() throws CoreException {
        openSolved(FARM);
        awaitMap();
        unfoldLegend();
        await(() -> {
            assertThat(labels(map()))
                    .contains("dies first")
                    .anyMatch(label -> label.contains("battery"))
                    .anyMatch(label -> label.matches("\\d+ m"));
            assertThat(map().picture().shapes())
                    .filteredOn(Shape.Arrow.class::isInstance)
                    .hasSizeGreaterThanOrEqualTo(4);
        });
        Screen.click(() -> onMap(30, 10));
        await(() -> {
            assertThat(selectedText()).isEqualTo("oak");
            assertThat(scene().tree().orElseThrow().parent(3)).isEqualTo(1);
            assertThat(map().getToolTipText()).contains("oak", "stop");
        });
        clickOn("pond");
        await(() -> assertThat(scene().selected()).isEqualTo(2));
        Screen.click(() -> onMap(30, 10));
        replace("(30, 10)", "(30.1, 10)");
        await(() -> assertThat(map().getToolTipText()).contains("30.1"));
    }

    @Test
    void draggingEditsTheTextAsOneStepOfUndo() throws CoreException {
        openFarm();
        double scale = get(() -> map().view(scene()).scale());
        Screen.drag(() -> onMap(30, 10), 20, -30);
        await(() -> assertThat(scene().place(1).distanceTo(new Point(30 + 20 / scale, 10 + 30 / scale)))
                .isLessThan(2 / scale));
        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(FARM));
        awaitMap();
        Screen.drag(() -> onMap(0, 0), 0, -30);
        await(() -> assertThat(scene().place(Scene.BASE).y()).isCloseTo(30 / scale, within(2 / scale)));
    }

    @Test
    void aDoubleClickAddsANode() throws CoreException {
        openFarm();
        Screen.click(() -> onMap(45, 10), 1, 2);
        await(() -> assertThat(scene().place(4).distanceTo(new Point(45, 10))).isLessThan(1));
        assertThat(get(() -> live().current().orElseThrow().diagnostics())).isEmpty();
    }

    @Test
    void itZoomsPansAndFits() throws CoreException {
        openFarm();
        Viewport fitted = get(() -> map().view(scene()));
        Screen.click(() -> onMap(40, 25), 4, 2);
        await(() -> assertThat(map().view(scene()).scale()).isGreaterThan(1.5 * fitted.scale()));
        double west = get(() -> map().view(scene()).centre().x());
        Screen.drag(() -> onMap(40, 25), -40, 0);
        await(() -> assertThat(map().view(scene()).centre().x()).isGreaterThan(west + 1));
        Screen.keys("0");
        await(() -> assertThat(map().view(scene())).isEqualTo(fitted));
        assertThat(get(this::text)).isEqualTo(FARM);
    }

    @Test
    void itSaysWhyThereIsNoMapOrNoTour() throws CoreException {
        open("network farm { node }");
        await(() -> assertThat(String.join(" ", labels(map()))).startsWith("Line 1: "));
        openSolved(FARM);
        replace("node pond at (20, 28)", "");
        await(() -> assertThat(scene().caption()).contains("the tour cannot be shown", "no node called 'pond'"));
    }

    @Test
    void deleteAndTheContextMenuEditTheText() throws CoreException {
        openFarm();
        Screen.click(() -> onMap(55, 30));
        await(() -> assertThat(scene().selected()).isEqualTo(3));
        Screen.keys("Delete");
        await(() -> assertThat(text()).isEqualTo(FARM.replace("  node far at (55, 30)\n", "")));
        awaitMap();
        menu(30, 10, "Forbid Stopping");
        await(() -> assertThat(text()).contains("node oak at (30, 10) noStop\n"));
        awaitMap();
        menu(10, 15, "Move the Base");
        await(() -> assertThat(scene().place(Scene.BASE).distanceTo(new Point(10, 15)))
                .isLessThan(1));
    }

    @Test
    void theChooserTurnsMapAndPlanToAMission() throws CoreException {
        Table timetable = planTab("Timetable", Table.class);
        openSolved(FARM.replace("  mission patrol", "  mission near { maxTour 20 m }\n  mission patrol"));
        caretAfter("maxTour 95");
        await(() -> assertThat(timetable.getItemCount()).isEqualTo(4));
        Combo combo = get(() -> choosers()).get(0);
        Screen.click(() -> Screen.middle(combo.getParent(), combo.getBounds()), 4, 1);
        await(() -> {
            assertThat(scene().caption()).startsWith("near: optimal");
            assertThat(timetable.getItemCount()).isEqualTo(2);
        });
    }

    @Test
    void theToolsAddAStopASensorAndAZoneAndDeleteTakesOnlyTheStop() throws CoreException {
        openSolved(FARM.replace("95 m", "200 m  every 6 h  avoid all")
                .replace("  mission", "  zone shed { (50, 0) (55, 0) (55, 5) }\n  mission"));
        awaitMap();
        Screen.click(() -> onMap(55, 30));
        await(() -> assertThat(scene().selected()).isEqualTo(3));
        Screen.keys("Delete");
        await(() -> assertThat(text()).contains("node far at", "stop oak").doesNotContain("stop far"));
        use("Add Stop", 55, 30);
        await(() -> assertThat(text()).contains("stop far"));
        use("Add Sensor", 45, 12);
        await(() -> assertThat(scene().place(4).distanceTo(new Point(45, 12))).isLessThan(1));
        use("Add Zone", 2, 20);
        Screen.click(() -> onMap(8, 20));
        Screen.click(() -> onMap(8, 26), 1, 2);
        await(() -> assertThat(text()).contains("zone z2 {").doesNotContain("avoid z2"));
    }

    private void use(String tool, double x, double y) {
        awaitMap();
        Screen.tick(get(Checks::window), tool, true);
        Screen.click(() -> onMap(x, y));
    }

    @Test
    void aSiteIsAddedAndDraggedAndAZoneDrawnAndReshaped() throws CoreException {
        openFarm();
        menu(40, 2, "Add a Site");
        await(() -> assertThat(text()).containsPattern("\n  site s1 at \\(\\S+, \\S+\\)\n"));
        awaitMap();
        Screen.drag(() -> onMap(40, 2), 0, -20);
        await(() -> assertThat(scene().place(4).y()).isGreaterThan(3));
        await(() -> assertThat(scene().select(4).tree()).isPresent());
        String before = get(this::text);
        menu(17, -1, "Draw a Zone");
        Screen.click(() -> onMap(23, -1));
        Screen.click(() -> onMap(23, 12));
        Screen.photograph("drawing-a-zone");
        Screen.click(() -> onMap(17, 12), 1, 2);
        await(() -> assertThat(text())
                .containsPattern("zone z1 \\{( \\(\\S+, \\S+\\)){4} }")
                .contains("mission patrol {\n    avoid z1\n"));
        awaitMap();
        String drawn = get(this::text);
        Screen.drag(() -> onMap(17, -1), -15, 0);
        await(() -> assertThat(scene().place(Scene.corner(0)).x()).isLessThan(16));
        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(drawn));
        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(before));
        Screen.keys("ctrl+shift+z");
        await(() -> assertThat(text()).isEqualTo(drawn));
        awaitMap();
        menu(23, 12, "Delete Zone");
        await(() -> assertThat(text()).isEqualTo(before));
    }

    private List<Combo> choosers() {
        return Screen.all(window(), Combo.class).stream()
                .filter(list -> "The mission shown".equals(list.getToolTipText()))
                .toList();
    }

    @Test
    @Tag("all")
    void aRoverGoesAroundThePondAndADroneOverIt() throws CoreException {
        view("org.wsn.plan");
        open(Ui.examples().get("estate.wsn"));
        command("org.wsn.solve");
        awaitTour("feasible");
        caretAfter("avoid pond");
        unfoldLegend();
        await(() -> assertThat(labels(map())).contains("avoided zone", "site", "pond"));
        Screen.photograph("estate-rover");
        caretAfter("stopAt anywhere");
        await(() -> assertThat(labels(map())).contains("zone").doesNotContain("avoided zone"));
        StyledText summary = planTab("Summary", StyledText.class);
        await(() -> assertThat(summary.getText()).contains("so it is rarely met."));
        Screen.photograph("estate-drone");
    }
}
