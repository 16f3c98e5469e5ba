package org.wsn.solver.internal.tour;

/** An upper limit on the lifetime that falls as it is given time. */
public interface AnytimeBound {
    /** The least so far, in seconds. Any thread may ask. */
    double bound();

    /** One step, which only one thread at a time may take. It tells whether a proof can start. */
    boolean improve();

    /** Whether a proof can start before any step. */
    boolean isNeedless();
}
