package org.wsn.dsl.elevation;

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
}
