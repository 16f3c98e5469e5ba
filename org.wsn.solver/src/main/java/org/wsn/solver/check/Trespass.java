package org.wsn.solver.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Zone;

/**
 * Tells with geometry of its own whether a path enters the avoided zones, leaves its boundary or takes a narrow gap.
 */
final class Trespass {
    /** A path may run along an edge, so the zones are taken this much smaller. */
    private static final double EDGE = 1e-6;

    /** JTS's buffers are off by up to this share of their distance. */
    private static final double ROUGH = 3e-3;

    /**
     * A disc of this radius passes every gap of 0.1 m, with room for that. It shows slits under 9 cm, and square corners
     * under 5 cm apart, but no gap between two sharp tips.
     */
    private static final double DISC = 0.045;

    /** Among so few corners, comparing all with all edges is quicker than rolling the disc. */
    private static final int FEW_CORNERS = 200;

    private final GeometryFactory factory = new GeometryFactory();
    private final Envelope known;
    private final boolean bounded;
    private final double clearance;
    private final PreparedGeometry inside;
    private final IndexedFacetDistance zones;

    /** The grown zones with all that the disc cannot get into; nothing where they plainly have no narrow gap. */
    private final Optional<PreparedGeometry> shut;

    Trespass(Terrain terrain) {
        List<Geometry> closed =
                new ArrayList<>(terrain.avoid().stream().map(this::area).toList());
        known = new Envelope();
        Stream.concat(terrain.avoid().stream(), terrain.within().stream())
                .forEach(zone -> known.expandToInclude(ring(zone.corners()).getEnvelopeInternal()));
        bounded = !terrain.within().isEmpty();
        if (bounded) {
            Envelope frame = known.copy();
            frame.expandBy(10);
            Geometry open = OverlayNGRobust.union(
                    terrain.within().stream().map(this::area).toList());
            if (terrain.within().size() > 1) {
                open = OverlayNGRobust.overlay(open, mitred(mitred(open, 0.05, 5), -0.05, 5), OverlayNG.UNION);
            }
            closed.add(OverlayNGRobust.overlay(factory.toGeometry(frame), open, OverlayNG.DIFFERENCE));
        }
        double edge = EDGE + 1e-12 * (Math.abs(known.centre().x) + Math.abs(known.centre().y) + known.getDiameter());
        known.expandBy(1);
        clearance = terrain.clearance() - edge;
        zones = new IndexedFacetDistance(factory.buildGeometry(closed));
        Geometry grown = OverlayNGRobust.union(closed.stream()
                .map(area -> mitred(area, terrain.clearance(), 2))
                .toList());
        inside = PreparedGeometryFactory.prepare(grown.buffer(-edge - ROUGH * terrain.clearance(), 1));
        shut = Optional.of(grown)
                .filter(Trespass::mayHaveGaps)
                .map(area -> PreparedGeometryFactory.prepare(
                        area.buffer(DISC, 4).buffer(-DISC - ROUGH * (1 + terrain.clearance()), 4)));
    }

    /** At its narrowest, a gap lies between a corner and an edge that does not end there. */
    private static boolean mayHaveGaps(Geometry area) {
        if (area.getNumPoints() > FEW_CORNERS) {
            return true;
        }
        List<Coordinate[]> rings = new ArrayList<>();
        area.apply((GeometryComponentFilter) part -> {
            if (part instanceof LinearRing ring) {
                rings.add(ring.getCoordinates());
            }
        });
        for (Coordinate[] ring : rings) {
            for (int corner = 1; corner < ring.length; corner++) {
                // The two edges that end there are always near.
                if (edgesNear(ring[corner], rings) > 2) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int edgesNear(Coordinate corner, List<Coordinate[]> rings) {
        int near = 0;
        for (Coordinate[] ring : rings) {
            for (int end = 1; end < ring.length; end++) {
                near += Distance.pointToSegment(corner, ring[end - 1], ring[end]) < 3 * DISC ? 1 : 0;
            }
        }
        return near;
    }

    private static Geometry mitred(Geometry area, double metres, double limit) {
        BufferParameters parameters =
                new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, limit);
        parameters.setSimplifyFactor(0);
        return metres == 0 ? area : BufferOp.bufferOp(area, metres, parameters);
    }

    private Geometry area(Zone zone) {
        Geometry area = ring(zone.corners());
        for (List<Point> hole : zone.holes()) {
            area = OverlayNGRobust.overlay(area, ring(hole), OverlayNG.DIFFERENCE);
        }
        return area;
    }

    private Geometry ring(List<Point> corners) {
        return factory.createPolygon(flat(Stream.concat(corners.stream(), Stream.of(corners.get(0)))));
    }

    private static Coordinate[] flat(Stream<Point> points) {
        return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
    }

    boolean enters(List<Point> path) {
        Geometry line = factory.createLineString(flat(path.stream()));
        return (bounded && !known.contains(line.getEnvelopeInternal()))
                || inside.intersects(line)
                || inside.intersects(factory.createMultiPointFromCoords(flat(path.stream())))
                || (clearance > 0 && !inside.getGeometry().isEmpty() && zones.isWithinDistance(line, clearance))
                || shut.filter(area -> squeezes(line, area)).isPresent();
    }

    /** A stop may lie in a corner that the disc cannot get into, but no leg passes through such a place. */
    private static boolean squeezes(Geometry line, PreparedGeometry shut) {
        if (line.getLength() == 0 || !shut.intersects(line)) {
            return false;
        }
        LineMerger stretches = new LineMerger();
        stretches.add(OverlayNGRobust.overlay(line, shut.getGeometry(), OverlayNG.DIFFERENCE));
        return stretches.getMergedLineStrings().size() > 1;
    }
}
