package org.wsn.solver.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The ground under one leg, unrolled, and the flight over it. */
final class Section {
    /** A flight may be a metre under its height. Of that, this much is used, and the rest left for rounding. */
    private static final double DIP = 0.9;
    /** Where it matters, the ground is taken in steps that are at most so high. */
    private static final double STEP = 0.25;
    /** A waypoint that is added anyway keeps the height to within this. */
    private static final double TAUT = 0.1;
    /** The metres between the first samples of the ground, which show where it cannot matter. */
    private static final double SAMPLES = 8;

    private static final double SHORTEST_STEP = 0.02;
    private static final int MOST_STEPS = 100_000;

    private final Ground ground;
    private final List<Point> path;
    private final double[] along;
    private final double length;
    private final double shortest;

    Section(Ground ground, List<Point> path) {
        this.ground = ground;
        this.path = path;
        along = new double[path.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1]
                    + Math.hypot(
                            path.get(i).x() - path.get(i - 1).x(),
                            path.get(i).y() - path.get(i - 1).y());
        }
        length = along[along.length - 1];
        shortest = Math.max(SHORTEST_STEP, length / MOST_STEPS);
    }

    private Point at(int part, double metres, double z) {
        Point from = path.get(part - 1);
        Point to = path.get(part);
        double share = (metres - along[part - 1]) / Math.max(along[part] - along[part - 1], Double.MIN_NORMAL);
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()), z);
    }

    Optional<Point> gap() {
        Optional<Point> gap = Optional.empty();
        for (int part = 1; part < along.length && gap.isEmpty(); part++) {
            gap = gap(part, along[part - 1], along[part]);
        }
        return gap;
    }

    private Optional<Point> gap(int part, double from, double to) {
        Point middle = at(part, (from + to) / 2, 0);
        if (ground.span(middle.x(), middle.y(), (to - from) / 2).whole()) {
            return Optional.empty();
        }
        if (Double.isNaN(ground.height(middle.x(), middle.y()))) {
            return Optional.of(middle);
        }
        return to - from < 5 * shortest
                ? Optional.empty()
                : gap(part, from, (from + to) / 2).or(() -> gap(part, (from + to) / 2, to));
    }

    /** Both ends of each step, at a height that the ground does not pass there. */
    List<Point> ground() {
        return above(metres -> Double.NEGATIVE_INFINITY);
    }

    /** The same without the ground that stays under a line that never sags. */
    private List<Point> above(DoubleUnaryOperator line) {
        List<Point> steps = new ArrayList<>();
        for (int part = 1; part < along.length; part++) {
            survey(part, along[part - 1], along[part], line, steps);
        }
        return steps;
    }

    private void survey(int part, double from, double to, DoubleUnaryOperator line, List<Point> steps) {
        Point middle = at(part, (from + to) / 2, 0);
        Ground.Span span = ground.span(middle.x(), middle.y(), (to - from) / 2);
        if (!span.isKnown() || span.highest() <= Math.min(line.applyAsDouble(from), line.applyAsDouble(to))) {
            return;
        }
        if ((span.whole() && span.highest() - span.lowest() <= STEP) || to - from <= shortest) {
            steps.addAll(List.of(new Point(from, span.highest()), new Point(to, span.highest())));
        } else {
            survey(part, from, (from + to) / 2, line, steps);
            survey(part, (from + to) / 2, to, line, steps);
        }
    }

    private List<Point> samples() {
        List<Point> samples = new ArrayList<>();
        double apart = Math.max(SAMPLES, length / 1000);
        for (int part = 1; part < along.length && !ground.isLevel(); part++) {
            for (double metres = along[part - 1] + apart; metres < along[part]; metres += apart) {
                Point at = at(part, metres, 0);
                double z = ground.height(at.x(), at.y());
                if (!Double.isNaN(z)) {
                    samples.add(new Point(metres, z));
                }
            }
        }
        return samples;
    }

    /** A corner is a waypoint anyway, so it rises to where a taut line over the ground would be, and more are added between. */
    List<Point> flight(double start, double end, double height) {
        Point first = new Point(0, start);
        Point last = new Point(length, end);
        // The flight is never lower than a taut line over some of the ground, so ground that is a full dip under that
        // decides nothing.
        List<Point> steps = samples();
        Climb rough = new Climb(first, last, steps, height - DIP);
        steps.removeIf(sample -> sample.y() + height - DIP < rough.lowestAt(sample.x()) - 1e-6);
        steps.addAll(above(metres -> rough.lowestAt(metres) - height + DIP));
        steps.sort(Comparator.comparingDouble(Point::x));
        Climb taut = new Climb(first, last, steps, height - TAUT);
        List<Point> flight = new ArrayList<>(List.of(at(1, 0, start)));
        for (int part = 1; part < along.length; part++) {
            Point from =
                    new Point(along[part - 1], flight.get(flight.size() - 1).z());
            Point to = part == along.length - 1 ? last : new Point(along[part], taut.lowestAt(along[part]));
            List<Point> full = new Climb(from, to, steps, height - TAUT).waypoints();
            List<Point> low = new Climb(from, to, steps, height - DIP).waypoints();
            for (Point added : full.size() <= low.size() ? full : low) {
                flight.add(at(part, added.x(), added.y()));
            }
            flight.add(new Point(path.get(part).x(), path.get(part).y(), to.y()));
        }
        return flight;
    }
}
