package org.wsn.dsl.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wsn.dsl.geo.Projection;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Site;

/**
 * What a file describes.
 *
 * @param origin where (0, 0) is, with x east and y north
 * @param cutOff the sensors that no chain of links joins to the largest group
 * @param dead the dead sensors, which are no part of the network
 * @param assumed the defaults for real radios that the file relies on, as they would be written
 */
public record Model(
        String name,
        Network network,
        Optional<Field> field,
        Optional<LatLon> origin,
        Set<Integer> cutOff,
        List<Region> zones,
        List<Site> dead,
        List<String> assumed,
        List<MissionModel> missions) {
    /** The most sensors that a file may have, and the most sites. */
    public static final int MAX_SENSORS = 20_000;

    /** The most corners that the zones of a file may have together. */
    public static final int MAX_CORNERS = 10_000;

    /** The most links that a file may have. */
    public static final int MAX_LINKS = 100_000;

    /** The most missions that a file may have. */
    public static final int MAX_MISSIONS = 200;

    private static final double NEAR_ORIGIN = 50_000;

    public Model {
        cutOff = Set.copyOf(cutOff);
        zones = List.copyOf(zones);
        missions = List.copyOf(missions);
    }

    /** How far a network lies from (0, 0), if that is too far for (0, 0) to be a place at its site. */
    public static OptionalDouble offsetFromOrigin(Network network) {
        Field box =
                Field.around(network.sensors().stream().map(Sensor::position).toList());
        double metres = box.distanceTo(new Point(0, 0));
        return metres > Math.max(NEAR_ORIGIN, Math.hypot(box.width(), box.height()))
                ? OptionalDouble.of(metres)
                : OptionalDouble.empty();
    }

    /** A position as latitude and longitude, where the network has an origin. */
    public Optional<String> degrees(Point position) {
        return origin.map(place -> new Projection(place).toDegrees(position))
                .map(place -> String.format(Locale.ROOT, "%.6f, %.6f", place.latitude(), place.longitude()));
    }

    public Optional<MissionModel> mission(String missionName) {
        return missions.stream()
                .filter(mission -> mission.name().equals(missionName))
                .findFirst();
    }

    /** The sensors that are cut off, unless rounds serve them. */
    public Set<Integer> unserved() {
        return missions.stream()
                        .anyMatch(mission -> !mission.problem().mission().kind().needsTrees())
                ? Set.of()
                : cutOff;
    }
}
