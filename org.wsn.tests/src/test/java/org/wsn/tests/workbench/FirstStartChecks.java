package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;

import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.ui.core.Editors;

/** What a new user meets. It runs first, in the empty workspace. */
@RealInput
class FirstStartChecks extends Checks {
    @Test
    void realClicksAndKeysLeadFromStartUpToASolvedSavedFile() {
        await(() -> assertThat(Editors.active()).isPresent());
        editor = get(() -> Editors.active().orElseThrow());
        file = ResourceUtil.getFile(editor.getEditorInput());
        await(() -> {
            assertThat(window().getText()).contains("WSN Workbench");
            assertThat(window().getImages()).isNotEmpty();
            assertThat(window().getSize().x).isGreaterThan(1200);
            assertThat(page().getViewReferences())
                    .extracting(IViewReference::getPartName)
                    .contains("Project Explorer", "Map", "Plan", "Problems");
            assertThat(scene().model().name()).isEqualTo("meadow");
        });

        clickOn("node gate");
        Screen.type("nod mast at (150, 80) ");
        await(() -> assertThat(problems(file)).containsExactly("10 misspelt-keyword"));
        clickOn(" mast");
        Screen.type("e");
        await(() -> assertThat(problems(file)).isEmpty());
        // A restart puts this toolbar first, so it must be first from the start.
        await(() -> assertThat(window().toControl(solveButton().getParent().toDisplay(0, 0)).x)
                .isLessThan(40));
        Screen.click(
                () -> Screen.middle(solveButton().getParent(), solveButton().getBounds()));
        awaitTour("optimal");
        Screen.keys("ctrl+s");

        await(() -> assertThat(onDisk()).contains("node mast", "status optimal"));
        assertThat(Wsn.analyse(onDisk()).diagnostics()).isEmpty();
    }

    private static ToolItem solveButton() {
        return toolItem(item -> item.getText().equals("Solve"));
    }
}
