package org.wsn.solver.internal.parked;

import java.util.Arrays;
import org.wsn.solver.internal.linear.Dense;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.AnytimeBound;

/**
 * Bounds the lifetime where the stay LP is too large to pivot through. Each round raises the prices of the batteries
 * that its stays overdraw, and lengthens the stays that are cheap at those prices. Whatever the prices, the lifetime is
 * at most their sum times the most seconds that any candidate yields for one unit of price. Not thread-safe.
 */
final class RoughBound implements AnytimeBound {
    private static final double SMALLEST = 1e-30;

    /** Up to so many candidates the LP is always quick, and otherwise if its basis is small. */
    private static final int FEW_CANDIDATES = 600;

    private static final int SMALL_BASIS = 250;
    /** The rounds after which the LP is tried, and after which it is started in any case. */
    private static final int TRIAL = 30;

    private static final int MOST_ROUNDS = 300;

    private final ParkedModel model;
    private final Clock clock;
    private int rounds;
    private final StayMatrix matrix;
    private final int[] candidates;

    private final double[] stays;
    private final double[] prices;
    private final double[] lastLoad;
    private volatile double bound = Double.POSITIVE_INFINITY;

    RoughBound(ParkedModel model, Clock clock) {
        this.model = model;
        this.clock = clock;
        matrix = model.matrix();
        candidates = Bits.list(model.usable());
        stays = new double[candidates.length];
        prices = new double[matrix.rebuild.length];
        lastLoad = new double[prices.length];
        Arrays.fill(stays, 1.0 / candidates.length);
        Arrays.fill(prices, 1.0 / prices.length);
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public boolean isNeedless() {
        return candidates.length <= FEW_CANDIDATES;
    }

    /** One round, which reads the matrix once. */
    @Override
    public boolean improve() {
        clock.spend((long) candidates.length * prices.length);
        double total = Arrays.stream(prices).sum();
        double[] load = new double[prices.length];

        double bestYield = 0;
        for (int i = 0; i < candidates.length; i++) {
            double[] column = matrix.columns[candidates[i]];
            double seconds = matrix.worth[candidates[i]] / Dense.dot(column, prices, prices.length);
            bestYield = Math.max(bestYield, seconds);
            stays[i] = Math.max(SMALLEST, stays[i] * Math.min(4, seconds));
            Dense.addMultiple(load, stays[i], column, load.length);
        }
        bound = Math.min(bound, total * bestYield * matrix.unit());
        for (int j = 0; j < prices.length; j++) {
            // Looking one round ahead damps the swing between prices and stays.
            double expected = lastLoad[j] > 0 ? load[j] * load[j] / lastLoad[j] : load[j];
            prices[j] = Math.max(SMALLEST, prices[j] * Math.max(0.25, Math.min(4, expected)));
            lastLoad[j] = load[j];
        }
        return ++rounds >= MOST_ROUNDS
                || (rounds == TRIAL && new StayLp(model, clock).isSmall(model.usable(), SMALL_BASIS));
    }
}
