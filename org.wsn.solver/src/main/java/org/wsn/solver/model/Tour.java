package org.wsn.solver.model;

import java.util.List;
import java.util.Optional;

/** The stops in driving order. The base at both ends is implied. A tour in rounds has a routing. */
public record Tour(List<Stop> stops, Optional<Routing> routing) {
    public Tour {
        stops = List.copyOf(stops);
    }

    /** A tour in which the sink parks. */
    public Tour(List<Stop> stops) {
        this(stops, Optional.empty());
    }

    /** In seconds: the sum of the stays, or in rounds the routing's. */
    public double lifetime() {
        return routing.isPresent()
                ? routing.get().lifetime()
                : stops.stream().mapToDouble(Stop::stay).sum();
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
