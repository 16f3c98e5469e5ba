package org.wsn.solver.internal.linear;

import java.util.Arrays;

/** Splits a basis into triangular factors by Gaussian elimination, taking the pivots that keep them sparse. */
final class Factorisation {
    private static final double SINGULAR = 1e-13;

    /** A pivot is at least this share of the largest entry in its column. */
    private static final double STABLE = 0.1;

    private final Inverse inverse;
    private final int size;

    /** Each column's entries: first the {@code active} ones, then up to {@code length} those in finished rows. */
    private final int[][] rowsOf;

    private final double[][] values;
    private final int[] active;
    private final int[] length;

    /** The columns that have had an entry in each row, and how many unfinished ones have. */
    private final int[][] columnsOf;

    private final int[] listed;
    private final int[] inRow;

    /** The row of each finished column's pivot; else -1. */
    private final int[] pivotRow;

    private final double[] pivots;
    private final int[] slot;

    /** Columns, and the complements of rows, that were down to one entry. */
    private int[] singles;

    private int singleCount;

    /** For bases of so many columns. It keeps its room from one to the next. */
    Factorisation(int size, Inverse inverse) {
        this.inverse = inverse;
        this.size = size;
        rowsOf = new int[size][0];
        values = new double[size][0];
        columnsOf = new int[size][6];
        active = new int[size];
        length = new int[size];
        listed = new int[size];
        inRow = new int[size];
        pivotRow = new int[size];
        pivots = new double[size];
        slot = new int[size];
        singles = new int[size];
    }

    /**
     * Fills the inverse, and reorders the basis so that each column stands at its pivot's row. False if it is singular.
     */
    boolean factorise(SparseVectors matrix, int[] basis) {
        inverse.clear();
        Arrays.fill(listed, 0);
        Arrays.fill(inRow, 0);
        Arrays.fill(pivotRow, -1);
        singleCount = 0;
        for (int column = 0; column < size; column++) {
            load(matrix, basis[column], column);
        }
        for (int i = 0; i < size; i++) {
            note(~i, inRow[i]);
            note(i, active[i]);
        }
        return run(basis);
    }

    private void load(SparseVectors matrix, int vector, int column) {
        int first = matrix.start[vector];
        int entries = matrix.start[vector + 1] - first;
        if (entries >= rowsOf[column].length) {
            rowsOf[column] = new int[entries + 5];
            values[column] = new double[entries + 5];
        }
        for (int k = 0; k < entries; k++) {
            rowsOf[column][k] = matrix.index[first + k];
            values[column][k] = matrix.value[first + k];
            list(matrix.index[first + k], column);
        }
        active[column] = entries;
        length[column] = entries;
    }

    private boolean run(int[] basis) {
        int[] order = new int[size];
        for (int step = 0; step < size; step++) {
            order[step] = next();
            int entry = stableEntry(order[step]);
            if (entry < 0) {
                return false;
            }
            eliminate(order[step], entry);
        }
        int[] before = basis.clone();
        for (int step = size - 1; step >= 0; step--) {
            int column = order[step];
            for (int k = active[column]; k < length[column]; k++) {
                inverse.subtract(pivotRow[column], values[column][k] / pivots[column], rowsOf[column][k]);
            }
            inverse.divide(pivotRow[column], pivots[column]);
            basis[pivotRow[column]] = before[column];
        }
        return true;
    }

    private void list(int row, int column) {
        if (listed[row] == columnsOf[row].length) {
            columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * listed[row]);
        }
        columnsOf[row][listed[row]++] = column;
        inRow[row]++;
    }

    private void note(int line, int entries) {
        if (entries == 1) {
            singles = singleCount == singles.length ? Arrays.copyOf(singles, 2 * singleCount) : singles;
            singles[singleCount++] = line;
        }
    }

    /** A column that is alone in a row, or else one of the sparsest. */
    private int next() {
        while (singleCount > 0) {
            int line = singles[--singleCount];
            if (line >= 0 && pivotRow[line] < 0) {
                return line;
            }
            for (int k = 0; line < 0 && inRow[~line] == 1 && k < listed[~line]; k++) {
                if (pivotRow[columnsOf[~line][k]] < 0) {
                    return columnsOf[~line][k];
                }
            }
        }
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int column = 0; column < size && fewest > 2; column++) {
            if (pivotRow[column] < 0 && active[column] < fewest) {
                best = column;
                fewest = active[column];
            }
        }
        return best;
    }

    /** The entry in the emptiest row among those that are large enough, or need no arithmetic. */
    private int stableEntry(int column) {
        int[] rows = rowsOf[column];
        double least = SINGULAR;
        for (int k = 0; k < active[column]; k++) {
            least = Math.max(least, STABLE * Math.abs(values[column][k]));
        }
        int best = -1;
        for (int k = 0; k < active[column]; k++) {
            if (Math.abs(values[column][k]) >= (inRow[rows[k]] == 1 ? SINGULAR : least)
                    && (best < 0 || inRow[rows[k]] < inRow[rows[best]])) {
                best = k;
            }
        }
        return best;
    }

    private void eliminate(int column, int entry) {
        int row = rowsOf[column][entry];
        pivotRow[column] = row;
        pivots[column] = values[column][entry];
        inRow[row] = 0;
        for (int k = 0; k < active[column]; k++) {
            if (k != entry) {
                inverse.subtract(row, values[column][k] / pivots[column], rowsOf[column][k]);
            }
        }
        for (int k = 0; k < listed[row]; k++) {
            if (pivotRow[columnsOf[row][k]] < 0) {
                subtract(columnsOf[row][k], column);
            }
        }
        for (int k = 0; k < active[column]; k++) {
            note(~rowsOf[column][k], --inRow[rowsOf[column][k]]);
        }
    }

    /** Finishes a column's entry in the pivot's row, and clears it out of the other rows. */
    private void subtract(int column, int pivot) {
        int row = pivotRow[pivot];
        int own = 0;
        while (rowsOf[column][own] != row) {
            own++;
        }
        double factor = values[column][own] / pivots[pivot];
        swap(column, own, --active[column]);
        int before = active[pivot] > 1 ? active[column] : 0;
        for (int k = 0; k < before; k++) {
            slot[rowsOf[column][k]] = k + 1;
        }
        for (int k = 0; k < active[pivot]; k++) {
            int other = rowsOf[pivot][k];
            if (other != row && slot[other] > 0) {
                values[column][slot[other] - 1] -= factor * values[pivot][k];
            } else if (other != row) {
                fill(column, other, -factor * values[pivot][k]);
            }
        }
        for (int k = 0; k < before; k++) {
            slot[rowsOf[column][k]] = 0;
        }
        note(column, active[column]);
    }

    private void fill(int column, int row, double value) {
        int end = length[column]++;
        if (end == rowsOf[column].length) {
            rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * end);
            values[column] = Arrays.copyOf(values[column], 2 * end);
        }
        rowsOf[column][end] = row;
        values[column][end] = value;
        swap(column, end, active[column]++);
        list(row, column);
    }

    private void swap(int column, int first, int second) {
        int row = rowsOf[column][first];
        double value = values[column][first];
        rowsOf[column][first] = rowsOf[column][second];
        values[column][first] = values[column][second];
        rowsOf[column][second] = row;
        values[column][second] = value;
    }
}
