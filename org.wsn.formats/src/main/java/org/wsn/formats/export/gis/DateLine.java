package org.wsn.formats.export.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Cuts lines and polygons where they cross the 180th meridian, as RFC 7946 asks. Coordinates are longitude first. */
final class DateLine {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private DateLine() {}

    /** The same places with longitudes that count on past 180 degrees, each within half a turn of a first one. */
    private static Coordinate[] unwrapped(List<Coordinate> places, double first) {
        return places.stream()
                .map(place -> new Coordinate(place.x + 360 * Math.rint((first - place.x) / 360), place.y, place.z))
                .toArray(Coordinate[]::new);
    }

    private static List<Coordinate> turned(Stream<Coordinate> places, double turns) {
        return places.map(place -> new Coordinate(place.x - 360 * turns, place.y, place.z))
                .toList();
    }

    /** The parts of a line, in its order. */
    static List<List<Coordinate>> line(List<Coordinate> places) {
        List<List<Coordinate>> parts = new ArrayList<>(List.of(new ArrayList<>(places.subList(0, 1))));
        for (int i = 1; i < places.size(); i++) {
            Coordinate from = places.get(i - 1);
            Coordinate to = places.get(i);
            if (Math.abs(to.x - from.x) > 180) {
                double edge = Math.copySign(180, from.x);
                double share = from.x == edge ? 0 : (edge - from.x) / (to.x + 2 * edge - from.x);
                Coordinate cut =
                        new Coordinate(edge, from.y + share * (to.y - from.y), from.z + share * (to.z - from.z));
                parts.get(parts.size() - 1).add(cut);
                parts.add(new ArrayList<>(List.of(new Coordinate(-edge, cut.y, cut.z))));
            }
            parts.get(parts.size() - 1).add(to);
        }
        return parts;
    }

    /** The parts of a polygon. Each is its closed rings, the outer one first and anticlockwise. */
    static List<List<List<Coordinate>>> polygon(List<List<Coordinate>> rings) {
        if (rings.stream().allMatch(ring -> line(ring).size() == 1)) {
            return List.of(rings);
        }
        List<LinearRing> whole = rings.stream()
                .map(ring -> FACTORY.createLinearRing(unwrapped(ring, 180)))
                .toList();
        Geometry area = GeometryFixer.fix(
                FACTORY.createPolygon(whole.get(0), whole.stream().skip(1).toArray(LinearRing[]::new)));
        List<List<List<Coordinate>>> parts = new ArrayList<>();
        for (int turns : List.of(0, 1)) {
            Geometry side = OverlayNGRobust.overlay(
                            area,
                            FACTORY.toGeometry(new Envelope(180 * turns, 180 * turns + 180, -90, 90)),
                            OverlayNG.INTERSECTION)
                    .norm()
                    .reverse();
            for (int i = 0; i < side.getNumGeometries(); i++) {
                if (side.getGeometryN(i) instanceof Polygon part && !part.isEmpty()) {
                    Geometry outlines = part.getBoundary();
                    parts.add(IntStream.range(0, outlines.getNumGeometries())
                            .mapToObj(ring ->
                                    turned(Stream.of(outlines.getGeometryN(ring).getCoordinates()), turns))
                            .toList());
                }
            }
        }
        return parts;
    }
}
