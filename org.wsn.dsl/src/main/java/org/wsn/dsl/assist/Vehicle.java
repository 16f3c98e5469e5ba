package org.wsn.dsl.assist;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Sensor;

/** What carries the sink, with the settings that such a mission usually has. */
public enum Vehicle {
    PARKED("parked", "A sink that parks: one tour, with a long stay at each stop"),
    ROVER("rover", "A rover: the same round four times a day, around the zones"),
    BOAT("boat", "A boat: a round every week, within the water"),
    DRONE("drone", "A drone: a daily flight in up to three sorties, around the zones");

    private static final double USUAL_HEIGHT = 25;

    final String name;
    private final String description;

    Vehicle(String name, String description) {
        this.name = name;
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** The lines of its mission, with limits that let it get to every sensor of a network. */
    List<String> settings(Model model) {
        Network network = model.network();
        double farthest = network.sensors().stream()
                .mapToDouble(sensor -> sensor.position().distanceTo(network.base()))
                .max()
                .orElseThrow();
        double nearest = network.sensors().stream()
                .mapToDouble(sensor -> sensor.position().distanceTo(network.base()))
                .min()
                .orElseThrow();
        double range = network.radio().range();
        // A tour through n points spread over a disc of radius r is about 1.3 r times the root of n.
        double stops = network.sensors().stream().allMatch(Sensor::relays)
                ? model.cutOff().size()
                : network.size();
        String around = "maxTour " + length(Math.max(3 * range, farthest * (3 + 1.5 * Math.sqrt(stops))));
        Optional<String> water = model.zones().stream()
                .filter(zone -> zone.contains(network.base()))
                .map(zone -> "within " + Names.write(zone.name()))
                .findFirst();
        Stream<String> zones = Stream.concat(
                water.stream(),
                Stream.of("avoid all")
                        .filter(any -> model.zones().size() > water.stream().count()));
        return (switch (this) {
                    case PARKED ->
                        Stream.concat(
                                Stream.of(
                                        "maxTour " + length(2 * nearest + 5 * range),
                                        "maxLeg " + length(nearest + range),
                                        "minSojourn 10 min"),
                                zones);
                    case ROVER -> Stream.concat(Stream.of("every 6 h", around, "speed 1 m/s"), zones);
                    case BOAT -> Stream.concat(Stream.of("every 7 d", around, "speed 2 m/s", "stopAt anywhere"), zones);
                    case DRONE ->
                        Stream.concat(
                                Stream.of(
                                        "every 1 d",
                                        around,
                                        "speed 8 m/s",
                                        "height "
                                                + Figures.quantity(
                                                        Math.min(USUAL_HEIGHT, 0.7 * range),
                                                        Dimension.LENGTH,
                                                        2,
                                                        RoundingMode.FLOOR),
                                        "stopAt anywhere",
                                        "endurance 20 min",
                                        "sorties 3",
                                        "turnaround 5 min"),
                                zones);
                })
                .toList();
    }

    private static String length(double metres) {
        return Figures.quantity(metres, Dimension.LENGTH, 2, RoundingMode.CEILING);
    }
}
