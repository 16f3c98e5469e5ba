package org.wsn.solver.model;

import java.util.List;

/** The height of the ground, in metres. Implementations are immutable and thread-safe. */
public interface Ground {
    /**
     * Limits on the height of some ground.
     *
     * @param lowest positive infinity if none of it is known
     * @param highest negative infinity if none of it is known
     * @param whole whether all of it is known
     */
    record Span(double lowest, double highest, boolean whole) {
        /** Whether any of the ground is known. */
        public boolean isKnown() {
            return lowest <= highest;
        }
    }

    /** The height at a point; NaN where it is not known. */
    double height(double x, double y);

    /** Limits that hold within a radius of a point. They close in on its height as the radius falls. */
    Span span(double x, double y, double radius);

    /** The heights at so many equal steps from one point to another, both ends included. */
    default double[] profile(Point from, Point to, int steps) {
        double[] heights = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            heights[i] = height(from.x() + (to.x() - from.x()) * i / steps, from.y() + (to.y() - from.y()) * i / steps);
        }
        return heights;
    }

    /** Whether it was measured all over, as a raster is, and not only at the places. */
    default boolean isMeasured() {
        return false;
    }

    /** Whether it has one height everywhere. */
    default boolean isLevel() {
        return false;
    }

    /** Ground at one height. */
    static Ground level(double height) {
        return through(List.of(new Point(0, 0, height)));
    }

    /**
     * The Delaunay surface through one or more points, the highest where several share x and y. Outside their hull it
     * has the height of the hull's nearest point.
     */
    static Ground through(List<Point> points) {
        return new SurveyedGround(points);
    }
}
