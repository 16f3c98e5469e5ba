package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.solve.SolveJob;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.pictures.Theme;
import org.wsn.solver.model.Receiver;

/** Every view in both themes. It runs last, since only a restart undoes a theme. */
class ThemeChecks extends Checks {
    private static void applyTheDarkTheme() {
        get(() -> {
            Object engine = Screen.display().getData("org.eclipse.e4.ui.css.swt.theme");
            return engine.getClass()
                    .getMethod("setTheme", String.class, boolean.class)
                    .invoke(engine, "org.eclipse.e4.ui.css.theme.e4_dark", false);
        });
    }

    @Test
    void theThemeChangesAfterALongPlanHasGivenWayToAShortOne() throws CoreException {
        Table sensors = planTab("Energy", Table.class);
        open(Generator.of(400, 1, Layout.UNIFORM, 60, Receiver.NODE).text());
        command("org.wsn.solve");
        awaitTour("optimal");

        await(() -> assertThat(sensors.getItemCount()).isEqualTo(400));
        Screen.click(() -> Screen.middle(sensors, sensors.getItem(1).getBounds(0)));
        openSolved(FARM);
        await(() -> assertThat(sensors.getItemCount()).isEqualTo(4));

        photographEachView("light");
        view("org.wsn.plan");
        openSolved(FARM);
        applyTheDarkTheme();

        await(() -> assertThat(map().picture().background()).isEqualTo(Theme.DARK.paper()));
        assertThat(get(() -> Screen.rows(sensors)))
                .hasSize(4)
                .allMatch(row -> row.get(1).endsWith("%"));
        photographEachView("dark");
    }

    private void photographEachView(String theme) throws CoreException {
        open(Ui.examples()
                .get("moor.wsn")
                .replace("  mission", "  mission unsolved { maxTour 5 m every 1 d }\n  mission"));
        caretAfter("sorties");
        command("org.wsn.solve");
        await(() -> assertThat(scene().itinerary()).isPresent());
        run(SolveJob::cancelAll);
        await(() -> assertThat(text()).contains("tour {"));
        for (String id : List.of(
                "org.wsn.missions",
                "org.wsn.advice",
                "org.wsn.welcome",
                "org.wsn.problems",
                "org.wsn.milp",
                "org.wsn.sweep",
                IPageLayout.ID_OUTLINE,
                IPageLayout.ID_PROP_SHEET,
                "org.wsn.plan")) {
            view(id);
            run(() -> window().update());
            Screen.photograph(theme + "-" + id.replaceFirst(".*\\.", ""));
        }
    }
}
