package org.wsn.solver.internal.linear;

import java.util.Arrays;
import org.wsn.solver.internal.run.Clock;

/**
 * A sparse dual simplex for columns between 0 and an upper bound. Bounds may change between solves: a column that is
 * worth more than it costs starts at its upper bound, so any basis will do.
 */
public final class BoxedSimplex {
    private static final double FEASIBLE = 1e-11;
    private static final double DUAL_TOLERANCE = 1e-13;
    private static final double SMALLEST_PIVOT = 1e-9;
    private static final double NOISE = 1e-15;
    private static final int FRESH_FACTORS = 60;

    /** How a solve ended. */
    public enum End {
        OPTIMAL,
        CUT_OFF,
        INFEASIBLE,
        STALLED
    }

    /** Where a solve ended, for a similar one to start from. It fits every simplex with the same matrix. */
    public static final class Bookmark {
        private final int[] basis;
        private final float[] weights;

        private Bookmark(int[] basis, float[] weights) {
            this.basis = basis;
            this.weights = weights;
        }

        public long bytes() {
            return 8L * basis.length;
        }
    }

    public final double[] upper;
    public final double[] value;

    private final int rows;
    private final int firstSlack;
    private final long pivotOperations;
    private final Clock clock;
    private final SparseVectors matrix;
    private final double[] cost;
    private final double[] target;
    private final int[] basis;
    private final boolean[] basic;

    /** By row: the value of its basic column, that column's upper bound, and the squared norm of its row of the inverse. */
    private final double[] level;

    private final double[] ceiling;
    private final double[] weight;

    private final Inverse inverse;
    private final Factorisation factors;

    /** The arrays below go by its slots. */
    private final ActiveColumns active;

    private final double[] reduced;
    private final double[] pivotRow;

    /** 1 at the lower bound, -1 at the upper, and 0 in the basis. */
    private final double[] side;

    private final int[] eligible;
    private final double[] line;
    private final double[] image;
    private final double[] scratch;
    private int sinceFresh;
    private long steps;

    /** Takes over a matrix whose last columns are the slacks of its rows. Each pivot counts as so many operations. */
    public BoxedSimplex(SparseVectors matrix, double[] cost, double[] target, long pivotOperations, Clock clock) {
        this.pivotOperations = pivotOperations;
        this.matrix = matrix;
        this.cost = cost;
        this.target = target;
        this.clock = clock;
        rows = target.length;
        int all = matrix.count;
        firstSlack = all - rows;
        upper = new double[all];
        value = new double[all];
        basic = new boolean[all];
        level = new double[rows];
        ceiling = new double[rows];
        weight = new double[rows];
        inverse = new Inverse(rows, FRESH_FACTORS);
        active = new ActiveColumns(matrix, rows);
        reduced = new double[all];
        pivotRow = new double[all];
        side = new double[all];
        eligible = new int[all];
        basis = new int[rows];
        factors = new Factorisation(rows, inverse);
        line = new double[rows];
        image = new double[rows];
        scratch = new double[rows];
        restart();
    }

    /** Says that the columns which are open now will mostly stay so. That saves time in each solve. */
    public void keepOpen() {
        active.choose(upper);
    }

    /** Forgets the basis. */
    public void restart() {
        Arrays.fill(basic, false);
        for (int row = 0; row < rows; row++) {
            basis[row] = firstSlack + row;
            basic[basis[row]] = true;
        }
        Arrays.fill(weight, 1);
        inverse.clear();
        sinceFresh = 0;
    }

    /** Starts from these columns in the places of the first rows' slacks; -1 leaves a slack. */
    public void restart(int[] columns) {
        restart();
        for (int row = 0; row < columns.length; row++) {
            if (columns[row] >= 0) {
                basic[basis[row]] = false;
                basis[row] = columns[row];
                basic[basis[row]] = true;
            }
        }
        sinceFresh = FRESH_FACTORS;
    }

    public Bookmark bookmark() {
        float[] weights = new float[rows];
        for (int row = 0; row < rows; row++) {
            weights[row] = (float) weight[row];
        }
        return new Bookmark(basis.clone(), weights);
    }

    public void restore(Bookmark mark) {
        Arrays.fill(basic, false);
        for (int row = 0; row < rows; row++) {
            basis[row] = mark.basis[row];
            basic[basis[row]] = true;
            weight[row] = mark.weights[row];
        }
        sinceFresh = FRESH_FACTORS;
    }

    /** Pivots until the solution is feasible or costs at least {@code enough}. */
    public End solve(double enough) {
        steps += 5;
        clock.count(5 * pivotOperations);
        active.choose(upper);
        Arrays.fill(value, 0);
        End end = run(enough);
        for (int row = 0; row < rows; row++) {
            value[basis[row]] = level[row];
        }
        return end;
    }

    private End run(double enough) {
        double objective = recompute(true);
        for (int done = 0; done < 15 * rows + 200; done++) {
            clock.check();
            // A long run is chasing rounding errors, so it gets more lenient.
            int row = mostViolated(done < 5 * rows ? FEASIBLE : FEASIBLE * (done < 8 * rows ? 30 : 1000));
            if (row < 0 || objective >= enough) {
                return row < 0 ? End.OPTIMAL : End.CUT_OFF;
            }
            double excess = level[row] < 0 ? level[row] : level[row] - ceiling[row];
            Arrays.fill(line, 0);
            line[row] = Math.signum(excess);
            inverse.solveRow(line);
            int entering = entering();
            if (entering < 0) {
                return End.INFEASIBLE;
            }
            objective += pivot(row, entering, excess);
            objective = sinceFresh >= FRESH_FACTORS ? recompute(false) : objective;
        }
        return End.STALLED;
    }

    public double[] duals() {
        double[] duals = new double[rows];
        for (int row = 0; row < rows; row++) {
            duals[row] = cost[basis[row]];
        }
        inverse.solveRow(duals);
        return duals;
    }

    /** The duals that this basis has if one column alone costs anything. */
    public double[] ratesOf(int column) {
        double[] duals = new double[rows];
        for (int row = 0; row < rows; row++) {
            duals[row] = basis[row] == column ? 1 : 0;
        }
        inverse.solveRow(duals);
        return duals;
    }

    /** After an infeasible end, the direction in which the duals can grow without limit. */
    public double[] ray() {
        return line;
    }

    /** Renews the factors if they are due, and works out the basic values, and the reduced costs if asked. */
    private double recompute(boolean prices) {
        boolean singular = sinceFresh >= FRESH_FACTORS && !refactorise();
        sinceFresh = sinceFresh >= FRESH_FACTORS ? 0 : sinceFresh;
        if (singular) {
            restart();
        }
        if (prices || singular) {
            reprice();
        }
        System.arraycopy(target, 0, level, 0, rows);
        double objective = 0;
        for (int i = 0; i < active.count; i++) {
            if (side[i] < 0) {
                matrix.addTo(level, active.columns[i], -value[active.columns[i]]);
                objective += cost[active.columns[i]] * value[active.columns[i]];
            }
        }
        inverse.solve(level);
        for (int row = 0; row < rows; row++) {
            ceiling[row] = upper[basis[row]];
            objective += cost[basis[row]] * level[row];
        }
        return objective;
    }

    /** The columns move to other rows, and take their weights along. False if the basis is singular. */
    private boolean refactorise() {
        for (int row = 0; row < rows; row++) {
            value[basis[row]] = weight[row];
        }
        boolean regular = factors.factorise(matrix, basis);
        for (int row = 0; row < rows; row++) {
            weight[row] = value[basis[row]];
            value[basis[row]] = 0;
        }
        return regular;
    }

    private void reprice() {
        double[] duals = duals();
        for (int i = 0; i < active.count; i++) {
            int column = active.columns[i];
            reduced[i] = basic[column] ? 0 : cost[column] - matrix.dot(column, duals);
            boolean raised = reduced[i] < -1000 * DUAL_TOLERANCE && upper[column] < Double.POSITIVE_INFINITY;
            side[i] = basic[column] ? 0 : raised ? -1 : 1;
            value[column] = raised ? upper[column] : 0;
        }
    }

    /** The steepest edge. */
    private int mostViolated(double tolerance) {
        int best = -1;
        double steepest = 0;
        for (int row = 0; row < rows; row++) {
            double excess = Math.max(-level[row], level[row] - ceiling[row]);
            if (excess * Math.abs(excess) > steepest * weight[row] && excess > tolerance) {
                steepest = excess * excess / weight[row];
                best = row;
            }
        }
        return best;
    }

    /** Harris's ratio test: the largest pivot among those that keep the reduced costs' signs within a tolerance. */
    private int entering() {
        Arrays.fill(pivotRow, 0, active.count, 0);
        for (int row = 0; row < rows; row++) {
            if (Math.abs(line[row]) > NOISE) {
                active.addRow(pivotRow, row, line[row]);
            }
        }
        double limit = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int i = 0; i < active.count; i++) {
            double slope = pivotRow[i] * side[i];
            double room = reduced[i] * side[i];
            if (room < limit * slope && slope > SMALLEST_PIVOT) {
                eligible[count++] = i;
                limit = Math.min(limit, (Math.max(0, room) + DUAL_TOLERANCE) / slope);
            }
        }
        int best = -1;
        double largest = 0;
        for (int k = 0; k < count; k++) {
            int i = eligible[k];
            double slope = pivotRow[i] * side[i];
            if (slope > largest && reduced[i] * side[i] / slope <= limit) {
                largest = slope;
                best = i;
            }
        }
        return best;
    }

    /** Returns by how much the objective rises. */
    private double pivot(int row, int chosen, double excess) {
        int leaving = basis[row];
        int entering = active.columns[chosen];
        double dualStep = reduced[chosen] / pivotRow[chosen];
        if (!(dualStep > 0)) {
            // A step of 0 could go round in a circle. The next solve takes this shift of the cost back.
            dualStep = DUAL_TOLERANCE / Math.abs(pivotRow[chosen]) * (0.5 + steps % 7 / 14.0);
        }
        Dense.addMultiple(reduced, -dualStep, pivotRow, active.count);
        reduced[chosen] = 0;
        side[chosen] = 0;
        int slot = active.slotOf(leaving);
        if (slot >= 0) {
            reduced[slot] = -dualStep * Math.signum(excess);
            side[slot] = -Math.signum(excess);
        }
        Arrays.fill(image, 0);
        matrix.addTo(image, entering, 1);
        inverse.solve(image);
        reweigh(row);
        double step = excess / image[row];
        Dense.addMultiple(level, -step, image, rows);
        value[leaving] = excess < 0 ? 0 : upper[leaving];
        level[row] = value[entering] + step;
        ceiling[row] = upper[entering];
        inverse.replace(row, image);
        basic[leaving] = false;
        basic[entering] = true;
        basis[row] = entering;
        // Where the pivot's row and column disagree, the factors have worn out.
        boolean worn = !(Math.abs(Math.abs(image[row] / pivotRow[chosen]) - 1) < 1e-7);
        sinceFresh += worn ? FRESH_FACTORS : 1;
        steps++;
        clock.count(pivotOperations);
        return dualStep * Math.abs(excess);
    }

    /** Forrest and Goldfarb's update of the weights. */
    private void reweigh(int row) {
        double norm = Dense.dot(line, line, rows);
        System.arraycopy(line, 0, scratch, 0, rows);
        inverse.solve(scratch);
        double twice = 2 * Math.signum(scratch[row]);
        double scale = 1 / image[row];
        for (int i = 0; i < rows; i++) {
            double ratio = image[i] * scale;
            weight[i] = Math.max(1e-6, weight[i] + ratio * (ratio * norm - twice * scratch[i]));
        }
        weight[row] = norm * scale * scale;
    }
}
