package org.wsn.solver.internal.anneal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.tour.Demands;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.LegTimes;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.internal.travel.StopLists;
import org.wsn.solver.internal.travel.TwoOpt;
import org.wsn.solver.model.Point;

/**
 * Makes a tour of what a ruin has left. It meets the demands at whatever cost, drops what then does not fit, adds the
 * candidates that the guide values most per metre, and bridges the gaps that are too long for a leg. One instance
 * serves one thread.
 */
final class GreedyInsertion {
    /** So many of a demand's candidates are tried. */
    private static final int CHOICES = 30;

    /** So many of the neighbours of each stop that has changed are offered. */
    private static final int NEAR = 10;

    private final Legs legs;
    private final Limits limits;
    private final Demands demands;
    private final long[] usable;
    private final UploadShares uploads;
    private final Guide guide;
    private final SplittableRandom random;
    private final Clock clock;

    /** The metres that count for each metre over a limit. */
    private double penalty = 8;

    /** The length up to which stops are added for their gain. */
    private double aim = Double.POSITIVE_INFINITY;

    /** The legs by which trips are untangled. Where times differ from lengths, most runs go by the times. */
    private Legs untangling;

    private int forced = -1;

    /** The operations that one step of a loop counts for. Beside an LP, whose pivots stand for them, they hardly count. */
    private final double weight;

    GreedyInsertion(LifetimeModel model, Guide guide, SplittableRandom random, Clock clock) {
        legs = model.legs();
        untangling = legs;
        limits = model.limits();
        demands = model.demands();
        usable = model.usable();
        uploads = new UploadShares(demands, limits);
        this.guide = guide;
        this.random = random;
        this.clock = clock;
        weight = guide.pricesAll() ? 1 / 6.0 : 5;
    }

    private void count(long steps) {
        clock.count((long) (weight * steps));
    }

    /** Starts a run, with another penalty and this length to aim for. */
    void vary(double metres) {
        penalty = Math.pow(10, random.nextDouble(-0.1, 1));
        aim = metres;
        untangling = legs.times()
                .filter(times -> limits.time(1, 1) < 4 * Math.min(metres, limits.trips() * limits.maxTrip())
                        && random.nextInt(4) > 0)
                .map(LegTimes::straight)
                .orElse(legs);
    }

    /**
     * 0 for a tour that keeps the limits, and otherwise its length with a penalty; infinite if it is no tour at all.
     */
    double cost(int[] tour, double longest) {
        Insertions gaps = gapsOf(tour, longest);
        if (!demands.areMetBy(tour) || legs.firstLongGap(tour) >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return gaps.isWithinLimits() ? 0 : Double.MIN_NORMAL + gaps.length() + penalty * gaps.overrun();
    }

    private Insertions gapsOf(int[] tour, double longest) {
        count(40L * tour.length + 500);
        Insertions gaps = new Insertions(legs, limits, tour, longest);
        uploads.holdSmall(gaps, tour);
        return gaps;
    }

    /** The same with the time for all uploads set aside. */
    private Insertions roomOf(int[] tour, double longest) {
        Insertions gaps = gapsOf(tour, longest);
        uploads.holdBulk(gaps);
        return gaps;
    }

    /** A vertex at the end of a random walk from neighbour to neighbour, which may be short or long. */
    int wander(int from) {
        int here = from;
        for (int left = 1 << random.nextInt(5); left > 0; left--) {
            int[] near = legs.nearest(here);
            here = near[random.nextInt(near.length)];
        }
        return here;
    }

    /** Puts in a stop that the next {@link #complete} keeps, whatever else has to go for it. */
    int[] force(int[] tour, int newcomer, long[] changed) {
        int gap = Bits.has(usable, newcomer) && !Bits.has(legs.set(tour), newcomer)
                ? gapsOf(tour, aim).cheapest(newcomer, 0, 1)
                : -1;
        if (gap < 0) {
            return tour;
        }
        forced = newcomer;
        Bits.add(changed, newcomer);
        return StopLists.insert(tour, gap, newcomer);
    }

    /** Takes a tour before and after its ruin, and the stops that have been taken out or put in. */
    int[] complete(int[] before, int[] ruined, long[] changed, double longest) {
        clock.check();
        if (uploads.hasBulk()) {
            uploads.draw(gapsOf(before, longest), random);
        }
        double limit = Math.min(aim, longest);
        int[] tour = trim(meetDemands(ruined, changed, limit), changed, limit);
        forced = -1;
        return bridge(gapsOf(tour, limit).isWithinLimits() ? fill(shorten(tour, changed), changed, limit) : tour);
    }

    private int[] shorten(int[] tour, long[] changed) {
        long[] unsettled = guide.pricesAll() ? legs.set(tour) : changed.clone();
        count(15L * tour.length * Bits.count(Bits.both(unsettled, legs.set(tour))));
        return TwoOpt.around(untangling, tour, unsettled, clock);
    }

    private int[] meetDemands(int[] tour, long[] changed, double longest) {
        int[] met = demands.met(tour);
        int[] waiting = IntStream.range(0, met.length)
                .filter(demand -> met[demand] == 0)
                .toArray();
        if (waiting.length == 0) {
            return tour;
        }
        Insertions gaps = gapsOf(tour, longest);
        for (int demand : ordered(waiting)) {
            if (met[demand] == 0 && demands.candidates[demand].length > 0) {
                meet(demands.candidates[demand], gaps, met, changed);
            }
        }
        return gaps.tour();
    }

    /** At random, or those far from the base first. */
    private int[] ordered(int[] waiting) {
        boolean farFirst = random.nextInt(3) == 0;
        double[] keys = new double[waiting.length];
        Arrays.setAll(keys, i -> {
            int[] set = demands.candidates[waiting[i]];
            return farFirst && set.length > 0 ? -legs.between(legs.base(), set[0]) : random.nextDouble();
        });
        return IntStream.of(Ranks.rising(keys)).map(i -> waiting[i]).toArray();
    }

    /** Inserts the candidate that meets the most demands for its cost, give or take. */
    private void meet(int[] choices, Insertions gaps, int[] met, long[] changed) {
        if (gaps.gaps() % 64 == 0) {
            clock.check();
        }
        double fixed = 0.02 * gaps.length() / gaps.gaps() + Point.SLACK;
        int best = -1;
        int bestGap = 0;
        double bestUploads = 0;
        double most = 0;
        for (int i = 0; i < Math.min(CHOICES, choices.length); i++) {
            int candidate = choices[choices.length > CHOICES ? random.nextInt(choices.length) : i];
            int count = 0;
            double held = 0;
            for (int demand : demands.of[candidate]) {
                count += met[demand] == 0 ? 1 : 0;
                held += met[demand] == 0 ? uploads.of(demand) : 0;
            }
            count(5L * Math.min(150, gaps.gaps()) + demands.of[candidate].length);
            int gap = gaps.cheapest(candidate, held, penalty);
            double worth = gap < 0
                    ? 0
                    : count
                            * random.nextDouble(0.5, 1)
                            / (Math.max(0, gaps.cost(candidate, gap, held, penalty)) + fixed);
            if (worth > most) {
                most = worth;
                best = candidate;
                bestGap = gap;
                bestUploads = held;
            }
        }
        if (best >= 0) {
            gaps.hold(gaps.tripOf(bestGap), bestUploads);
            gaps.insert(best, bestGap);
            Bits.add(changed, best);
            for (int demand : demands.of[best]) {
                met[demand]++;
            }
        }
    }

    /** Drops stops that no demand needs and that cost long detours, until the rest fits. */
    private int[] trim(int[] stops, long[] changed, double longest) {
        int[] tour = stops;
        for (Insertions gaps = roomOf(tour, longest); !gaps.isWithinLimits(); gaps = roomOf(tour, longest)) {
            clock.check();
            int[] met = demands.met(tour);
            int dearest = -1;
            double most = -1;
            for (int position = 0; position < tour.length; position++) {
                boolean spare = tour[position] != legs.base()
                        && tour[position] != forced
                        && demands.isSpare(tour[position], met)
                        && gaps.isStrained(position);
                double saved = spare ? (gaps.saving(position) + limits.perStop() + 1e-6) * random.nextDouble() : -1;
                dearest = saved > most ? position : dearest;
                most = Math.max(most, saved);
            }
            if (dearest < 0) {
                break;
            }
            Bits.add(changed, tour[dearest]);
            tour = StopLists.remove(tour, dearest);
        }
        return tour;
    }

    private int[] fill(int[] stops, long[] changed, double longest) {
        int[] offered = Bits.list(Bits.without(offered(changed), legs.set(stops)));
        int[] tour = stops;
        // These metres are added to every detour, so that some steps go by gain and others by gain per metre.
        double free = Point.SLACK
                + Math.min(longest, Math.min(limits.together(1, 1), 2 * legs.length(stops) + 1))
                        / (stops.length + 4)
                        * Math.pow(10, random.nextDouble(-1.4, 0.6));
        free += limits.trip(stops.length / limits.trips() + 1) < limits.maxTrip() ? limits.perStop() : 0;
        Offers offers = new Offers(offered, guide, free, random);
        Insertions gaps = null;
        boolean tight = true;
        for (int round = 0; round < 20 + offered.length && guide.turnTo(tour); round++) {
            clock.check();
            int[] wanted = withoutUnwanted(tour);
            if (gaps == null || wanted.length < tour.length) {
                tight &= wanted.length == tour.length;
                tour = wanted;
                gaps = roomOf(tour, longest);
                offers.forgetDetours();
            }
            int candidate = offers.insertBest(gaps);
            if (candidate >= 0 && legs.times().isPresent() && !gaps.isWithinLimits()) {
                // Its legs have turned out slower than straight ones.
                gaps = null;
            } else if (candidate >= 0) {
                Bits.add(changed, candidate);
                tour = gaps.tour();
            } else if (tight) {
                break;
            } else {
                tour = shorten(tour, changed);
                gaps = null;
            }
            tight = candidate < 0;
        }
        count(offers.operations());
        return tour;
    }

    private int[] withoutUnwanted(int[] stops) {
        int[] tour = stops;
        for (int position = tour.length - 1; position >= 0 && tour.length > limits.trips(); position--) {
            tour = tour[position] == legs.base() || guide.wants(tour[position])
                    ? tour
                    : StopLists.remove(tour, position);
        }
        return tour;
    }

    /** The neighbours of the stops that have changed, and some a little further off. */
    private long[] offered(long[] changed) {
        if (guide.pricesAll() || legs.base() < 4 * NEAR) {
            return usable;
        }
        long[] offered = changed.clone();
        for (int stop : Bits.list(changed)) {
            int[] near = legs.nearest(stop);
            IntStream.range(0, NEAR)
                    .forEach(i -> Bits.add(offered, near[i < NEAR / 2 ? i : random.nextInt(i, near.length)]));
            Bits.add(offered, wander(stop));
            Bits.add(offered, wander(stop));
        }
        Bits.add(offered, random.nextInt(legs.base()));
        return Bits.both(offered, usable);
    }

    /** Bridges long gaps with unused candidates, as far as it can. */
    private int[] bridge(int[] stops) {
        int[] tour = stops;
        for (int gap = legs.firstLongGap(tour); gap >= 0; gap = legs.firstLongGap(tour)) {
            count(4L * legs.base());
            clock.check();
            Optional<int[]> chain =
                    legs.chain(legs.at(tour, gap - 1), legs.at(tour, gap), Bits.without(usable, legs.set(tour)));
            if (chain.isEmpty()) {
                break;
            }
            tour = StopLists.insert(tour, gap, chain.get());
        }
        return tour;
    }
}
