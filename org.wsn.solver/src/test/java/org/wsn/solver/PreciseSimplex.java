package org.wsn.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The textbook simplex in 60 digits, so that the reference answers do not share the solvers' rounding errors. */
final class PreciseSimplex {
    private static final MathContext DIGITS = new MathContext(60);
    private static final BigDecimal ZERO = new BigDecimal("1e-40");

    private PreciseSimplex() {}

    /** The largest sum of x >= 0 with rows * x <= limits, for limits of 0 or more. Bland's rule keeps it from cycling. */
    static double maximiseSum(double[][] rows, double[] limits) {
        return maximiseSum(rows, limits, rows[0].length);
    }

    /** The same, counting only so many of the first columns. */
    static double maximiseSum(double[][] rows, double[] limits, int counted) {
        int columns = rows[0].length;
        BigDecimal[][] table = new BigDecimal[rows.length + 1][columns + 1];
        for (int i = 0; i <= rows.length; i++) {
            for (int k = 0; k <= columns; k++) {
                double entry = i == rows.length ? (k < counted ? -1 : 0) : k == columns ? limits[i] : rows[i][k];
                table[i][k] = BigDecimal.valueOf(entry);
            }
        }
        int[] free = IntStream.range(0, columns).toArray();
        int[] basic = IntStream.range(columns, columns + rows.length).toArray();
        while (true) {
            Optional<Integer> entering = IntStream.range(0, columns)
                    .boxed()
                    .filter(k -> table[rows.length][k].compareTo(ZERO.negate()) < 0)
                    .min(Comparator.comparingInt(k -> free[k]));
            if (entering.isEmpty()) {
                return table[rows.length][columns].doubleValue();
            }
            int column = entering.get();
            int row = IntStream.range(0, rows.length)
                    .boxed()
                    .filter(i -> table[i][column].compareTo(ZERO) > 0)
                    .min(Comparator.<Integer, BigDecimal>comparing(
                                    i -> table[i][columns].divide(table[i][column], DIGITS))
                            .thenComparingInt(i -> basic[i]))
                    .orElseThrow();
            pivot(table, row, column);
            int left = basic[row];
            basic[row] = free[column];
            free[column] = left;
        }
    }

    private static void pivot(BigDecimal[][] table, int row, int column) {
        BigDecimal pivot = table[row][column];
        table[row][column] = BigDecimal.ONE;
        Arrays.setAll(table[row], k -> table[row][k].divide(pivot, DIGITS));
        for (int i = 0; i < table.length; i++) {
            if (i != row) {
                BigDecimal[] other = table[i];
                BigDecimal factor = other[column];
                other[column] = BigDecimal.ZERO;
                Arrays.setAll(other, k -> other[k].subtract(factor.multiply(table[row][k]), DIGITS));
            }
        }
    }
}
