package org.wsn.solver.internal.rounds;

import org.wsn.solver.internal.Clock;

/** Finds the routes that live longest when the sink stops at some places. One instance serves one thread. */
interface Router {
    /** Past this, the LP's dense inverse is too slow. */
    int MOST_SENSORS_FOR_LP = 600;

    static boolean isExact(Hops hops) {
        return hops.sensors <= MOST_SENSORS_FOR_LP && hops.to.length <= 200_000;
    }

    static Router of(Hops hops, Clock clock) {
        return isExact(hops) ? new RouteLp(hops, 0, clock) : new AveragedRoutes(hops, clock);
    }

    /**
     * An upper limit on the lifetime in seconds; minus infinity if these places cannot collect all data.
     *
     * @param cutoff seconds at or under which the routes are of no interest
     */
    double solve(long[] open, double cutoff);

    /** The routes of the last solve, if that ended above its cutoff. */
    Flows flows();

    /** The prices of the last solve. */
    CheapestRoutes prices();

    /** A count that grows with the time spent. */
    long work();
}
