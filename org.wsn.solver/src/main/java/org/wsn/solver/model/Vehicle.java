package org.wsn.solver.model;

import java.util.OptionalDouble;

/**
 * What a mission says of its vehicle besides the speed.
 *
 * @param acceleration of a multirotor, in metres per second squared
 * @param reserve the share of the endurance that no trip may use; empty for {@link #FLIGHT_RESERVE} in a flight, and
 *     otherwise for none
 */
public record Vehicle(double acceleration, OptionalDouble reserve) {
    /** The share of its endurance that a flight keeps unless told otherwise. */
    public static final double FLIGHT_RESERVE = 0.2;

    /** ArduCopter's default acceleration, and the default reserve. */
    public static final Vehicle DEFAULT = new Vehicle(2.5, OptionalDouble.empty());

    public Vehicle {
        Require.positive("acceleration", acceleration);
        reserve.ifPresent(share -> Require.that(share >= 0 && share < 1, "reserve must be from 0 to under 1", share));
    }
}
