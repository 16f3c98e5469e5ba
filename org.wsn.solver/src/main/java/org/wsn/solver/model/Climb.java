package org.wsn.solver.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The fewest waypoints that take a straight part of a flight over the ground, seen from the side. One would always do
 * if it could be as high as it liked, so none may be far above the taut line over the ground, which is the upper convex
 * hull. Between two such lines it is best to go on along each tangent as far as allowed.
 */
final class Climb {
    /** The metres that a waypoint may be above the taut line. */
    private static final double HEADROOM = 5;

    private final List<Point> hull = new ArrayList<>();

    /** Takes the ground in the order of x, which counts only between the two ends, and the room to keep above it. */
    Climb(Point from, Point to, List<Point> ground, double room) {
        // A cliff right at an end is passed from just beside it, so that every slope is finite.
        double beside = Math.min(1e-3, (to.x() - from.x()) / 4);
        add(from);
        for (Point point : ground) {
            if (beside > 0 && point.x() >= from.x() && point.x() <= to.x()) {
                add(new Point(Math.max(from.x() + beside, Math.min(to.x() - beside, point.x())), point.y() + room));
            }
        }
        add(to);
    }

    private void add(Point point) {
        if (hull.size() > 1 && last(1).x() == point.x() && last(1).y() >= point.y()) {
            return;
        }
        while (hull.size() > 1 && last(1).y() <= height(last(2), point, last(1).x()) + 1e-9) {
            hull.remove(hull.size() - 1);
        }
        hull.add(point);
    }

    private Point last(int number) {
        return hull.get(hull.size() - number);
    }

    /** The height of the line through two points. */
    private static double height(Point a, Point b, double x) {
        return a.y() + (b.y() - a.y()) * (x - a.x()) / Math.max(b.x() - a.x(), Double.MIN_NORMAL);
    }

    /** The height of the taut line. */
    double lowestAt(double x) {
        int next = 1;
        for (int high = hull.size() - 1; next < high; ) {
            int middle = (next + high) / 2;
            boolean before = hull.get(middle).x() < x;
            next = before ? middle + 1 : next;
            high = before ? high : middle;
        }
        return height(hull.get(next - 1), hull.get(next), x);
    }

    /** Those to add between the two ends. */
    List<Point> waypoints() {
        List<Point> added = new ArrayList<>();
        Point here = hull.get(0);
        for (int touch = tangent(here, 1); touch < hull.size() - 1; touch = tangent(here, touch + 1)) {
            here = furthest(here, touch);
            added.add(here);
            if (here.y() <= height(last(2), last(1), here.x()) + 1e-6
                    && here.y() >= height(last(2), last(1), here.x()) - 1e-6) {
                break;
            }
        }
        return added;
    }

    /** The corner of the hull that is seen highest from a point, from a first one on. */
    private int tangent(Point from, int first) {
        int best = first;
        while (best < hull.size() - 1
                && (hull.get(best).x() <= from.x()
                        || hull.get(best).y()
                                <= height(
                                        from, hull.get(best + 1), hull.get(best).x()))) {
            best++;
        }
        return best;
    }

    /** Along a tangent until the end comes into sight, or the headroom is used up. */
    private Point furthest(Point from, int touch) {
        Point by = hull.get(touch);
        double low = by.x();
        double high = last(1).x();
        for (int i = 0; i < 60; i++) {
            double x = (low + high) / 2;
            double y = height(from, by, x);
            boolean onward = y < height(last(2), last(1), x) && y < lowestAt(x) + HEADROOM;
            low = onward ? x : low;
            high = onward ? high : x;
        }
        return new Point(low, height(from, by, low));
    }
}
