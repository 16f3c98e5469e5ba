package org.wsn.solver.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * Where a mission's vehicle can go and stop.
 *
 * @param avoid the zones whose union it never enters; it may run along an edge, but not through a gap under 0.1 m
 * @param clearance the metres by which all that it keeps out of grows, with mitred corners that are bevelled beyond
 *     twice as much
 * @param height the metres by which the sink's radio is above every stop
 * @param within the zones whose union it never leaves; none for no boundary
 */
public record Terrain(List<Zone> avoid, double clearance, StopAt stopAt, double height, List<Zone> within) {
    /** No zones, stops at sensors and sites, and the radio on the ground. */
    public static final Terrain OPEN = new Terrain(List.of(), 0, StopAt.BOTH, 0);

    public Terrain {
        avoid = List.copyOf(avoid);
        within = List.copyOf(within);
        Require.notNegative("clearance", clearance);
        Require.notNegative("height", height);
    }

    /** A terrain without a boundary. */
    public Terrain(List<Zone> avoid, double clearance, StopAt stopAt, double height) {
        this(avoid, clearance, stopAt, height, List.of());
    }

    /** The same at another height above the ground. */
    public Terrain withHeight(double metres) {
        return new Terrain(avoid, clearance, stopAt, metres, within);
    }

    /** This terrain with another clearance. */
    public Terrain withClearance(double metres) {
        return new Terrain(avoid, metres, stopAt, height, within);
    }

    /** Whether there is anything to keep out of. */
    public boolean hasZones() {
        return !avoid.isEmpty() || !within.isEmpty();
    }

    /** The shortest ways around the zones. Keep it for a series of legs. */
    public Travel travel() {
        return hasZones() ? Detours.in(this) : Travel.STRAIGHT;
    }

    /** The test of whether a point is inside the grown zones, or past the boundary. */
    public Predicate<Point> inside() {
        return hasZones() ? Detours.in(this)::contains : point -> false;
    }

    /** The closed outlines that the vehicle may run along. */
    public List<List<Point>> outlines() {
        return hasZones() ? Detours.in(this).outlines() : List.of();
    }

    /** Whether some gap is closed because it is narrower than 0.1 m. */
    public boolean hasNarrowGaps() {
        return hasZones() && Detours.in(this).hasNarrowGaps();
    }

    /** The fences around all that the vehicle could get to from a point, if it kept no clearance. */
    public Fences fences(Point from) {
        return hasZones() ? Detours.fences(this, from) : new Fences(List.of(), List.of());
    }

    /**
     * Simple polygons that bound an area.
     *
     * @param keepIn the corners of the one around it; none if it has no end
     * @param keepOut the corners of each that lies inside
     */
    public record Fences(List<Point> keepIn, List<List<Point>> keepOut) {}
}
