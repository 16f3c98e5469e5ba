package org.wsn.solver.internal.guide;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;

/**
 * How far the data is from a set of stops: the weighted sum, over the cells of a coarse grid, of a power of the
 * distance to the nearest stop. Every hop costs energy, so a tour should spread over the field. The figures are whole
 * numbers, which processors add up several at a time. Not thread-safe.
 */
final class Remoteness {
    private static final int CELLS_ACROSS = 18;
    private static final int FARTHEST = 8191;
    private static final int HEAVIEST = 255;

    private final FlowNetwork net;
    private final List<Place> candidates;
    private final int[] cellOf;
    private final Point[] centres;
    private final double span;
    private final double[] share;
    private final int[] weight;
    private final int[] @Nullable [] rows;
    /** For each cell, the figure of the nearest stop. */
    private final int[] nearest;

    private long[] open;
    private final Clock clock;

    Remoteness(Network network, FlowNetwork net, List<Place> candidates, Clock clock) {
        this.clock = clock;
        this.net = net;
        this.candidates = candidates;
        DoubleSummaryStatistics east = network.sensors().stream()
                .mapToDouble(sensor -> sensor.position().x())
                .summaryStatistics();
        DoubleSummaryStatistics north = network.sensors().stream()
                .mapToDouble(sensor -> sensor.position().y())
                .summaryStatistics();
        span = Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin())
                + network.radio().range();
        Map<Integer, List<Integer>> cells = IntStream.range(0, net.sensors)
                .boxed()
                .collect(Collectors.groupingBy(
                        j -> {
                            Point at = network.sensor(j).position();
                            int column = (int) ((at.x() - east.getMin()) / span * CELLS_ACROSS);
                            int row = (int) ((at.y() - north.getMin()) / span * CELLS_ACROSS);
                            return column * CELLS_ACROSS + row;
                        },
                        TreeMap::new,
                        Collectors.toList()));
        cellOf = new int[net.sensors];
        centres = new Point[cells.size()];
        int cell = 0;
        for (List<Integer> members : cells.values()) {
            for (int j : members) {
                cellOf[j] = cell;
            }
            centres[cell++] = new Point(
                    members.stream()
                            .mapToDouble(j -> network.sensor(j).position().x())
                            .average()
                            .orElseThrow(),
                    members.stream()
                            .mapToDouble(j -> network.sensor(j).position().y())
                            .average()
                            .orElseThrow());
        }
        weight = new int[centres.length];
        nearest = new int[centres.length];
        Arrays.fill(nearest, FARTHEST);
        rows = new int[candidates.size()][];
        open = Bits.empty(rows.length + 1);
        share = new double[centres.length];
        double[] alike = new double[net.sensors];
        Arrays.fill(alike, 1);
        blend(alike, 1);
    }

    /** Lets each sensor's data count more the more a bit costs from there on. These costs count for a part. */
    void blend(double[] cost, double part) {
        double[] sums = new double[weight.length];
        for (int j = 0; j < cost.length; j++) {
            sums[cellOf[j]] += Double.isFinite(cost[j]) ? net.rate[j] * cost[j] * Math.sqrt(cost[j]) : 0;
        }
        double all = DoubleStream.of(sums).sum();
        Arrays.setAll(share, cell -> all > 0 ? (1 - part) * share[cell] + part * sums[cell] / all : share[cell]);
        double most = DoubleStream.of(share).max().orElseThrow();
        Arrays.setAll(weight, cell -> (int) Math.ceil(HEAVIEST * share[cell] / most));
    }

    private int[] row(int candidate) {
        int[] row = rows[candidate];
        if (row == null) {
            Point at = candidates.get(candidate).position();
            row = new int[centres.length];
            for (int cell = 0; cell < row.length; cell++) {
                double east = (at.x() - centres[cell].x()) / span;
                double north = (at.y() - centres[cell].y()) / span;
                double far = Math.min(1, Math.sqrt(east * east + north * north));
                row[cell] = (int) (FARTHEST * far * Math.sqrt(far)) + 1;
            }
            rows[candidate] = row;
            clock.count(10L * row.length);
        }
        return row;
    }

    /** Turns to these stops, and returns a figure above 0. */
    double of(long[] stops) {
        for (int stop : Bits.list(Bits.without(stops, open))) {
            int[] row = row(stop);
            for (int cell = 0; cell < row.length; cell++) {
                nearest[cell] = Math.min(nearest[cell], row[cell]);
            }
            clock.count(row.length / 2);
        }
        int[] gone = Bits.list(Bits.without(open, stops));
        int[] left = gone.length > 0 ? Bits.list(stops) : gone;
        for (int stop : gone) {
            int[] row = row(stop);
            for (int cell = 0; cell < row.length; cell++) {
                nearest[cell] = nearest[cell] == row[cell] ? nearestOf(left, cell) : nearest[cell];
            }
            clock.count(row.length / 2);
        }
        open = stops;
        int sum = 1;
        for (int cell = 0; cell < nearest.length; cell++) {
            sum += weight[cell] * nearest[cell];
        }
        return sum;
    }

    private int nearestOf(int[] stops, int cell) {
        int least = FARTHEST;
        for (int stop : stops) {
            least = Math.min(least, row(stop)[cell]);
        }
        clock.count(stops.length);
        return least;
    }

    /** What a further stop would take off it. */
    double gain(int candidate) {
        int[] row = row(candidate);
        int gain = 0;
        for (int cell = 0; cell < row.length; cell++) {
            gain += weight[cell] * Math.max(0, nearest[cell] - row[cell]);
        }
        clock.count(row.length / 4);
        return gain;
    }
}
