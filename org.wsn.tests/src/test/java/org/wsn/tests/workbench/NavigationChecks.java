package org.wsn.tests.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.run;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.tests.support.Checkout;

/** The menus, the help, and the ways to get somewhere. */
class NavigationChecks extends Checks {
    @Test
    @RealInput
    @Tag("all")
    void everyMenuItemHasAHandlerWhileANetworkIsEdited() throws CoreException {
        openSolved(FARM);
        caretAfter("node ga");

        List<String> disabled = new ArrayList<>();
        List<String> items = new ArrayList<>();
        for (String key : List.of("f", "e", "n", "t", "w", "h")) {
            Screen.keys("shift+Right", "alt+" + key);
            await(() -> assertThat(openMenu()).isPresent());
            run(() -> Stream.of(openMenu().orElseThrow().getItems())
                    .filter(item -> !item.getText().isEmpty())
                    .forEach(item -> (item.isEnabled() ? items : disabled)
                            .add(item.getText().replace("&", "").replaceFirst("\t.*", ""))));
            Screen.keys("Escape");
        }
        assertThat(items)
                .contains("Manual", "Find References...", "Go to Node or Mission...", "Quick Fix", "Exit")
                .noneMatch(item -> item.matches("Help Contents|Search|Show Context Help|Build.*|Switch Workspace"));
        // These wait for their moment: something to redo, a solve, a saved text, a selected file or a place to return
        // to.
        assertThat(disabled)
                .isSubsetOf(
                        "Redo",
                        "Stop Solving",
                        "Set Encoding...",
                        "Rename...",
                        "Back",
                        "Forward",
                        "Previous Edit Location",
                        "Next Edit Location");
    }

    private static Optional<Menu> openMenu() {
        return Stream.of(window().getMenuBar().getItems())
                .map(MenuItem::getMenu)
                .filter(Menu::isVisible)
                .findFirst();
    }

    @Test
    void helpOpensTheManual() throws CoreException {
        open(FARM);
        caretAfter("farm");
        Screen.keys("F1");
        await(() -> assertThat(browsed()).endsWith("workbench.html"));
        assertThat(Path.of(URI.create(browsed()))).content(UTF_8).contains("<table>", "href=\"formats.html\"");
        Checkout.files(Checkout.ROOT.resolve("docs")).stream()
                .map(page -> page.getFileName().toString())
                .filter(page -> page.endsWith(".md"))
                .forEach(page -> assertThat(Path.of(URI.create(browsed())).resolveSibling(page.replace(".md", ".html")))
                        .exists());
        Screen.clickButton(
                WizardChecks.dialog("file.import", "importWizardId", "org.wsn.import", "Import Positions"), "Help");
        await(() -> assertThat(browsed()).endsWith("formats.html"));
    }

    @Test
    void ctrlOAndFindReferencesGoToTheChosenPlace() throws CoreException {
        openSolved(FARM);
        caretAfter("farm");
        Screen.keys("ctrl+o");
        choose("Go to", "pond*node");
        await(() -> assertThat(Editors.selection(editor).start()).isEqualTo(text().indexOf("pond")));
        Screen.keys("ctrl+shift+g");
        choose("References", "*stop");
        await(() -> assertThat(Editors.selection(editor).start()).isEqualTo(text().lastIndexOf("pond")));
    }

    private static void choose(String title, String filter) {
        Shell dialog = Screen.dialog(title);
        Screen.type(filter);
        await(() -> assertThat(Screen.all(dialog, Table.class).get(0).getItemCount())
                .isEqualTo(1));
        Screen.press(dialog, "OK");
        Screen.dialog("Networks");
    }

    @Test
    @RealInput
    @Tag("all")
    void f2RenamesAFileInTheExplorer() throws CoreException {
        open(FARM);
        run(() -> Editors.showInExplorer(file));
        await(() -> assertThat(explorer().getSelection())
                .extracting(TreeItem::getText)
                .containsExactly(file.getName()));
        run(() -> page().activate(page().findView(IPageLayout.ID_PROJECT_EXPLORER)));
        await(() -> assertThat(explorer().isFocusControl()).isTrue());
        Screen.keys("F2");
        await(() -> assertThat(((Text) Screen.display().getFocusControl()).getSelectionCount())
                .isPositive());
        Screen.type("orchard\n");
        await(() ->
                assertThat(file.getProject().getFile("orchard.wsn").exists()).isTrue());
    }

    @Test
    void theOutlineHasIconsAndAGroupAndFollowsTheCaret() throws CoreException {
        open(FARM);
        Control page = view(IPageLayout.ID_OUTLINE);
        clickOn("pond");
        await(() -> {
            Tree outline = Screen.all(page, Tree.class).get(0);
            assertThat(outline.getItems())
                    .extracting(TreeItem::getText)
                    .containsExactly("base", "radio", "patrol", "4 nodes");
            assertThat(outline.getItems())
                    .extracting(TreeItem::getImage)
                    .doesNotContainNull()
                    .doesNotHaveDuplicates();
            assertThat(outline.getSelection()).extracting(TreeItem::getText).containsExactly("pond");
        });
        Screen.click(() -> {
            Tree outline = Screen.all(page, Tree.class).get(0);
            return Screen.middle(outline, outline.getItem(2).getBounds());
        });
        await(() -> assertThat(selectedText()).isEqualTo("patrol"));
    }

    @Test
    void aSecondCommandOpensItsFileHere(@TempDir Path folder) throws Exception {
        Path other = Files.writeString(folder.resolve("second.wsn"), FARM);
        assertThat(new org.wsn.tests.support.Shell(folder)
                        .run(
                                Checkout.WORKBENCH.resolve("wsn"),
                                "workbench",
                                other,
                                "--workspace",
                                Platform.getLocation()))
                .contains("Handed over");
        await(() -> assertThat(page().getActiveEditor().getTitle()).isEqualTo("second.wsn"));
    }
}
