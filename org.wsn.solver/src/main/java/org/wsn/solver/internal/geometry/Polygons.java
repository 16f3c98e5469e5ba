package org.wsn.solver.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Zones as JTS has them. */
public final class Polygons {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Polygons() {}

    static Polygon of(List<Coordinate> corners) {
        CoordinateList ring = new CoordinateList(corners.toArray(Coordinate[]::new), false);
        ring.closeRing();
        return FACTORY.createPolygon(ring.toCoordinateArray());
    }

    /** Where an outline of three or more different corners crosses or touches itself. */
    public static Optional<Coordinate> crossing(List<Coordinate> corners) {
        return Optional.ofNullable(new IsValidOp(of(corners)).getValidationError())
                .map(fault -> fault.getCoordinate());
    }

    /** The union of one or more areas. Edges closer than {@code snap} count as one. */
    static Geometry union(List<Geometry> areas, double snap) {
        UnaryUnionOp union = new UnaryUnionOp(areas, FACTORY);
        union.setUnionFunction(new UnionStrategy() {
            @Override
            public Geometry union(Geometry first, Geometry second) {
                return overlay(first, second, OverlayNG.UNION, snap);
            }

            @Override
            public boolean isFloatingPrecision() {
                return false;
            }
        });
        return union.union().norm();
    }

    static Geometry difference(Geometry first, Geometry second, double snap) {
        return overlay(first, second, OverlayNG.DIFFERENCE, snap).norm();
    }

    /** Snapping can flatten a sliver into a line, which is left out. */
    private static Geometry overlay(Geometry first, Geometry second, int operation, double snap) {
        Geometry result;
        try {
            result = OverlayNG.overlay(first, second, operation, new SnappingNoder(snap));
        } catch (TopologyException unsnappable) {
            result = OverlayNGRobust.overlay(first, second, operation);
        }
        return FACTORY.createMultiPolygon(parts(result).toArray(Polygon[]::new));
    }

    static List<Polygon> parts(Geometry area) {
        return IntStream.range(0, area.getNumGeometries())
                .mapToObj(area::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    /** The closed outlines of the parts and their holes. The inside is on the right of each. */
    static List<Coordinate[]> rings(Geometry union) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Polygon part : parts(union)) {
            rings.add(part.getExteriorRing().getCoordinates());
            IntStream.range(0, part.getNumInteriorRing())
                    .forEach(hole -> rings.add(part.getInteriorRingN(hole).getCoordinates()));
        }
        return rings;
    }
}
