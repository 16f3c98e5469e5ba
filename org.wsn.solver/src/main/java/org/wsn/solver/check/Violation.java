package org.wsn.solver.check;

/** One way in which a tour breaks its problem. Its type says which part of the tour is at fault. */
public sealed interface Violation {
    Rule rule();

    /** The offending figure, in SI units. */
    double actual();

    /** The figure that is allowed. */
    double limit();

    /** By the tour as a whole. */
    record OfTour(Rule rule, double actual, double limit) implements Violation {}

    /** By a trip, counted from 0. */
    record OfTrip(Rule rule, int trip, double actual, double limit) implements Violation {}

    /** By a leg, counted from 0 through all trips. */
    record OfLeg(Rule rule, int leg, double actual, double limit) implements Violation {}

    /** By a stop, counted from 0 through all trips. */
    record OfStop(Rule rule, int stop, double actual, double limit) implements Violation {}

    /** By the sensor with this index. */
    record OfSensor(Rule rule, int sensor, double actual, double limit) implements Violation {}

    /** By the route at this index of the tour's routing. */
    record OfRoute(Rule rule, int route, double actual, double limit) implements Violation {}

    /** By the upload at this index of the tour's routing. */
    record OfUpload(Rule rule, int upload, double actual, double limit) implements Violation {}

    /** The rules of a tour. */
    enum Rule {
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
