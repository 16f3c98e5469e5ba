package org.wsn.solver.internal.linear;

import java.util.Arrays;

/**
 * The inverse of a basis as a product of elementary matrices, each of which differs from the identity in one column.
 */
final class Etas {
    private static final double NOISE = 1e-15;

    /** Each matrix's column without its pivot. */
    final SparseVectors columns = new SparseVectors();

    private int[] rows = new int[64];
    private double[] pivots = new double[64];

    /** Ends the matrix whose entries have been added to {@link #columns}. */
    void end(int row, double pivot) {
        int next = columns.count;
        if (pivot == 1 && columns.entries() == columns.start[next]) {
            return;
        }
        if (next == rows.length) {
            rows = Arrays.copyOf(rows, 2 * next);
            pivots = Arrays.copyOf(pivots, 2 * next);
        }
        rows[next] = row;
        pivots[next] = pivot;
        columns.end();
    }

    /** Puts the column with this product in the basis at a position. */
    void replace(int position, double[] image) {
        for (int i = 0; i < image.length; i++) {
            if (i != position && Math.abs(image[i]) > NOISE) {
                columns.add(i, image[i]);
            }
        }
        end(position, image[position]);
    }

    /** Multiplies a column by the inverse, in place. */
    void solve(double[] column) {
        for (int eta = 0; eta < columns.count; eta++) {
            int row = rows[eta];
            if (column[row] != 0) {
                column[row] /= pivots[eta];
                columns.addTo(column, eta, -column[row]);
            }
        }
    }

    /** Multiplies a row by the inverse, in place. */
    void solveRow(double[] line) {
        for (int eta = columns.count - 1; eta >= 0; eta--) {
            line[rows[eta]] = (line[rows[eta]] - columns.dot(eta, line)) / pivots[eta];
        }
    }
}
