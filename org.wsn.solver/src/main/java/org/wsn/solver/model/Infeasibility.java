package org.wsn.solver.model;

/**
 * A limit that rules out every tour. When a problem has several, they admit a tour once all are changed.
 *
 * @param limit the setting to blame
 * @param actual its value now, in SI units; for a buffer, the metres it lets the sink drive
 * @param needed a value that admits a tour; for a sink that parks, the nearest
 * @param sensor the index of the place that this value would admit, or for energy limits the sensor that runs out
 */
public record Infeasibility(Limit limit, double actual, double needed, int sensor) {
    /** The settings that can rule out every tour. */
    public enum Limit {
        /** There is nowhere to stop. The figures count the possible stops. */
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
        MIN_SOJOURN,
        /** In rounds, a sensor's data has no way to any stop. The figures count the ways. */
        OUT_OF_REACH,
        /** In rounds, a sensor's buffer is too small. The figures are bits. */
        BUFFER_SIZE,
        /** A round takes longer than its period. */
        EVERY,
        /** In rounds, data arises faster than the sink can take it in. The figures are its goodput. */
        BITRATE,
        /** A round needs more trips. */
        SORTIES,
        /** A trip takes longer than the vehicle can stay out. The figures are endurances, with the reserve in them. */
        ENDURANCE,
        /** No tour lives as long as is wanted. The value needed is the longest lifetime that was found. */
        MIN_LIFETIME,
        /** A flight cannot get to a place without crossing unknown ground. The figures count the ways. */
        UNKNOWN_GROUND,
        /** The radios would break dutyCycle or maxBusy. The figures are the bits a second of all sensors together. */
        AIRTIME
    }
}
