package org.wsn.dsl.model;

import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;

/** Values as they are written in a file. */
public final class Snippets {
    private Snippets() {}

    /** A position, with its height only if it has one. */
    public static String position(Point point) {
        return "(" + Figures.exact(point.x()) + ", " + Figures.exact(point.y())
                + (point.z() == 0 ? "" : ", " + Figures.exact(point.z())) + ")";
    }

    /** The name of a place, or the position of a free point. */
    public static String label(Place place) {
        return place.name().isEmpty()
                ? position(new Point(place.position().x(), place.position().y()))
                : place.name();
    }

    /** The smallest network worth editing. It solves as it stands. */
    public static String blankNetwork(String name) {
        return "network " + Names.write(name) + " {\n" + """
                  field from (0, 0) to (200, 150)
                  base at (100, 75)

                  radio { range 35 m }
                  sensors { energy 50 J  rate 40 bit/s }

                  // Add nodes here, or double-click on the map.
                  node n1 at (120, 75)

                  mission patrol {
                    maxTour 200 m
                  }
                }
                """;
    }

    public static String field(Field field) {
        return "field from " + position(field.corners().get(0)) + " to "
                + position(field.corners().get(2));
    }
}
