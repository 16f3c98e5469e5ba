package org.wsn.solver.milp;

import java.util.List;

/**
 * One constraint: a row of the matrix A with its relation in G and its right-hand side in B.
 *
 * @param terms the entries that are not 0
 */
public record Row(String name, Kind kind, List<Term> terms, Relation relation, double rightHandSide) {
    public Row {
        terms = List.copyOf(terms);
    }

    /** One entry of A. */
    public record Term(int column, double factor) {}

    /** How the left-hand side compares with the right. */
    public enum Relation {
        AT_MOST,
        EQUAL,
        AT_LEAST
    }

    /** What a row ensures. */
    public enum Kind {
        /** A battery is not overdrawn. */
        ENERGY,
        /** The sink leaves a site as often as it enters. */
        BALANCE,
        /** It leaves the base once and returns once. */
        BASE,
        /** It enters each stop once, and no other site. */
        ENTRY,
        /** A stay is at least the minimum. */
        MIN_STAY,
        /** It stays only where it stops. */
        STAY_AT_STOP,
        /** The tour is within its limit. */
        LENGTH,
        /** The stops are counted. */
        COUNT,
        /** No loop misses the base. */
        LOOP,
        /** In rounds, a sensor sends all that it makes and receives. */
        DATA,
        /** In rounds, a buffer holds what is uploaded from it. */
        BUFFER,
        /** In rounds, a sensor keeps maxBusy or dutyCycle. */
        AIRTIME,
        /** In rounds, data is uploaded only at stops. */
        UPLOAD_AT_STOP,
        /** A round fits in its period, and in the endurance. */
        PERIOD,
        /** The network lives as long as is wanted. */
        LIFETIME
    }
}
