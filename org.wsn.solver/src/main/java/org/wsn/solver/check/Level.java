package org.wsn.solver.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/** The sensors at one hop count, sorted from west to east so that a look-up reads only a strip of them. */
final class Level {
    private final Network network;
    private final int[] sensors;
    private final double[] east;
    private final double[] north;
    private final double reach;
    private final DoubleSummaryStatistics extent;

    Level(Network network, int[] members) {
        this.network = network;
        sensors = Arrays.stream(members)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> place(j).x()))
                .mapToInt(Integer::intValue)
                .toArray();
        east = Arrays.stream(sensors).mapToDouble(j -> place(j).x()).toArray();
        north = Arrays.stream(sensors).mapToDouble(j -> place(j).y()).toArray();
        extent = Arrays.stream(north).summaryStatistics();
        reach = network.radio().range() + Point.SLACK;
    }

    /** The nearest member within radio range, the first declared among equals; -1 if there is none. */
    int nearestInRange(Point from) {
        if (from.y() - extent.getMax() > reach || extent.getMin() - from.y() > reach) {
            return -1;
        }
        int found = Arrays.binarySearch(east, from.x());
        int middle = found < 0 ? -found - 1 : found;
        int best = -1;
        double bestNanometres = Double.POSITIVE_INFINITY;
        double squaredLimit = squareWithMargin(reach);
        for (int step = -1; step <= 1; step += 2) {
            for (int i = step < 0 ? middle - 1 : middle; i >= 0 && i < east.length; i += step) {
                double across = (east[i] - from.x()) * (east[i] - from.x());
                if (across > squaredLimit) {
                    break;
                }
                if (across + (north[i] - from.y()) * (north[i] - from.y()) <= squaredLimit) {
                    double distance = from.distanceTo(place(sensors[i]));
                    double nanometres = Math.rint(distance * 1e9);
                    if (distance <= reach
                            && (nanometres < bestNanometres || (nanometres == bestNanometres && sensors[i] < best))) {
                        best = sensors[i];
                        bestNanometres = nanometres;
                        squaredLimit = squareWithMargin(distance);
                    }
                }
            }
        }
        return best;
    }

    /** Wide enough that neither rounding nor a tie is missed. */
    private static double squareWithMargin(double metres) {
        double wider = metres * (1 + 1e-9) + 1e-8;
        return wider * wider;
    }

    private Point place(int sensor) {
        return network.sensor(sensor).position();
    }
}
