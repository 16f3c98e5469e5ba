package org.wsn.solver.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where outlines come too close for a vehicle. The narrowest point of a gap is always at a corner. */
final class NarrowGaps {
    /** Between two points of one outline that are this many widths apart along it, there is only a pocket. */
    private static final double POCKET = 3;

    private NarrowGaps() {}

    /**
     * An edge of an outline.
     *
     * @param along the metres from the start of the outline to that of the edge
     */
    private record Edge(LineSegment line, int ring, double along) {}

    /** Thin bars across all gaps under a width, and across the points where outlines touch. */
    static List<Geometry> plugs(Geometry area, double width, double thickness) {
        List<Coordinate[]> rings = Polygons.rings(area);
        double[] around = new double[rings.size()];
        List<Edge> edges = new ArrayList<>();
        STRtree index = new STRtree();
        for (int ring = 0; ring < around.length; ring++) {
            for (int i = 1; i < rings.get(ring).length; i++) {
                Edge edge = new Edge(new LineSegment(rings.get(ring)[i - 1], rings.get(ring)[i]), ring, around[ring]);
                around[ring] += edge.line.getLength();
                edges.add(edge);
                index.insert(new Envelope(edge.line.p0, edge.line.p1), edge);
            }
        }
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        List<Geometry> plugs = new ArrayList<>();
        for (Edge own : edges) {
            Coordinate corner = own.line.p0;
            Envelope near = new Envelope(corner);
            near.expandBy(width);
            index.query(near, each -> {
                Edge other = (Edge) each;
                Coordinate across = other.line.closestPoint(corner);
                double apart = Math.abs(other.along + other.line.p0.distance(across) - own.along);
                boolean pocket = other.ring == own.ring && Math.min(apart, around[own.ring] - apart) < POCKET * width;
                double metres = corner.distance(across);
                if (metres < width
                        && !pocket
                        && (metres < thickness
                                || locator.locate(LineSegment.midPoint(corner, across)) == Location.EXTERIOR)) {
                    plugs.add(Polygons.FACTORY
                            .createLineString(new Coordinate[] {corner, across})
                            .buffer(thickness, 1));
                }
            });
        }
        return plugs;
    }
}
