package org.wsn.solver.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** Which straight lines stay out of a {@link ClosedArea}. Its edges belong to the outside. Thread-safe. */
public final class KeepOut {
    private static final int LEAF = 4;

    /** Whatever is this close to an edge is on it. */
    final double tolerance;

    private final ClosedArea area;
    private final List<Coordinate[]> rings;
    private final IndexedPointInAreaLocator locator;
    private final Coordinate[] starts;
    private final Coordinate[] ends;

    /** A tree of boxes around halves of the list of edges: west, south, east and north of node 1, 2 and so on. */
    private final double[] boxes;

    public KeepOut(ClosedArea area) {
        this.area = area;
        tolerance = area.tolerance;
        Geometry union = area.geometry;
        rings = Polygons.rings(union);
        locator = new IndexedPointInAreaLocator(union);
        starts = rings.stream()
                .flatMap(ring -> Arrays.stream(ring, 0, ring.length - 1))
                .toArray(Coordinate[]::new);
        ends = rings.stream()
                .flatMap(ring -> Arrays.stream(ring, 1, ring.length))
                .toArray(Coordinate[]::new);
        boxes = new double[8 * starts.length + 8];
        enclose(1, 0, starts.length);
    }

    public ClosedArea area() {
        return area;
    }

    /** The closed outlines of its parts and holes, with the inside on the right. Callers must not change them. */
    public List<Coordinate[]> rings() {
        return rings;
    }

    private void enclose(int node, int from, int to) {
        org.locationtech.jts.geom.Envelope box = new org.locationtech.jts.geom.Envelope();
        for (int edge = from; edge < to; edge++) {
            box.expandToInclude(starts[edge]);
            box.expandToInclude(ends[edge]);
        }
        box.expandBy(4 * tolerance);
        System.arraycopy(
                new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()}, 0, boxes, 4 * node, 4);
        if (to - from > LEAF) {
            enclose(2 * node, from, (from + to) / 2);
            enclose(2 * node + 1, (from + to) / 2, to);
        }
    }

    /** Whether a point is inside and on no edge. */
    public boolean contains(Coordinate point) {
        return area.isBeyondFrame(point)
                || (locator.locate(point) == Location.INTERIOR && !isOnEdge(point, 1, 0, starts.length));
    }

    private boolean isOnEdge(Coordinate point, int node, int from, int to) {
        if (point.x < boxes[4 * node]
                || point.y < boxes[4 * node + 1]
                || point.x > boxes[4 * node + 2]
                || point.y > boxes[4 * node + 3]) {
            return false;
        }
        if (to - from > LEAF) {
            return isOnEdge(point, 2 * node, from, (from + to) / 2)
                    || isOnEdge(point, 2 * node + 1, (from + to) / 2, to);
        }
        for (int edge = from; edge < to; edge++) {
            if (Distance.pointToSegment(point, starts[edge], ends[edge]) <= 2 * tolerance) {
                return true;
            }
        }
        return false;
    }

    /** Whether the straight line between two points stays outside. */
    boolean isClear(Coordinate from, Coordinate to) {
        Line line = new Line(from, to);
        if (line.length > 0 && line.crosses(1, 0, starts.length)) {
            return false;
        }
        // Between the corners that it touches, the line is all inside, all outside or on an edge.
        line.touches.add(line.length);
        line.touches.sort(null);
        double last = 0;
        for (double along : line.touches) {
            double middle = (last + along) / 2;
            if (contains(new Coordinate(from.x + middle * line.east, from.y + middle * line.north))) {
                return false;
            }
            last = along;
        }
        return true;
    }

    private final class Line {
        final Coordinate from;
        final Coordinate to;
        final double length;
        final double east;
        final double north;
        final List<Double> touches = new ArrayList<>();

        Line(Coordinate from, Coordinate to) {
            this.from = from;
            this.to = to;
            length = metres(from, to);
            east = length > 0 ? (to.x - from.x) / length : 0;
            north = length > 0 ? (to.y - from.y) / length : 0;
        }

        private double beside(double x, double y) {
            return east * (y - from.y) - north * (x - from.x);
        }

        private boolean misses(int box) {
            double halfWidth = (boxes[box + 2] - boxes[box]) / 2;
            double halfHeight = (boxes[box + 3] - boxes[box + 1]) / 2;
            double x = boxes[box] + halfWidth;
            double y = boxes[box + 1] + halfHeight;
            return Math.abs(from.x + to.x - 2 * x) > Math.abs(from.x - to.x) + 2 * halfWidth
                    || Math.abs(from.y + to.y - 2 * y) > Math.abs(from.y - to.y) + 2 * halfHeight
                    || Math.abs(beside(x, y)) > Math.abs(north) * halfWidth + Math.abs(east) * halfHeight;
        }

        boolean crosses(int node, int first, int last) {
            if (misses(4 * node)) {
                return false;
            }
            if (last - first > LEAF) {
                return crosses(2 * node, first, (first + last) / 2) || crosses(2 * node + 1, (first + last) / 2, last);
            }
            for (int edge = first; edge < last; edge++) {
                if (crosses(starts[edge], ends[edge])) {
                    return true;
                }
            }
            return false;
        }

        private boolean crosses(Coordinate start, Coordinate end) {
            double aside = beside(start.x, start.y);
            double along = east * (start.x - from.x) + north * (start.y - from.y);
            if (Math.abs(aside) <= tolerance && along > 0 && along < length) {
                touches.add(along);
            }
            return apart(aside, beside(end.x, end.y), tolerance)
                    && apart(turn(start, end, from), turn(start, end, to), tolerance * metres(start, end));
        }
    }

    /** Whether two distances from a line put their points clearly on different sides of it. */
    static boolean apart(double first, double second, double margin) {
        return (first > margin && second < -margin) || (first < -margin && second > margin);
    }

    /** How far a point is to the left of a line, times the line's length. */
    static double turn(Coordinate from, Coordinate to, Coordinate point) {
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    }

    /** Several times quicker than JTS's own, which guards against overflow. */
    static double metres(Coordinate from, Coordinate to) {
        return Math.sqrt((from.x - to.x) * (from.x - to.x) + (from.y - to.y) * (from.y - to.y));
    }
}
