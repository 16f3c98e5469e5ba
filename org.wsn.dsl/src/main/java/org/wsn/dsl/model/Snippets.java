package org.wsn.dsl.model;

import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Point;

/** Values as they are written in a file. */
public final class Snippets {
    private Snippets() {}

    /** A position, with its height only if it has one. */
    public static String position(Point point) {
        return "(" + Figures.exact(point.x()) + ", " + Figures.exact(point.y())
                + (point.z() == 0 ? "" : ", " + Figures.exact(point.z())) + ")";
    }

    public static String field(Field field) {
        return "field from " + position(field.corners().get(0)) + " to "
                + position(field.corners().get(2));
    }
}
