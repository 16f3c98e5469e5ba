package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.solve.SolveJob;
import org.wsn.tests.support.Checkout;

/** Follows the manual's guide in the workbench, and takes its pictures. */
@RealInput
class GuidePictures extends Checks {
    private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

    @Test
    void theGuideIsFollowed() throws Exception {
        await(() -> assertThat(Editors.active()).isPresent());
        Screen.pause(2);
        Path survey = Files.createDirectories(Path.of("survey").toAbsolutePath());
        Checkout.copy(EXAMPLES, survey);
        Shell wizard = wizard("i", "Import Positions");
        Screen.enter(wizard, "File", "survey/valley.csv");
        Screen.enter(wizard, "Range", "250 m");

        Screen.fill(wizard, "Radio", "cc2650");
        Screen.enter(wizard, "Ground", "survey/valley.tif");
        photograph("import");
        finishByClick(wizard);
        editor = get(() -> Editors.active().orElseThrow());
        settle();

        wizard = wizard("i", "Import Positions");
        Screen.enter(wizard, "File", "survey/valley.geojson");
        await(() -> assertThat(Screen.all(Screen.display().getActiveShell(), Combo.class))
                .anyMatch(into -> into.getText().endsWith("as zones")));
        finishByClick(wizard);
        await(() -> assertThat(text()).contains("zone farm"));
        replace("listen 1 %", "listen 0.2 %");
        replace("7.2 Wh", "3 Wh");
        replace("maxTour 1600 m", "maxTour 4000 m");
        replace("every 7 d", "every 1 d");
        caretAfter("every 1 d");
        Screen.type("\nspeed 8 m/s  height 25 m\nendurance 20 min  sorties 2\navoid all");
        settle();
        Screen.keys("ctrl+r");
        await(() -> assertThat(scene().caption()).contains("lifetime"));
        Screen.pause(15);
        run(SolveJob::cancelAll);
        awaitTour("optimal");
        Screen.keys("ctrl+s");
        planTab("Timetable", Table.class);
        photograph("solved");

        Control advice = view("org.wsn.advice");
        Screen.clickButton(advice, "Advise");
        await(() -> assertThat(Screen.all(advice, Table.class).get(0).getItemCount())
                .isPositive());
        photograph("advice");
    }

    private static void photograph(String name) {
        Screen.point(() -> new org.eclipse.swt.graphics.Point(1279, 799));
        Screen.pause(1.5);
        Screen.photograph("guide-" + name);
    }
}
