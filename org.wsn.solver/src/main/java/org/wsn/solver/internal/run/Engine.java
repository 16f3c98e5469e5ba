package org.wsn.solver.internal.run;

import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Ending;

/** A method at work on one problem. It hands its tours to the incumbent that it was given. */
public interface Engine {
    /** Works until there is a proof or the clock says stop, and runs {@code tick} often on the calling thread. */
    void run(int threads, Runnable tick);

    /**
     * An upper limit on the {@link Incumbent#score score} of every tour; minus infinity once it is proved that there is
     * none.
     */
    double bound();

    /**
     * Looks for shorter tours among places that the best tour's model lacks. Only a method that chooses its own places
     * has any.
     *
     * @param judge knows the lifetime that a tour must keep, and takes what is found
     * @param work the ticks after which it ends if it has found nothing
     */
    default void shorten(Incumbent judge, long work, Clock patience) {}

    /** Who proved the bound. */
    default Credit.Source prover() {
        return Credit.Source.SEARCH;
    }

    /** What there is to say about how it ended, beyond whether its clock was over. */
    default Ending ending() {
        return Ending.ORDINARY;
    }
}
