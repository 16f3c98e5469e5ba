package org.wsn.solver.internal.guide;

import java.util.List;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.routing.Routes;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Problem;

/** What the guides need to know of a mission in rounds. */
public interface GuidedRounds extends LifetimeModel {
    Problem problem();

    FlowNetwork net();

    /** The places of the candidates, in their order. */
    List<Place> candidates();

    /** How many hops there are between sensors. */
    long links();

    /** Whether the routing LP answers sooner than the router would. */
    boolean hasInstantLp();

    /** The number of trips, if they limit what their stops collect; otherwise 0. */
    int limitedTrips();

    /** What the allowed stops can collect on a tour that has at least the required ones. */
    Opening opening(long[] allowed, int[] required);

    /** A tour with these routes. It has no lifetime unless the routes fit the stops, and an uneven flight its time. */
    Solution routed(int[] tour, Routes routes);
}
