package org.wsn.solver.check;

import org.jspecify.annotations.Nullable;
import org.wsn.solver.model.Point;

/** The sensors at one hop count, in a k-d tree, so that a look-up reads only those near its answer. Not thread-safe. */
final class Level {
    private static final int LEAF = 8;
    private static final int DEEPEST = 100;

    private final Point[] places;
    private final int[] sensors;
    private final double reach;
    private final Cells cells;
    private final Box root;
    private int asking;
    private int best;
    private double bestNanometres;
    private double squaredLimit;

    /** Takes over the array of members. */
    Level(Cells cells, int[] members, double range) {
        this.cells = cells;
        places = cells.positions;
        sensors = members;
        reach = range + Point.SLACK;
        root = new Box(0, members.length, 0);
    }

    /** The nearest member that a sensor reaches, the first declared among equals; -1 if there is none. */
    int nearestInRange(int sensor) {
        Point from = places[sensor];
        asking = sensor;
        best = -1;
        bestNanometres = Double.POSITIVE_INFINITY;
        squaredLimit = squareWithMargin(reach);
        search(root, root.squaredGap(from), from);
        return best;
    }

    private void search(Box box, double squaredGap, Point from) {
        if (squaredGap > squaredLimit) {
            return;
        }
        if (box.lower == null || box.upper == null) {
            for (int i = box.start; i < box.end; i++) {
                consider(sensors[i], from.distanceTo(places[sensors[i]]));
            }
            return;
        }
        double toLower = box.lower.squaredGap(from);
        double toUpper = box.upper.squaredGap(from);
        search(toLower < toUpper ? box.lower : box.upper, Math.min(toLower, toUpper), from);
        search(toLower < toUpper ? box.upper : box.lower, Math.max(toLower, toUpper), from);
    }

    private void consider(int sensor, double distance) {
        double nanometres = Math.rint(distance * 1e9);
        if (distance <= reach
                && (nanometres < bestNanometres || (nanometres == bestNanometres && sensor < best))
                && cells.sees(asking, sensor)) {
            best = sensor;
            bestNanometres = nanometres;
            squaredLimit = squareWithMargin(distance);
        }
    }

    /** Wide enough that neither rounding nor a tie is missed. */
    private static double squareWithMargin(double metres) {
        double wider = metres * (1 + 1e-9) + 1e-8;
        return wider * wider;
    }

    private static double along(Point point, int axis) {
        return axis == 0 ? point.x() : axis == 1 ? point.y() : point.z();
    }

    /** The box around a stretch of the sensors, halved across its longest side. */
    private final class Box {
        final int start;
        int end;

        @Nullable
        Box lower;

        @Nullable
        Box upper;

        private final double[] least = new double[3];
        private final double[] most = new double[3];

        Box(int start, int end, int depth) {
            this.start = start;
            this.end = end;
            int longest = 0;
            for (int axis = 0; axis < 3; axis++) {
                least[axis] = along(places[sensors[start]], axis);
                most[axis] = least[axis];
                for (int i = start + 1; i < end; i++) {
                    double value = along(places[sensors[i]], axis);
                    least[axis] = value < least[axis] ? value : least[axis];
                    most[axis] = value > most[axis] ? value : most[axis];
                }
                longest = most[axis] - least[axis] > most[longest] - least[longest] ? axis : longest;
            }
            if (most[longest] == least[longest]) {
                // Of sensors at one spot, only the first declared can be anyone's parent.
                while (this.end > start + 1) {
                    sensors[start] = Math.min(sensors[start], sensors[--this.end]);
                }
            } else if (end - start > LEAF && depth < DEEPEST) {
                int middle = partition(longest, (least[longest] + most[longest]) / 2);
                if (middle > start && middle < end) {
                    lower = new Box(start, middle, depth + 1);
                    upper = new Box(middle, end, depth + 1);
                }
            }
        }

        private int partition(int axis, double divide) {
            int middle = start;
            for (int i = start; i < end; i++) {
                int sensor = sensors[i];
                if (along(places[sensor], axis) < divide) {
                    sensors[i] = sensors[middle];
                    sensors[middle++] = sensor;
                }
            }
            return middle;
        }

        double squaredGap(Point from) {
            return squaredGap(from.x(), 0) + squaredGap(from.y(), 1) + squaredGap(from.z(), 2);
        }

        private double squaredGap(double value, int axis) {
            double gap = value < least[axis] ? least[axis] - value : value > most[axis] ? value - most[axis] : 0;
            return gap * gap;
        }
    }
}
