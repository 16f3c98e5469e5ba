package org.wsn.solver.internal.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.internal.tour.Demands;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Limits;

/**
 * The heuristic's guess at how much of each trip's endurance the uploads take, which only the routes settle. A small
 * demand is shared evenly among the stops that meet it. The bulk of the data can go to any trip, so how it is split is
 * part of the search: each step draws a split near the last, and fits the trips around it. One instance serves one
 * thread.
 */
final class UploadShares {
    /** A demand that takes this share of a trip's endurance may need several trips. */
    private static final double BULKY = 0.4;

    /** The chances that a split is shaken by so much, and that it is evened out. */
    private static final double SHAKEN = 0.4;

    private static final double NOISE = 0.15;
    private static final double EVENED = 0.2;

    /** Up to this share of the bulk is left out, so that a trip can gain a stop before the others make room. */
    private static final double LAX = 0.15;

    private final Demands demands;
    private final boolean limited;

    /** In metres, as {@link Limits} counts time: by demand, with 0 for the bulky ones, and for those together. */
    private final double[] small;

    private final double bulk;
    private final double[] split;

    UploadShares(Demands demands, Limits limits) {
        this.demands = demands;
        limited = limits.sharesUploads();
        small = IntStream.range(0, demands.count())
                .mapToDouble(demand -> limited && !isBulky(demand, limits) ? demands.uploads[demand] : 0)
                .toArray();
        bulk = limited ? Math.max(0, limits.uploads() - DoubleStream.of(small).sum()) : 0;
        split = new double[limits.trips()];
    }

    private boolean isBulky(int demand, Limits limits) {
        return demands.candidates[demand].length > 1
                && demands.uploads[demand] > Math.min(BULKY * limits.endurance(), 0.8 * limits.uploads());
    }

    /** What a demand takes of the trip that meets it. */
    double of(int demand) {
        return small[demand];
    }

    /** Sets aside the time for the small demands, without which a tour counts as too long. */
    void holdSmall(Insertions gaps, int[] tour) {
        if (limited) {
            int[] met = demands.met(tour);
            double[] held = new double[split.length];
            for (int position = 0; position < tour.length; position++) {
                for (int demand : demands.of[tour[position]]) {
                    held[gaps.tripOf(position)] += small[demand] / met[demand];
                }
            }
            gaps.hold(held);
        }
    }

    /** Sets aside the time for the bulk, as it was last drawn. */
    void holdBulk(Insertions gaps) {
        if (bulk > 0) {
            gaps.hold(split);
        }
    }

    /** Splits the bulk about as the trips of a tour have time for it, or more evenly. */
    void draw(Insertions gaps, SplittableRandom random) {
        double[] left = gaps.leftForUploads();
        double mean = DoubleStream.of(left)
                        .map(metres -> Math.max(0, metres))
                        .average()
                        .orElseThrow()
                + 1e-9;
        double even = random.nextDouble() < EVENED ? random.nextDouble() : 0;
        double noise = random.nextDouble() < SHAKEN ? NOISE : 0;
        Arrays.setAll(
                split,
                trip -> (1e-9 + Math.max(0, left[trip]) * (1 - even) + even * mean)
                        * Math.exp(noise * random.nextGaussian()));
        double scale = bulk / DoubleStream.of(split).sum() * (1 - LAX * random.nextDouble());
        Arrays.setAll(split, trip -> scale * split[trip]);
    }

    boolean hasBulk() {
        return bulk > 0;
    }
}
