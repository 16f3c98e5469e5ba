package org.wsn.formats.positions.survey;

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
 * @param mount its metres above the ground, where the file gives those
 * @param settings its own energy and rate in SI units
 * @param kind what the file says that it is
 */
public record Mark(
        String place,
        String id,
        double east,
        double north,
        OptionalDouble height,
        OptionalDouble mount,
        Map<EStructuralFeature, Double> settings,
        Kind kind) {
    /** What a point can be. A stop is a free one of an exported tour. */
    public enum Kind {
        SENSOR,
        BASE,
        SITE,
        STOP
    }

    public Mark(String place, String id, double east, double north, OptionalDouble height) {
        this(place, id, east, north, height, OptionalDouble.empty(), Map.of(), Kind.SENSOR);
    }

    public Mark at(double x, double y) {
        return new Mark(place, id, x, y, height, mount, settings, kind);
    }

    public Mark withHeight(OptionalDouble metres) {
        return new Mark(place, id, east, north, metres, mount, settings, kind);
    }

    /** The same with its height taken as one above the ground. */
    public Mark mounted() {
        return new Mark(place, id, east, north, OptionalDouble.empty(), height, settings, kind);
    }

    public Mark asBase() {
        return new Mark(place, id, east, north, height, mount, settings, Kind.BASE);
    }

    public boolean base() {
        return kind == Kind.BASE;
    }

    public Point position() {
        return new Point(east, north, height.orElse(0));
    }

    /** As in "'oak' (line 4)". */
    public String shown() {
        String where = place.startsWith(": ") ? place.substring(2) : "line " + place.substring(1);
        return id.isBlank() ? where : Names.show(id) + " (" + where + ")";
    }
}
