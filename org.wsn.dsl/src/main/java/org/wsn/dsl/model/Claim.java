package org.wsn.dsl.model;

import java.util.OptionalDouble;
import org.wsn.solver.model.Status;

/**
 * What a solve established about its tour.
 *
 * @param bound a proven upper limit on any tour's lifetime, in seconds
 * @param fixedSink the lifetime of the best sink that never moves, in seconds
 * @param lengthBound with minLifetime, a proven lower limit on the length of any tour that lives that long, in metres
 */
public record Claim(Status status, OptionalDouble bound, OptionalDouble fixedSink, OptionalDouble lengthBound) {
    /** The upper limit on any tour's {@link Itinerary#score score}. */
    public OptionalDouble score() {
        return lengthBound.isPresent() ? OptionalDouble.of(-lengthBound.getAsDouble()) : bound;
    }
}
