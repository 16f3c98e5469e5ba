package org.wsn.dsl.ui.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Span;

/** Finds the editors of networks and changes their text. Everything here runs on the UI thread. */
public final class Editors {
    private static final int STATUS_MILLIS = 12_000;

    /** One instance, since SWT restarts and cancels a timer by the identity of its task. */
    private static final Runnable CLEAR_STATUS = Editors::clearStatus;

    private Editors() {}

    /** A part, if it is a text editor on a network. */
    public static Optional<ITextEditor> of(@Nullable IWorkbenchPart part) {
        return part instanceof ITextEditor editor
                        && editor.getDocumentProvider() != null
                        && SourceFile.isNetwork(editor.getEditorInput().getName())
                ? Optional.of(editor)
                : Optional.empty();
    }

    public static Optional<IWorkbenchPage> page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Stream.concat(
                        Stream.ofNullable(workbench.getActiveWorkbenchWindow()),
                        Arrays.stream(workbench.getWorkbenchWindows()))
                .map(IWorkbenchWindow::getActivePage)
                .filter(Objects::nonNull)
                .findFirst();
    }

    public static Optional<ITextEditor> active() {
        return page().flatMap(page -> of(page.getActiveEditor()));
    }

    /** The text files that are open, inside the workspace or not. */
    public static Stream<ITextFileBuffer> buffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Arrays.stream(manager.getFileBuffers()), Arrays.stream(manager.getFileStoreFileBuffers()))
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast);
    }

    public static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    public static Span selection(ITextEditor editor) {
        return editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
                        && selection.getOffset() >= 0
                ? new Span(selection.getOffset(), selection.getOffset() + selection.getLength())
                : Span.at(0);
    }

    public static void reveal(ITextEditor editor, Span span) {
        editor.selectAndReveal(span.start(), span.length());
        LiveDocument.of(document(editor)).point(span.start());
    }

    public static Optional<ITextEditor> open(IFile file) {
        try {
            return of(IDE.openEditor(page().orElseThrow(), file));
        } catch (PartInitException e) {
            Ui.log(e);
            return Optional.empty();
        }
    }

    /** Brings a span into view in the active editor, if that shows this document, and leaves the caret alone. */
    public static void scrollTo(IDocument document, Span span) {
        active().filter(editor -> document.equals(document(editor)))
                .map(editor -> editor.getAdapter(ITextViewer.class))
                .ifPresent(viewer -> {
                    viewer.revealRange(span.end(), 0);
                    viewer.revealRange(span.start(), 0);
                    viewer.getTextWidget().setHorizontalPixel(0);
                });
    }

    /** Selects a resource in the explorer, if that is open. */
    public static void showInExplorer(IResource resource) {
        if (page().map(page -> page.findView(IPageLayout.ID_PROJECT_EXPLORER)).orElse(null)
                instanceof ISetSelectionTarget explorer) {
            // The explorer learns of a new file a moment later.
            Ui.later(() -> explorer.selectReveal(new StructuredSelection(resource)));
        }
    }

    /** Brings a view to the top of its stack, and leaves the focus where it is. */
    public static void showView(String id) {
        try {
            IWorkbenchPage page = page().orElseThrow();
            page.bringToTop(page.showView(id, null, IWorkbenchPage.VIEW_CREATE));
        } catch (PartInitException e) {
            Ui.log(e);
        }
    }

    /** Applies edits as one step of undo. */
    public static void apply(IDocument document, List<Edit> edits) {
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            for (Edit edit : edits.stream()
                    .sorted(Comparator.comparingInt(each -> -each.span().start()))
                    .toList()) {
                document.replace(edit.span().start(), edit.span().length(), edit.text());
            }
        } catch (BadLocationException e) {
            Ui.log(e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    /** Says something in the status line, and takes it back before it can be mistaken for news of another text. */
    public static void status(String message, boolean error) {
        PlatformUI.getWorkbench().getDisplay().timerExec(message.isEmpty() ? -1 : STATUS_MILLIS, CLEAR_STATUS);
        // The status line shows what the active part says.
        Stream.concat(
                        page()
                                .map(IWorkbenchPage::getActiveEditor)
                                .map(editor -> editor.getEditorSite().getActionBars())
                                .stream(),
                        page().stream()
                                .flatMap(page -> Stream.of(page.getViewReferences()))
                                .map(view -> view.getView(false))
                                .filter(Objects::nonNull)
                                .map(view -> view.getViewSite().getActionBars()))
                .map(IActionBars::getStatusLineManager)
                .forEach(line -> {
                    line.setErrorMessage(error ? message : null);
                    line.setMessage(error ? null : message);
                });
    }

    private static void clearStatus() {
        status("", false);
    }

    /** The analysed document of the active editor. */
    public static Optional<LiveDocument> activeDocument() {
        return active().map(Editors::document).map(LiveDocument::of);
    }
}
