package org.wsn.solver.check;

/**
 * One way in which a tour breaks its problem.
 *
 * @param rule the rule that is broken
 * @param index the place of the stop in the tour; for a leg, its place among all legs, which in one trip is that of the
 *     stop it leads to; for a trip, its place among the trips; for a battery, buffer or balance, the sensor's index;
 *     for a link, relay or unheard upload, its place in the routing's list
 * @param actual the offending figure, in SI units
 * @param limit the figure allowed
 */
public record Violation(Rule rule, int index, double actual, double limit) {
    /** The rules of a tour. */
    public enum Rule {
        NO_STOPS,
        REPEATED_STOP,
        FORBIDDEN_STOP,
        STAY_TOO_SHORT,
        LEG_TOO_LONG,
        TOUR_TOO_LONG,
        BATTERY_OVERDRAWN,
        LINK_TOO_LONG,
        FORBIDDEN_RELAY,
        UPLOAD_UNHEARD,
        UPLOAD_UNFINISHED,
        UNBALANCED,
        BUFFER_OVERFLOWS,
        ROUND_TOO_LONG,
        /** The sink hears no sensor at a stop. */
        SILENT_STOP,
        /** No way outside the avoided zones leads to a stop. */
        NO_WAY,
        TOO_MANY_SORTIES,
        /** A trip takes longer than the endurance less the reserve. */
        SORTIE_TOO_LONG,
        /** The tour lives shorter than minLifetime. */
        LIFETIME_TOO_SHORT,
        /** A route is on a link that was not measured, or whose worse direction delivers less than minDelivery. */
        LINK_UNUSABLE,
        /** A leg of a flight crosses ground that is not known. */
        UNKNOWN_GROUND,
        /** The ground blocks a route's link. The figure is the decibels that it lacks. */
        LINK_SHADOWED,
        /** The same for an upload. */
        UPLOAD_SHADOWED,
        /** A sensor and the radios that reach it send for more than maxBusy. */
        CHANNEL_TOO_BUSY,
        /** A sensor sends for more than dutyCycle in some hour. */
        DUTY_CYCLE,
        /** The tree at a parked sink's stop breaks maxBusy or dutyCycle. The figure is the share of the limit. */
        STOP_TOO_BUSY
    }
}
