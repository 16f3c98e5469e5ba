package org.wsn.solver.internal.linear;

/**
 * The columns of a matrix that may move in a solve, each in a slot, and the rows that they make. The slots are a stack,
 * so a change costs nothing for the columns that came before it.
 */
final class ActiveColumns {
    int count;

    /** The column in each slot. */
    final int[] columns;

    private final SparseVectors matrix;

    /** Each column's slot, counted from 1; 0 if it has none. */
    private final int[] slots;

    /** Each row has room for all of its entries, and holds those up to its end. */
    private final int[] start;

    private final int[] end;
    private final int[] index;
    private final double[] value;

    ActiveColumns(SparseVectors matrix, int rows) {
        this.matrix = matrix;
        columns = new int[matrix.count];
        slots = new int[matrix.count];
        index = new int[matrix.start[matrix.count]];
        value = new double[index.length];
        start = new int[rows + 1];
        for (int k = 0; k < index.length; k++) {
            start[matrix.index[k] + 1]++;
        }
        for (int row = 0; row < rows; row++) {
            start[row + 1] += start[row];
        }
        end = start.clone();
    }

    /** Makes them the columns with an upper bound above 0. */
    void choose(double[] upper) {
        int kept = 0;
        while (kept < count && upper[columns[kept]] > 0) {
            kept++;
        }
        while (count > kept) {
            int column = columns[--count];
            slots[column] = 0;
            for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
                end[matrix.index[k]]--;
            }
        }
        for (int column = 0; column < slots.length; column++) {
            if (slots[column] == 0 && upper[column] > 0) {
                push(column);
            }
        }
    }

    private void push(int column) {
        for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
            int at = end[matrix.index[k]]++;
            index[at] = count;
            value[at] = matrix.value[k];
        }
        columns[count] = column;
        slots[column] = ++count;
    }

    /** -1 if it has none. */
    int slotOf(int column) {
        return slots[column] - 1;
    }

    /** Adds a multiple of a row to a vector that goes by slots. */
    void addRow(double[] bySlot, int row, double factor) {
        for (int k = start[row], last = end[row]; k < last; k++) {
            bySlot[index[k]] += factor * value[k];
        }
    }
}
