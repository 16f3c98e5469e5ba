package org.wsn.solver.internal.parked;

import static org.wsn.solver.internal.linear.Dense.addMultiple;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.tour.Relaxation;

/**
 * The state of the dual simplex: the candidates whose stays are basic, as many sensors whose batteries run out, the
 * inverse of the square block where they meet, and the prices. The slack rows are left out, so a basis is as small as a
 * tour.
 */
public final class Basis implements Relaxation.WarmStart {
    int size;
    int[] candidates = new int[0];
    int[] sensors = new int[0];

    /** Indexed by a candidate's place, then by a sensor's. */
    double[][] inverse = new double[0][];

    /** The dual value of each tight row. */
    double[] prices = new double[0];

    /** The reduced cost of every candidate. */
    final double[] reduced;

    /** Pivots since the inverse was last computed from the matrix. */
    int age;

    private final StayMatrix matrix;

    /** The candidates and then the sensors. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Members(char[] indices) implements Relaxation.Outline {
        @Override
        public long bytes() {
            return 2L * indices.length;
        }
    }

    /** An empty basis, from which a solve starts cold. */
    public Basis(StayMatrix matrix) {
        this.matrix = matrix;
        reduced = new double[matrix.worth.length];
    }

    @Override
    public void copyFrom(Relaxation.WarmStart start) {
        Basis other = (Basis) start;
        reserve(other.size);
        size = other.size;
        age = other.age;
        System.arraycopy(other.candidates, 0, candidates, 0, size);
        System.arraycopy(other.sensors, 0, sensors, 0, size);
        System.arraycopy(other.prices, 0, prices, 0, size);
        System.arraycopy(other.reduced, 0, reduced, 0, reduced.length);
        for (int p = 0; p < size; p++) {
            System.arraycopy(other.inverse[p], 0, inverse[p], 0, size);
        }
    }

    /** Makes the next solve start cold. */
    void clear() {
        size = 0;
        age = 0;
    }

    /** It is empty if there are too many candidates or sensors for an index to fit. */
    @Override
    public Relaxation.Outline outline() {
        char[] outline = new char[2 * size];
        for (int p = 0; p < size; p++) {
            if (Math.max(candidates[p], sensors[p]) > Character.MAX_VALUE) {
                return new Members(new char[0]);
            }
            outline[p] = (char) candidates[p];
            outline[size + p] = (char) sensors[p];
        }
        return new Members(outline);
    }

    @Override
    public void resume(Relaxation.@Nullable Outline from) {
        char[] outline = from instanceof Members members ? members.indices() : new char[0];
        clear();
        reserve(outline.length / 2);
        size = outline.length / 2;
        for (int p = 0; p < size; p++) {
            candidates[p] = outline[p];
            sensors[p] = outline[size + p];
        }
        if (size > 0 && !refactorise()) {
            clear();
        }
    }

    private void reserve(int needed) {
        if (needed > candidates.length) {
            int room = needed + needed / 2 + 8;
            candidates = Arrays.copyOf(candidates, room);
            sensors = Arrays.copyOf(sensors, room);
            prices = Arrays.copyOf(prices, room);
            double[][] old = inverse;
            inverse = new double[room][];
            Arrays.setAll(inverse, p -> p < old.length ? Arrays.copyOf(old[p], room) : new double[room]);
        }
    }

    /**
     * Borders the block with a sensor whose slack is basic, as one more place, so that it can leave like any candidate.
     *
     * @param row that slack's row of the inverse
     */
    void addSlack(int sensor, double[] row) {
        reserve(size + 1);
        for (int p = 0; p < size; p++) {
            inverse[p][size] = 0;
        }
        System.arraycopy(row, 0, inverse[size], 0, size);
        inverse[size][size] = 1;
        sensors[size] = sensor;
        prices[size] = 0;
        size++;
    }

    /** Replaces the variable at a place by one whose column, multiplied by the inverse, is given. */
    void pivot(int place, double[] column) {
        double[] pivotRow = inverse[place];
        double scale = 1 / column[place];
        for (int q = 0; q < size; q++) {
            pivotRow[q] *= scale;
        }
        for (int p = 0; p < size; p++) {
            if (p != place && column[p] != 0) {
                addMultiple(inverse[p], -column[p], pivotRow, size);
            }
        }
        age++;
    }

    /** Takes out a sensor whose slack has just become basic at a place. */
    void removeSlack(int place, int sensorPlace) {
        size--;
        double[] spare = inverse[place];
        inverse[place] = inverse[size];
        inverse[size] = spare;
        candidates[place] = candidates[size];
        for (int p = 0; p < size; p++) {
            inverse[p][sensorPlace] = inverse[p][size];
        }
        sensors[sensorPlace] = sensors[size];
        prices[sensorPlace] = prices[size];
    }

    /** Computes the inverse and the prices afresh, by Gauss-Jordan elimination. False if they are of no use. */
    boolean refactorise() {
        double[][] block = new double[size][2 * size];
        for (int q = 0; q < size; q++) {
            for (int p = 0; p < size; p++) {
                block[q][p] = matrix.columns[candidates[p]][sensors[q]];
            }
            block[q][size + q] = 1;
        }
        for (int p = 0; p < size; p++) {
            int best = p;
            for (int q = p; q < size; q++) {
                best = Math.abs(block[q][p]) > Math.abs(block[best][p]) ? q : best;
            }
            double[] row = block[best];
            block[best] = block[p];
            block[p] = row;
            if (Math.abs(row[p]) < 1e-12) {
                return false;
            }
            for (int q = 0; q < size; q++) {
                if (q != p) {
                    addMultiple(block[q], -block[q][p] / row[p], row, row.length);
                }
            }
        }
        Arrays.fill(prices, 0);
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                inverse[p][q] = block[p][size + q] / block[p][p];
            }
            addMultiple(prices, matrix.aim[candidates[p]], inverse[p], size);
        }
        age = 0;
        boolean dualFeasible = Arrays.stream(prices).allMatch(price -> price > -1e-9);
        reprice();
        return dualFeasible;
    }

    /** Cuts negative prices off, and computes the reduced costs from the matrix, free of drift. */
    void reprice() {
        System.arraycopy(matrix.aim, 0, reduced, 0, reduced.length);
        for (int q = 0; q < size; q++) {
            prices[q] = Math.max(0, prices[q]);
            addMultiple(reduced, -prices[q], matrix.row(sensors[q]), reduced.length);
        }
    }
}
