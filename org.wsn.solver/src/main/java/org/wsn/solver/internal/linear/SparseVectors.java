package org.wsn.solver.internal.linear;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** A list of sparse vectors in flat arrays, each built entry by entry and then ended. */
public final class SparseVectors {
    /** Vector v has the entries from {@code start[v]} up to {@code start[v + 1]}. */
    int[] start = new int[16];

    int[] index = new int[16];
    double[] value = new double[16];
    public int count;
    private int size;

    public void add(int at, double factor) {
        if (size == index.length) {
            index = Arrays.copyOf(index, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
        }
        index[size] = at;
        value[size++] = factor;
    }

    public void end() {
        if (count + 2 == start.length) {
            start = Arrays.copyOf(start, 2 * start.length);
        }
        start[++count] = size;
    }

    double dot(int vector, double[] dense) {
        double sum = 0;
        for (int k = start[vector], end = start[vector + 1]; k < end; k++) {
            sum += value[k] * dense[index[k]];
        }
        return sum;
    }

    void addTo(double[] dense, int vector, double factor) {
        for (int k = start[vector], end = start[vector + 1]; k < end; k++) {
            dense[index[k]] += factor * value[k];
        }
    }

    /** Adds the vector that is a weighted sum of earlier ones. */
    public void addSum(int[] vectors, double[] weights) {
        Map<Integer, Double> sum = new TreeMap<>();
        for (int i = 0; i < vectors.length; i++) {
            for (int k = start[vectors[i]]; k < start[vectors[i] + 1]; k++) {
                sum.merge(index[k], weights[i] * value[k], Double::sum);
            }
        }
        sum.forEach(this::add);
        end();
    }
}
