package org.wsn.dsl.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Ui;

/**
 * The Generic Editor with what its extension points cannot give: no list opens unasked, the tab shows the worst
 * diagnostic, a hover is no larger than its text, a bulb has a fix and can be clicked, and the context menu holds only
 * what serves a network.
 */
public final class NetworkEditor extends ExtensionBasedTextEditor {
    private final Runnable listener = this::markTab;
    private Optional<LiveDocument> live = Optional.empty();
    private Optional<Severity> worst = Optional.empty();

    /** The first line in view, and the height at which each line in view starts. */
    private List<Integer> layout = List.of();

    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        // A list that opens while the user types takes the next Enter, Tab or arrow key for itself.
        PreferenceStore fixed = new PreferenceStore();
        fixed.setDefault("contentAssistant.autoActivation", false);
        fixed.setDefault("contentAssistant.autoActivationOnType", false);
        setPreferenceStore(new ChainedPreferenceStore(new IPreferenceStore[] {fixed, getPreferenceStore()}));
        setEditorContextMenuId("#WsnEditorContext");
        setRulerContextMenuId("#WsnRulerContext");
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"org.wsn.editor"});
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        live.ifPresent(old -> old.removeListener(listener));
        live = Optional.ofNullable(getDocumentProvider().getDocument(input)).map(LiveDocument::of);
        live.ifPresent(now -> now.addListener(listener));
        Ui.later(listener);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        viewer.prependAutoEditStrategy(new AutoEdits(viewer), IDocument.DEFAULT_CONTENT_TYPE);
        viewer.prependVerifyKeyListener(new Overtyping(viewer));
        viewer.removeTextHovers(IDocument.DEFAULT_CONTENT_TYPE);
        viewer.setTextHover(new TextHover(), IDocument.DEFAULT_CONTENT_TYPE);
        viewer.getQuickAssistAssistant().setQuickAssistProcessor(new LineFixes());
        setAction(ITextEditorActionConstants.RULER_CLICK, new Action() {
            @Override
            public void run() {
                offerFixes(viewer, getVerticalRuler().getLineOfLastMouseButtonActivity());
            }
        });
        // The ruler is not told when an inline result above a line changes its height.
        viewer.getTextWidget().addPaintListener(event -> {
            List<Integer> now = layoutOf(viewer.getTextWidget());
            if (!now.equals(layout)) {
                layout = now;
                getVerticalRuler().update();
            }
        });
        // The inline results are drawn only in the lines that were in view at the last scroll or resize.
        viewer.addTextListener(event -> {
            if (event.getDocumentEvent() == null) {
                Ui.later(() -> renewInlineResults(viewer));
            }
        });
    }

    private static List<Integer> layoutOf(StyledText text) {
        int first = text.getLineIndex(0);
        return IntStream.concat(
                        IntStream.of(first),
                        IntStream.rangeClosed(first, text.getLineIndex(text.getClientArea().height))
                                .map(text::getLinePixel))
                .boxed()
                .toList();
    }

    private void offerFixes(ProjectionViewer viewer, int line) {
        live.flatMap(LiveDocument::current)
                .flatMap(analysis -> {
                    Lines lines = new Lines(analysis.text());
                    return analysis.diagnostics().stream()
                            .filter(found -> !found.fixes().isEmpty()
                                    && lines.line(found.span().start()) == line)
                            .findFirst();
                })
                .ifPresent(found -> {
                    setFocus();
                    Editors.reveal(this, Span.at(found.span().start()));
                    viewer.doOperation(ISourceViewer.QUICK_ASSIST);
                });
    }

    private static void renewInlineResults(ProjectionViewer viewer) {
        if (viewer.getTextWidget() != null) {
            viewer.getTextWidget().notifyListeners(SWT.Resize, new Event());
            viewer.updateCodeMinings();
        }
    }

    private void markTab() {
        Optional<Severity> now = live.flatMap(LiveDocument::latest).stream()
                .flatMap(analysis -> analysis.diagnostics().stream())
                .map(Diagnostic::severity)
                .min(Comparator.naturalOrder());
        if (!now.equals(worst)) {
            worst = now;
            firePropertyChange(PROP_TITLE);
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage(this)) : super.getAdapter(type);
    }

    @Override
    public Image getTitleImage() {
        return Ui.image(worst.filter(severity -> severity != Severity.NOTE)
                .map(severity -> "wsn-" + severity.word())
                .orElse("wsn"));
    }

    @Override
    protected boolean isEditorInputIncludedInContextMenu() {
        return false;
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        menu.add(new Separator(ITextEditorActionConstants.GROUP_UNDO));
        addAction(menu, ITextEditorActionConstants.UNDO);
        addAction(menu, ITextEditorActionConstants.SAVE);
        menu.add(new Separator(ITextEditorActionConstants.GROUP_COPY));
        Stream.of(ITextEditorActionConstants.CUT, ITextEditorActionConstants.COPY, ITextEditorActionConstants.PASTE)
                .forEach(action -> addAction(menu, action));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        addAction(menu, ITextEditorActionConstants.QUICK_ASSIST);
    }

    @Override
    protected void rulerContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.LINENUMBERS_TOGGLE);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    @Override
    public void dispose() {
        live.ifPresent(old -> old.removeListener(listener));
        live = Optional.empty();
        super.dispose();
    }
}
