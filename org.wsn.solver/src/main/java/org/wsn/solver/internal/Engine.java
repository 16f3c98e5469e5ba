package org.wsn.solver.internal;

import org.wsn.solver.model.Ending;

/** A method at work on one instance. It hands its tours to the incumbent that it was given. */
public interface Engine {
    /** Works until there is a proof or the clock says stop, and runs {@code tick} often on the calling thread. */
    void run(int threads, Runnable tick);

    /** An upper limit on the lifetime of every tour of the instance, in seconds. */
    double bound();

    /** What there is to say about how it ended, beyond whether its clock was over. */
    default Ending ending() {
        return Ending.ORDINARY;
    }
}
