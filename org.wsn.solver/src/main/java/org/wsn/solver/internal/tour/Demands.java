package org.wsn.solver.internal.tour;

import java.util.Arrays;
import java.util.List;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.internal.travel.OneTreeBound;

/**
 * Sets of candidates, of each of which every tour must stop at one, since some data have no other way out. Immutable.
 */
public final class Demands {
    /** Up to so many forced stops, a second tree for the time of an uneven flight costs little. */
    private static final int FEW = 200;
    /** Prices hardly ever raise a 1-tree by more than this factor. */
    private static final double USUAL_RISE = 1.6;

    /** The candidates of each demand, and the demands of each candidate. */
    public final int[][] candidates;

    public final int[][] of;

    /** What the uploads of each demand take, as {@link Limits} counts time. */
    public final double[] uploads;

    /** The candidates that are alone in meeting a demand, in rising order. */
    public final int[] forced;

    public Demands(List<int[]> sets, double[] uploads, int size) {
        candidates = sets.toArray(int[][]::new);
        this.uploads = uploads;
        int[] counts = new int[size + 1];
        long[] alone = Bits.empty(size);
        for (int[] set : candidates) {
            for (int candidate : set) {
                counts[candidate]++;
            }
            if (set.length == 1) {
                Bits.add(alone, set[0]);
            }
        }
        forced = Bits.list(alone);
        of = new int[size + 1][];
        Arrays.setAll(of, candidate -> new int[counts[candidate]]);
        for (int demand = 0; demand < candidates.length; demand++) {
            for (int candidate : candidates[demand]) {
                of[candidate][--counts[candidate]] = demand;
            }
        }
    }

    /** Those of a model in which any stop will do. */
    public static Demands anyOf(int[] usable, int size) {
        return new Demands(List.of(usable), new double[1], size);
    }

    public int count() {
        return candidates.length;
    }

    /** Whether these stops meet all of them. */
    public boolean areMetBy(int... tour) {
        for (int count : met(tour)) {
            if (count == 0) {
                return false;
            }
        }
        return true;
    }

    /** How many of these stops meet each demand. */
    public int[] met(int[] tour) {
        int[] met = new int[candidates.length];
        for (int stop : tour) {
            for (int demand : of[stop]) {
                met[demand]++;
            }
        }
        return met;
    }

    /** Whether every demand that a stop meets is also met by another. */
    public boolean isSpare(int stop, int[] met) {
        for (int demand : of[stop]) {
            if (met[demand] < 2) {
                return false;
            }
        }
        return true;
    }

    /**
     * A lower limit on the length of every tour; infinite if there is none. A tour gets to the nearest candidate of
     * each demand, and passes all forced stops. Driving several trips as one, past the base, makes them no longer.
     *
     * @param enough the metres past which the limit is of no more interest
     */
    public double leastLength(Legs legs, Limits limits, double enough, Clock clock) {
        return leastLength(legs, limits, enough, Double.POSITIVE_INFINITY, clock);
    }

    /** Whether that limit shows that there is no tour. Where it is far from doing so, this is much quicker. */
    public boolean ruleOut(Legs legs, Limits limits, Clock clock) {
        return Double.isInfinite(leastLength(legs, limits, Double.POSITIVE_INFINITY, USUAL_RISE, clock));
    }

    private double leastLength(Legs legs, Limits limits, double enough, double rise, Clock clock) {
        double time = limits.time(Math.max(1, forced.length), 1);
        if (Double.isFinite(time)
                && forced.length <= FEW
                && legs.times()
                        .filter(times -> Double.isInfinite(least(times.straight(), time, time, USUAL_RISE, clock)))
                        .isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        return least(legs, limits.together(Math.max(1, forced.length), 1), enough, rise, clock);
    }

    private double least(Legs legs, double most, double enough, double rise, Clock clock) {
        double least = 0;
        for (int[] set : candidates) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int candidate : set) {
                nearest = Math.min(nearest, legs.between(legs.base(), candidate));
            }
            least = Math.max(least, 2 * nearest);
        }
        if (least <= most && forced.length > 1) {
            least = Math.max(least, OneTreeBound.of(legs, forced, Math.min(most, enough), rise, clock));
        }
        return least > most ? Double.POSITIVE_INFINITY : least;
    }
}
