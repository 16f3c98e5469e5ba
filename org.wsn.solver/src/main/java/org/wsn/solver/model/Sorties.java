package org.wsn.solver.model;

/**
 * How a round may be split into trips from the base.
 *
 * @param most the most trips in a round
 * @param endurance the seconds that one trip may take, stays included; infinite for no limit
 * @param turnaround the seconds at the base between two trips
 */
public record Sorties(int most, double endurance, double turnaround) {
    /** The most trips that a round may be allowed. */
    public static final int MAX = 1000;

    /** One trip of any duration. */
    public static final Sorties ONE = new Sorties(1, Double.POSITIVE_INFINITY, 0);

    public Sorties {
        Require.that(most >= 1 && most <= MAX, "sorties must be from 1 to " + MAX, most);
        Require.that(endurance > 0, "endurance must be above 0", endurance);
        Require.notNegative("turnaround", turnaround);
    }

    /** The same with another number of trips. */
    public Sorties withMost(int trips) {
        return new Sorties(trips, endurance, turnaround);
    }
}
