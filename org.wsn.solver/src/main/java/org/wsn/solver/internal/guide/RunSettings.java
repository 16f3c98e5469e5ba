package org.wsn.solver.internal.guide;

import java.util.SplittableRandom;

/**
 * How a {@link PriceGuide}'s run goes. Where the hosts' batteries are the limit, long runs on the forecast alone pay,
 * and where the way to the stops is, short ones that spread the tour out. No setting suits both, so each run draws its
 * own near those that last paid.
 *
 * @param spread the power of the remoteness in the estimate
 * @param length its steps, as a share of the most
 * @param heat the stops' worth that a step may typically lose at first
 * @param hardness as {@link Forecast#shape} takes it
 * @param ambition the share by which the forecast may promise more than the best tour has
 */
record RunSettings(double spread, double length, double heat, int hardness, double ambition) {
    static final RunSettings FIRST = new RunSettings(0.5, 0.5, 1, 4, 0.3);

    /** Those that choose the stops to insert while another estimate is annealed on. */
    static final RunSettings INSERTING = new RunSettings(0, 1, 1, 3, Double.POSITIVE_INFINITY);

    /** The chance that one of them is drawn from its whole range. */
    private static final double AFRESH = 0.35;

    RunSettings varied(SplittableRandom random) {
        return new RunSettings(
                near(spread, 0.02, 8, AFRESH, random),
                near(length, 0.005, 1, AFRESH, random),
                near(heat, 0.3, 8, AFRESH, random),
                random.nextInt(3, 8),
                near(ambition, 0.02, 0.3, AFRESH, random));
    }

    /** A value near another, or with some chance from anywhere in its range. */
    static double near(double value, double least, double most, double afresh, SplittableRandom random) {
        return random.nextDouble() < afresh
                ? least * Math.pow(most / least, random.nextDouble())
                : Math.max(least, Math.min(most, value * Math.exp(0.7 * random.nextGaussian())));
    }
}
