package org.wsn.dsl.model;

import java.util.Optional;
import org.wsn.solver.model.Problem;

/**
 * One mission of a file.
 *
 * @param written the tour in the file, valid or not; nothing if there is none, or one of its stops cannot be read
 */
public record MissionModel(String name, Problem problem, Optional<Itinerary> written) {
    /** The tour in the file, if it keeps every rule and is not stale. */
    public Optional<Itinerary> current() {
        return written.filter(itinerary -> itinerary.audit().valid() && !itinerary.stale());
    }
}
