package org.wsn.solver.internal.travel;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Travel;

/** Neighbour lists, by a sweep along the longer side of the field. Thread-safe. */
final class Neighbours {
    private final Point[] points;
    /** Each vertex's place on that side. */
    private final double[] along;

    private final AtomicReferenceArray<int @Nullable []> lists;
    private volatile int @Nullable [] order;

    Neighbours(Point[] points) {
        this.points = points;
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (Point point : points) {
            x.accept(point.x());
            y.accept(point.y());
        }
        boolean wide = x.getMax() - x.getMin() > y.getMax() - y.getMin();
        along = new double[points.length];
        Arrays.setAll(along, vertex -> wide ? points[vertex].x() : points[vertex].y());
        lists = new AtomicReferenceArray<>(points.length);
    }

    int[] of(int vertex, Legs.Measure legs) {
        int[] list = lists.get(vertex);
        if (list == null) {
            list = sweep(vertex, Legs.NEAREST, legs);
            lists.set(vertex, list);
        }
        return list;
    }

    /** The vertices in the order of the sweep, and then the rank of each. */
    private int[] order() {
        int[] known = order;
        if (known == null) {
            known = Arrays.copyOf(Ranks.rising(along), 2 * points.length);
            for (int rank = 0; rank < points.length; rank++) {
                known[points.length + known[rank]] = rank;
            }
            order = known;
        }
        return known;
    }

    /** The other vertices that lie within a distance along the sweep, among which are all within that distance. */
    IntStream strip(int vertex, double metres) {
        int[] sorted = order();
        int first = sorted[points.length + vertex];
        int last = first;
        while (first > 0 && along[vertex] - along[sorted[first - 1]] <= metres) {
            first--;
        }
        while (last + 1 < points.length && along[sorted[last + 1]] - along[vertex] <= metres) {
            last++;
        }
        return Arrays.stream(sorted, first, last + 1).filter(other -> other != vertex);
    }

    int[] sweep(int vertex, int most, Legs.Measure legs) {
        int[] sorted = order();
        int[] list = new int[Math.min(most, points.length - 1)];
        double[] metres = new double[list.length];
        Arrays.fill(metres, Double.POSITIVE_INFINITY);
        int last = list.length - 1;
        for (int step = 1, open = 2; open > 0 && last >= 0; step++) {
            open = 0;
            for (int side = -1; side <= 1; side += 2) {
                int rank = sorted[points.length + vertex] + side * step;
                if (rank >= 0 && rank < points.length && side * (along[sorted[rank]] - along[vertex]) < metres[last]) {
                    open++;
                    if (Travel.STRAIGHT.length(points[vertex], points[sorted[rank]]) < metres[last]) {
                        insert(list, metres, sorted[rank], legs.of(vertex, sorted[rank]));
                    }
                }
            }
        }
        return list;
    }

    private static void insert(int[] list, double[] metres, int vertex, double leg) {
        for (int i = list.length - 1; i >= 0 && leg < metres[i]; i--) {
            boolean further = i > 0 && leg < metres[i - 1];
            list[i] = further ? list[i - 1] : vertex;
            metres[i] = further ? metres[i - 1] : leg;
            if (!further) {
                return;
            }
        }
    }
}
