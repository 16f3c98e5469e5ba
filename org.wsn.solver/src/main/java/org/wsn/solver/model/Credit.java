package org.wsn.solver.model;

import java.time.Duration;

/**
 * Who did what in a solve.
 *
 * @param finder who found the tour
 * @param foundAfter when it was found, or last improved by more than a thousandth
 * @param prover who proved the bound
 */
public record Credit(Source finder, Duration foundAfter, Source prover) {
    /** For a plan that says nothing of it. */
    public static final Credit NONE = new Credit(Source.NOBODY, Duration.ZERO, Source.NOBODY);

    /** A part of the solver. */
    public enum Source {
        NOBODY,
        /** The tour that the solve was given to start from. */
        START,
        /** The search, or the trial of every tour of one stop that comes before either method. */
        SEARCH,
        /** ojAlgo, on the paper's program. Its word is never taken for a proof. */
        MILP,
        /** The linear program over all stops in reach, by weak duality. */
        RELAXATION
    }
}
