package org.wsn.formats.positions;

import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wsn.dsl.text.Names;
import org.wsn.solver.model.Point;

/**
 * One point as a file gives it.
 *
 * @param place where it stands in the file, as a message names it
 * @param east metres, or in a survey on Earth the longitude
 * @param height in metres; nothing where the file has none
 * @param settings its own energy and rate in SI units
 * @param base whether the file says that it is the base
 */
record Mark(
        String place,
        String id,
        double east,
        double north,
        OptionalDouble height,
        Map<EStructuralFeature, Double> settings,
        boolean base) {
    Mark(String place, String id, double east, double north, OptionalDouble height) {
        this(place, id, east, north, height, Map.of(), false);
    }

    Mark at(double x, double y) {
        return new Mark(place, id, x, y, height, settings, base);
    }

    Mark withHeight(OptionalDouble metres) {
        return new Mark(place, id, east, north, metres, settings, base);
    }

    Mark asBase() {
        return new Mark(place, id, east, north, height, settings, true);
    }

    Point position() {
        return new Point(east, north, height.orElse(0));
    }

    /** As in "'oak' (line 4)". */
    String shown() {
        String where = place.startsWith(": ") ? place.substring(2) : "line " + place.substring(1);
        return id.isBlank() ? where : Names.show(id) + " (" + where + ")";
    }
}
