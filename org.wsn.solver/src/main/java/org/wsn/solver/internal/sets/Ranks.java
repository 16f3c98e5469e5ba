package org.wsn.solver.internal.sets;

import java.util.Arrays;

/** Sorts indices by their figures, without boxing them. */
public final class Ranks {
    private Ranks() {}

    /** The index of the least figure first, and of equal ones the lower index. */
    public static int[] rising(double[] figures) {
        double[] sorted = figures.clone();
        Arrays.sort(sorted);
        long[] keys = new long[figures.length];
        Arrays.setAll(keys, i -> ((long) Arrays.binarySearch(sorted, figures[i]) << 32) | i);
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, rank -> (int) keys[rank]);
        return order;
    }

    /** The index of the greatest figure first, and of equal ones the lower index. */
    public static int[] falling(double[] figures) {
        double[] negated = new double[figures.length];
        Arrays.setAll(negated, i -> -figures[i]);
        return rising(negated);
    }
}
