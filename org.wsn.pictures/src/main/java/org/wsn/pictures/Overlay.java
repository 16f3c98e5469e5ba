package org.wsn.pictures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.planning.service.PlanChanges;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Network;

/**
 * What a map shows on request.
 *
 * @param sortie the sortie that stands out, counted from 1; 0 for none
 * @param changes what the last solve changed
 * @param blocked the pairs of sensors in range that the ground keeps apart
 * @param legend whether the legend is unfolded. The scale bar is always there.
 */
public record Overlay(int sortie, Optional<PlanChanges> changes, List<Scene.Link> blocked, boolean legend) {
    /** The legend alone. */
    public static final Overlay PLAIN = new Overlay(0, Optional.empty(), List.of(), true);

    private static final int MOST_BLOCKED = 3000;

    /** Whether a sortie is drawn in full, since it is the one that stands out or none does. */
    boolean shows(int number) {
        return sortie == 0 || sortie == number;
    }

    /** The pairs that the ground keeps apart. It ends once there are too many to see. */
    public static List<Scene.Link> blocked(Network network) {
        Reach reach = new Reach(network);
        return IntStream.range(0, network.size())
                .boxed()
                .flatMap(j -> IntStream.of(reach.shadowed(network.sensor(j).position()))
                        .filter(other -> other > j)
                        .mapToObj(other -> Scene.Link.between(j, other)))
                .limit(MOST_BLOCKED)
                .toList();
    }
}
