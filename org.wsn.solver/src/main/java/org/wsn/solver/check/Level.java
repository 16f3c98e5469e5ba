package org.wsn.solver.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/** The sensors at one hop count, sorted from west to east so that a look-up reads only a strip of them. */
final class Level {
    private final int[] sensors;
    private final Point[] points;
    private final double reach;
    private final DoubleSummaryStatistics north;

    Level(Network network, int[] members) {
        sensors = Arrays.stream(members)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        j -> network.sensor(j).position().x()))
                .mapToInt(Integer::intValue)
                .toArray();
        points = Arrays.stream(sensors)
                .mapToObj(j -> network.sensor(j).position())
                .toArray(Point[]::new);
        north = Arrays.stream(points).mapToDouble(Point::y).summaryStatistics();
        reach = network.radio().range() + Point.SLACK;
    }

    /** The nearest member within radio range, the first declared among equals; -1 if there is none. */
    int nearestInRange(Point from) {
        if (from.x() - points[points.length - 1].x() > reach
                || points[0].x() - from.x() > reach
                || from.y() - north.getMax() > reach
                || north.getMin() - from.y() > reach) {
            return -1;
        }
        int best = -1;
        double bestNanometres = Double.POSITIVE_INFINITY;
        for (int i = firstInStrip(from); i < points.length && points[i].x() - from.x() <= reach; i++) {
            double distance = from.distanceTo(points[i]);
            if (distance <= reach) {
                double nanometres = Math.rint(distance * 1e9);
                if (nanometres < bestNanometres || (nanometres == bestNanometres && sensors[i] < best)) {
                    best = sensors[i];
                    bestNanometres = nanometres;
                }
            }
        }
        return best;
    }

    private int firstInStrip(Point from) {
        int low = 0;
        int high = points.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (from.x() - points[middle].x() > reach) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
