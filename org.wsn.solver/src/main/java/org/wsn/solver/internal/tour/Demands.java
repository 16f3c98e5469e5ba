package org.wsn.solver.internal.tour;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;

/**
 * Sets of candidates, of each of which every tour must stop at one, since some data have no other way out. Immutable.
 */
public final class Demands {
    /** The candidates of each demand, and the demands of each candidate. */
    final int[][] candidates;

    final int[][] of;

    /** What the uploads of each demand take, as {@link Limits} counts time. */
    final double[] uploads;

    public Demands(List<int[]> sets, double[] uploads, int size) {
        candidates = sets.toArray(int[][]::new);
        this.uploads = uploads;
        int[] counts = new int[size + 1];
        sets.forEach(set -> IntStream.of(set).forEach(candidate -> counts[candidate]++));
        of = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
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

    /** The candidates that are alone in meeting a demand, in rising order. */
    int[] forced() {
        return Stream.of(candidates)
                .filter(set -> set.length == 1)
                .mapToInt(set -> set[0])
                .sorted()
                .distinct()
                .toArray();
    }

    /** How many of these stops meet each demand. */
    int[] met(int[] tour) {
        int[] met = new int[candidates.length];
        for (int stop : tour) {
            for (int demand : of[stop]) {
                met[demand]++;
            }
        }
        return met;
    }

    /** Whether every demand that a stop meets is also met by another. */
    boolean isSpare(int stop, int[] met) {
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
        int[] forced = forced();
        double most = limits.together(Math.max(1, forced.length), 1);
        double least = Stream.of(candidates)
                .mapToDouble(set -> 2
                        * IntStream.of(set)
                                .mapToDouble(candidate -> legs.between(legs.base(), candidate))
                                .min()
                                .orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElse(0);
        if (least <= most && forced.length > 1) {
            least = Math.max(least, OneTreeBound.of(legs, forced, Math.min(most, enough), clock));
        }
        return least > most ? Double.POSITIVE_INFINITY : least;
    }
}
