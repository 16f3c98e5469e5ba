package org.wsn.solver.graph;

import java.util.List;
import org.wsn.solver.model.Network;

/** Which sensors can send to each other, and how well: by their measured links, or else by their {@link Reach}. */
public sealed interface LinkGraph permits Reach, MeasuredGraph {
    static LinkGraph of(Network network) {
        return network.links().isEmpty() ? new Reach(network) : new MeasuredGraph(network);
    }

    /** The sensors with which one can exchange data, in no particular order. Callers must not change the list. */
    int[] neighbours(int sensor);

    /** The sensors that any of its packets reach. Callers must not change the list. */
    int[] listeners(int sensor);

    /** The transmissions that a packet takes on average between two neighbours. */
    double tries(int from, int to);

    /** The groups that chains of neighbours join: the largest first, each in rising order. */
    List<List<Integer>> components();
}
