package org.wsn.solver.internal.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.tour.Demands;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.internal.travel.StopLists;
import org.wsn.solver.internal.travel.TwoOpt;

/**
 * Builds a round at once, where annealing would take long to find one: route first, split second. Data that no one trip has
 * time for is shared among stops all over the field, or else gets trips of its own to the nearest places that collect it.
 */
public final class FirstRound {
    /** With fewer demands and trips than these, the search finds a round as quickly. */
    private static final int MANY_DEMANDS = 50;

    private static final int MANY_TRIPS = 5;
    /** The share of a trip's time for uploads that is counted on. */
    private static final double SURE = 0.999;

    /** Stops are spread over this share of the candidates nearest to the base at least, which falls in such steps. */
    private static final double NEAREST = 0.05;

    private static final double NEARER = 0.6;

    private final Legs legs;
    private final Limits limits;
    private final Demands demands;
    private final Clock clock;
    private final long[] taken;
    /** What the uploads at each stop take. */
    private final double[] uploads;

    private final List<int[]> trips = new ArrayList<>();

    private FirstRound(LifetimeModel model, Clock clock) {
        legs = model.legs();
        limits = model.limits();
        demands = model.demands();
        this.clock = clock;
        taken = legs.set();
        uploads = new double[legs.base()];
    }

    /** Stops that meet all demands. They keep the limits unless those are tight.
     *
     * @param spread whether many stops are wanted for a long life, and not few for a short way
     */
    public static Optional<int[]> of(LifetimeModel model, boolean spread, Clock clock) {
        boolean large = model.demands().count() >= MANY_DEMANDS
                || (model.limits().sharesUploads() && model.limits().trips() >= MANY_TRIPS);
        if (!large) {
            return Optional.empty();
        }
        FirstRound first = new FirstRound(model, clock);
        int[] bulky =
                IntStream.range(0, first.demands.count()).filter(first::isBulky).toArray();
        return (spread && bulky.length > 0 ? spread(model, bulky, clock) : Optional.<int[]>empty())
                .or(() -> first.build(Map.of()));
    }

    /** The round with the most stops, evenly spread, that has time for all uploads. It keeps nearer to the base if it must. */
    private static Optional<int[]> spread(LifetimeModel model, int[] bulky, Clock clock) {
        Optional<int[]> best = Optional.empty();
        for (double share = 1; share > NEAREST && best.isEmpty(); share *= NEARER) {
            Spread stops = new Spread(model.legs(), model.demands(), bulky, share, clock);
            for (int failures = 0; stops.grow() && (best.isEmpty() || failures < 2); ) {
                Optional<int[]> round =
                        new FirstRound(model, clock).build(stops.uploads()).filter(tour -> hasTime(model, tour));
                failures = round.isPresent() ? 0 : failures + 1;
                best = round.isPresent() ? round : best;
            }
        }
        return best;
    }

    private static boolean hasTime(LifetimeModel model, int[] tour) {
        double[] left = new Insertions(model.legs(), model.limits(), tour, Double.POSITIVE_INFINITY).leftForUploads();
        List<int[]> trips = StopLists.trips(tour, model.legs().base());
        return model.drivable(tour)
                && SURE
                                * IntStream.range(0, left.length)
                                        .filter(trip -> trips.get(trip).length > 0)
                                        .mapToDouble(trip -> left[trip])
                                        .sum()
                        >= model.limits().uploads();
    }

    /** Whether a demand's uploads need more than half of a trip to its nearest candidate. */
    private boolean isBulky(int demand) {
        return limits.sharesUploads()
                && demands.candidates[demand].length > 1
                && IntStream.of(demands.candidates[demand])
                        .boxed()
                        .min(Comparator.comparingDouble(stop -> legs.between(legs.base(), stop)))
                        .filter(nearest -> demands.uploads[demand] > room(nearest) / 2)
                        .isPresent();
    }

    /** Takes some stops that are given, with what their uploads take. */
    private Optional<int[]> build(Map<Integer, Double> given) {
        int[] met = new int[demands.count()];
        long[] stops = legs.set();
        given.forEach((stop, time) -> {
            Bits.add(stops, stop);
            Bits.add(taken, stop);
            uploads[stop] = time / SURE / SURE;
        });
        double[] choices = IntStream.range(0, met.length)
                .mapToDouble(demand -> demands.candidates[demand].length)
                .toArray();
        for (int demand : Ranks.rising(choices)) {
            clock.spend(20 + 10L * demands.candidates[demand].length);
            if ((given.isEmpty() || !isBulky(demand)) && !meet(demand, met, stops)) {
                return Optional.empty();
            }
        }
        split(route(stops));
        // What is left over goes into the last trip, for the annealing to share out.
        return Optional.of(StopLists.joined(trips, limits.trips(), legs.base()));
    }

    private boolean meet(int demand, int[] met, long[] stops) {
        int[] candidates = demands.candidates[demand];
        double left = demands.uploads[demand];
        double[] order = IntStream.of(candidates)
                .mapToDouble(candidate -> legs.between(legs.base(), candidate))
                .toArray();
        boolean bulky = isBulky(demand);
        for (int i = 0; i < order.length && !bulky; i++) {
            // A stop that is made anyway is best, and then one that meets many demands.
            long more = IntStream.of(demands.of[candidates[i]])
                    .filter(other -> met[other] == 0)
                    .count();
            order[i] = Bits.has(stops, candidates[i]) ? -1 : (1 + order[i] / (1 + order[i])) / Math.max(1, more);
        }
        for (int i : Ranks.rising(order)) {
            int stop = candidates[i];
            if (Bits.has(taken, stop) && !Bits.has(stops, stop)) {
                continue;
            }
            double room = SURE * room(stop) - uploads[stop];
            boolean alone = limits.sharesUploads() && left > room;
            Bits.add(taken, stop);
            if (!alone) {
                Bits.add(stops, stop);
                uploads[stop] += left;
                IntStream.of(demands.of[stop]).forEach(other -> met[other]++);
                return true;
            }
            Bits.remove(stops, stop);
            trips.add(new int[] {stop});
            left -= Math.max(0, room);
        }
        return false;
    }

    /** The time for uploads on a trip to one stop. */
    private double room(int stop) {
        return limits.endurance() - limits.perStop() - 2 * time(legs.base(), stop);
    }

    private double time(int a, int b) {
        return legs.times().map(times -> times.flown(a, b)).orElseGet(() -> legs.between(a, b));
    }

    /** From each stop to the nearest that is left, and then untangled. */
    private int[] route(long[] stops) {
        int[] left = Bits.list(stops);
        int[] tour = new int[left.length];
        long[] open = stops.clone();
        int here = legs.base();
        for (int i = 0; i < tour.length; i++) {
            clock.spend(200);
            int from = here;
            here = IntStream.of(legs.nearest(from))
                    .filter(near -> Bits.has(open, near))
                    .findFirst()
                    .orElseGet(() -> nearest(from, Bits.list(open)));
            Bits.remove(open, here);
            tour[i] = here;
        }
        return TwoOpt.around(legs, tour, stops.clone(), clock);
    }

    private int nearest(int from, int[] others) {
        clock.spend(4L * others.length);
        int best = others[0];
        for (int other : others) {
            best = legs.direct(from, other) < legs.direct(from, best) ? other : best;
        }
        return best;
    }

    /** Each trip follows the tour as far as it can. */
    private void split(int[] tour) {
        double[] metres = new double[tour.length];
        double[] times = new double[tour.length];
        for (int first = 0, end; first < tour.length; first = end) {
            for (end = first; end < tour.length; end++) {
                clock.spend(100);
                int before = end == first ? legs.base() : tour[end - 1];
                metres[end] = (end == first ? 0 : metres[end - 1]) + legs.between(before, tour[end]);
                times[end] = (end == first ? 0 : times[end - 1])
                        + (limits.sharesUploads() ? time(before, tour[end]) : 0)
                        + limits.perStop()
                        + uploads[tour[end]];
                if (end > first
                        && (metres[end] + legs.between(tour[end], legs.base()) > limits.maxTrip()
                                || times[end] + legs.between(tour[end], legs.base()) > limits.endurance())) {
                    break;
                }
            }
            while (end > first + 1
                    && limits.sharesUploads()
                    && times[end - 1] + time(tour[end - 1], legs.base()) > limits.endurance()) {
                end--;
            }
            trips.add(Arrays.copyOfRange(tour, first, end));
        }
    }
}
