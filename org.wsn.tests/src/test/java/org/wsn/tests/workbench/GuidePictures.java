package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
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
        Screen.enter(wizard, "Positions", "survey/hillside.csv");
        Screen.enter(wizard, "Range", "80 m");
        Screen.enter(wizard, "Every", "1 d");
        Screen.fill(wizard, "Radio", "cc2650");
        Screen.enter(wizard, "Ground", "survey/hillside.tif");
        photograph("import");
        finishByClick(wizard);
        editor = get(() -> Editors.active().orElseThrow());
        settle();

        wizard = wizard("i", "Import Positions");
        Screen.enter(wizard, "Positions", "survey/hillside.geojson");
        Screen.fill(wizard, "Into", "as zones");
        finishByClick(wizard);
        await(() -> assertThat(text()).contains("zone estate"));
        replace("rate 40 bit/s", "rate 4 bit/s");
        replace("maxTour 510 m", "maxTour 900 m");
        caretAfter("every 24 h");
        Screen.type(
                "\nspeed 8 m/s  height 25 m  endurance 20 min\nstopAt anywhere\nwithin estate  avoid all  clearance 5 m");
        solve("lifetime");
        photograph("solved");

        Screen.keys("alt+t", "u");
        await(() -> assertThat(selectedText()).startsWith("patrol").isNotEqualTo("patrol"));
        Screen.type("season");
        Screen.keys("End");
        Screen.type("\nminLifetime 4.1 y");
        solve("season");
        view("org.wsn.missions");
        photograph("compared");
    }

    private void solve(String caption) {
        settle();
        Screen.keys("ctrl+r");
        await(() -> assertThat(scene().caption()).contains(caption));
        Screen.pause(5);
        run(SolveJob::cancelAll);
        await(() -> assertThat(SolveJob.isAnyRunning()).isFalse());
        Screen.pause(1);
        Screen.keys("ctrl+s");
    }

    private static void photograph(String name) {
        Screen.point(() -> new org.eclipse.swt.graphics.Point(1279, 799));
        Screen.pause(1.5);
        Screen.photograph("guide-" + name);
    }
}
