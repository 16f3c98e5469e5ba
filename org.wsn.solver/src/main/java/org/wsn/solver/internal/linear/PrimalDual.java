package org.wsn.solver.internal.linear;

import java.util.Arrays;

/**
 * The primal-dual hybrid gradient method (Chambolle and Pock), reflected and drawn back to its start as in Halpern's
 * iteration. It approaches the least {@code cost · x} with {@code K x + offset} at most 0 and x at least 0. A step only
 * multiplies by K and its transpose, so time and memory are linear. Its results are rough, and prove nothing.
 */
public final class PrimalDual {
    /** The matrix K, which need not be stored. */
    public interface Matrix {
        /** Sets {@code rows} to K x. Its negative entries count with {@code sign}: -1 as they are, and 1 as positive. */
        void times(double[] x, double[] rows, double sign);

        /** The same for the transpose. */
        void transposedTimes(double[] y, double[] columns, double sign);
    }

    private final Matrix matrix;
    private final double[] cost;
    private final double[] offset;
    private final int equations;
    private final double[] primalStep;
    private final double[] dualStep;

    /**
     * Takes about how far each variable and each price may have to move. The steps that follow from these pass Schur's
     * test, and so converge whatever they are; good ones make it quick.
     *
     * @param equations so many of the first rows must be exactly 0
     */
    public PrimalDual(
            Matrix matrix, double[] cost, double[] offset, int equations, double[] primalScale, double[] dualScale) {
        this.matrix = matrix;
        this.cost = cost;
        this.offset = offset;
        this.equations = equations;
        primalStep = new double[cost.length];
        dualStep = new double[offset.length];
        matrix.transposedTimes(dualScale, primalStep, 1);
        matrix.times(primalScale, dualStep, 1);
        Arrays.setAll(primalStep, i -> primalStep[i] > 0 ? primalScale[i] / primalStep[i] : 0);
        Arrays.setAll(dualStep, r -> dualStep[r] > 0 ? dualScale[r] / dualStep[r] : 0);
    }

    /** Moves variables and prices on, in place. */
    public void run(double[] x, double[] y, int steps) {
        double[] firstX = x.clone();
        double[] firstY = y.clone();
        double[] mirrorX = new double[x.length];
        double[] mirrorY = new double[y.length];
        for (int step = 1; step <= steps; step++) {
            matrix.transposedTimes(y, mirrorX, -1);
            reflectVariables(x, mirrorX);
            matrix.times(mirrorX, mirrorY, -1);
            reflectPrices(y, mirrorY);
            // Halfway to the mirror image is the plain step, which keeps the signs.
            boolean last = step == steps;
            blend(x, mirrorX, last ? x : firstX, last ? 0.5 : 1.0 / (step + 1));
            blend(y, mirrorY, last ? y : firstY, last ? 0.5 : 1.0 / (step + 1));
        }
    }

    /** Turns each variable's price into its mirror image in the next step. A sum with its size is twice a maximum. */
    private void reflectVariables(double[] x, double[] priced) {
        for (int i = 0; i < x.length; i++) {
            double moved = x[i] - primalStep[i] * (cost[i] + priced[i]);
            priced[i] = moved + Math.abs(moved) - x[i];
        }
    }

    private void reflectPrices(double[] y, double[] used) {
        for (int r = 0; r < equations; r++) {
            used[r] = y[r] + 2 * dualStep[r] * (used[r] + offset[r]);
        }
        for (int r = equations; r < y.length; r++) {
            double moved = y[r] + dualStep[r] * (used[r] + offset[r]);
            used[r] = moved + Math.abs(moved) - y[r];
        }
    }

    private static void blend(double[] result, double[] mirror, double[] anchor, double pull) {
        for (int i = 0; i < result.length; i++) {
            result[i] = (1 - pull) * mirror[i] + pull * anchor[i];
        }
    }
}
