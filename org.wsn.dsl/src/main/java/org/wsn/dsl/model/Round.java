package org.wsn.dsl.model;

import java.util.Map;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Routing;

/**
 * The figures of one round of a tour that repeats.
 *
 * @param seconds from leaving the base to being back
 */
public record Round(Problem problem, Routing routing, double seconds) {

    public double every() {
        return problem.mission().every().orElseThrow();
    }

    /** The longest that a reading takes to get to the base, in seconds. */
    public double worstDelay() {
        return every() + seconds;
    }

    /** The bits that each collector stores between two visits, by its index. */
    public Map<Integer, Double> stored() {
        Map<Integer, Double> bits = routing.uploadedBy();
        bits.replaceAll((sensor, rate) -> rate * every());
        return bits;
    }
}
