package org.wsn.formats.export.autopilots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wsn.formats.export.gis.Rings;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Terrain;

/**
 * Takes corners off fences until an autopilot holds them. Each step gives up the smallest triangle of the permitted area that
 * keeps clear of the path, so the fences never permit more than the zones do.
 */
final class FenceSimplifier {
    static final int MOST_CORNERS = 64;
    /** The metres around the path that stay permitted if zones far from it have to go. */
    private static final double ROOM = 50;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Coordinate start;
    private final IndexedFacetDistance path;
    private final double margin;
    private final List<Corner> rings = new ArrayList<>();
    private final PriorityQueue<Cut> cuts = new PriorityQueue<>(Comparator.comparingDouble(Cut::area));

    /** One of a ring that has the permitted area on its left. */
    private static final class Corner {
        Coordinate at;
        Corner before = this;
        Corner after = this;
        boolean gone;
        int version;

        Corner(Coordinate at) {
            this.at = at;
        }

        Stream<Corner> ring() {
            return Stream.concat(
                    Stream.of(this), Stream.iterate(after, corner -> !corner.equals(this), corner -> corner.after));
        }

        boolean isConvex() {
            return Orientation.index(before.at, at, after.at) != Orientation.RIGHT;
        }
    }

    /** A corner goes, and the next one moves to a point, which for a convex corner is where it is. */
    private record Cut(Corner corner, int version, Triangle lost, Coordinate next) {
        double area() {
            return lost.area();
        }
    }

    private FenceSimplifier(Geometry line, double margin) {
        start = line.getCoordinate();
        path = new IndexedFacetDistance(line);
        this.margin = margin;
    }

    /** The fences around a path. They have more corners than an autopilot holds only if the path leaves no room. */
    static Terrain.Fences fit(Terrain terrain, List<Point> way) {
        Terrain.Fences exact = terrain.fences(way.get(0));
        if (corners(exact) <= MOST_CORNERS) {
            return exact;
        }
        Geometry line = FACTORY.createLineString(flat(way));
        double margin = Math.max(0.01, 0.8 * terrain.clearance());
        Terrain.Fences simple = new FenceSimplifier(line, margin).simplify(exact);
        return corners(simple) <= MOST_CORNERS
                ? simple
                : new FenceSimplifier(line, margin).simplify(around(line, exact));
    }

    static int corners(Terrain.Fences fences) {
        return fences.keepIn().size()
                + fences.keepOut().stream().mapToInt(List::size).sum();
    }

    private static Coordinate[] flat(List<Point> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }

    private static Polygon polygon(List<Point> ring) {
        return FACTORY.createPolygon(
                flat(Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList()));
    }

    private static List<Point> ring(Geometry closed) {
        return Stream.of(closed.getCoordinates())
                .skip(1)
                .map(at -> new Point(at.x, at.y))
                .toList();
    }

    /** The part of the permitted area that is near the path. */
    private static Terrain.Fences around(Geometry line, Terrain.Fences exact) {
        Geometry area = line.convexHull().buffer(ROOM, 2);
        area = exact.keepIn().isEmpty()
                ? area
                : OverlayNGRobust.overlay(area, polygon(exact.keepIn()), OverlayNG.INTERSECTION);
        for (List<Point> ring : exact.keepOut()) {
            area = OverlayNGRobust.overlay(area, polygon(ring), OverlayNG.DIFFERENCE);
        }
        List<?> parts = PolygonExtracter.getPolygons(area);
        Polygon part = parts.stream()
                .map(Polygon.class::cast)
                .min(Comparator.comparingDouble(line::distance))
                .orElseThrow();
        return new Terrain.Fences(
                ring(part.getExteriorRing()),
                Stream.iterate(0, i -> i < part.getNumInteriorRing(), i -> i + 1)
                        .map(i -> ring(part.getInteriorRingN(i)))
                        .toList());
    }

    private Terrain.Fences simplify(Terrain.Fences fences) {
        boolean bounded = !fences.keepIn().isEmpty();
        Stream.concat(
                        Stream.of(fences.keepIn()).filter(any -> bounded).map(ring -> Rings.turning(ring, false)),
                        fences.keepOut().stream().map(ring -> Rings.turning(ring, true)))
                .forEach(this::link);
        int count = corners(fences);
        while (count > MOST_CORNERS && !cuts.isEmpty()) {
            Cut cut = cuts.remove();
            if (!cut.corner.gone && cut.version == cut.corner.version && isHarmless(cut)) {
                make(cut);
                count--;
            }
        }
        List<List<Point>> left = rings.stream()
                .map(first -> first.ring()
                        .map(corner -> new Point(corner.at.x, corner.at.y))
                        .toList())
                .toList();
        return new Terrain.Fences(bounded ? left.get(0) : List.of(), left.subList(bounded ? 1 : 0, left.size()));
    }

    private void link(List<Point> ring) {
        List<Corner> corners = Stream.of(flat(ring)).map(Corner::new).toList();
        for (int i = 0; i < corners.size(); i++) {
            corners.get(i).after = corners.get((i + 1) % corners.size());
            corners.get(i).after.before = corners.get(i);
        }
        rings.add(corners.get(0));
        corners.forEach(this::offer);
    }

    /** A convex corner is cut off. Two others in a row become one, where their outer edges meet. */
    private void offer(Corner corner) {
        Corner next = corner.after;
        corner.version++;
        if (corner.isConvex()) {
            cuts.add(new Cut(corner, corner.version, new Triangle(corner.before.at, corner.at, next.at), next.at));
        } else if (!next.isConvex()) {
            Optional.ofNullable(Intersection.intersection(corner.before.at, corner.at, next.at, next.after.at))
                    .filter(meeting -> Orientation.index(corner.at, next.at, meeting) == Orientation.LEFT)
                    .ifPresent(meeting -> cuts.add(
                            new Cut(corner, corner.version, new Triangle(corner.at, meeting, next.at), meeting)));
        }
    }

    private boolean isHarmless(Cut cut) {
        Triangle lost = cut.lost;
        Geometry outline = FACTORY.createLineString(new Coordinate[] {lost.p0, lost.p1, lost.p2, lost.p0});
        if (cut.corner.after.after.equals(cut.corner.before)
                || path.isWithinDistance(outline, margin)
                || (lost.area() > 0 && Triangle.intersects(lost.p0, lost.p1, lost.p2, start))) {
            return false;
        }
        // The ring must not come to cross itself. Its edges at the triangle's own corners touch it anyway.
        Corner first = cut.corner.isConvex() ? cut.corner.before : cut.corner;
        return cut.corner
                .after
                .after
                .ring()
                .takeWhile(other -> !other.equals(first))
                .noneMatch(other -> (lost.area() > 0 && Triangle.intersects(lost.p0, lost.p1, lost.p2, other.at))
                        || (!other.after.equals(first)
                                && outline.getEnvelopeInternal().intersects(other.at, other.after.at)
                                && outline.intersects(
                                        FACTORY.createLineString(new Coordinate[] {other.at, other.after.at}))));
    }

    private void make(Cut cut) {
        Corner next = cut.corner.after;
        cut.corner.gone = true;
        next.at = cut.next;
        next.before = cut.corner.before;
        next.before.after = next;
        rings.replaceAll(first -> first.gone ? next : first);
        Stream.of(next.before.before, next.before, next, next.after).forEach(this::offer);
    }
}
