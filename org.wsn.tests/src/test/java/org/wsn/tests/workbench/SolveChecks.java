package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.assertj.core.util.introspection.FieldSupport;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.editor.InlineResults;
import org.wsn.dsl.ui.solve.SolveJob;
import org.wsn.pictures.Scene;
import org.wsn.tests.support.Checkout;

/** Solving: every way to start it, and what happens meanwhile. */
class SolveChecks extends Checks {
    @Test
    @RealInput
    @Tag("all")
    void theMenuSolves() throws CoreException {
        open(FARM);
        caretAfter("farm");
        Screen.keys("alt+t", "s");
        awaitTour("optimal");
    }

    @Test
    void theContextMenuSolves() throws CoreException {
        open(FARM);
        Screen.choose(get(() -> viewer().getTextWidget()), () -> placeOf("radio"), "Solve");
        awaitTour("optimal");
    }

    @Test
    void theAnnotationSolvesAndThenShowsTheResultUntilItIsStale() throws Exception {
        open(FARM);
        await(() ->
                assertThat(viewer().getTextWidget().getLineVerticalIndent(7)).isPositive());
        Screen.click(() -> {
            Point below = placeOf("ssion patrol");
            return new Point(below.x, below.y - viewer().getTextWidget().getLineHeight());
        });
        awaitTour("optimal");
        assertThat(annotations())
                .anyMatch(label -> label.matches("optimal · lifetime [\\d.]+ d · [\\d.]+ m of 95 m"))
                .anyMatch(label -> label.matches(" *stop \\d · [\\d.]+ d · .*100%.*"));
        replace("range 35", "range 36");
        settle();
        assertThat(annotations())
                .filteredOn(label -> !label.contains("Solve"))
                .hasSize(5)
                .allMatch(label -> label.contains("stale"));
    }

    @Test
    void theFiguresBesideTheNodesFollowTheMissionAtTheCaret() throws CoreException {
        openSolved(FARM.replace("  mission patrol", "  mission near { maxTour 20 m }\n  mission patrol"));
        caretAfter("maxTour 95");
        await(() -> assertThat(drawnAnnotations()).anyMatch(label -> label.contains("stop 3")));
        caretAfter("maxTour 20");
        await(() -> assertThat(drawnAnnotations())
                .anyMatch(label -> label.contains("stop 1"))
                .noneMatch(label -> label.contains("stop 3")));
    }

    private List<String> drawnAnnotations() {
        List<String> labels = new ArrayList<>();
        ((ISourceViewer) viewer()).getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation instanceof AbstractInlinedAnnotation) {
                // Eclipse has no accessor for what an annotation draws.
                List<?> minings = FieldSupport.extraction().fieldValue("fMinings", List.class, annotation);
                minings.forEach(mining -> labels.add(((ICodeMining) mining).getLabel()));
            }
        });
        return labels;
    }

    @Test
    void theMapShowsProgressAndCancellingKeepsTheBestTour() throws CoreException {
        startLongSolve();
        assertThat(get(this::text)).doesNotContain("tour {");
        await(() -> assertThat(stopButton().isEnabled()).isTrue());
        Screen.keys("ctrl+shift+F2");
        awaitTour("feasible");
        await(() -> assertThat(stopButton().isEnabled()).isFalse());
        assertThat(get(() -> live().current().orElseThrow().diagnostics())).isEmpty();
    }

    @Test
    void aCommentTypedDuringTheSolveStaysBesideTheTour() throws CoreException {
        startLongSolve();
        replace("  base at", "  // typed meanwhile\n  base at");
        command("org.wsn.cancel");
        awaitTour("feasible");
        assertThat(get(this::text)).contains("// typed meanwhile");
    }

    @Test
    void noTourIsWrittenForOtherInputs() throws CoreException {
        startLongSolve();
        replace("maxTour 350", "maxTour 360");
        String edited = get(this::text);
        await(() -> assertThat(scene().caption()).contains("changed"));
        assertThat(get(this::text)).isEqualTo(edited);
    }

    @Test
    void closingTheEditorSendsTheTourToTheFile() throws CoreException {
        startLongSolve();
        run(() -> page().closeEditor(editor, false));
        command("org.wsn.cancel");
        await(() -> assertThat(onDisk()).contains("status feasible"));
    }

    @Test
    void closingWithoutSavingEndsTheSolveAndLeavesTheFileAlone() throws CoreException {
        startLongSolve();
        caretAfter("maxTour 350 m");
        Screen.type(" // unsaved");
        Screen.keys("ctrl+w");
        Screen.clickButton(Screen.dialog("Save"), "Don't Save");
        await(() -> assertThat(SolveJob.isAnyRunning()).isFalse());
        assertThat(onDisk()).isEqualTo(hard());
    }

    @Test
    void draggingTheBaseEndsTheSolveAndMovesTheBase() throws CoreException {
        startLongSolve();
        org.wsn.solver.model.Point old = get(() -> scene().place(Scene.BASE));
        Screen.drag(() -> onMap(old.x(), old.y()), -40, 30);
        await(() -> {
            assertThat(SolveJob.isAnyRunning()).isFalse();
            assertThat(scene().place(Scene.BASE).x()).isLessThan(old.x() - 5);
            assertThat(scene().itinerary()).isEmpty();
            assertThat(scene().caption()).contains("changed during the solve");
        });
    }

    @Test
    void oneUndoTakesBackTheToursOfAllMissions() throws CoreException {
        String two = FARM.replace("  mission patrol", "  mission near { maxTour 20 m }\n  mission patrol");
        open(two);
        caretAfter("farm");
        Screen.keys("ctrl+r");
        awaitTour("optimal");
        assertThat(get(this::text).split("status optimal", -1)).hasSize(3);
        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(two));
    }

    @Test
    void theWrittenTourIsScrolledIntoView() throws CoreException {
        open(Ui.examples().get("meadow.wsn"));
        caretAfter("network");
        Screen.keys("ctrl+r");
        awaitTour("optimal");
        await(() -> assertThat(text().indexOf("status optimal"))
                .isBetween(viewer().getTopIndexStartOffset(), viewer().getBottomIndexEndOffset()));
    }

    @Test
    void theSolveAnnotationSurvivesFolding() throws CoreException {
        open(Ui.examples().get("meadow.wsn"));
        Screen.click(() -> new Point(viewer().getTextWidget().toDisplay(-7, 0).x, placeOf("node gate").y));
        await(() -> {
            StyledText widget = viewer().getTextWidget();
            assertThat(widget.getLineVerticalIndent(
                            widget.getLineAtOffset(widget.getText().indexOf("mission patrol"))))
                    .isPositive();
            assertThat(widget.getText()).doesNotContain("node oak");
        });
        Screen.click(() -> new Point(
                placeOf("ssion patrol").x,
                placeOf("ssion patrol").y - viewer().getTextWidget().getLineHeight()));
        awaitTour("optimal");
    }

    @Test
    void theErrorThatBlocksTheSolveIsNamedAndSelected() throws CoreException {
        open(FARM.replace("55, 30", "155, 30"));
        command("org.wsn.solve");
        await(() -> {
            assertThat(Screen.all(window(), CLabel.class))
                    .anyMatch(label ->
                            String.valueOf(label.getText()).startsWith("The error on line 7 blocks the solve"));
            assertThat(selectedText()).isEqualTo("far");
        });
    }

    @Test
    void anImpossibleMissionNamesItsLimit() throws CoreException {
        open(FARM.replace("95 m", "15 m"));
        command("org.wsn.solve");
        await(() -> assertThat(scene().caption()).contains("Raise maxTour to 20 m"));
    }

    @Test
    void aRefusedMissionDoesNotCostTheTourBeforeIt() throws CoreException {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Ui.ID);
        preferences.put("method", "milp");
        try {
            open(Checkout.read(Checkout.RESOURCES.resolve("cases/faults/later_mission_refused.wsn")));
            caretAfter("network");
            command("org.wsn.solve");
            awaitTour("optimal");
            await(() -> assertThat(status()).contains("sortie"));
        } finally {
            preferences.remove("method");
        }
    }

    @Test
    void aCancelledSolveEndsWhileTheTextKeepsChanging() throws CoreException {
        startLongSolve();
        command("org.wsn.cancel");
        await(() -> {
            Editors.apply(Editors.document(editor), List.of(Edit.insert(0, "\n")));
            assertThat(SolveJob.isAnyRunning()).isFalse();
        });
    }

    private static ToolItem stopButton() {
        return toolItem(item -> String.valueOf(item.getToolTipText()).startsWith("Stop Solving"));
    }

    private void startLongSolve() throws CoreException {
        open(hard());
        command("org.wsn.solve");
        await(() -> {
            assertThat(scene().caption()).contains("solving", "lifetime", "bound", "gap");
            assertThat(scene().itinerary().orElseThrow().tour().stops()).hasSizeGreaterThan(3);
        });
    }

    private List<String> annotations() throws Exception {
        return new InlineResults()
                .provideCodeMinings(get(this::viewer), null).get(30, TimeUnit.SECONDS).stream()
                        .map(ICodeMining::getLabel)
                        .toList();
    }
}
