package org.wsn.dsl.ui.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.wsn.dsl.text.Span;

/** Keeps one kind of annotation in an editor up to date. */
public final class Annotations {
    private Annotations() {}

    /** All annotations of a kind. */
    public static List<Annotation> of(IAnnotationModel model, Class<? extends Annotation> kind) {
        List<Annotation> found = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(found::add);
        return found.stream().filter(kind::isInstance).toList();
    }

    public static void replace(
            IAnnotationModel model, Class<? extends Annotation> kind, Map<? extends Annotation, Span> wanted) {
        change(model, of(model, kind), wanted);
    }

    /** Removes and adds in one step. */
    public static void change(IAnnotationModel model, List<Annotation> gone, Map<? extends Annotation, Span> added) {
        Map<Annotation, Position> positions = new HashMap<>();
        added.forEach((annotation, span) -> positions.put(annotation, new Position(span.start(), span.length())));
        if (!gone.isEmpty() || !added.isEmpty()) {
            ((IAnnotationModelExtension) model).replaceAnnotations(gone.toArray(Annotation[]::new), positions);
        }
    }
}
