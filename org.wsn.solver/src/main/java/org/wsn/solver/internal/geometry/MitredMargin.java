package org.wsn.solver.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * The margin of a polygon: a rectangle on each edge and a mitre on each corner. JTS's buffer drops the mitre of a
 * shallow corner and so cuts millimetres off, which is why the outline is offset here, and JTS only untangles it.
 */
final class MitredMargin {
    /** A mitre is bevelled this many margins from its corner. */
    private static final double BEVEL = 2;

    private MitredMargin() {}

    /** Pieces that cover the margin together. */
    static List<Geometry> around(Geometry area, double metres) {
        List<Geometry> strips = new ArrayList<>();
        for (Coordinate[] ring : metres > 0 ? Polygons.rings(area.norm()) : List.<Coordinate[]>of()) {
            // Two strips share an edge at each end, so every corner is in the middle of one.
            int corners = ring.length - 1;
            strips.add(strip(ring, 0, corners / 2 + 1, metres));
            strips.add(strip(ring, corners / 2, corners + 1, metres));
        }
        return strips;
    }

    /** The margin on the left of the corners from one number to another. */
    private static Geometry strip(Coordinate[] ring, int first, int last, double metres) {
        IntFunction<Coordinate> corner = i -> ring[i % (ring.length - 1)];
        List<Coordinate> outline = new ArrayList<>();
        outline.add(new LineSegment(corner.apply(first), corner.apply(first + 1)).pointAlongOffset(0, metres));
        for (int i = first + 1; i < last; i++) {
            outline.addAll(join(corner.apply(i - 1), corner.apply(i), corner.apply(i + 1), metres));
        }
        outline.add(new LineSegment(corner.apply(last - 1), corner.apply(last)).pointAlongOffset(1, metres));
        for (int i = last; i >= first; i--) {
            outline.add(corner.apply(i));
        }
        return Polygons.of(outline).buffer(0);
    }

    private static List<Coordinate> join(Coordinate before, Coordinate at, Coordinate after, double metres) {
        Vector2D in = Vector2D.create(before, at).normalize();
        Vector2D out = Vector2D.create(at, after).normalize();
        Coordinate end = in.rotateByQuarterCircle(1).multiply(metres).translate(at);
        Coordinate start = out.rotateByQuarterCircle(1).multiply(metres).translate(at);
        // Half of the turn to the right, which is outwards.
        double half = Math.atan2(in.getY() * out.getX() - in.getX() * out.getY(), in.dot(out)) / 2;
        double further = metres * Math.tan(half);
        if (half < 0 && -2 * further > Math.min(before.distance(at), at.distance(after))) {
            // The two rectangles do not reach far enough to meet, so each is drawn whole.
            return List.of(end, at, start);
        }
        if (half < 0 || Math.cos(half) * BEVEL >= 1) {
            return List.of(in.multiply(further).translate(end));
        }
        double cut = metres * (BEVEL - Math.cos(half)) / Math.sin(half);
        return List.of(in.multiply(cut).translate(end), out.multiply(-cut).translate(start));
    }
}
