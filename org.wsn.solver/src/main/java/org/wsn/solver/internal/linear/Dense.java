package org.wsn.solver.internal.linear;

/** Arithmetic on the first entries of dense vectors. */
public final class Dense {
    private Dense() {}

    public static void addMultiple(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Adds multiples of the first so many sources. It takes four at a time, since short loops spend much on starting. */
    public static void addMultiples(double[] target, double[] factors, double[][] sources, int count) {
        int k = 0;
        for (; k + 3 < count; k += 4) {
            double[] a = sources[k];
            double[] b = sources[k + 1];
            double[] c = sources[k + 2];
            double[] d = sources[k + 3];
            double ofA = factors[k];
            double ofB = factors[k + 1];
            double ofC = factors[k + 2];
            double ofD = factors[k + 3];
            for (int i = 0; i < target.length; i++) {
                target[i] += (ofA * a[i] + ofB * b[i]) + (ofC * c[i] + ofD * d[i]);
            }
        }
        for (; k < count; k++) {
            addMultiple(target, factors[k], sources[k], target.length);
        }
    }

    public static double dot(double[] first, double[] second, int length) {
        // Four sums, since one would wait for each addition to finish.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            a += first[i] * second[i];
            b += first[i + 1] * second[i + 1];
            c += first[i + 2] * second[i + 2];
            d += first[i + 3] * second[i + 3];
        }
        for (; i < length; i++) {
            a += first[i] * second[i];
        }
        return (a + b) + (c + d);
    }
}
