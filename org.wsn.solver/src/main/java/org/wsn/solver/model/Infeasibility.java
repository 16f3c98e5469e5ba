package org.wsn.solver.model;

/**
 * A limit that rules out every tour. When a problem has several, they admit a tour once all are changed.
 *
 * @param limit the setting to blame
 * @param actual its value now, in SI units; for a buffer, the metres it lets the sink drive
 * @param needed the nearest value that admits a tour
 * @param sensor the stop that this value would admit, or for energy limits the sensor that runs out
 */
public record Infeasibility(Limit limit, double actual, double needed, int sensor) {
    /** The settings that can rule out every tour. */
    public enum Limit {
        /** Every sensor is marked as no stop. The figures count the possible stops. */
        NO_STOP,
        /** No stop is within a leg of the base. */
        MAX_LEG,
        /** A buffer overflows on the way to the nearest stop. */
        BUFFER,
        /** The shortest round trip is too long. */
        MAX_TOUR,
        /** One rebuild empties a battery. */
        REBUILD,
        /** The shortest stay empties a battery. */
        MIN_SOJOURN
    }
}
