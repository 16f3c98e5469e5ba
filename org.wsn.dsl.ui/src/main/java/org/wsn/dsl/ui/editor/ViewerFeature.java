package org.wsn.dsl.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Ui;

/** An editor feature that follows the live document of its viewer. */
abstract class ViewerFeature implements IReconciler, ITextInputListener {
    private @Nullable ISourceViewer viewer;
    private @Nullable LiveDocument live;
    private final Runnable listener = this::changed;

    /** Called on the UI thread whenever the analysis, the caret or a solve has news. */
    abstract void update(ISourceViewer source, LiveDocument document);

    @Override
    public void install(ITextViewer installed) {
        viewer = (ISourceViewer) installed;
        installed.addTextInputListener(this);
        inputDocumentChanged(null, installed.getDocument());
    }

    @Override
    public void uninstall() {
        inputDocumentAboutToBeChanged(null, null);
        if (viewer != null) {
            viewer.removeTextInputListener(this);
        }
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
        if (live != null) {
            live.removeListener(listener);
            live = null;
        }
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
        if (next != null && live == null) {
            live = LiveDocument.of(next);
            live.addListener(listener);
            Ui.later(listener);
        }
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void changed() {
        if (viewer != null && live != null && viewer.getTextWidget() != null && viewer.getDocument() != null) {
            update(viewer, live);
        }
    }
}
