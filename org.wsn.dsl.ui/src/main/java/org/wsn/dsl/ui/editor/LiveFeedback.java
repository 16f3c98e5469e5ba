package org.wsn.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.wsn.dsl.ui.core.LiveDocument;

/** Starts validation as the user types, passes the caret on, and refreshes the inline results. */
public final class LiveFeedback extends ViewerFeature {
    private List<Object> shown = List.of();

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        ((IPostSelectionProvider) viewer.getSelectionProvider()).addPostSelectionChangedListener(event -> {
            if (viewer.getDocument() != null) {
                LiveDocument.of(viewer.getDocument()).point(viewer.getSelectedRange().x);
            }
        });
    }

    @Override
    void update(ISourceViewer viewer, LiveDocument live) {
        List<Object> state = List.of(
                live.current(),
                live.mission(),
                live.activity().map(activity -> activity.running() ? activity.mission() : activity.message()));
        if (!state.equals(shown) && live.current().isPresent()) {
            shown = state;
            ((ISourceViewerExtension5) viewer).updateCodeMinings();
        }
    }
}
