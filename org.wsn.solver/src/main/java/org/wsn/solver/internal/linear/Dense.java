package org.wsn.solver.internal.linear;

/** Arithmetic on the first entries of dense vectors. */
public final class Dense {
    private Dense() {}

    public static void addMultiple(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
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
