package org.wsn.solver.internal.rounds;

import java.util.Arrays;

/** The inverse of a basis, with the norms of its rows. */
final class DenseInverse {
    private static final double NOISE = 1e-14;

    private final double[][] rows;
    private final double[] norms;

    DenseInverse(int size) {
        rows = new double[size][size];
        norms = new double[size];
    }

    /** Becomes the identity. */
    void reset() {
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], 0);
            rows[i][i] = 1;
        }
        Arrays.fill(norms, 1);
    }

    void copyFrom(DenseInverse other) {
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(other.rows[i], 0, rows[i], 0, rows.length);
        }
        System.arraycopy(other.norms, 0, norms, 0, norms.length);
    }

    double[] row(int index) {
        return rows[index];
    }

    double squaredNorm(int index) {
        if (Double.isNaN(norms[index])) {
            norms[index] = dot(rows[index], rows[index]);
        }
        return norms[index];
    }

    /** Its product with a sparse column. */
    double[] times(int[] entries, double[] factors) {
        double[] image = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < entries.length; k++) {
                image[i] += rows[i][entries[k]] * factors[k];
            }
        }
        return image;
    }

    /** Puts the column with this product in the basis at a position. */
    void replace(int position, double[] image) {
        double[] pivot = rows[position];
        for (int k = 0; k < pivot.length; k++) {
            pivot[k] /= image[position];
        }
        norms[position] = Double.NaN;
        for (int i = 0; i < rows.length; i++) {
            double factor = image[i];
            if (i != position && Math.abs(factor) > NOISE) {
                double[] row = rows[i];
                for (int k = 0; k < row.length; k++) {
                    row[k] -= factor * pivot[k];
                }
                norms[i] = Double.NaN;
            }
        }
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }
}
