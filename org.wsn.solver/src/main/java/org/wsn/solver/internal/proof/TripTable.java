package org.wsn.solver.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.tour.Demands;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;

/**
 * Every set of a few candidates that one trip can stop at, with its least length, by Held and Karp's dynamic program. A set is a
 * mask of bits. A trip is charged the uploads of the demands that no other trip could meet.
 */
final class TripTable {
    /** The tables of so many candidates take up to 190 MB. */
    static final int MOST_CANDIDATES = 20;

    final List<Trip> trips = new ArrayList<>();

    private final Limits limits;
    private final Demands demands;
    private final Clock clock;
    private final int base;
    private final boolean uneven;

    /** The length and the time of each legal leg, and lower limits on both from each candidate home. */
    private final double[][] metres;

    private final double[][] takes;
    private final double[] metresHome;
    private final double[] takesHome;

    /** For each demand, the set of its candidates. */
    private final int[] choices;

    /** By set, for each member in turn: the least length of a way from the base that ends there. Then the same for the time. */
    private final double[] @Nullable [] ways;

    /**
     * A set that a trip can stop at.
     *
     * @param meets the demands that it meets, as a mask
     * @param metres no order of it is shorter
     */
    record Trip(int stops, int meets, double metres) {}

    TripTable(LifetimeModel model, Clock clock) {
        Legs legs = model.legs();
        limits = model.limits();
        demands = model.demands();
        this.clock = clock;
        base = legs.base();
        uneven = legs.times().isPresent();
        metres = new double[base + 1][base + 1];
        takes = uneven ? new double[base + 1][base + 1] : metres;
        for (int a = 0; a <= base; a++) {
            for (int b = 0; b <= base; b++) {
                boolean legal = legs.legal(a, b);
                takes[a][b] = legal && uneven ? legs.times().get().flown(a, b) : Double.POSITIVE_INFINITY;
                metres[a][b] = legal ? legs.direct(a, b) : Double.POSITIVE_INFINITY;
            }
        }
        metresHome =
                IntStream.range(0, base).mapToDouble(j -> legs.direct(j, base)).toArray();
        takesHome = IntStream.range(0, base)
                .mapToDouble(j -> legs.times()
                        .map(times -> times.straight().direct(j, base))
                        .orElse(metresHome[j]))
                .toArray();
        choices = Arrays.stream(demands.candidates)
                .mapToInt(set -> IntStream.of(set).map(j -> 1 << j).sum())
                .toArray();
        ways = new double[1 << base][];
        for (int set = 1; set < ways.length; set++) {
            fill(set);
        }
    }

    /** The time that a trip through a set has for its legs. */
    private double timeFor(int set) {
        double time = limits.endurance() - Integer.bitCount(set) * limits.perStop();
        for (int demand = 0; demand < choices.length; demand++) {
            time -= (choices[demand] & ~set) == 0 ? demands.uploads[demand] : 0;
        }
        return time + 1e-9 * Math.abs(limits.uploads());
    }

    private void fill(int set) {
        int size = Integer.bitCount(set);
        boolean reached = size == 1;
        for (int rest = set; rest != 0 && !reached; rest &= rest - 1) {
            reached = ways[set ^ Integer.lowestOneBit(rest)] != null;
        }
        if (!reached) {
            clock.count(2L * size);
            return;
        }
        clock.spend(60 + 10L * size + (uneven ? 2L : 1L) * size * size);
        double time = timeFor(set);
        double[] row = new double[uneven ? 2 * size : size];
        double shortest = Double.POSITIVE_INFINITY;
        double quickest = Double.POSITIVE_INFINITY;
        for (int rest = set, rank = 0; rest != 0; rest &= rest - 1, rank++) {
            int last = Integer.numberOfTrailingZeros(rest);
            double length = extended(set, last, metres, 0);
            double taken = uneven ? extended(set, last, takes, size - 1) : length;
            boolean open = length + metresHome[last] <= limits.maxTrip()
                    && taken + takesHome[last] <= time
                    && length < Double.POSITIVE_INFINITY;
            row[row.length - size + rank] = open ? taken : Double.POSITIVE_INFINITY;
            row[rank] = open ? length : Double.POSITIVE_INFINITY;
            ways[set] = open ? row : ways[set];
            shortest = Math.min(shortest, row[rank] + metres[last][base]);
            quickest = Math.min(quickest, row[row.length - size + rank] + takes[last][base]);
        }
        if (shortest <= limits.maxTrip() && quickest <= time && shortest < Double.POSITIVE_INFINITY) {
            int meets = 0;
            for (int demand = 0; demand < choices.length; demand++) {
                meets |= (choices[demand] & set) == 0 ? 0 : 1 << demand;
            }
            trips.add(new Trip(set, meets, shortest));
        }
    }

    /** The least cost of a way through a set that ends at one member, from the part of the rows at an offset. */
    private double extended(int set, int last, double[][] costs, int offset) {
        int before = set ^ 1 << last;
        double[] row = ways[before];
        double[] legs = costs[last];
        double least = before == 0 ? legs[base] : Double.POSITIVE_INFINITY;
        for (int rest = before, rank = offset; row != null && rest != 0; rest &= rest - 1, rank++) {
            double cost = row[rank] + legs[Integer.numberOfTrailingZeros(rest)];
            least = cost < least ? cost : least;
        }
        return least;
    }

    /** The shortest order of a set that keeps the limits on one trip. */
    Optional<int[]> order(int set) {
        int[] best = new int[Integer.bitCount(set)];
        double[] shortest = {Math.nextUp(limits.maxTrip())};
        order(set, base, 0, timeFor(set), new int[best.length], best, shortest);
        return shortest[0] <= Math.min(Double.MAX_VALUE, limits.maxTrip()) ? Optional.of(best) : Optional.empty();
    }

    /** Fills the order from its end. The tables say what the stops that are left take at least, so it seldom backs up. */
    private void order(int left, int next, double length, double time, int[] tried, int[] best, double[] shortest) {
        clock.spend(100);
        double[] row = ways[left];
        int size = Integer.bitCount(left);
        if (left == 0) {
            shortest[0] = length + metres[base][next];
            System.arraycopy(tried, 0, best, 0, best.length);
        }
        int[] members =
                IntStream.range(0, base).filter(j -> (left >> j & 1) == 1).toArray();
        double[] least = new double[size];
        Arrays.setAll(
                least,
                rank -> row == null ? Double.POSITIVE_INFINITY : length + row[rank] + metres[members[rank]][next]);
        for (int rank : Ranks.rising(least)) {
            int last = members[rank];
            if (row != null
                    && least[rank] < shortest[0] * (1 - 1e-14)
                    && row[row.length - size + rank] + takes[last][next] <= time) {
                tried[size - 1] = last;
                order(
                        left ^ 1 << last,
                        last,
                        length + metres[last][next],
                        time - takes[last][next],
                        tried,
                        best,
                        shortest);
            }
        }
    }
}
