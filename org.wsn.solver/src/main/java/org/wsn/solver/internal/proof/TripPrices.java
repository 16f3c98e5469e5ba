package org.wsn.solver.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.wsn.solver.internal.linear.BoxedSimplex;
import org.wsn.solver.internal.linear.SparseVectors;
import org.wsn.solver.internal.proof.TripTable.Trip;
import org.wsn.solver.internal.run.Clock;

/**
 * Prices for the demands, by which no round of some number of trips is shorter than a bound. Column generation on the LP that covers
 * the demands with trips finds good ones, and any give a bound: a round's length is the sum of the prices, and of what each of
 * its trips costs beyond those that it earns.
 */
final class TripPrices {
    private static final int ROUNDS = 40;
    private static final int ADDED = 60;

    /** What the LP pays for leaving a demand unmet, in longest trips. */
    private static final double UNMET = 50;

    /** How many trips a round has. */
    final int count;

    private final double[] prices;

    /** By each byte of a mask of demands, the sum of their prices. */
    private final double[][] sums = new double[4][256];

    private double leastExcess;

    TripPrices(List<Trip> trips, int demands, int count, Clock clock) {
        this.count = count;
        prices = new double[demands];
        double unit = 1e-9 + trips.stream().mapToDouble(Trip::metres).max().orElse(0);
        List<Trip> columns = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double worth = solve(columns, unit, clock);
            clock.spend(8L * trips.size());
            PriorityQueue<Trip> cheapest = new PriorityQueue<>(Comparator.comparingDouble(trip -> -excess(trip)));
            double limit = worth - 1e-7 * unit;
            leastExcess = Double.POSITIVE_INFINITY;
            for (Trip trip : trips) {
                double excess = excess(trip);
                leastExcess = Math.min(leastExcess, excess);
                if (excess < limit && cheapest.add(trip) && cheapest.size() > ADDED) {
                    limit = excess(cheapest.remove());
                }
            }
            if (!columns.addAll(cheapest)) {
                break;
            }
        }
    }

    /** Takes the prices from the LP over some trips, and returns the excess under which a further one would help. */
    private double solve(List<Trip> columns, double unit, Clock clock) {
        int rows = prices.length + 1;
        SparseVectors matrix = new SparseVectors();
        double[] cost = new double[columns.size() + 2 * rows];
        for (Trip trip : columns) {
            cost[matrix.count] = trip.metres() / unit;
            for (int rest = trip.meets(); rest != 0; rest &= rest - 1) {
                matrix.add(Integer.numberOfTrailingZeros(rest), -1);
            }
            matrix.add(prices.length, 1);
            matrix.end();
        }
        for (int i = 0; i < 2 * rows; i++) {
            cost[matrix.count] = i < rows ? UNMET : 0;
            matrix.add(i % rows, i < prices.length ? -1 : 1);
            matrix.end();
        }
        double[] target = new double[rows];
        Arrays.fill(target, -1);
        target[prices.length] = count;
        BoxedSimplex simplex = new BoxedSimplex(matrix, cost, target, 20L * cost.length, clock);
        Arrays.fill(simplex.upper, 0, cost.length - 1, Double.POSITIVE_INFINITY);
        simplex.solve(Double.POSITIVE_INFINITY);
        double[] duals = simplex.duals();
        Arrays.setAll(prices, demand -> Math.max(0, -duals[demand]) * unit);
        for (int demand = 0; demand < prices.length; demand++) {
            int bit = 1 << demand % 8;
            for (int mask = 0; mask < bit; mask++) {
                sums[demand / 8][bit | mask] = sums[demand / 8][mask] + prices[demand];
            }
        }
        return duals[prices.length] * unit;
    }

    private double of(int demands) {
        return sums[0][demands & 255]
                + sums[1][demands >> 8 & 255]
                + sums[2][demands >> 16 & 255]
                + sums[3][demands >>> 24];
    }

    private double excess(Trip trip) {
        return trip.metres() - of(trip.meets());
    }

    /** By how much a round with a trip is longer than the bound at least. */
    double surcharge(Trip trip) {
        return excess(trip) - leastExcess;
    }

    /** The least metres of so many trips that meet these demands. */
    double bound(int demands, int trips) {
        return of(demands) + (trips == 0 ? 0 : trips * leastExcess);
    }
}
