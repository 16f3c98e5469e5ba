package org.wsn.solver;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Network;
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

    /** The manual's rule for two radios in range, word by word. */
    static boolean letThrough(Network network, Point a, Point b) {
        double level = Math.hypot(b.x() - a.x(), b.y() - a.y());
        if (!network.hasShadows() || level <= 0.1) {
            return true;
        }
        Channel channel = network.radio().channel();
        DoubleUnaryOperator ground =
                x -> network.ground().height(a.x() + (b.x() - a.x()) * x / level, a.y() + (b.y() - a.y()) * x / level);
        double first = Math.max(a.z(), ground.applyAsDouble(0) + channel.antenna());
        double last = Math.max(b.z(), ground.applyAsDouble(level) + channel.antenna());
        double range = network.radio().range();
        return 20 * Math.log10(a.distanceTo(b))
                        + bullington(x -> ground.applyAsDouble(x) - first - (last - first) * x / level, level, channel)
                <= 20 * Math.log10(range) + bullington(x -> -channel.antenna(), range, channel) + 1e-7;
    }

    private static double bullington(DoubleUnaryOperator overLine, double length, Channel channel) {
        DoubleUnaryOperator above = x -> overLine.applyAsDouble(x) + x * (length - x) / 17e6;
        DoubleBinaryOperator v =
                (x, a) -> a * Math.sqrt(2 * length / (299_792_458 / channel.frequency() * x * (length - x)));
        ToDoubleFunction<DoubleUnaryOperator> most = figure -> IntStream.range(1, 64)
                .mapToDouble(i -> length * i / 64)
                .map(figure)
                .max()
                .orElseThrow();
        double p = most.applyAsDouble(x -> above.applyAsDouble(x) / x);
        double q = most.applyAsDouble(x -> above.applyAsDouble(x) / (length - x));
        double edge = p > 0
                ? v.applyAsDouble(q * length / (p + q), p * q * length / (p + q))
                : most.applyAsDouble(x -> v.applyAsDouble(x, above.applyAsDouble(x)));
        double j = edge <= -0.78 ? 0 : 6.9 + 20 * Math.log10(Math.sqrt(Math.pow(edge - 0.1, 2) + 1) + edge - 0.1);
        return j + (1 - Math.exp(-j / 6)) * (10 + 0.02 * length / 1000);
    }
}
