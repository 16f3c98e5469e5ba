package org.wsn.solver.model;

/** Why a solve ended, where its status does not say it all. */
public enum Ending {
    /** The method finished its work, or is still at it. */
    ORDINARY,
    /** The time limit came first. */
    TIME_LIMIT,
    /** The limit on work came first. */
    WORK_LIMIT,
    /** The stop condition or an interrupt came first. */
    CANCELLED,
    /** The limit on time or work came before ojAlgo had finished the MILP, so nothing that it found counts toward the bound. */
    MILP_UNFINISHED,
    /** ojAlgo gave no answer to the MILP, and the search took over. */
    MILP_FAILED,
    /** The search, which checks ojAlgo's optimum, found a better tour and took over. */
    MILP_REFUTED,
    /** The time or the memory did not last for the trees of all stops in reach, so only the nearest were tried. */
    TOO_MANY_STOPS,
    /** Moving free stops about had stopped paying. Their bound is rarely reached, so no proof was in sight. */
    SETTLED,
    /** The stops were given, and no others were tried. */
    STOPS_KEPT,
    /** A better tour was found, but this one is closer to an earlier tour. */
    STAYED_CLOSE
}
