package org.wsn.solver.internal.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;

/** The Delaunay surface through some points, continued outside their hull by its nearest point. Thread-safe. */
public final class Triangulation {
    /** A triangle that is thinner than this share of its longest side counts as its edges alone. */
    private static final double SLIVER = 1e-9;

    /** The triangles, and the edges that do not lie between two of them. */
    private final STRtree facets = new STRtree();

    private final STRtree rim = new STRtree();

    /** A triangle, or with {@code c} at {@code b} an edge, and the slopes of its plane. */
    private record Facet(Coordinate a, Coordinate b, Coordinate c, double east, double north) {
        static Facet edge(Coordinate a, Coordinate b) {
            double rise = a.equals2D(b) ? 0 : (b.z - a.z) / Math.pow(a.distance(b), 2);
            return new Facet(a, b, b, rise * (b.x - a.x), rise * (b.y - a.y));
        }

        static Facet triangle(Coordinate a, Coordinate b, Coordinate c) {
            double area = KeepOut.turn(a, b, c);
            return new Facet(
                    a,
                    b,
                    c,
                    ((b.z - a.z) * (c.y - a.y) - (c.z - a.z) * (b.y - a.y)) / area,
                    ((c.z - a.z) * (b.x - a.x) - (b.z - a.z) * (c.x - a.x)) / area);
        }

        Envelope box() {
            Envelope box = new Envelope(a, b);
            box.expandToInclude(c);
            return box;
        }

        /** The plane at a point, raised by so much, and kept between the corners' heights. */
        double height(Coordinate at, double raised) {
            double plane = a.z + east * (at.x - a.x) + north * (at.y - a.y) + raised;
            return Math.max(Math.min(a.z, Math.min(b.z, c.z)), Math.min(Math.max(a.z, Math.max(b.z, c.z)), plane));
        }

        boolean holds(Coordinate at) {
            return !b.equals2D(c) && org.locationtech.jts.geom.Triangle.intersects(a, b, c, at);
        }

        boolean isWithin(Coordinate at, double radius) {
            return holds(at)
                    || Distance.pointToSegment(at, a, b) <= radius
                    || Distance.pointToSegment(at, b, c) <= radius
                    || Distance.pointToSegment(at, c, a) <= radius;
        }
    }

    /** Takes one or more points that differ in x or y. */
    public Triangulation(List<Coordinate> points) {
        QuadEdgeSubdivision mesh = mesh(points, 0);
        Map<Set<Coordinate>, Integer> sides = new HashMap<>();
        for (Object each : mesh.getTriangleCoordinates(false)) {
            Coordinate[] corners = (Coordinate[]) each;
            double longest = Math.max(corners[0].distance(corners[1]), corners[0].distance(corners[2]));
            if (Math.abs(KeepOut.turn(corners[0], corners[1], corners[2])) > SLIVER * longest * longest) {
                Facet triangle = Facet.triangle(corners[0], corners[1], corners[2]);
                facets.insert(triangle.box(), triangle);
                IntStream.range(0, 3).forEach(i -> sides.merge(Set.of(corners[i], corners[i + 1]), 1, Integer::sum));
            }
        }
        for (Object each : mesh.getPrimaryEdges(false)) {
            Coordinate from = ((QuadEdge) each).orig().getCoordinate();
            Coordinate to = ((QuadEdge) each).dest().getCoordinate();
            if (sides.getOrDefault(Set.of(from, to), 0) < 2) {
                addRim(Facet.edge(from, to));
            }
        }
        addRim(Facet.edge(points.get(0), points.get(0)));
        facets.build();
        rim.build();
    }

    /** JTS can fail to tell points apart that nearly coincide, and then has to take them for one. */
    private static QuadEdgeSubdivision mesh(List<Coordinate> points, double tolerance) {
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(points);
        builder.setTolerance(tolerance);
        try {
            return builder.getSubdivision();
        } catch (LocateFailureException tooClose) {
            return mesh(points, Math.max(1e-6, 100 * tolerance));
        }
    }

    private void addRim(Facet edge) {
        facets.insert(edge.box(), edge);
        rim.insert(edge.box(), edge);
    }

    public double height(double x, double y) {
        Map.Entry<Facet, Coordinate> nearest = nearest(new Coordinate(x, y));
        return nearest.getKey().height(nearest.getValue(), 0);
    }

    /**
     * A lower and an upper limit on the heights within a radius of a point. Going to the nearest point of a convex hull
     * never draws two points apart, so the same radius around that point holds them all.
     */
    public double[] span(double x, double y, double radius) {
        Map.Entry<Facet, Coordinate> nearest = nearest(new Coordinate(x, y));
        Coordinate at = nearest.getValue();
        double own = nearest.getKey().height(at, 0);
        double[] limits = {own, own};
        facets.query(new Envelope(at.x - radius, at.x + radius, at.y - radius, at.y + radius), each -> {
            if (each instanceof Facet facet && facet.isWithin(at, radius)) {
                double rise = radius * Math.sqrt(facet.east * facet.east + facet.north * facet.north);
                limits[0] = Math.min(limits[0], facet.height(at, -rise));
                limits[1] = Math.max(limits[1], facet.height(at, rise));
            }
        });
        return limits;
    }

    /** The nearest point of the hull, with a facet that it lies on. */
    private Map.Entry<Facet, Coordinate> nearest(Coordinate at) {
        for (Object each : facets.query(new Envelope(at))) {
            if (each instanceof Facet facet && facet.holds(at)) {
                return Map.entry(facet, at);
            }
        }
        Facet edge = (Facet) rim.nearestNeighbour(new Envelope(at), at, (first, second) -> {
            Facet other = (Facet) (first.getItem() instanceof Facet ? first : second).getItem();
            return Distance.pointToSegment(at, other.a, other.b);
        });
        return Map.entry(edge, edge.a.equals2D(edge.b) ? edge.a : new LineSegment(edge.a, edge.b).closestPoint(at));
    }
}
