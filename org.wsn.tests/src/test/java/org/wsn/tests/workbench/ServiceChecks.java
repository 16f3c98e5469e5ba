package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wsn.tests.support.Checkout;

/** A network in service: its levels, the least change, the advice, and why a link is blocked. */
class ServiceChecks extends Checks {
    private static final Path VALLEY = Checkout.RESOURCES.resolve("cases/valley");

    private void openTheValley() throws CoreException {
        open(Checkout.read(VALLEY.resolve("two_sorties_for_one.wsn"))
                .replace("valley.tif", VALLEY.resolve("valley.tif").toString()));
    }

    @Test
    void aPieceOfAdviceIsAppliedWithItsTourAndUndoneInOneStep() throws CoreException {
        open(FARM);
        Control advice = view("org.wsn.advice");
        Screen.press(advice, "Advise");
        Table table = get(() -> Screen.all(advice, Table.class).get(0));
        await(() -> assertThat(Screen.rows(table))
                .anyMatch(row -> String.join(" ", row).contains("Add a relay")));
        List<List<String>> rows = get(() -> Screen.rows(table));
        List<String> relay = rows.stream()
                .filter(row -> String.join(" ", row).contains("Add a relay"))
                .findFirst()
                .orElseThrow();
        Screen.click(
                () -> Screen.middle(table, table.getItem(rows.indexOf(relay)).getBounds(1)));
        Screen.press(advice, "Apply");
        await(() -> {
            assertThat(text()).contains("node relay at", "tour {");
            assertThat(scene().caption()).contains("lifetime " + relay.get(1));
        });
        Screen.photograph("advice");
        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(FARM));
    }

    @Test
    @Tag("all")
    void theValleyTakesItsLevelsAndShowsWhatASolveChanges() throws CoreException {
        openTheValley();
        command("org.wsn.solve");
        await(() -> assertThat(scene().caption()).contains("solving", "lifetime"));
        command("org.wsn.cancel");
        await(() -> assertThat(problems(file)).isEmpty());
        Shell wizard = WizardChecks.dialog("file.import", "importWizardId", "org.wsn.import", "Import Positions");
        Screen.fill(wizard, "File", VALLEY.resolve("levels.csv").toString());
        await(() -> assertThat(Screen.all(wizard, Combo.class))
                .anyMatch(into -> into.getText().endsWith("as battery levels")));
        Screen.press(wizard, "Finish");
        await(() -> assertThat(text()).contains("charge 86 %", " dead"));
        await(() -> assertThat(problems(file)).singleElement().asString().endsWith("stale-tour"));
        command("org.wsn.stayClose");
        await(() -> assertThat(scene().caption()).contains("solving", "lifetime"));
        command("org.wsn.cancel");
        await(() -> assertThat(problems(file)).isEmpty());
        StyledText summary = planTab("Summary", StyledText.class);
        await(() -> assertThat(summary.getText()).startsWith("Changes"));
        Screen.tick(get(Checks::window), "Changes", true);
        await(() ->
                assertThat(scene().overlay().changes().orElseThrow().rerouted()).isNotEmpty());
        Screen.photograph("changes");
    }

    @Test
    void aBlockedPairShowsItsProfileAndItsMargin() throws CoreException {
        openTheValley();
        Screen.tick(get(Checks::window), "Blocked", true);
        await(() -> assertThat(scene().overlay().blocked()).isNotEmpty());
        Screen.click(() -> scene().overlay().blocked().stream()
                .map(pair -> List.of(scene().place(pair.from()), scene().place(pair.to())))
                .max(Comparator.comparingDouble(ends -> ends.get(0).distanceTo(ends.get(1))))
                .map(ends -> onMap(
                        (ends.get(0).x() + ends.get(1).x()) / 2,
                        (ends.get(0).y() + ends.get(1).y()) / 2))
                .orElseThrow());
        await(() -> assertThat(labels(map())).anyMatch(label -> label.contains(" dB")));
        Screen.photograph("blocked");
    }
}
