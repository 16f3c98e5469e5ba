package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.model.MissionModel;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Orthophoto;

/** Small gestures in the editor, the map and the lists. */
class GestureChecks extends Checks {
    private static final String TWO =
            FARM.replace("  mission patrol", "  mission near { maxTour 20 m }\n  mission patrol");

    @Test
    void completionReplacesWhatIsSelected() throws CoreException {
        open(FARM.replace("35 m", "35 m chip cc2420 listen 1 %"));
        Screen.click(() -> placeOf("2420"), 1, 2);
        Screen.keys("ctrl+space");
        awaitProposal("cc2420");
        Screen.keys("Down", "Return");
        await(() ->
                assertThat(text()).containsPattern("chip \\w\\w\\d{4} listen").doesNotContain("cc2420"));
    }

    @Test
    void theMissionTemplateTakesAFreeNameAndTabMovesOn() throws CoreException {
        open(FARM);
        caretAfter("95 m\n  }");
        Screen.type("\nmiss");
        settle();
        Screen.keys("ctrl+space");
        awaitProposal("mission");
        Screen.keys("Return");
        await(() -> assertThat(
                        live().current().orElseThrow().sketch().orElseThrow().missions())
                .extracting(MissionModel::name)
                .hasSize(2)
                .doesNotHaveDuplicates());
        Screen.type("far\t77");
        await(() -> assertThat(text()).containsPattern("mission far \\{\\s+maxTour 77 m"));
    }

    @Test
    void theBulbAndCtrl1AnywhereOnTheLineOfferTheFix() throws CoreException {
        open(FARM.replace("95 m", "95 m every 1 h altitude 10 m"));
        await(() -> assertThat(problems(file)).isNotEmpty());
        caretAfter("maxTo");
        Screen.keys("ctrl+1");
        await(() -> assertThat(proposals()).anyMatch(title -> title.contains("height")));
        Screen.keys("Escape");
        Screen.click(() -> {
            Control ruler = editor.getAdapter(IVerticalRulerInfo.class).getControl();
            return new Point(ruler.toDisplay(6, 0).x, placeOf("altitude").y);
        });
        await(() -> assertThat(proposals()).anyMatch(title -> title.contains("height")));
        Screen.keys("Return");
        await(() -> assertThat(text()).contains("height 10 m"));
    }

    private static List<String> proposals() {
        return inPopUps(Table.class).stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .map(TableItem::getText)
                .toList();
    }

    @Test
    void anEditedStopKeepsItsPlaceThroughTheQuickFix() throws CoreException {
        open(FARM.replace("95 m", "95 m tour { stop oak for 150 d }"));
        caretAfter("for 150");
        Screen.keys("ctrl+1");
        await(() -> assertThat(proposals()).anyMatch(title -> title.contains("stops")));
        int entry = get(() -> proposals().stream()
                .takeWhile(title -> !title.contains("stops"))
                .toList()
                .size());
        Screen.keys(Collections.nCopies(entry, "Down").toArray(String[]::new));
        Screen.keys("Return");
        await(() -> assertThat(text())
                .contains("status feasible", "stop oak for")
                .containsOnlyOnce("stop ")
                .doesNotContain("150 d"));
    }

    @Test
    void aStopIsAddedAndRemovedOnTheMapAndABrokenLimitIsNamed() throws CoreException {
        openSolved(FARM);
        await(() -> assertThat(scene().itinerary()).isPresent());
        menu(20, 28, "Remove This Stop");
        await(() -> assertThat(text()).doesNotContain("stop pond").contains("stop oak"));
        await(() -> assertThat(status()).contains("less than"));
        await(() -> assertThat(scene().turnOf(2)).isNegative());
        menu(55, 30, "Add a Stop");
        await(() -> assertThat(status()).contains("but maxLeg is 35 m"));
    }

    @Test
    void solveFromTheMapSolvesTheMissionShown() throws CoreException {
        open(TWO);
        caretAfter("maxTour 20");
        await(() -> assertThat(scene().caption()).startsWith("near"));
        run(() -> live().choose("patrol"));
        await(() -> assertThat(scene().caption()).startsWith("patrol"));
        Screen.click(() -> onMap(45, 10));
        Screen.keys("ctrl+r");
        awaitTour("optimal");
        assertThat(get(this::text)).contains("mission near { maxTour 20 m }");
    }

    @Test
    void theLineNumbersNeedNoRepaintAfterASolveFromProperties() throws CoreException {
        Control sheet = view(IPageLayout.ID_PROP_SHEET);
        open(TWO);
        List<Integer> numbered = watchLineNumbers();
        clickOn("patrol");
        await(() -> assertThat(Screen.items(sheet)).isNotEmpty());
        Screen.click(() -> Screen.middle(
                Screen.items(sheet).get(0).getParent(),
                Screen.items(sheet).get(0).getBounds()));
        Screen.keys("ctrl+r");
        awaitTour("optimal");
        await(() -> assertThat(numbered).isEqualTo(lineHeights()));
    }

    /** The last line in view then starts where the one below it did. */
    @Test
    void theLineNumbersFollowAResultThatIsOneLineHigh() throws CoreException {
        open("// a line\n".repeat(200) + FARM);
        List<Integer> numbered = watchLineNumbers();
        for (int line = 1; line < 4; line++) {
            int below = line;
            run(() -> viewer().getTextWidget()
                    .setLineVerticalIndent(below, viewer().getTextWidget().getLineHeight()));
            await(() -> assertThat(numbered).isEqualTo(lineHeights()));
        }
    }

    /** Where the lines started when their numbers were last painted. */
    private List<Integer> watchLineNumbers() {
        List<Integer> heights = new ArrayList<>();
        run(() -> Screen.all(editor.getAdapter(IVerticalRulerInfo.class).getControl(), Canvas.class).stream()
                .skip(1)
                .max(Comparator.comparingInt(column -> column.getSize().x))
                .orElseThrow()
                .addPaintListener(event -> {
                    heights.clear();
                    heights.addAll(lineHeights());
                }));
        return heights;
    }

    private List<Integer> lineHeights() {
        StyledText text = viewer().getTextWidget();
        return IntStream.rangeClosed(text.getLineIndex(0), text.getLineIndex(text.getClientArea().height))
                .mapToObj(text::getLinePixel)
                .toList();
    }

    @Test
    void aClickSelectsAZoneAndPropertiesKnowsEveryBlock() throws CoreException {
        Control sheet = view(IPageLayout.ID_PROP_SHEET);
        open(FARM.replace(
                "  node gate",
                "  " + Orthophoto.ORIGIN
                        + "\n  sensors { energy 9 J }\n  zone bog { (40, 0) (55, 0) (55, 15) (40, 15) }\n  node gate"));
        await(() -> assertThat(labels(map())).contains("bog", "N"));
        Screen.click(() -> onMap(44, 4));
        await(() -> assertThat(selectedText()).isEqualTo("bog"));
        await(() -> assertThat(Screen.all(window(), org.eclipse.swt.widgets.Label.class))
                .anyMatch(label -> label.getText().contains("52.2000")));
        Screen.photograph("zone-selected");
        showsProperty(sheet, "radio", "range");
        showsProperty(sheet, "sensors", "energy");
        showsProperty(sheet, "zone bog", "zone bog");
        showsProperty(sheet, "node oak", "latitude");
    }

    private void showsProperty(Control sheet, String text, String row) {
        clickOn(text);
        await(() ->
                assertThat(Screen.items(sheet)).extracting(TreeItem::getText).contains(row));
    }

    @Test
    void aSolveFromPropertiesIntoAFoldedMissionSkipsNoLines() throws CoreException {
        Control sheet = view(IPageLayout.ID_PROP_SHEET);
        openSolved(FARM.replace("95 m", "45 m\n    every 1 h"));
        replace("45 m", "130 m");
        settle();
        clickOn("patrol");
        await(() -> assertThat(Screen.items(sheet)).isNotEmpty());
        run(() -> ((ProjectionViewer) viewer()).doOperation(ProjectionViewer.COLLAPSE_ALL));
        await(() -> assertThat(viewer().getTextWidget().getText()).doesNotContain("node"));
        Screen.click(() -> Screen.middle(
                Screen.items(sheet).get(0).getParent(),
                Screen.items(sheet).get(0).getBounds()));
        Screen.keys("ctrl+r");
        await(() -> assertThat(text()).contains("stop far"));
        awaitTour("optimal");
        await(() ->
                assertThat(viewer().getTextWidget().getText()).contains(text().substring(text().indexOf("mission"))));
    }

    @Test
    @RealInput
    @Tag("all")
    void theOutlineRenames() throws CoreException {
        open(FARM);
        Control outline = view(IPageLayout.ID_OUTLINE);
        await(() -> assertThat(Screen.items(outline))
                .anyMatch(item -> item.getText().contains("patrol")));
        Screen.click(
                () -> Screen.items(outline).stream()
                        .filter(item -> item.getText().contains("patrol"))
                        .map(item -> Screen.middle(item.getParent(), item.getBounds()))
                        .findFirst()
                        .orElseThrow(),
                3,
                1);
        await(() -> assertThat(Screen.all(outline, Tree.class).get(0).getMenu().isVisible())
                .isTrue());
        Screen.keys("Escape", "F2");
        Screen.dialog("Rename");
        Screen.type("walk\n");
        await(() -> assertThat(text()).contains("mission walk"));
    }

    @Test
    void namesAppearOnALargeMapWhenItIsZoomed() throws CoreException {
        open(Generator.of(1000, 1, Layout.UNIFORM, 200, Receiver.NODE).text());
        await(() -> assertThat(scene().model().network().size()).isEqualTo(1000));
        assertThat(get(() -> labels(map()))).noneMatch(label -> label.matches("n\\d+"));
        Screen.click(() -> Screen.middle(map().getParent(), map().getBounds()), 4, 9);
        await(() -> assertThat(labels(map())).anyMatch(label -> label.matches("n\\d+")));
    }

    @Test
    void namesAppearWhereSensorsShareTheirMasts() throws CoreException {
        open(FARM.replace(
                "  mission",
                IntStream.range(0, 80)
                                .mapToObj(j -> "  node m" + j + " at (30, 10, " + (j + 1) / 10.0 + ")\n")
                                .collect(Collectors.joining())
                        + "  mission"));
        await(() -> assertThat(labels(map())).contains("gate", "pond", "far"));
    }

    @Test
    @RealInput
    @Tag("all")
    void noToolTipCoversTheMenuAndProblemsShowsWholeSentences() throws CoreException {
        Control problems = view("org.wsn.problems");
        open(FARM.replace("(55, 30)", "(155, 30)"));
        await(() -> assertThat(Screen.all(problems, Tree.class).get(0)).satisfies(tree -> {
            assertThat(tree.getItem(0).getText()).contains("far");
            assertThat(tree.getColumn(0).getWidth()).isGreaterThan(tree.getSize().x / 2);
        }));
        Screen.point(() -> placeOf("far at"));
        Screen.point(() -> placeOf("ar at"));
        await(() -> assertThat(inPopUps(StyledText.class))
                .singleElement()
                .matches(hover -> hover.getShell().getSize().y < 150));
        Screen.photograph("problems");
        Screen.click(() -> onMap(30, 10), 3, 1);
        await(() -> assertThat(map().getMenu().isVisible()).isTrue());
        assertThat(get(() -> map().getToolTipText())).isNull();
        Screen.keys("Escape");
    }
}
