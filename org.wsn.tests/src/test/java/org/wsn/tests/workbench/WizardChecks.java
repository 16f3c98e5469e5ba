package org.wsn.tests.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.solve.SolverPreferences;
import org.wsn.dsl.ui.views.PictureCanvas;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.solver.Loops;
import org.wsn.solver.Method;
import org.wsn.solver.SolveOptions;
import org.wsn.tests.support.Checkout;

/** The wizards and the preference page. */
class WizardChecks extends Checks {
    private static final Path SURVEYS = Checkout.ROOT.resolve("org.wsn.formats/src/test/resources/surveys");

    static Shell dialog(String command, String parameter, String value, String title) {
        Screen.later(() -> {
            IWorkbench workbench = PlatformUI.getWorkbench();
            try {
                workbench
                        .getService(IHandlerService.class)
                        .executeCommand(
                                ParameterizedCommand.generateCommand(
                                        workbench
                                                .getService(ICommandService.class)
                                                .getCommand("org.eclipse.ui." + command),
                                        Map.of(parameter, value)),
                                null);
            } catch (CommandException e) {
                Ui.log(e);
            }
        });
        return Screen.dialog(title);
    }

    private void finish(Shell wizard) {
        Screen.press(wizard, "Finish");
        await(() ->
                assertThat(wizard.isDisposed() && Editors.active().isPresent()).isTrue());
        editor = get(() -> Editors.active().orElseThrow());
    }

    private void finishAndSolve(Shell wizard) {
        finish(wizard);
        await(() -> assertThat(explorer().getSelection())
                .extracting(TreeItem::getText)
                .containsExactly(editor.getTitle()));
        command("org.wsn.solve");
        awaitTour("optimal");
    }

    @ParameterizedTest(name = "aNewNetworkSolves {0}")
    @ValueSource(strings = {"Blank", "viaduct", "corridor"})
    void aNewNetworkSolves(String start) {
        Shell wizard = dialog("newWizard", "newWizardId", "org.wsn.new", "New Network");
        Screen.fill(wizard, "Start from", start);
        finishAndSolve(wizard);
        assertThat(get(this::text)).contains("network " + start.replace("Blank", "network1"));
    }

    @Test
    @RealInput
    @Tag("all")
    void theMenuNamesTheWizards() throws CoreException {
        open(FARM);
        caretAfter("farm");
        Screen.keys("alt+t");
        await(() -> assertThat(Stream.of(window().getMenuBar().getItems())
                        .flatMap(item -> Stream.of(item.getMenu().getItems()))
                        .map(MenuItem::getText))
                .contains("New Network...", "Import Positions...", "Export Tour or Model..."));
        Screen.keys("Escape");
    }

    @Test
    void anImportAsksWhatIsAmbiguous(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("motes.csv"), "a,47.3761,8.5481\nb,47.3763,8.5484\nc,47.3765,8.5481\n");
        Shell wizard = dialog("file.import", "importWizardId", "org.wsn.import", "Import Positions");
        Screen.fill(wizard, "File", table.toString());
        await(() -> assertThat(Screen.all(wizard, Text.class))
                .anyMatch(label -> label.getText().contains("Set Coordinates to")));
        assertThat(get(() -> Screen.button(wizard, "Finish").isEnabled())).isFalse();
        Screen.tick(wizard, "More options", true);
        Screen.fill(wizard, "Coordinates", "latlon");
        finishAndSolve(wizard);
        assertThat(get(this::text)).contains("origin latitude 47.376");
    }

    @Test
    void anImportShowsItsColumnsAndPointsAndTakesACorrection(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("plot.csv"), "Baum,x,y,Vorrat (kJ)\nEiche,0,0,2\nUlme,20,5,3\n");
        Shell wizard = dialog("file.import", "importWizardId", "org.wsn.import", "Import Positions");
        Screen.fill(wizard, "File", table.toString());
        Supplier<List<Combo>> roles =
                () -> Screen.all(Screen.all(wizard, ScrolledComposite.class).get(0), Combo.class);
        Supplier<List<String>> onMap =
                () -> labels(Screen.all(wizard, PictureCanvas.class).get(0));
        await(() -> {
            assertThat(roles.get()).extracting(Combo::getText).containsExactly("-", "x", "y", "-");
            assertThat(onMap.get()).contains("n1", "n2");
        });
        Screen.fill(wizard, "Baum", "id");
        await(() -> assertThat(onMap.get()).contains("Eiche", "Ulme"));
        Screen.fill(wizard, "Vorrat", "energy");

        finishAndSolve(wizard);
        assertThat(get(this::text)).contains("node Ulme at (20, 5) energy 3000 J");
    }

    @ParameterizedTest(name = "aFieldSurveyIsImported {0}")
    @CsvSource(delimiter = '|', textBlock = """
        mount_height_text.csv     | holds words
        wrong_height_column.csv   | , 412)
        one_mast.kml              | , 12)
        repeated_deployments.csv  | one sensor, so 6
        rows_without_position.csv | 2 rows without a position
        notes_beside_table.xlsx   | node cam3
        units_row_dash.csv        | node cam3
        names_in_properties.kml   | node cam3
        gateway_with_link.gpx     | The base is 'a'
        """)
    void aFieldSurveyIsImported(String survey, String written) throws InputException {
        Shell wizard = dialog("file.import", "importWizardId", "org.wsn.import", "Import Positions");
        Screen.fill(wizard, "File", SURVEYS.resolve(survey).toString());
        finish(wizard);
        assertThat(get(this::text))
                .contains(written)
                .isEqualTo(Importer.read(SURVEYS.resolve(survey), ImportOptions.DETECT)
                        .text());
    }

    @ParameterizedTest(name = "aPondIsAddedAsAZone {0}")
    @ValueSource(strings = {"kml_comma_joined.kml", "closed_line.kml", "wkt_polygon.csv", "ring_slip.kml"})
    void aPondIsAddedAsAZone(String drawing) throws CoreException {
        open(FARM.replace("  base", "  origin latitude 47.1 longitude 9.2\n  base"));
        Shell wizard = dialog("file.import", "importWizardId", "org.wsn.import", "Import Positions");
        Screen.fill(wizard, "File", SURVEYS.resolve(drawing).toString());
        await(() -> assertThat(Screen.all(wizard, Combo.class))
                .anyMatch(into -> into.getText().endsWith("as zones")));
        finish(wizard);
        await(() -> assertThat(text()).containsPattern("zone pond_2 \\{[^}]*\\(75.9\\d*, 33.3\\d*\\)"));
    }

    @Test
    void aWorkbookInAMapSystemIsImported() {
        Shell wizard = dialog("file.import", "importWizardId", "org.wsn.import", "Import Positions");
        Screen.fill(wizard, "File", SURVEYS.resolve("table.xlsx").toString());
        Screen.tick(wizard, "More options", true);
        Screen.fill(wizard, "System", "EPSG:27700");
        finishAndSolve(wizard);
        assertThat(get(this::text)).contains("origin latitude 49.76");
    }

    @Test
    void theFirstImportOfAProjectFindsItsGround() {
        Shell wizard = dialog("file.import", "importWizardId", "org.wsn.import", "Import Positions");
        Screen.fill(wizard, "File", Checkout.ROOT.resolve("examples/valley.csv").toString());
        Screen.fill(
                wizard, "Ground", Checkout.ROOT.resolve("examples/valley.tif").toString());
        await(() -> assertThat(labels(Screen.all(wizard, PictureCanvas.class).get(0)))
                .contains("base"));
        finish(wizard);
        settle();
        assertThat(get(() -> live().current().orElseThrow().diagnostics())).isEmpty();
        assertThat(get(this::text)).contains("valley.tif");
    }

    @Test
    void anExportShowsItsWarnings(@TempDir Path folder) throws CoreException {
        open(FARM);
        Shell wizard = dialog("file.export", "exportWizardId", "org.wsn.export", "Export");
        Screen.fill(wizard, "For whom", "ns2");
        Screen.fill(wizard, "To file", folder.resolve("trace.tcl").toString());
        Screen.press(wizard, "Finish");
        Shell warning = Screen.dialog("Exported, with warnings");
        await(() -> assertThat(Screen.all(warning, Label.class))
                .anyMatch(label -> label.getText().contains("shifted by (1, 1)")));
        assertThat(Screen.get(wizard::isDisposed)).isTrue();
        Screen.press(warning, "OK");
    }

    @Test
    void anExportSolvesFirst(@TempDir Path folder) throws CoreException {
        open(FARM);
        Path report = folder.resolve("report.html");
        Shell wizard = dialog("file.export", "exportWizardId", "org.wsn.export", "Export");
        Screen.fill(wizard, "To file", report.toString());
        Screen.press(wizard, "Finish");
        await(() -> assertThat(report).content(UTF_8).contains("optimal", "<svg"));
        await(() -> assertThat(browsed()).isEqualTo(report.toUri().toString()));
    }

    @Test
    void anExportSetsAsideTheSortiesOfAnEarlierRound(@TempDir Path folder) throws CoreException, IOException {
        Files.writeString(folder.resolve("round-3.plan"), "earlier");
        open(Checkout.read(Checkout.RESOURCES.resolve("cases/faults/two_sorties.wsn")));
        Shell wizard = dialog("file.export", "exportWizardId", "org.wsn.export", "Export");
        Screen.fill(wizard, "For whom", "(plan)");
        Screen.fill(wizard, "To file", folder.resolve("round.plan").toString());
        Screen.press(wizard, "Finish");
        await(() -> assertThat(Screen.display().getActiveShell()).isNotNull().isNotEqualTo(wizard));
        Screen.press(Screen.dialog("Export"), "Yes");
        await(() -> assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("round-1.plan", "round-2.plan", "round-3.plan.bak"));
        await(() -> assertThat(status()).contains("round-3.plan.bak"));
    }

    @Test
    void thePreferencesReachTheSolver() throws CoreException {
        Shell dialog = dialog("window.preferences", "preferencePageId", "org.wsn.preferences", "Preferences");
        Screen.fill(dialog, "Time limit", "soon");
        await(() -> assertThat(Screen.button(dialog, "Apply").isEnabled()).isFalse());
        Screen.fill(dialog, "Time limit", "2 min");
        Screen.fill(dialog, "Method", "all loop rows");
        Screen.fill(dialog, "Gap", "1%");
        Screen.fill(dialog, "Threads", "1");
        Screen.press(dialog, "Apply");
        await(() -> assertThat(SolverPreferences.options())
                .extracting(
                        SolveOptions::method,
                        SolveOptions::loops,
                        SolveOptions::timeLimit,
                        SolveOptions::gap,
                        SolveOptions::threads)
                .containsExactly(Method.MILP, Loops.ALL, Duration.ofMinutes(2), 0.01, 1));
        Screen.press(dialog, "Restore Defaults");
        Screen.press(dialog, "Apply and Close");
        await(() -> assertThat(SolverPreferences.options().method()).isEqualTo(Method.SEARCH));
    }
}
