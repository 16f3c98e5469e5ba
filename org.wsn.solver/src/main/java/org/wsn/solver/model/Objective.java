package org.wsn.solver.model;

/** What makes one tour better than another. */
public sealed interface Objective {
    /** The score of a tour that lives so many seconds and is so many metres long. Higher is better. */
    double score(double seconds, double metres);

    /** The seconds that every tour must live. */
    double leastLifetime();

    /** The longest lifetime. */
    record LongestLife() implements Objective {
        @Override
        public double score(double seconds, double metres) {
            return seconds;
        }

        @Override
        public double leastLifetime() {
            return 0;
        }
    }

    /** The shortest tour that lives so many seconds. */
    record ShortestTour(double leastLifetime) implements Objective {
        public ShortestTour {
            Require.positive("minLifetime", leastLifetime);
        }

        @Override
        public double score(double seconds, double metres) {
            return -metres;
        }
    }
}
