package org.wsn.solver.internal.milp;

import org.wsn.solver.internal.Engine;

/** A kind of mission as the paper's method sees it. */
public interface Formulation {
    /** An upper limit on every tour's lifetime, in seconds, by weak duality. */
    double rootBound();

    /** Everything but the loop rows, with the lifetime counted in so many seconds. */
    Program program(double timeUnit);

    /** Offers a cycle through the program's sites as a tour, and returns its lifetime; negative if it is no tour. */
    double offer(int[] sites);

    /** The search that checks ojAlgo's word. */
    Engine search();
}
