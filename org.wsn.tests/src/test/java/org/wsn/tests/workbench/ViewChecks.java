package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.ui.views.PictureCanvas;
import org.wsn.pictures.Shape;
import org.wsn.tests.support.Checkout;

/** The Plan, MILP and Sweep views. */
class ViewChecks extends Checks {
    @Test
    void thePlanListsTheTourLinksToTheTextAndCopies() throws CoreException {
        openSolved(FARM);
        Table energy = planTab("Energy", Table.class);
        await(() -> assertThat(Screen.rows(energy))
                .hasSize(4)
                .first()
                .matches(row -> row.get(1).equals("100.0%")));
        Table limits = planTab("Limits", Table.class);
        await(() -> assertThat(Screen.rows(limits).get(0)).startsWith("batteries", "at the limit"));
        PictureCanvas course = planTab("Solve", PictureCanvas.class);
        await(() -> assertThat(labels(course)).contains("bound"));
        Table timetable = planTab("Timetable", Table.class);
        await(() -> assertThat(Screen.rows(timetable))
                .extracting(row -> row.get(1))
                .containsExactlyInAnyOrder("gate", "oak", "pond", "base"));
        Screen.click(() -> Screen.middle(timetable, timetable.getItem(1).getBounds(1)));
        await(() -> {
            assertThat(selectedText()).isEqualTo("oak");
            assertThat(scene().selected()).isEqualTo(1);
        });
        Screen.keys("ctrl+c");
        await(() -> {
            Clipboard clipboard = new Clipboard(Screen.display());
            String copied = (String) clipboard.getContents(TextTransfer.getInstance());
            clipboard.dispose();
            assertThat(copied).hasLineCount(2).containsPattern("\n2\toak(\t[\\d.]+){3}");
        });
        replace("95 m", "96 m");
        await(() -> assertThat(((ViewPart) page().findView("org.wsn.plan")).getContentDescription())
                .contains("stale"));
    }

    @Test
    void theLimitsCountWhatIsOverdrawnAndNameNoLimitThatIsNotSet() throws CoreException {
        Table limits = planTab("Limits", Table.class);
        open(FARM.replace("95 m", "95 m tour { stop gate for 150 d }"));
        await(() -> assertThat(Screen.rows(limits))
                .anyMatch(row -> row.get(1).equals("BROKEN") && row.get(2).startsWith("2 sensors overdrawn"))
                .noneMatch(row -> row.contains("minSojourn")));
    }

    @Test
    void aSortieThatIsSelectedInTheTimetableStandsOutOnTheMap() throws CoreException {
        Table timetable = planTab("Timetable", Table.class);
        openSolved(Checkout.read(Checkout.RESOURCES.resolve("cases/faults/two_sorties.wsn")));
        await(() -> assertThat(Screen.rows(timetable))
                .filteredOn(row -> String.join(" ", row).contains("Sortie"))
                .hasSize(2));
        Screen.click(() -> Screen.middle(timetable, timetable.getItem(0).getBounds(1)));
        await(() -> assertThat(scene().overlay().sortie()).isEqualTo(1));
    }

    @Test
    void theMilpViewShowsBlocksAndNamedRows() throws CoreException {
        open(FARM);
        Control milp = view("org.wsn.milp");
        await(() -> {
            assertThat(((ViewPart) page().findView("org.wsn.milp")).getContentDescription())
                    .containsPattern("\\d+ rows, 18 columns");
            assertThat(Stream.of(Screen.all(milp, Tree.class).get(0).getItems())
                            .flatMap(group -> Stream.of(group.getItems()))
                            .map(TreeItem::getText))
                    .anyMatch(row -> row.startsWith("battery_4:"))
                    .anyMatch(row -> row.startsWith("loop_1:"));
            assertThat(Screen.all(milp, PictureCanvas.class).get(0).picture().shapes())
                    .anyMatch(Shape.Box.class::isInstance);
        });
    }

    @Test
    void aSweepFindsWhereMoreLengthStopsPaying() throws CoreException {
        open(FARM);
        Control sweep = view("org.wsn.sweep");
        await(() -> assertThat(Screen.all(sweep, Text.class).get(0).getText()).isEqualTo("40..160:20"));
        run(() -> Screen.all(sweep, Text.class).get(0).setFocus());
        run(() -> Screen.all(sweep, Text.class).get(0).selectAll());
        Screen.type("50..250:50");
        await(() -> assertThat(Screen.all(sweep, Text.class).get(0).getText()).isEqualTo("50..250:50"));
        Screen.press(sweep, "Sweep");
        await(() -> {
            assertThat(Screen.all(sweep, Table.class).get(0).getItemCount()).isEqualTo(5);
            assertThat(Screen.all(sweep, org.eclipse.swt.widgets.Label.class))
                    .anyMatch(label -> label.getText().startsWith("Nothing is gained past 100 m"));
        });
        String swept = file.getName();
        open(FARM);
        await(() -> assertThat(((ViewPart) page().findView("org.wsn.sweep")).getContentDescription())
                .contains(swept, "not the mission in the editor"));
    }

    @Test
    void roundsAreSolvedShownAndSweptByTheirPeriod() throws CoreException {
        Table limits = planTab("Limits", Table.class);
        open(FARM.replace("(55, 30)", "(100, 10)").replace("95 m", "250 m"));
        caretAfter("250 m");
        Screen.type("\nevery 8 h");
        settle();
        Screen.keys("ctrl+r");
        awaitTour("optimal");
        unfoldLegend();
        await(() -> {
            assertThat(text()).contains("routes {", "upload far at far");
            assertThat(labels(map())).contains("route, by load", "collector");
            assertThat(Screen.rows(limits)).extracting(row -> row.get(0)).contains("every", "buffer");
        });
        Control milp = view("org.wsn.milp");
        await(() ->
                assertThat(labels(Screen.all(milp, PictureCanvas.class).get(0))).contains("4 data balance"));
        Screen.photograph("rounds-milp");
        Control sweep = view("org.wsn.sweep");
        Combo axis = get(() -> Screen.all(sweep, Combo.class).get(0));
        Screen.click(() -> Screen.middle(axis.getParent(), axis.getBounds()), 5, 1);
        await(() -> assertThat(Screen.all(sweep, Text.class).get(0).getText()).isEqualTo("4h..16h:2h"));
        Screen.clickButton(sweep, "Sweep");
        await(() -> assertThat(Screen.rows(Screen.all(sweep, Table.class).get(0)))
                .extracting(row -> row.get(0))
                .containsExactly("4 h", "6 h", "8 h", "10 h", "12 h", "14 h", "16 h"));
    }

    @Test
    void thePlanSaysWhereTheEnergyGoes() throws CoreException {
        openSolved(FARM.replace("35 m", "35 m  chip cc2420  listen 100 %"));
        Table energy = planTab("Energy", Table.class);
        await(() -> {
            int listening = Stream.of(energy.getColumns())
                    .map(column -> column.getText().toLowerCase(Locale.ROOT))
                    .toList()
                    .indexOf("listening");
            assertThat(listening).isPositive();
            assertThat(Screen.rows(energy))
                    .hasSize(4)
                    .allMatch(row -> row.get(listening).startsWith("99."));
            assertThat(Stream.of(energy.getColumns())
                            .mapToInt(TableColumn::getWidth)
                            .sum())
                    .isLessThanOrEqualTo(energy.getSize().x);
        });
        Screen.photograph("energy");
    }
}
