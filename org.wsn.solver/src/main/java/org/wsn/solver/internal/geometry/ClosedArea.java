package org.wsn.solver.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * All that a vehicle keeps out of: the avoided zones and the outside of its boundary, grown, and with narrow gaps shut.
 */
public final class ClosedArea {
    /** No vehicle passes a gap that is narrower, and a seam that is narrower does not part two zones of a boundary. */
    private static final double NARROW = 0.1;

    /** Whatever is this close to an edge is on it. */
    final double tolerance;

    final Geometry geometry;

    /** The outside of a boundary has to end somewhere, and this is where. */
    private final Envelope frame = new Envelope();

    private final boolean bounded;
    private final boolean narrowGaps;
    private final double snap;

    /** Takes zones as their outline and then their holes. */
    public ClosedArea(List<List<List<Coordinate>>> avoid, List<List<List<Coordinate>>> within, double clearance) {
        Stream.concat(avoid.stream(), within.stream())
                .flatMap(zone -> zone.get(0).stream())
                .forEach(frame::expandToInclude);
        double size = DoubleStream.of(frame.getMinX(), frame.getMaxX(), frame.getMinY(), frame.getMaxY())
                .map(Math::abs)
                .max()
                .orElseThrow();
        tolerance = 1e-9 + 4e-15 * (size + clearance);
        snap = 10 * tolerance;
        frame.expandBy(2 * clearance + 1);
        bounded = !within.isEmpty();
        List<Geometry> parts = new ArrayList<>();
        for (List<List<Coordinate>> zone : avoid) {
            Geometry area = area(zone);
            parts.add(area);
            parts.addAll(MitredMargin.around(area, clearance));
        }
        if (bounded) {
            Geometry outside = Polygons.difference(Polygons.FACTORY.toGeometry(frame), joined(within), snap);
            parts.add(outside);
            parts.addAll(MitredMargin.around(outside, clearance));
            frame.expandBy(clearance);
        }
        Geometry union = Polygons.union(parts, snap);
        List<Geometry> plugs = NarrowGaps.plugs(union, NARROW - 2 * tolerance, 1e-6 + 5 * snap);
        narrowGaps = !plugs.isEmpty();
        geometry = narrowGaps ? Polygons.union(List.of(union, Polygons.union(plugs, snap)), snap) : union;
    }

    private Geometry area(List<List<Coordinate>> zone) {
        Geometry whole = Polygons.of(zone.get(0));
        return zone.size() == 1
                ? whole
                : Polygons.difference(
                        whole,
                        Polygons.union(
                                zone.stream()
                                        .skip(1)
                                        .<Geometry>map(Polygons::of)
                                        .toList(),
                                snap),
                        snap);
    }

    /** The union of a boundary's zones, with the seams between them filled. A hole stays, however thin it is. */
    private Geometry joined(List<List<List<Coordinate>>> zones) {
        Geometry union = Polygons.union(zones.stream().map(this::area).toList(), snap);
        if (zones.size() == 1) {
            return union;
        }
        BufferParameters mitred = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);
        mitred.setSimplifyFactor(0);
        Geometry closed =
                BufferOp.bufferOp(BufferOp.bufferOp(union, NARROW / 2 - snap, mitred), snap - NARROW / 2, mitred);
        Geometry filled = Polygons.union(
                zones.stream().<Geometry>map(zone -> Polygons.of(zone.get(0))).toList(), snap);
        return Polygons.union(List.of(union, Polygons.difference(closed, filled, snap)), snap);
    }

    public boolean hasNarrowGaps() {
        return narrowGaps;
    }

    /** Whether a point is outside a boundary by more than its geometry has to show. */
    boolean isBeyondFrame(Coordinate point) {
        return bounded
                && !(point.x > frame.getMinX() + 0.5
                        && point.x < frame.getMaxX() - 0.5
                        && point.y > frame.getMinY() + 0.5
                        && point.y < frame.getMaxY() - 0.5);
    }

    /** Whether an outline is only the end of the outside. */
    public boolean isFrame(Coordinate[] ring) {
        return isBeyondFrame(ring[0]);
    }

    /**
     * The closed outlines of the open part that is nearest to a point: its own, which is empty if it has no end, and
     * then those of its holes.
     */
    public List<Coordinate[]> around(Coordinate point) {
        Envelope all = frame.copy();
        if (!bounded) {
            all.expandToInclude(point);
            all.expandBy(1);
        }
        Geometry at = Polygons.FACTORY.createPoint(point);
        List<Coordinate[]> rings =
                Polygons.parts(Polygons.difference(Polygons.FACTORY.toGeometry(all), geometry, snap)).stream()
                        .min(Comparator.comparingDouble(at::distance))
                        .map(Polygons::rings)
                        .orElse(new ArrayList<>());
        if (rings.isEmpty()) {
            rings.add(new Coordinate[0]);
        } else if (!frame.contains(rings.get(0)[0])) {
            rings.set(0, new Coordinate[0]);
        }
        return rings;
    }
}
