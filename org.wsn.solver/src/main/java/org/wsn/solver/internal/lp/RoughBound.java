package org.wsn.solver.internal.lp;

import java.util.Arrays;
import org.wsn.solver.internal.bound.AnytimeBound;

/**
 * Bounds the lifetime where the stay LP is too large to pivot through. Each round raises the prices of the batteries
 * that its stays overdraw, and lengthens the stays that are cheap at those prices. Whatever the prices, the lifetime is
 * at most their sum times the most seconds that any site yields for one unit of price. Not thread-safe.
 */
public final class RoughBound implements AnytimeBound {
    private static final double SMALLEST = 1e-30;

    private final StayMatrix matrix;
    private final int[] sites;

    private final double[] stays;
    private final double[] prices;
    private final double[] lastLoad;
    private volatile double bound = Double.POSITIVE_INFINITY;

    public RoughBound(StayMatrix matrix, int[] sites) {
        this.matrix = matrix;
        this.sites = sites;
        stays = new double[sites.length];
        prices = new double[matrix.rebuild.length];
        lastLoad = new double[prices.length];
        Arrays.fill(stays, 1.0 / sites.length);
        Arrays.fill(prices, 1.0 / prices.length);
    }

    @Override
    public double bound() {
        return bound;
    }

    /** One round, which reads the matrix once. */
    @Override
    public void improve() {
        double total = Arrays.stream(prices).sum();
        double[] load = new double[prices.length];

        double bestYield = 0;
        for (int i = 0; i < sites.length; i++) {
            double[] column = matrix.columns[sites[i]];
            double seconds = matrix.worth[sites[i]] / DualSimplex.dot(column, prices, prices.length);
            bestYield = Math.max(bestYield, seconds);
            stays[i] = Math.max(SMALLEST, stays[i] * Math.min(4, seconds));
            Basis.addMultiple(load, stays[i], column, load.length);
        }
        bound = Math.min(bound, total * bestYield * matrix.unit());
        for (int j = 0; j < prices.length; j++) {
            // Looking one round ahead damps the swing between prices and stays.
            double expected = lastLoad[j] > 0 ? load[j] * load[j] / lastLoad[j] : load[j];
            prices[j] = Math.max(SMALLEST, prices[j] * Math.max(0.25, Math.min(4, expected)));
            lastLoad[j] = load[j];
        }
    }
}
