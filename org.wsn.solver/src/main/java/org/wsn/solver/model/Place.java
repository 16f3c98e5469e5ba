package org.wsn.solver.model;

/** Somewhere that a sink can stop. A {@link Stop} knows its place by index. */
public sealed interface Place {
    /** Empty for a free point. */
    String name();

    Point position();

    /** At the sensor with this index, which is the stop's host. */
    record AtSensor(int sensor, String name, Point position) implements Place {}

    /** At a site, or at the base. */
    record AtSite(String name, Point position) implements Place {}

    /** At a point that the search or the user has chosen. */
    record Free(Point position) implements Place {
        @Override
        public String name() {
            return "";
        }
    }
}
