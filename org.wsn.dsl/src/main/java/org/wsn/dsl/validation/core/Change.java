package org.wsn.dsl.validation.core;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * A change to a model, which an editor makes as the smallest edit of its text.
 *
 * @param text the new value as it is written; for a feature that holds many, one more. Null removes the place.
 */
public record Change(Where place, @Nullable String text) {
    public static Change set(EObject object, EStructuralFeature feature, String text) {
        return new Change(Where.of(object, feature), text);
    }

    public static Change remove(Where place) {
        return new Change(place, null);
    }
}
