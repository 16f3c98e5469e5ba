package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;

/** The Properties view . */
class PropertiesChecks extends Checks {
    private Control sheet;

    private void awaitRows(String... wanted) {
        await(() -> assertThat(Screen.items(sheet))
                .extracting(row -> (row.getText(0) + " " + row.getText(1)).strip())
                .contains(wanted));
    }

    private void enter(String name, String value) {
        Screen.click(() -> {
            TreeItem row = Screen.items(sheet).stream()
                    .filter(each -> each.getText().equals(name))
                    .findFirst()
                    .orElseThrow();
            row.getParent().showItem(row);
            return Screen.middle(row.getParent(), row.getBounds(1));
        });
        await(() -> assertThat(Screen.display().getFocusControl()).isInstanceOf(Text.class));
        Screen.keys("ctrl+a");
        Screen.type(value);
        Screen.keys("Return");
    }

    @Test
    void itTakesDegrees() throws CoreException {
        sheet = view(IPageLayout.ID_PROP_SHEET);
        open(FARM.replace("  base", "  origin latitude 52.2 longitude 5.97\n  base"));
        clickOn("gate");
        awaitRows("node gate");
        enter("latitude", "52.2001");
        await(() -> assertThat(text()).containsPattern("node gate at \\((10|9.99\\d*|10.00\\d*), 11.1\\d*\\)"));
    }

    @Test
    @RealInput
    void itFollowsTheEditorAndTheMapAndEditsTheText() throws CoreException {
        sheet = view(IPageLayout.ID_PROP_SHEET);
        open(FARM);
        settle();
        clickOn("patrol");
        awaitRows("mission patrol", "maxTour 95 m", "maxLeg the radio range (default)");
        Screen.click(() -> onMap(30, 10));
        awaitRows("node oak", "x 30 m", "energy 50 J (default)");

        enter("x", "31");
        await(() -> assertThat(text()).isEqualTo(FARM.replace("(30, 10)", "(31, 10)")));
        awaitRows("node oak", "x 31 m");
        enter("energy", "2 kJ");
        awaitRows("node oak", "energy 2 kJ");

        assertThat(get(this::text)).isEqualTo(FARM.replace("(30, 10)", "(31, 10) energy 2 kJ"));
        enter("energy", "2 m");
        await(() -> assertThat(Screen.all(window(), org.eclipse.swt.custom.CLabel.class))
                .anyMatch(label -> String.valueOf(label.getText()).startsWith("Not changed")));

        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(FARM.replace("(30, 10)", "(31, 10)")));
    }
}
