package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Markers;
import org.wsn.dsl.ui.core.Projects;
import org.wsn.dsl.ui.solve.SolveJob;
import org.wsn.dsl.ui.views.MapCanvas;
import org.wsn.dsl.ui.views.PictureCanvas;
import org.wsn.pictures.Scene;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Viewport;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;

/** What all checks share. Each gets a fresh project, and fails on any error in the platform's log. */
abstract class Checks {
    static final String FARM = """
            network farm {
              base at (0, 0)
              radio { range 35 m }
              node gate at (10, 0)
              node oak at (30, 10)
              node pond at (20, 28)
              node far at (55, 30)
              mission patrol {
                maxTour 95 m
              }
            }
            """;

    @RegisterExtension
    static final AfterTestExecutionCallback PHOTOGRAPHER = context -> context.getExecutionException()
            .ifPresent(
                    fault -> Screen.photograph(context.getRequiredTestMethod().getName()));

    @RegisterExtension
    static final BeforeEachCallback HANDS = context -> Screen.use(
            context.getRequiredTestMethod().isAnnotationPresent(RealInput.class)
                            || context.getRequiredTestClass().isAnnotationPresent(RealInput.class)
                    ? new RealHands()
                    : new SimulatedHands());

    private static int logRead;

    IFile file;
    ITextEditor editor;

    @AfterEach
    void closeEverythingAndReadTheLog() throws CoreException {
        run(SolveJob::cancelAll);
        await(() -> assertThat(SolveJob.isAnyRunning()).isFalse());
        run(() -> Screen.all(window(), Button.class).stream()
                .filter(button -> List.of("Legend", "Blocked", "Changes").contains(button.getText()))
                .forEach(button -> button.setSelection(false)));
        run(() -> {
            Stream.of(window().getShells())
                    .filter(shell -> !shell.isDisposed() && shell.isVisible())
                    .forEach(Shell::close);
            page().closeAllEditors(false);
        });
        // A pointer that rests on the editor or the map would bring up hovers in the next check.
        run(() -> Screen.display().setCursorLocation(window().toDisplay(window().getSize().x / 2, 4)));
        await(() -> assertThat(Screen.display().getActiveShell()).isEqualTo(window()));
        Projects.ensure(Projects.NETWORKS).delete(true, true, null);
        Path path = Platform.getLogFileLocation().toPath();
        String log = Files.exists(path) ? Checkout.read(path) : "";
        String news = log.substring(logRead);
        logRead = log.length();
        assertThat(news).doesNotContainPattern("!ENTRY \\S+ 4 ");
    }

    static IWorkbenchPage page() {
        return Editors.page().orElseThrow();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    /** A network whose proof takes far longer than any check. */
    static String hard() {
        return Checkout.read(Case.named("node_400_350").file());
    }

    void open(String text) throws CoreException {
        file = Projects.create(Projects.NETWORKS, "n" + System.nanoTime() + ".wsn", text);
        editor = get(() -> Editors.open(file).orElseThrow());
        settle();
    }

    void openSolved(String text) throws CoreException {
        open(text);
        command("org.wsn.solve");
        awaitTour("optimal");
    }

    void awaitTour(String status) {
        await(() -> assertThat(text()).contains("status " + status));
        await(() -> assertThat(SolveJob.isAnyRunning()).isFalse());
        settle();
    }

    void settle() {
        await(() -> assertThat(live().current()).isPresent());
    }

    LiveDocument live() {
        return LiveDocument.of(Editors.document(editor));
    }

    String text() {
        return Editors.document(editor).get();
    }

    String onDisk() {
        return Checkout.read(file.getLocation().toPath());
    }

    String selectedText() {
        return Editors.selection(editor).in(text());
    }

    ITextViewer viewer() {
        return editor.getAdapter(ITextViewer.class);
    }

    void replace(String old, String wanted) {
        run(() -> {
            assertThat(text()).contains(old);
            int start = text().indexOf(old);
            Editors.apply(Editors.document(editor), List.of(new Edit(new Span(start, start + old.length()), wanted)));
        });
    }

    /** Puts the caret behind a text. */
    void caretAfter(String text) {
        run(() -> {
            page().activate(editor);
            editor.selectAndReveal(text().indexOf(text) + text.length(), 0);
            editor.setFocus();
        });
        await(() -> assertThat(viewer().getTextWidget().isFocusControl()).isTrue());
    }

    /** The screen position of the start of a text. */
    Point placeOf(String text) {
        return placeAt(text().indexOf(text));
    }

    /** Clicks at the start of a text. A hover over the line above would take the click, so the mouse leaves first. */
    void clickOn(String text) {
        Screen.point(() -> window().toDisplay(window().getSize().x / 2, 4));
        await(() -> assertThat(inPopUps(StyledText.class)).isEmpty());
        Screen.click(() -> placeOf(text));
    }

    Point placeAt(int offset) {
        StyledText widget = viewer().getTextWidget();
        Point corner = widget.getLocationAtOffset(((ITextViewerExtension5) viewer()).modelOffset2WidgetOffset(offset));
        return widget.toDisplay(corner.x + 2, corner.y + widget.getLineHeight() / 2);
    }

    static void command(String id) {
        get(() -> PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null));
    }

    /** Brings a view to the front, and returns its controls' parent. */
    static Control view(String id) {
        IViewPart view = get(() -> page().showView(id));
        return get(() -> Screen.all(window(), CTabFolder.class).stream()
                .map(CTabFolder::getSelection)
                .filter(tab ->
                        tab != null && tab.getText().equals(view.getSite().getRegisteredName()))
                .findFirst()
                .orElseThrow()
                .getControl());
    }

    /** Turns the Plan view to a tab, and returns what is on it. */
    static <T> T planTab(String title, Class<T> type) {
        Control plan = view("org.wsn.plan");
        return get(() -> {
            CTabFolder tabs = Screen.all(plan, CTabFolder.class).get(0);
            tabs.setSelection(Stream.of(tabs.getItems())
                    .filter(tab -> tab.getText().equals(title))
                    .findFirst()
                    .orElseThrow());
            return type.cast(tabs.getSelection().getControl());
        });
    }

    static ToolItem toolItem(Predicate<ToolItem> wanted) {
        return Screen.all(window(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(wanted)
                .findFirst()
                .orElseThrow();
    }

    static void unfoldLegend() {
        Screen.tick(get(Checks::window), "Legend", true);
    }

    static List<String> labels(PictureCanvas canvas) {
        return canvas.picture().shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(shape -> ((Shape.Label) shape).text())
                .toList();
    }

    MapCanvas map() {
        return Screen.all(window(), MapCanvas.class).get(0);
    }

    Scene scene() {
        return map().scene().orElseThrow();
    }

    /** The screen position of a place on the map. */
    Point onMap(double x, double y) {
        org.wsn.solver.model.Point place = new org.wsn.solver.model.Point(x, y);
        Viewport view = map().view(scene());
        return map().toDisplay((int) Math.round(view.x(place)), (int) Math.round(view.y(place)));
    }

    /** Chooses from the context menu of a place on the map. */
    void menu(double x, double y, String item) {
        Screen.choose(get(this::map), () -> onMap(x, y), item);
    }

    /** Opens a wizard by its key in the Network menu. */
    static Shell wizard(String key, String title) {
        Screen.keys("alt+t", key);
        return Screen.dialog(title);
    }

    static void finishByClick(Shell wizard) {
        Screen.clickButton(wizard, "Finish");
        await(() -> assertThat(wizard.isDisposed()).isTrue());
    }

    /** What the status line says. */
    static String status() {
        return Screen.all(window(), org.eclipse.swt.custom.CLabel.class).stream()
                .map(label -> String.valueOf(label.getText()))
                .collect(java.util.stream.Collectors.joining(" "));
    }

    static List<String> problems(IFile resource) {
        try {
            return Stream.of(resource.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO))
                    .map(marker ->
                            marker.getAttribute(IMarker.LINE_NUMBER, 0) + " " + marker.getAttribute(Markers.CODE, ""))
                    .toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    /** The address that the browser was last given. */
    static String browsed() {
        Path note = Path.of(System.getProperty("user.home"), "browsed");
        return Files.exists(note) ? Checkout.read(note) : "";
    }

    static Tree explorer() {
        return ((org.eclipse.ui.navigator.CommonNavigator) page().findView(IPageLayout.ID_PROJECT_EXPLORER))
                .getCommonViewer()
                .getTree();
    }

    static <T> List<T> inPopUps(Class<T> type) {
        return Stream.of(Screen.display().getShells())
                .filter(shell -> !shell.equals(window()))
                .flatMap(shell -> Screen.all(shell, type).stream())
                .toList();
    }

    static void awaitProposal(String first) {
        await(() -> assertThat(inPopUps(Table.class))
                .anyMatch(table ->
                        table.getItemCount() > 0 && table.getItem(0).getText().equals(first)));
    }
}
