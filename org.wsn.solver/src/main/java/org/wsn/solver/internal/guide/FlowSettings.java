package org.wsn.solver.internal.guide;

import static org.wsn.solver.internal.guide.RunSettings.near;

import java.util.SplittableRandom;

/**
 * How a run on the {@link Throughput} goes. A high aim eases all bottlenecks together, and a low one only the worst.
 *
 * @param ambition the share by which the batteries are to outlast the best tour
 * @param heat what a step may typically lose at first, as a share of the data that the start misses
 * @param thrift what the start's length counts for, in the same unit
 */
record FlowSettings(double ambition, double heat, double thrift) {
    static final FlowSettings FIRST = new FlowSettings(0.08, 0.15, 0.05);

    /** Near these, and the further off the more runs have found nothing. */
    FlowSettings varied(int failures, SplittableRandom random) {
        double afresh = Math.min(0.7, 0.1 * failures);
        return new FlowSettings(
                near(ambition, 0.004, 0.15, afresh, random),
                near(heat, 0.05, 2, afresh, random),
                near(thrift, 0.01, 3, afresh, random));
    }
}
