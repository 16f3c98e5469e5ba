package org.wsn.solver.model;

/**
 * Somewhere that a sink can stop. A stop knows its place by index.
 *
 * @param name empty for a free point
 * @param host the index of the sensor that stands there; {@link #NO_HOST} at a site or a free point
 */
public record Place(String name, Point position, int host) {
    /** Stands for no sensor. */
    public static final int NO_HOST = -1;

    /** The point so many metres above it. {@link Network#antenna} also knows of ground that is higher. */
    public Point antenna(double height) {
        return new Point(position.x(), position.y(), position.z() + height);
    }
}
