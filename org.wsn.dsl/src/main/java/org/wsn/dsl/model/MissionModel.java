package org.wsn.dsl.model;

import java.util.Optional;
import org.wsn.dsl.meta.RadioReading;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/**
 * One mission of a file.
 *
 * @param radio the settings that the problem's radio was made from
 * @param written the tour in the file, valid or not; nothing if there is none, or one of its stops cannot be read
 * @param unchecked the tour in the file, if it can be driven but there was no time to check its batteries
 * @param proven what the file records of an earlier solve of these very inputs, whatever has become of its stops
 * @param stops the stops in the file, if they can be read, whatever has become of their routes
 * @param former what the sensors and the vehicle have been told, if the file has a tour
 */
public record MissionModel(
        String name,
        Problem problem,
        RadioReading radio,
        Optional<Itinerary> written,
        Optional<Tour> unchecked,
        Optional<Claim> proven,
        Optional<Tour> stops,
        Optional<FormerPlan> former) {
    /** A mission without a tour. */
    public MissionModel(String name, Problem problem, RadioReading radio) {
        this(
                name,
                problem,
                radio,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** The tour in the file, if it keeps every rule and is not stale. */
    public Optional<Itinerary> current() {
        return written.filter(itinerary -> itinerary.audit().valid() && !itinerary.stale());
    }
}
