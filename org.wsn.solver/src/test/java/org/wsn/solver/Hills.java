package org.wsn.solver;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;

/** Measured ground: a slope towards the east with steep cones on it, and discs that are not known, whose z is their radius. */
record Hills(double slope, List<Point> peaks, List<Point> holes) implements Ground {
    private static final double STEEP = 2;

    static Hills random(SplittableRandom random, int peaks, int holes) {
        return new Hills(
                random.nextInt(3) * 0.3,
                Stream.generate(() -> new Point(
                                random.nextDouble(-70, 70), random.nextDouble(-70, 70), random.nextDouble(10, 50)))
                        .limit(peaks)
                        .toList(),
                Stream.generate(() -> new Point(
                                random.nextDouble(-60, 60),
                                random.nextDouble(15, 60) * (2 * random.nextInt(2) - 1),
                                12))
                        .limit(holes)
                        .toList());
    }

    private double cones(double x, double y, double nearer) {
        double highest = 0;
        for (Point peak : peaks) {
            highest = Math.max(
                    highest,
                    peak.z()
                            - STEEP
                                    * Math.max(
                                            0,
                                            Math.sqrt((x - peak.x()) * (x - peak.x()) + (y - peak.y()) * (y - peak.y()))
                                                    - nearer));
        }
        return highest;
    }

    private boolean isKnown(double x, double y, double radius) {
        return holes.stream().allMatch(hole -> Math.hypot(x - hole.x(), y - hole.y()) > hole.z() + radius);
    }

    @Override
    public double height(double x, double y) {
        return isKnown(x, y, 0) ? slope * x + cones(x, y, 0) : Double.NaN;
    }

    @Override
    public Span span(double x, double y, double radius) {
        return isKnown(x, y, -radius)
                ? new Span(
                        slope * (x - radius) + cones(x, y, -radius),
                        slope * (x + radius) + cones(x, y, radius),
                        isKnown(x, y, radius))
                : new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);
    }

    @Override
    public boolean isMeasured() {
        return true;
    }
}
