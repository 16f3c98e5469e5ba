package org.wsn.solver.internal.travel;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/** Tells the usual flight, under which all ground is known, from one whose legs must be looked at one by one. */
final class UnknownGround {
    /** The field is halved so many times at most. */
    private static final int DEPTH = 18;

    private UnknownGround() {}

    /** False only if no leg between these points crosses unknown ground. A leg bends only at the corners of zones. */
    static boolean mayLieBetween(Problem problem, List<Point> points) {
        if (!problem.mission().isFlight() || !problem.network().ground().isMeasured()) {
            return false;
        }
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        Stream.concat(
                        points.stream(),
                        problem.mission().terrain().outlines().stream().flatMap(List::stream))
                .forEach(point -> {
                    x.accept(point.x());
                    y.accept(point.y());
                });
        return !isKnown(
                problem.network().ground(),
                x.getMin(),
                y.getMin(),
                x.getMax() - x.getMin(),
                y.getMax() - y.getMin(),
                DEPTH);
    }

    private static boolean isKnown(Ground ground, double west, double south, double width, double depth, int halvings) {
        if (ground.span(west + width / 2, south + depth / 2, Math.hypot(width, depth) / 2)
                .whole()) {
            return true;
        }
        double across = width > depth ? width / 2 : 0;
        double up = width > depth ? 0 : depth / 2;
        return halvings > 0
                && isKnown(ground, west, south, width - across, depth - up, halvings - 1)
                && isKnown(ground, west + across, south + up, width - across, depth - up, halvings - 1);
    }
}
