package org.wsn.formats.export.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wsn.solver.model.Point;

/** Outlines as other programs want them. */
public final class Rings {
    private Rings() {}

    /** The corners of a simple polygon on the ground, each once, in the given direction. */
    public static List<Point> turning(List<Point> corners, boolean clockwise) {
        List<Point> ring = new ArrayList<>(corners.stream()
                .map(corner -> new Point(corner.x(), corner.y()))
                .distinct()
                .toList());
        double area = 0;
        for (int i = 0; i < ring.size(); i++) {
            Point next = ring.get((i + 1) % ring.size());
            area += (next.x() - ring.get(i).x()) * (next.y() + ring.get(i).y());
        }
        if ((area > 0) != clockwise) {
            Collections.reverse(ring);
        }
        return ring;
    }
}
