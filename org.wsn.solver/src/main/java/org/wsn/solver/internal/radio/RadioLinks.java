package org.wsn.solver.internal.radio;

import java.util.stream.IntStream;
import org.wsn.solver.graph.LinkGraph;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.model.Network;

/** The radio links of a network, which every choice of places shares. Immutable. */
public final class RadioLinks {
    private static final int MOST = 6_000_000;

    public final Reach reach;

    public final LinkGraph graph;

    /** For each sensor, the others that listen to it, and those that relay. */
    public final int[][] neighbours;

    public final int[][] relays;
    public final long count;

    /** Refuses a network with too many. */
    public RadioLinks(Network network, Clock clock) {
        reach = new Reach(network);
        graph = LinkGraph.of(network);
        neighbours = new int[network.size()][];
        relays = new int[network.size()][];
        boolean overheard = network.radio().datasheet().isPresent();
        long sum = 0;
        for (int j = 0; j < neighbours.length; j++) {
            clock.check();
            relays[j] = IntStream.of(graph.neighbours(j))
                    .filter(other -> network.sensor(other).relays())
                    .toArray();
            neighbours[j] = overheard ? graph.listeners(j) : relays[j];
            sum += neighbours[j].length;
            clock.count(reach.work(neighbours[j].length));
            requireFew(sum);
        }
        count = sum;
    }

    /** Refuses more links than rounds are planned over. */
    public static void requireFew(long links) {
        if (links > MOST) {
            throw new ModelTooLargeException(
                    "Rounds are planned over at most 6 million radio links, and this network has more. Lower the range.");
        }
    }
}
