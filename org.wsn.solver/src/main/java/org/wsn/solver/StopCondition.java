package org.wsn.solver;

/** Ends a solve early. It is asked often, on the thread that called the solver, and should answer at once. */
@FunctionalInterface
public interface StopCondition {
    /** Leaves the end to the proof or the time limit. */
    StopCondition NEVER = () -> false;

    /** Whether to end now, with the best tour so far and its bound. */
    boolean shouldStop();
}
