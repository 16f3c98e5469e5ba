package org.wsn.solver.internal.parked;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;

/**
 * The energy rows, scaled so that no unit is left in them: a row is divided by its sensor's battery, and a candidate's
 * stay is counted as a share of the longest stay possible there. Every entry lies in [0, 1].
 *
 * <p>Two more rows treat the tour limit as batteries. Of the first, a full stay takes the candidate's share of the
 * length: no stay is more than full, and a tour is no shorter than the shares of its stops. The second counts the
 * stops. The battery that ends a full stay also drains during all other stays, at the slowest pace of any, and summing
 * that over the most stops that fit gives the row. Thread-safe.
 */
public final class StayMatrix {
    static final double TOLERANCE = 1e-10;

    final double[][] columns;

    /** The objective: a candidate's longest stay, in units of the longest of all. */
    final double[] worth;

    /**
     * The objective that is pivoted on and priced: each worth raised by its own tiny share. That breaks the ties of
     * regular layouts, on which the simplex would cycle, and can only raise a bound.
     */
    final double[] aim;
    /** The minimum stay at each candidate, as a share of its longest. */
    final double[] least;

    /** The share of each battery that one stop costs. */
    final double[] rebuild;

    /** The row of a sensor that produces data, and so has no zero in it. */
    final int fullRow;

    private final double unit;
    private final double dearestRebuild;
    private final double dearestStop;
    private final AtomicReferenceArray<double @Nullable []> rows;

    /**
     * Takes over the watts of each sensor at each candidate.
     *
     * @param shares for each candidate, the share of the tour limit that stopping there takes at least
     */
    public StayMatrix(Problem problem, double[][] power, IntToDoubleFunction shares, int mostStops) {
        List<Sensor> sensors = problem.network().sensors();
        double[] batteries = new double[sensors.size()];
        int busiest = 0;
        for (int j = 0; j < batteries.length; j++) {
            batteries[j] = sensors.get(j).energy();
            busiest =
                    sensors.get(j).rate() / batteries[j] > sensors.get(busiest).rate() / batteries[busiest]
                            ? j
                            : busiest;
        }
        fullRow = busiest;
        columns = power;
        double[] longest = new double[power.length];
        double slowest = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < power.length; candidate++) {
            double[] column = power[candidate];
            double fastest = 0;
            for (int j = 0; j < column.length; j++) {
                column[j] /= batteries[j];
                fastest = Math.max(fastest, column[j]);
                slowest = Math.min(slowest, column[j]);
            }
            for (int j = 0; j < column.length; j++) {
                column[j] /= fastest;
            }
            longest[candidate] = 1 / fastest;
            columns[candidate] = Arrays.copyOf(column, column.length + 2);
            columns[candidate][column.length] = shares.applyAsDouble(candidate);
        }
        unit = Arrays.stream(longest).max().orElse(1);
        worth = new double[power.length];
        aim = new double[power.length];
        least = new double[power.length];
        SplittableRandom random = new SplittableRandom(0);
        for (int candidate = 0; candidate < power.length; candidate++) {
            columns[candidate][batteries.length + 1] = (1 + (mostStops - 1) * slowest * longest[candidate]) / mostStops;
            worth[candidate] = longest[candidate] / unit;
            aim[candidate] = worth[candidate] * (1 + 1e-10 * random.nextDouble());
            least[candidate] = problem.mission().minSojourn() / longest[candidate];
        }
        rebuild = new double[batteries.length + 2];
        Arrays.setAll(
                rebuild, j -> j < batteries.length ? problem.network().radio().rebuild() / batteries[j] : 0);
        dearestRebuild = Arrays.stream(rebuild).max().orElse(0);
        dearestStop = 100 * problem.mission().minSojourn() + dearestRebuild * unit;
        rows = new AtomicReferenceArray<>(rebuild.length);
    }

    /** About the most seconds that a stop's minimum stay and rebuild can cost. */
    double dearestStop() {
        return dearestStop;
    }

    /** The seconds in one unit of the objective. */
    double unit() {
        return unit;
    }

    /** The seconds after which a sink at this candidate has emptied the first battery, rebuilds aside. */
    public double longestStay(int candidate) {
        return worth[candidate] * unit;
    }

    /** The share of a sensor's battery that one second at a candidate takes. */
    public double drain(int sensor, int candidate) {
        return columns[candidate][sensor] / longestStay(candidate);
    }

    /** Whether the batteries bear one stop at a candidate. */
    boolean admits(int candidate) {
        return bears(new int[] {candidate}, 1);
    }

    /** The lifetime of the tour that stops only there. */
    double alone(int candidate) {
        double share = 1;
        for (int j = 0; dearestRebuild > 0 && j < rebuild.length; j++) {
            if (columns[candidate][j] > 0) {
                share = Math.min(share, (1 - rebuild[j]) / columns[candidate][j]);
            }
        }
        return Math.max(0, share) * longestStay(candidate);
    }

    /** Whether the batteries bear the minimum stay at these candidates and the rebuilds of so many stops. */
    public boolean bears(int[] candidates, int stops) {
        double atMost = stops * dearestRebuild;
        for (int candidate : candidates) {
            atMost += least[candidate];
        }
        if (atMost <= 1) {
            return true;
        }
        for (int j = 0; j < rebuild.length; j++) {
            double used = stops * rebuild[j];
            for (int candidate : candidates) {
                used += columns[candidate][j] * least[candidate];
            }
            if (used > 1 + TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** One sensor's entries. Most rows never bind, so they are laid out on first use. */
    double[] row(int sensor) {
        double[] row = rows.get(sensor);
        if (row == null) {
            row = new double[columns.length];
            Arrays.setAll(row, candidate -> columns[candidate][sensor]);
            rows.set(sensor, row);
        }
        return row;
    }
}
