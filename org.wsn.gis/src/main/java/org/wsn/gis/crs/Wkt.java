package org.wsn.gis.crs;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Definition.Method;
import org.wsn.gis.crs.Definition.Parameter;

/** Reads a coordinate system from well-known text: the OGC's of version 1 or 2, or ESRI's, which has no codes and no shifts. */
final class Wkt {
    private static final String PLANE = "PROJCS|PROJCRS|PROJECTEDCRS";
    private static final String DEGREES = "GEOGCS|(BASE)?GEO[GD]CRS";
    private static final int WEB_MERCATOR = 3857;

    private Wkt() {}

    static Crs system(String text) throws GisException {
        try {
            WktNode root = WktNode.parse(text).orElseThrow();
            Crs system = horizontal(root.find(PLANE + "|" + DEGREES).orElseThrow());
            OptionalDouble heights =
                    root.find("VERT_?CS|VERTCRS").flatMap(vertical -> vertical.find("(LENGTH)?UNIT")).stream()
                            .mapToDouble(unit -> unit.number(1))
                            .findAny();
            return heights.isPresent() ? system.withHeightUnit(heights.getAsDouble()) : system;
        } catch (NumberFormatException | NoSuchElementException e) {
            throw Crs.malformed();
        }
    }

    private static Crs horizontal(WktNode system) throws GisException {
        Optional<Integer> code = system.all("AUTHORITY|ID")
                .filter(id -> id.value(0).equalsIgnoreCase("EPSG"))
                .map(id -> (int) id.number(1))
                .filter(Crs::isRegistered)
                .findFirst();
        if (code.isPresent()) {
            return Crs.of(code.get());
        }
        WktNode degrees = system.find(DEGREES).orElseThrow();
        double angle = degrees.all("(ANGLE)?UNIT")
                .findFirst()
                .map(unit -> Math.toDegrees(unit.number(1)))
                .orElse(1.0);
        // Version 1 gives the meridian in degrees, whatever the unit of the other angles.
        double meridian =
                degrees.find("PRIMEM").map(prime -> measure(prime, 1, true)).orElse(0.0);
        String name = GisException.quoted(system.value(0));
        if (!system.keyword().matches(PLANE)) {
            if (Math.abs(angle - 1) > 1e-9
                    || system.all("CS").anyMatch(axes -> !axes.value(0).equalsIgnoreCase("ellipsoidal"))) {
                throw new GisException("Its coordinates are neither in degrees nor on a map's plane.");
            }
            return new Definition(Method.DEGREES).on(datum(degrees), meridian, 1, name);
        }
        String method = system.find("PROJECTION|METHOD").orElseThrow().value(0);
        if (Definition.plain(method).matches("mercatorauxiliarysphere|popularvisualisationpseudomercator")) {
            return Crs.of(WEB_MERCATOR);
        }
        double unit = Stream.concat(
                        system.all("(LENGTH)?UNIT"), system.all("AXIS").flatMap(axis -> axis.all("(LENGTH)?UNIT")))
                .findFirst()
                .map(length -> length.number(1))
                .orElse(1.0);
        return plane(system, method, angle, unit).on(datum(degrees), meridian, unit, name);
    }

    private static Definition plane(WktNode system, String name, double angle, double unit) throws GisException {
        Method method = Method.named(name);
        if (method != Method.SOUTH_ORIENTATED
                && system.all("AXIS").anyMatch(axis -> axis.value(1).equalsIgnoreCase("west"))) {
            throw Definition.unsupported(name + ", counted westwards");
        }
        Definition definition = new Definition(method);
        for (WktNode given : system.all("CONVERSION")
                .findFirst()
                .orElse(system)
                .all("PARAMETER")
                .toList()) {
            Parameter parameter = Parameter.named(given.value(0))
                    .orElseThrow(() -> Definition.unsupported(name + " with " + given.value(0)));
            definition.with(
                    parameter,
                    measure(given, parameter.isAngle() ? angle : parameter.isLength() ? unit : 1, parameter.isAngle()));
        }
        return definition;
    }

    /** A node's number in degrees or metres. In version 2, each has a unit of its own. */
    private static double measure(WktNode node, double otherwise, boolean angle) {
        return node.number(1)
                * node.find("\\w*UNIT")
                        .map(unit -> angle ? Math.toDegrees(unit.number(1)) : unit.number(1))
                        .orElse(otherwise);
    }

    private static Datum datum(WktNode degrees) {
        WktNode ellipsoid = degrees.find("SPHEROID|ELLIPSOID").orElseThrow();
        return Datum.described(
                List.of(
                        degrees.value(0),
                        degrees.find("DATUM|ENSEMBLE")
                                .map(datum -> datum.value(0))
                                .orElse("")),
                measure(ellipsoid, 1, false),
                ellipsoid.number(2),
                degrees.find("TOWGS84").stream()
                        .flatMap(shift -> shift.values().stream())
                        .map(Double::valueOf)
                        .toList());
    }
}
