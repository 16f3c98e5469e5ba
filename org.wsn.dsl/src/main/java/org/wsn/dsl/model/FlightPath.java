package org.wsn.dsl.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * The way that a drone takes over the ground: from above the base through every stop, and back to above the base.
 *
 * @param legs the waypoints of each leg, both ends included, the way home last
 * @param ground the ground under it as the metres flown over the map and the height there, where that is known
 * @param blind the metres over the map that it flies over unknown ground
 */
public record FlightPath(List<List<Point>> legs, List<Point> ground, double blind) {
    /** A flight may be a metre under its height. Of that, this much is used, and the rest left for rounding. */
    private static final double DIP = 0.9;

    /** The ground is taken in steps that are at most so high. */
    private static final double STEP = 0.1;

    private static final double SHORTEST_STEP = 0.02;
    private static final int MOST_STEPS = 100_000;

    /** Nothing for a mission without a height. */
    public static Optional<FlightPath> of(Itinerary tour) {
        Problem problem = tour.problem();
        double height = problem.mission().terrain().height();
        if (height == 0) {
            return Optional.empty();
        }
        List<List<Point>> legs = new ArrayList<>();
        List<Point> ground = new ArrayList<>();
        double flown = 0;
        double blind = 0;
        for (List<Point> path : tour.paths()) {
            Section section = new Section(problem.network().ground(), path);
            legs.add(section.flight(
                    problem.antenna(path.get(0)).z(),
                    problem.antenna(path.get(path.size() - 1)).z(),
                    height));
            for (Point step : section.steps) {
                ground.add(new Point(flown + step.x(), step.y()));
            }
            flown += section.along[path.size() - 1];
            blind += section.blind;
        }
        return Optional.of(new FlightPath(legs, ground, blind));
    }

    /** All waypoints in order. */
    public List<Point> points() {
        return Stream.concat(
                        Stream.of(legs.get(0).get(0)),
                        legs.stream().flatMap(leg -> leg.stream().skip(1)))
                .toList();
    }

    /** In metres, without the takeoff and the landing. */
    public double length() {
        List<Point> points = points();
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distanceTo(points.get(i)))
                .sum();
    }

    /** The waypoints as the metres flown over the map and the height there. */
    public List<Point> profile() {
        List<Point> points = points();
        double[] along = along(points);
        return IntStream.range(0, along.length)
                .mapToObj(i -> new Point(along[i], points.get(i).z()))
                .toList();
    }

    private static double[] along(List<Point> path) {
        double[] along = new double[path.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1]
                    + Math.hypot(
                            path.get(i).x() - path.get(i - 1).x(),
                            path.get(i).y() - path.get(i - 1).y());
        }
        return along;
    }

    /** The ground under one leg, unrolled. */
    private static final class Section {
        final double[] along;

        /** Both ends of each step, at a height that the ground does not pass there. */
        final List<Point> steps = new ArrayList<>();

        double blind;
        private final Ground ground;
        private final List<Point> path;

        Section(Ground ground, List<Point> path) {
            this.ground = ground;
            this.path = path;
            along = along(path);
            for (int part = 1; part < along.length; part++) {
                survey(part, along[part - 1], along[part]);
            }
        }

        private Point at(int part, double metres, double z) {
            Point from = path.get(part - 1);
            Point to = path.get(part);
            double share = (metres - along[part - 1]) / Math.max(along[part] - along[part - 1], Double.MIN_NORMAL);
            return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()), z);
        }

        private void survey(int part, double from, double to) {
            Point middle = at(part, (from + to) / 2, 0);
            Ground.Span span = ground.span(middle.x(), middle.y(), (to - from) / 2);
            boolean settled = !span.isKnown() || (span.whole() && span.highest() - span.lowest() <= STEP);
            if (!settled && to - from > Math.max(SHORTEST_STEP, along[along.length - 1] / MOST_STEPS)) {
                survey(part, from, (from + to) / 2);
                survey(part, (from + to) / 2, to);
                return;
            }
            blind += Double.isNaN(ground.height(middle.x(), middle.y())) ? to - from : 0;
            if (span.isKnown()) {
                steps.addAll(List.of(new Point(from, span.highest()), new Point(to, span.highest())));
            }
        }

        /**
         * A corner is a waypoint anyway, so it rises to where a taut line over the ground would be, and more are added
         * between.
         */
        List<Point> flight(double start, double end, double height) {
            Point first = new Point(0, start);
            Point last = new Point(along[along.length - 1], end);
            Climb whole = new Climb(first, last, steps, height - DIP);
            Climb taut = whole.isClear() ? whole : new Climb(first, last, steps, height - STEP);
            List<Point> flight = new ArrayList<>(List.of(at(1, 0, start)));
            for (int part = 1; part < along.length; part++) {
                Point from =
                        new Point(along[part - 1], flight.get(flight.size() - 1).z());
                Point to = part == along.length - 1 ? last : new Point(along[part], taut.lowestAt(along[part]));
                List<Point> full = new Climb(from, to, steps, height - STEP).waypoints();
                List<Point> low = new Climb(from, to, steps, height - DIP).waypoints();
                for (Point added : full.size() <= low.size() ? full : low) {
                    flight.add(at(part, added.x(), added.y()));
                }
                flight.add(new Point(path.get(part).x(), path.get(part).y(), to.y()));
            }
            return flight;
        }
    }
}
