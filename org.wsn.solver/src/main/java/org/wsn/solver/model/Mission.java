package org.wsn.solver.model;

import java.util.OptionalDouble;

/**
 * The limits on the sink.
 *
 * @param maxTour the longest tour, in metres
 * @param maxLeg the longest leg, in metres; empty for the radio range
 * @param minSojourn the shortest stay, in seconds
 * @param speed the sink's speed, in metres per second
 */
public record Mission(double maxTour, OptionalDouble maxLeg, double minSojourn, double speed) {
    public Mission {
        Require.positive("maxTour", maxTour);
        maxLeg.ifPresent(metres -> Require.positive("maxLeg", metres));
        Require.notNegative("minSojourn", minSojourn);
        Require.positive("speed", speed);
    }

    /** A mission with this tour limit and the defaults: legs up to the radio range, no minimum stay, 1 m/s. */
    public static Mission of(double maxTour) {
        return new Mission(maxTour, OptionalDouble.empty(), 0, 1);
    }

    /** This mission with another tour limit. */
    public Mission withMaxTour(double metres) {
        return new Mission(metres, maxLeg, minSojourn, speed);
    }
}
