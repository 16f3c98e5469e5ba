package org.wsn.solver.internal.travel;

import java.util.Arrays;
import org.wsn.solver.internal.run.Clock;

/**
 * What a stop takes of the tour limit at least. Each leg is split between its two ends, and a vertex is charged its two
 * smallest parts, so a tour of two stops or more is no shorter than the charges of its stops and of the base.
 */
public final class LengthShares {
    private static final double ROUNDING = 1e-9;

    private final double[] shares;

    /** For one trip of at most so many metres. */
    public LengthShares(Legs legs, double maxLength, Clock clock) {
        double[] metres = new double[legs.base()];
        double longest = Math.min(maxLength, Double.MAX_VALUE / 8);
        Least atBase = new Least(longest);
        for (int candidate = 0; candidate < metres.length; candidate++) {
            if (candidate % 256 == 255) {
                clock.check();
            }
            Least halves = new Least(longest);
            // One of the three may be the base.
            for (int other : legs.nearest(candidate, 3)) {
                halves.offer(
                        other == legs.base() || !legs.legal(candidate, other)
                                ? longest
                                : legs.direct(candidate, other) / 2);
            }
            if (legs.legal(candidate, legs.base())) {
                // Of a leg to the base, the candidate takes just enough to keep its charge as it is, and the base the
                // rest.
                double home = legs.direct(candidate, legs.base());
                double own = Math.min(halves.second, home);
                halves.offer(own);
                atBase.offer(home - own);
            }
            metres[candidate] = halves.first + halves.second;
        }
        double room = maxLength * (1 + ROUNDING) - atBase.first - atBase.second;
        shares = new double[metres.length];
        // Every tour of one stop keeps the limit too.
        Arrays.setAll(shares, candidate -> metres[candidate] < room ? metres[candidate] / room : 1);
    }

    /** The share of the tour that a stop takes, from 0 to 1. The shares of a trip's stops add up to at most 1. */
    public double share(int candidate) {
        return shares[candidate];
    }

    /** The most stops that a trip can make. */
    public int mostStops() {
        double[] rising = shares.clone();
        Arrays.sort(rising);
        int stops = 0;
        for (double used = 0; stops < rising.length && used + rising[stops] <= 1 + ROUNDING; stops++) {
            used += rising[stops];
        }
        return stops;
    }

    /** The two smallest of some lengths, neither above a limit. */
    private static final class Least {
        double first;
        double second;

        Least(double limit) {
            first = limit;
            second = limit;
        }

        void offer(double metres) {
            second = Math.min(second, Math.max(first, metres));
            first = Math.min(first, metres);
        }
    }
}
