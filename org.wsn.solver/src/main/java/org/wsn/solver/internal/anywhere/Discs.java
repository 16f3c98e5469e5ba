package org.wsn.solver.internal.anywhere;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Travel;

/**
 * The floor on which free stops stand, and for each sensor a disc of it from all of which the sink is in range of that sensor.
 */
final class Discs {
    private static final int AROUND = 16;
    private static final int SIGHTS = 12;

    final Point base;
    final Travel travel;

    /** The point under or over each sensor. */
    final Point[] centre;

    /** The radius of each disc, with room for rounding; negative if the sensor is heard from nowhere. */
    final double[] reach;

    private final Problem problem;
    private final Ground floor;

    /** Written coordinates have so many steps to the metre. */
    private final double steps;

    private final Predicate<Point> inside;
    private final Reach sensors;

    Discs(Problem problem, Reach sensors) {
        this.sensors = sensors;
        this.problem = problem;
        floor = problem.floor();
        Network network = problem.network();
        base = network.base();
        travel = problem.travel();
        inside = problem.mission().terrain().inside();
        double range = network.radio().range();
        steps = Math.pow(10, Math.max(3, Math.ceil(4 - Math.log10(range))));
        centre = new Point[network.size()];
        reach = new double[centre.length];

        for (int j = 0; j < centre.length; j++) {
            Point position = network.sensor(j).position();
            centre[j] = at(position.x(), position.y());
            reach[j] = reach(position, range);
        }
    }

    private double reach(Point sensor, double range) {
        DoubleUnaryOperator allowed = radius -> {
            Ground.Span span = floor.span(sensor.x(), sensor.y(), radius);
            double above = problem.mission().terrain().height() - sensor.z();
            double rise = Math.max(Math.abs(span.lowest() + above), Math.abs(span.highest() + above));
            return rise > range + Point.SLACK ? -1 : Math.sqrt(Math.max(0, range * range - rise * rise));
        };
        double high = allowed.applyAsDouble(0);
        double low = floor.isLevel() ? high : Math.min(0, high);
        while (high - low > range / 1000) {
            double middle = (low + high) / 2;
            boolean heard = allowed.applyAsDouble(middle) >= middle;
            low = heard ? middle : low;
            high = heard ? high : middle;
        }
        return low < 0 ? -1 : Math.max(0, low - 1.5 / steps);
    }

    /** The point of the floor. Where that is not known it has the base's height, and is no stop. */
    Point at(double x, double y) {
        double z = floor.height(x, y);
        return new Point(x, y, Double.isNaN(z) ? base.z() : z);
    }

    /** Seen from above. */
    static double apart(Point a, Point b) {
        return Math.sqrt((a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()));
    }

    /** Whether the sink hears a sensor from over a point. */
    boolean hears(int sensor, Point point) {
        return sensors.reaches(sensor, problem.antenna(point));
    }

    /** The first point on the way to a sensor from which the ground lets the sink hear it. */
    Point inSight(int sensor, Point point) {
        Point seen = point;
        for (int step = 1; step <= SIGHTS && problem.network().hasShadows() && !hears(sensor, seen); step++) {
            seen = rounded(between(point, centre[sensor], (double) step / SIGHTS));
        }
        return seen;
    }

    int[] heardFrom(Point point) {
        return Double.isNaN(floor.height(point.x(), point.y())) ? new int[0] : sensors.near(problem.antenna(point));
    }

    Point between(Point from, Point to, double share) {
        Point flat = towards(from, to, share);
        return at(flat.x(), flat.y());
    }

    private static Point towards(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    /** A nearby point with few decimals, outside the zones if there is one. */
    Point rounded(Point point) {
        // Rounding a stop at the base would give it legs of under a millimetre.
        if (apart(point, base) < 1 / steps) {
            return at(base.x(), base.y());
        }
        double x = Math.rint(point.x() * steps);
        double y = Math.rint(point.y() * steps);
        Point near = at(x / steps + 0.0, y / steps + 0.0);
        for (int i = 0; i < 4 && inside.test(near); i++) {
            near = at(
                    (Math.floor(point.x() * steps) + (i & 1)) / steps,
                    (Math.floor(point.y() * steps) + (i >> 1)) / steps);
        }
        return near;
    }

    /** The point of a disc by way of which the straight way between two others is shortest. */
    Point touch(Point from, Point to, Point middle, double radius) {
        double east = to.x() - from.x();
        double north = to.y() - from.y();
        double along = ((middle.x() - from.x()) * east + (middle.y() - from.y()) * north)
                / (east * east + north * north + 1e-300);
        Point nearest = between(from, to, Math.max(0, Math.min(1, along)));
        if (apart(nearest, middle) <= radius) {
            return nearest;
        }
        Point rim = rim(from, to, middle, radius);
        return at(rim.x(), rim.y());
    }

    /** The same in the plane, for a way that misses the disc. */
    static Point rim(Point from, Point to, Point middle, double radius) {
        // It lies on the arc between the directions to the two ends, where its radius halves the angle between them.
        Point low = towards(middle, from, radius / (apart(middle, from) + 1e-300));
        Point high = towards(middle, to, radius / (apart(middle, to) + 1e-300));
        for (int i = 0; i < 12 && radius > 0; i++) {
            Point chord = towards(low, high, 0.5);
            Point half = towards(middle, chord, radius / (apart(middle, chord) + 1e-300));
            boolean further = slope(half, from, low, high) + slope(half, to, low, high) > 0;
            low = further ? half : low;
            high = further ? high : half;
        }
        return low;
    }

    /** How fast a point nears a target as it moves in the direction from low to high. */
    private static double slope(Point point, Point target, Point low, Point high) {
        return ((target.x() - point.x()) * (high.x() - low.x()) + (target.y() - point.y()) * (high.y() - low.y()))
                / (apart(point, target) + 1e-300);
    }

    /** The middle of a disc and points on its rim, for where the best point lies in a zone. */
    List<Point> around(int sensor, double radius, double turn) {
        return IntStream.rangeClosed(0, AROUND)
                .mapToObj(i -> i == 0
                        ? centre[sensor]
                        : at(
                                centre[sensor].x() + radius * Math.cos(2 * Math.PI * (i + turn) / AROUND),
                                centre[sensor].y() + radius * Math.sin(2 * Math.PI * (i + turn) / AROUND)))
                .toList();
    }

    /** For each sensor that has one, a point near the base that the sink can get to and hear it from. */
    List<Point> landings() {
        return IntStream.range(0, centre.length)
                .filter(j -> reach[j] >= 0)
                .boxed()
                .flatMap(j -> Stream.concat(
                                Stream.of(touch(base, base, centre[j], reach[j])), around(j, reach[j], 0).stream())
                        .map(point -> inSight(j, rounded(point)))
                        .filter(point -> Double.isFinite(travel.length(base, point)))
                        .limit(1))
                .toList();
    }
}
