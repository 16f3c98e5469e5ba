package org.wsn.solver.model;

/** Where a mission's sink may stop. */
public enum StopAt {
    SENSORS,
    SITES,
    BOTH,
    /** At both, and at every point of the {@link Problem#floor floor} that the sink may go to. It needs rounds. */
    ANYWHERE
}
