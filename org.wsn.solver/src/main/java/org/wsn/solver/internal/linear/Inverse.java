package org.wsn.solver.internal.linear;

import java.util.Arrays;

/**
 * The inverse of a basis in product form: the row operations of an elimination, a scale for each row, and a dense eta
 * column for each exchange since. Sparse columns of a few entries would spend their time on entering and leaving loops.
 */
final class Inverse {
    private static final double NOISE = 1e-15;

    /** Each operation subtracts a multiple of its source from its target. */
    private int[] sources;

    private int[] targets;
    private double[] multiples;
    private int operations;
    private final double[] scales;

    /** Each eta has 0 at its position, where its pivot would be. */
    private final double[][] etas;

    private final int[] positions;
    private final double[] pivots;
    private int exchanges;

    /** The places at which the row that is being solved may have an entry. */
    private final int[] filled;

    private final boolean[] listed;

    /** The identity with so many rows, which can take so many exchanges. */
    Inverse(int rows, int mostExchanges) {
        sources = new int[rows + 1];
        targets = new int[rows + 1];
        multiples = new double[rows + 1];
        scales = new double[rows];
        etas = new double[mostExchanges][];
        positions = new int[mostExchanges];
        pivots = new double[mostExchanges];
        filled = new int[rows + 1];
        listed = new boolean[rows];
        clear();
    }

    /** Makes it the identity. */
    void clear() {
        operations = 0;
        exchanges = 0;
        Arrays.fill(scales, 1);
    }

    /** Appends an operation of the elimination. */
    void subtract(int source, double multiple, int target) {
        if (operations == sources.length) {
            sources = Arrays.copyOf(sources, 2 * operations);
            targets = Arrays.copyOf(targets, 2 * operations);
            multiples = Arrays.copyOf(multiples, 2 * operations);
        }
        sources[operations] = source;
        targets[operations] = target;
        multiples[operations++] = multiple;
    }

    /** Divides a row after all operations. */
    void divide(int row, double pivot) {
        scales[row] = 1 / pivot;
    }

    /** Puts the column with this product in the basis at a position. */
    void replace(int position, double[] image) {
        if (etas[exchanges] == null) {
            etas[exchanges] = new double[image.length];
        }
        System.arraycopy(image, 0, etas[exchanges], 0, image.length);
        etas[exchanges][position] = 0;
        positions[exchanges] = position;
        pivots[exchanges++] = image[position];
    }

    /** Multiplies a column by the inverse, in place. */
    void solve(double[] column) {
        for (int k = 0; k < operations; k++) {
            column[targets[k]] -= multiples[k] * column[sources[k]];
        }
        scale(column);
        for (int eta = 0; eta < exchanges; eta++) {
            double entry = column[positions[eta]];
            if (Math.abs(entry) > NOISE) {
                column[positions[eta]] = entry / pivots[eta];
                Dense.addMultiple(column, -column[positions[eta]], etas[eta], column.length);
            }
        }
    }

    /** Multiplies a row by the inverse, in place. An eta changes only one entry, so a sparse row stays so past them. */
    void solveRow(double[] line) {
        int count = 0;
        for (int i = 0; exchanges > 0 && i < line.length; i++) {
            listed[i] = line[i] != 0;
            filled[count] = i;
            count += listed[i] ? 1 : 0;
        }
        for (int eta = exchanges - 1; eta >= 0; eta--) {
            double[] column = etas[eta];
            int position = positions[eta];
            double sum = 0;
            for (int k = 0; k < count; k++) {
                sum += column[filled[k]] * line[filled[k]];
            }
            if (listed[position] || Math.abs(sum) > NOISE) {
                line[position] = (line[position] - sum) / pivots[eta];
                filled[count] = position;
                count += listed[position] ? 0 : 1;
                listed[position] = true;
            }
        }
        scale(line);
        for (int k = operations - 1; k >= 0; k--) {
            line[sources[k]] -= multiples[k] * line[targets[k]];
        }
    }

    private void scale(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= scales[i];
        }
    }
}
