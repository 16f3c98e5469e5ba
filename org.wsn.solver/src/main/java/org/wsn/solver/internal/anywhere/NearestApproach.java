package org.wsn.solver.internal.anywhere;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * How near the sink's radio can come to a sensor, from a free stop within a radius of the base. It is branch and bound
 * on squares of the ground, so wherever it ends, the nearest open square gives a lower limit.
 */
final class NearestApproach {
    private final Ground floor;
    private final Point base;
    private final double radius;
    private final double height;
    private final double range;
    private final Clock clock;

    private record Square(double x, double y, double half, double metres) {}

    NearestApproach(Problem problem, double radius, Clock clock) {
        floor = problem.floor();
        base = problem.network().base();
        this.radius = radius;
        height = problem.mission().terrain().height();
        range = problem.network().radio().range() + Point.SLACK;
        this.clock = clock;
    }

    /** A lower limit in metres, after at most so many splits. Past the radio's range it says only that. */
    double to(Point sensor, int splits) {
        clock.spend(1000);
        PriorityQueue<Square> open = new PriorityQueue<>(Comparator.comparingDouble(Square::metres));
        open.add(square(sensor, sensor.x(), sensor.y(), range));
        for (int left = floor.isLevel() ? 0 : splits; left > 0 && open.element().metres <= range; left--) {
            Square nearest = open.remove();
            double half = nearest.half / 2;
            for (int quarter = 0; quarter < 4; quarter++) {
                open.add(square(
                        sensor,
                        nearest.x + (quarter % 2 == 0 ? half : -half),
                        nearest.y + (quarter < 2 ? half : -half),
                        half));
            }
        }
        return open.element().metres;
    }

    private Square square(Point sensor, double x, double y, double half) {
        Ground.Span span = floor.span(x, y, half * Math.sqrt(2));
        if (radius < 0 || !span.isKnown() || outside(base, x, y, half) > radius) {
            return new Square(x, y, half, Double.POSITIVE_INFINITY);
        }
        double flat = Math.max(
                outside(sensor, x, y, half), Math.hypot(sensor.x() - base.x(), sensor.y() - base.y()) - radius);
        double rise = Math.max(0, Math.max(span.lowest() + height - sensor.z(), sensor.z() - span.highest() - height));
        return new Square(x, y, half, Math.sqrt(flat * flat + rise * rise));
    }

    private static double outside(Point point, double x, double y, double half) {
        return Math.hypot(Math.max(0, Math.abs(point.x() - x) - half), Math.max(0, Math.abs(point.y() - y) - half));
    }
}
