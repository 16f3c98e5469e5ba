package org.wsn.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Outline;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Annotations;
import org.wsn.dsl.ui.core.LiveDocument;

/** Lets blocks and runs of nodes be folded. A fold that is still there keeps its state. */
public final class Folding extends ViewerFeature {
    private Optional<Analysis> shown = Optional.empty();

    @Override
    void update(ISourceViewer viewer, LiveDocument live) {
        ProjectionAnnotationModel model = ((ProjectionViewer) viewer).getProjectionAnnotationModel();
        if (model == null || live.current().isEmpty() || live.current().equals(shown)) {
            return;
        }
        shown = live.current();
        Syntax syntax = shown.orElseThrow().syntax();
        Lines lines = new Lines(syntax.text());
        Set<Span> wanted = Outline.folds(syntax).stream()
                .map(span -> new Span(
                        lines.offset(lines.line(span.start()), 0), lines.offset(lines.line(span.end()) + 1, 0)))
                .collect(Collectors.toCollection(HashSet::new));
        List<Annotation> gone = new ArrayList<>();
        for (Annotation fold : Annotations.of(model, ProjectionAnnotation.class)) {
            Position position = model.getPosition(fold);
            if (position == null || !wanted.remove(new Span(position.offset, position.offset + position.length))) {
                gone.add(fold);
            }
        }
        unfoldAround(model, wanted);
        Annotations.change(
                model,
                gone,
                wanted.stream().collect(Collectors.toMap(span -> new ProjectionAnnotation(), span -> span)));
    }

    /**
     * Opens the folds around new ones. The viewer shows the lines of a closed fold that has gone, even inside another
     * closed one, and its line numbers would jump.
     */
    private static void unfoldAround(ProjectionAnnotationModel model, Set<Span> fresh) {
        for (Annotation fold : Annotations.of(model, ProjectionAnnotation.class)) {
            Position position = model.getPosition(fold);
            if (((ProjectionAnnotation) fold).isCollapsed()
                    && position != null
                    && fresh.stream()
                            .anyMatch(new Span(position.offset, position.offset + position.length)::contains)) {
                model.expand(fold);
            }
        }
    }
}
