package org.wsn.solver.internal.bound;

/** An upper limit on the lifetime that falls as it is given time. */
public interface AnytimeBound {
    /** The least so far, in seconds. Any thread may ask. */
    double bound();

    /** One step. Only one thread at a time may take it. */
    void improve();
}
