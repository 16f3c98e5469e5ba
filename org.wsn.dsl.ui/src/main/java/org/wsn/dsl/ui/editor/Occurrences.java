package org.wsn.dsl.ui.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.wsn.dsl.assist.References;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Annotations;
import org.wsn.dsl.ui.core.LiveDocument;

/** Marks the other uses of the name at the caret. */
public final class Occurrences extends ViewerFeature {
    /** One use. */
    private static final class Mark extends Annotation {
        Mark() {
            super("org.eclipse.ui.genericeditor.text", false, null);
        }
    }

    @Override
    void update(ISourceViewer viewer, LiveDocument live) {
        if (viewer.getAnnotationModel() != null) {
            List<Span> uses = live.current()
                    .map(analysis -> References.occurrences(analysis.syntax(), live.caret()))
                    .orElse(List.of());
            Annotations.replace(
                    viewer.getAnnotationModel(),
                    Mark.class,
                    uses.stream().collect(Collectors.toMap(span -> new Mark(), span -> span)));
        }
    }
}
