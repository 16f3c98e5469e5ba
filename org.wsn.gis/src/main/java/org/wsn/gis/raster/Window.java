package org.wsn.gis.raster;

import java.util.Arrays;

/** A rectangle of cells. */
record Window(int column, int row, int width, int height) {
    long cells() {
        return (long) width * height;
    }

    boolean holds(Window other) {
        return other.column >= column
                && other.row >= row
                && other.column + other.width <= column + width
                && other.row + other.height <= row + height;
    }

    Window moved(int right, int down) {
        return new Window(column + right, row + down, width, height);
    }

    Window grown(int margin) {
        return new Window(column - margin, row - margin, width + 2 * margin, height + 2 * margin);
    }

    /** The cells that are also in another window. */
    Window within(Window other) {
        int left = Math.max(column, other.column);
        int top = Math.max(row, other.row);
        return new Window(
                left,
                top,
                Math.max(0, Math.min(column + width, other.column + other.width) - left),
                Math.max(0, Math.min(row + height, other.row + other.height) - top));
    }

    /** Where a cell stands among this window's, row by row. */
    int index(int cellColumn, int cellRow) {
        return (cellRow - row) * width + cellColumn - column;
    }

    /** Copies those of this window's values that are data, and that lie in another window, into that window's. */
    void copy(float[] values, Window other, float[] into) {
        Window shared = within(other);
        for (int down = shared.row; down < shared.row + shared.height; down++) {
            for (int across = shared.column; across < shared.column + shared.width; across++) {
                float value = values[index(across, down)];
                if (!Float.isNaN(value)) {
                    into[other.index(across, down)] = value;
                }
            }
        }
    }

    /** A value for each cell, all without data. */
    float[] blank() {
        float[] values = new float[(int) cells()];
        Arrays.fill(values, Float.NaN);
        return values;
    }
}
