package org.wsn.solver.model;

/** Argument checks of the value types. */
final class Require {
    private Require() {}

    static void finite(String name, double value) {
        that(Double.isFinite(value), name + " must be a finite number", value);
    }

    static void positive(String name, double value) {
        that(value > 0 && Double.isFinite(value), name + " must be a finite number above 0", value);
    }

    static void notNegative(String name, double value) {
        that(value >= 0 && Double.isFinite(value), name + " must be a finite number of 0 or more", value);
    }

    static void share(String name, double value) {
        that(value >= 0 && value <= 1, name + " must be from 0 to 1", value);
    }

    static void that(boolean holds, String rule, double value) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", but is " + value);
        }
    }
}
