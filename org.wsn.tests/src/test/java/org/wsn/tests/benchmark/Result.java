package org.wsn.tests.benchmark;

import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Status;

/**
 * What a solver made of a problem.
 *
 * @param lifetime 0 without a tour
 * @param bound infinite without one
 */
record Result(boolean proven, double seconds, double lifetime, double bound) {
    static Result of(Plan plan) {
        return new Result(
                plan.status() == Status.OPTIMAL,
                Benchmark.seconds(plan.elapsed()),
                plan.lifetime().orElse(0),
                plan.bound().orElse(0));
    }

    /** Whether this bound is under the other's tour, by more than a MILP solver's tolerances explain. */
    boolean isRefutedBy(double known) {
        return bound < known * (1 - 1e-5);
    }

    /** The seconds to a proof, or else the gap that was left. */
    @Override
    public String toString() {
        if (proven) {
            return Figures.number(seconds, 3) + " s";
        }
        return lifetime == 0 || Double.isInfinite(bound) ? "no proof" : "gap " + Figures.percent(1 - lifetime / bound);
    }
}
