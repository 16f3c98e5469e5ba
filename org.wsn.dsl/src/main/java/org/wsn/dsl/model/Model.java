package org.wsn.dsl.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wsn.solver.model.Network;

/**
 * What a file describes.
 *
 * @param origin where (0, 0) is, with x east and y north
 * @param cutOff the sensors that no chain of links joins to the largest group; empty in a model that can be solved
 */
public record Model(
        String name,
        Network network,
        Optional<Field> field,
        Optional<LatLon> origin,
        Set<Integer> cutOff,
        List<MissionModel> missions) {
    /** The most sensors that a file may have. */
    public static final int MAX_SENSORS = 20_000;

    /** The most missions that a file may have. */
    public static final int MAX_MISSIONS = 200;

    public Model {
        cutOff = Set.copyOf(cutOff);
        missions = List.copyOf(missions);
    }

    public Optional<MissionModel> mission(String missionName) {
        return missions.stream()
                .filter(mission -> mission.name().equals(missionName))
                .findFirst();
    }
}
