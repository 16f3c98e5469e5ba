package org.wsn.solver.model;

import java.util.List;

/**
 * How data moves in a mission in rounds.
 *
 * @param routes from sensor to sensor
 * @param uploads from a sensor to the sink
 * @param lifetime the seconds for which the rounds go on
 */
public record Routing(List<Flow> routes, List<Flow> uploads, double lifetime) {
    public Routing {
        routes = List.copyOf(routes);
        uploads = List.copyOf(uploads);
    }
}
