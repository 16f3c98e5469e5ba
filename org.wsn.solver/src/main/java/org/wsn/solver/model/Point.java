package org.wsn.solver.model;

/** A position in metres: x east, y north, z up. */
public record Point(double x, double y, double z) {
    /** Every "at most" on a length allows this many metres, so that a 21-28-35 triangle is within 35 m. */
    public static final double SLACK = 1e-9;

    public Point {
        Require.finite("x", x);
        Require.finite("y", y);
        Require.finite("z", z);
    }

    /** A position on the ground. */
    public Point(double x, double y) {
        this(x, y, 0);
    }

    /** The Euclidean distance in three dimensions. */
    public double distanceTo(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
