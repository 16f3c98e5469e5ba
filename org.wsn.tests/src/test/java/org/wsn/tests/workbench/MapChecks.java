package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.wsn.formats.picture.Scene;
import org.wsn.formats.picture.Shape;
import org.wsn.formats.picture.Viewport;
import org.wsn.formats.positions.Generator;
import org.wsn.formats.positions.Layout;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Receiver;

/** The map under the real mouse. */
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
    void itShowsTheTourAndLinksTheSelectionBothWays() throws CoreException {
        openSolved(FARM);
        awaitMap();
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
        Screen.click(() -> placeOf("pond"));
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
}
