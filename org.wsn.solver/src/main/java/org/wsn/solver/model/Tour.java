package org.wsn.solver.model;

import java.util.List;

/** The stops in driving order. The base at both ends is implied. */
public record Tour(List<Stop> stops) {
    public Tour {
        stops = List.copyOf(stops);
    }

    /** The sum of the stays, in seconds. */
    public double lifetime() {
        return stops.stream().mapToDouble(Stop::stay).sum();
    }

    /** The hosts' indices in driving order. */
    public List<Integer> sensors() {
        return stops.stream().map(Stop::sensor).toList();
    }

    /** The indices of the stops' {@link Problem#place places} in driving order. */
    public List<Integer> places() {
        return stops.stream().map(Stop::place).toList();
    }
}
