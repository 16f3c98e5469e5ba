package org.wsn.solver.internal.bound;

import org.wsn.solver.internal.Clock;

/** How long an instance's sites let the network live, with the driving left out. Thread-safe. */
public interface Relaxations {
    /** A relaxation for one thread. */
    Relaxation open(Clock clock);

    /** A cheaper bound over these sites, for where the relaxation is too large to solve. */
    AnytimeBound rough(int[] sites);

    /** Whether a tour could stop at this site, for all that the batteries say. */
    boolean admits(int site);

    /** The lifetime of a sink that makes this one stop, in seconds. */
    double alone(int site);
}
