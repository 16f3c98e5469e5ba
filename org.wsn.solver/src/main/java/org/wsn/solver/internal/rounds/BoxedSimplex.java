package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Clock;

/**
 * A dual simplex with a dense inverse, for costs of at least 0 and columns between 0 and an upper bound. Bounds may
 * change between solves: a column that is worth more than it costs starts at its upper bound, so any basis will do.
 */
final class BoxedSimplex {
    private static final double FEASIBLE = 1e-11;
    private static final double DUAL_TOLERANCE = 1e-13;
    private static final double SMALLEST_PIVOT = 1e-9;
    private static final int FRESH_INVERSE = 1000;

    /** How a solve ended. */
    enum End {
        OPTIMAL,
        CUT_OFF,
        INFEASIBLE,
        STALLED
    }

    final double[] upper;
    final double[] value;

    private final int rows;
    private final int firstSlack;
    private final Clock clock;
    private final int[][] entries;
    private final double[][] factors;
    private final double[] cost;
    private final double[] reduced;
    private final double[] pivotRow;
    private final double[] target;
    private final int[] basis;
    private final int[] eligible;

    /** Each column's place in the basis; -1 outside it. */
    private final int[] position;

    private final DenseInverse inverse;
    /** The columns that may move in this solve. */
    private int[] active = new int[0];

    private double[] ray = new double[0];
    private int sinceFresh;
    private long steps;

    BoxedSimplex(int rows, int columns, Clock clock) {
        this.rows = rows;
        this.clock = clock;
        firstSlack = columns;
        int all = columns + rows;
        entries = new int[all][];
        factors = new double[all][];
        cost = new double[all];
        reduced = new double[all];
        pivotRow = new double[all];
        upper = new double[all];
        value = new double[all];
        position = new int[all];
        eligible = new int[all];
        target = new double[rows];
        basis = new int[rows];
        inverse = new DenseInverse(rows);
        restart();
    }

    void column(int column, int[] inRows, double[] withFactors, double itsCost) {
        entries[column] = inRows;
        factors[column] = withFactors;
        cost[column] = itsCost;
    }

    void row(int row, double rightHandSide, boolean equal) {
        column(firstSlack + row, new int[] {row}, new double[] {1}, 0);
        upper[firstSlack + row] = equal ? 0 : Double.POSITIVE_INFINITY;
        target[row] = rightHandSide;
    }

    /** Forgets the basis. */
    void restart() {
        Arrays.fill(position, -1);
        inverse.reset();
        for (int row = 0; row < rows; row++) {
            basis[row] = firstSlack + row;
            position[basis[row]] = row;
        }
        sinceFresh = 0;
    }

    /** An action that brings back the basis as it is now. */
    Runnable bookmark() {
        reinvert();
        int[] kept = basis.clone();
        DenseInverse keptInverse = new DenseInverse(rows);
        keptInverse.copyFrom(inverse);
        return () -> {
            sinceFresh = 0;
            System.arraycopy(kept, 0, basis, 0, rows);
            Arrays.fill(position, -1);
            IntStream.range(0, rows).forEach(row -> position[basis[row]] = row);
            inverse.copyFrom(keptInverse);
        };
    }

    long steps() {
        return steps;
    }

    /** Pivots until the solution is feasible or costs at least {@code enough}. */
    End solve(double enough) {
        steps += 5;
        active = IntStream.range(0, cost.length)
                .filter(column -> upper[column] > 0)
                .toArray();
        double objective = recompute();
        for (int done = 0; done < 15 * rows + 200; done++) {
            clock.check();
            // A long run is chasing rounding errors, so it gets more lenient.
            int row = mostViolated(FEASIBLE * Math.pow(10, Math.min(3, Math.max(0, done / rows - 2))));
            if (row < 0 || objective >= enough) {
                return row < 0 ? End.OPTIMAL : End.CUT_OFF;
            }
            double excess = excess(basis[row]);
            int entering = entering(row, Math.signum(excess));
            if (entering < 0) {
                ray = Arrays.stream(inverse.row(row))
                        .map(entry -> entry * Math.signum(excess))
                        .toArray();
                return End.INFEASIBLE;
            }
            objective += pivot(row, entering, excess);
            objective = sinceFresh > FRESH_INVERSE ? recompute() : objective;
        }
        return End.STALLED;
    }

    double[] duals() {
        double[] duals = new double[rows];
        for (int row = 0; row < rows; row++) {
            double[] line = inverse.row(row);
            double factor = cost[basis[row]];
            for (int i = 0; factor != 0 && i < rows; i++) {
                duals[i] += factor * line[i];
            }
        }
        return duals;
    }

    /** The duals that this basis has if one column alone costs anything. */
    double[] ratesOf(int column) {
        return position[column] < 0 ? new double[rows] : inverse.row(position[column]);
    }

    /** After an infeasible end, the direction in which the duals can grow without limit. */
    double[] ray() {
        return ray;
    }

    private double recompute() {
        if (sinceFresh > FRESH_INVERSE) {
            reinvert();
        }
        double[] duals = duals();
        double[] rest = target.clone();
        double objective = 0;
        Arrays.fill(value, 0);
        for (int column : active) {
            reduced[column] = cost[column] - times(duals, column);
            boolean raised =
                    position[column] < 0 && reduced[column] < -1000 * DUAL_TOLERANCE && Double.isFinite(upper[column]);
            value[column] = raised ? upper[column] : 0;
            for (int k = 0; raised && k < entries[column].length; k++) {
                rest[entries[column][k]] -= factors[column][k] * value[column];
            }
            objective += cost[column] * value[column];
        }
        for (int row = 0; row < rows; row++) {
            value[basis[row]] = DenseInverse.dot(inverse.row(row), rest);
            objective += cost[basis[row]] * value[basis[row]];
        }
        return objective;
    }

    /** Brings the basic columns in again one by one, each in place of a slack that was not basic. */
    private void reinvert() {
        int[] wanted = IntStream.of(basis).filter(column -> column < firstSlack).toArray();
        boolean[] taken = new boolean[rows];
        IntStream.range(0, rows).forEach(row -> taken[row] = position[firstSlack + row] >= 0);
        restart();
        for (int column : wanted) {
            clock.check();
            double[] image = inverse.times(entries[column], factors[column]);
            int best = IntStream.range(0, rows)
                    .filter(row -> !taken[row])
                    .reduce((a, b) -> Math.abs(image[a]) >= Math.abs(image[b]) ? a : b)
                    .orElseThrow();
            if (Math.abs(image[best]) < SMALLEST_PIVOT) {
                restart();
                return;
            }
            taken[best] = true;
            exchange(best, column, image);
        }
        sinceFresh = 0;
    }

    private double times(double[] line, int column) {
        int[] inRows = entries[column];
        double[] withFactors = factors[column];
        double sum = 0;
        for (int k = 0; k < inRows.length; k++) {
            sum += line[inRows[k]] * withFactors[k];
        }
        return sum;
    }

    private double excess(int column) {
        return value[column] < 0 ? value[column] : Math.max(0, value[column] - upper[column]);
    }

    /** The steepest edge. */
    private int mostViolated(double tolerance) {
        int best = -1;
        double steepest = 0;
        for (int row = 0; row < rows; row++) {
            double excess = excess(basis[row]);
            if (Math.abs(excess) > tolerance && excess * excess > steepest * inverse.squaredNorm(row)) {
                steepest = excess * excess / inverse.squaredNorm(row);
                best = row;
            }
        }
        return best;
    }

    /** Harris's ratio test: the largest pivot among those that keep the reduced costs' signs within a tolerance. */
    private int entering(int row, double direction) {
        double[] line = inverse.row(row);
        double limit = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int column : active) {
            pivotRow[column] = position[column] < 0 ? times(line, column) : 0;
            double side = value[column] > 0 ? -1 : 1;
            double slope = pivotRow[column] * direction * side;
            if (slope > SMALLEST_PIVOT) {
                eligible[count++] = column;
                limit = Math.min(limit, (Math.max(0, reduced[column] * side) + DUAL_TOLERANCE) / slope);
            }
        }
        int best = -1;
        double largest = SMALLEST_PIVOT;
        for (int i = 0; i < count; i++) {
            int column = eligible[i];
            double side = value[column] > 0 ? -1 : 1;
            double slope = pivotRow[column] * direction * side;
            if (slope > largest && reduced[column] * side <= limit * slope) {
                largest = slope;
                best = column;
            }
        }
        return best;
    }

    /** Returns by how much the objective rises. */
    private double pivot(int row, int entering, double excess) {
        int leaving = basis[row];
        double dualStep = reduced[entering] / pivotRow[entering];
        if (!(dualStep * excess > 0)) {
            // A step of 0 could go round in a circle. The next recomputation takes this shift of the cost back.
            dualStep = Math.copySign(DUAL_TOLERANCE / Math.abs(pivotRow[entering]), excess) * (0.5 + steps % 7 / 14.0);
        }
        for (int column : active) {
            reduced[column] -= dualStep * pivotRow[column];
        }
        reduced[entering] = 0;
        reduced[leaving] = -dualStep;
        double[] image = inverse.times(entries[entering], factors[entering]);
        double step = excess / image[row];
        for (int i = 0; i < rows; i++) {
            value[basis[i]] -= step * image[i];
        }
        value[leaving] = excess < 0 ? 0 : upper[leaving];
        value[entering] += step;
        exchange(row, entering, image);
        steps++;
        return dualStep * excess;
    }

    private void exchange(int row, int entering, double[] image) {
        inverse.replace(row, image);
        position[basis[row]] = -1;
        basis[row] = entering;
        position[entering] = row;
        sinceFresh++;
    }
}
