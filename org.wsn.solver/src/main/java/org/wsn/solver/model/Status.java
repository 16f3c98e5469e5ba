package org.wsn.solver.model;

import java.util.Locale;

/** What a solve established. */
public enum Status {
    /** Proven: no tour is better by more than the requested gap. */
    OPTIMAL,
    /** A valid tour without that proof. */
    FEASIBLE,
    /** Proven: there is no tour. */
    INFEASIBLE,
    /** Cut short before any tour was found. */
    UNKNOWN;

    /** The word for it in files and reports. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
