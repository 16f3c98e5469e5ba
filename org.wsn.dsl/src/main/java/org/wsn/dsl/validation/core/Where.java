package org.wsn.dsl.validation.core;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.wsn.Aimed;
import org.wsn.dsl.wsn.Flow;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/**
 * The part of a model that a finding is about.
 *
 * @param feature the value to point at; null for the object itself
 * @param keyword whether to point only at the word that opens the object
 */
public record Where(EObject object, @Nullable EStructuralFeature feature, boolean keyword) {
    public static Where of(EObject object) {
        return new Where(object, null, false);
    }

    public static Where of(EObject object, EStructuralFeature feature) {
        return new Where(object, feature, false);
    }

    /** The name, point or number that a stop or flow is aimed at. */
    public static Where targetOf(Aimed part) {
        return of(
                part,
                part instanceof Flow flow && flow.isSetStop()
                        ? Literals.FLOW__STOP
                        : part.getPoint() == null ? Literals.AIMED__PLACE : Literals.AIMED__POINT);
    }

    public static Where keywordOf(EObject object) {
        return new Where(object, null, true);
    }
}
