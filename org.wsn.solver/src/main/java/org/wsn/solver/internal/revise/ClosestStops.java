package org.wsn.solver.internal.revise;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.StopLists;
import org.wsn.solver.internal.travel.TwoOpt;

/**
 * Finds the tour that is good enough and differs from an earlier one in the fewest stops. It first takes back the changes of the best
 * tour, one or two at a time. It then tries all smaller sets of changes, for as long as its clock allows.
 */
public final class ClosestStops {
    /** With a relaxation that takes more work than this, the model's own quick routes judge a tour. */
    private static final long MOST_WORK = 20_000;
    /** The seconds, or their work, for trying all sets of changes. */
    private static final double ENUMERATING = 3;
    /** What a metre over a limit costs when a stop is inserted, in metres. */
    private static final double PENALTY = 100;

    private final LifetimeModel model;
    private final Legs legs;
    private final int[] former;
    private final int[] best;
    private final double seconds;
    private final double metres;
    private final Clock clock;
    private final Optional<Relaxation> lp;
    private Solution closest;
    /** The candidates that the closest tour adds or drops. */
    private int[] changes;

    /**
     * Prepares a search among the tours that live at least so many seconds and are at most so many metres long.
     *
     * @param former the stops of the earlier tour that are still candidates
     * @param best a tour that is good enough
     */
    public ClosestStops(LifetimeModel model, int[] former, Solution best, double seconds, double metres, Clock clock) {
        this.model = model;
        this.former = former;
        this.best = best.stops();
        this.seconds = seconds;
        this.metres = metres;
        this.clock = clock;
        legs = model.legs();
        lp = model.relaxationWork() <= MOST_WORK ? Optional.of(model.relaxation(clock)) : Optional.empty();
        closest = best;
        long[] old = legs.stopsOf(former);
        long[] found = legs.stopsOf(best.stops());
        changes = IntStream.range(0, legs.base())
                .filter(stop -> Bits.has(old, stop) != Bits.has(found, stop))
                .toArray();
    }

    /** The closest tour found when the search or the clock ends. */
    public Solution find() {
        try {
            if (!takes(new int[0])) {
                takeBack();
                Clock part = clock.part(0.1, ENUMERATING);
                for (int count = 1; count < changes.length; count++) {
                    enumerate(new int[0], count, part);
                }
            }
            return closest;
        } catch (Clock.Stopped stopped) {
            return closest;
        }
    }

    private void takeBack() {
        for (int before = Integer.MAX_VALUE; changes.length < before; ) {
            before = changes.length;
            for (int stop : changes) {
                takes(StopLists.without(changes, legs.set(stop)));
            }
            for (int i = 0; changes.length == before && i < before * before; i++) {
                if (i / before < i % before) {
                    takes(StopLists.without(changes, legs.set(changes[i / before], changes[i % before])));
                }
            }
        }
    }

    /** Tries the sets of so many changes that begin with some, until one is taken. */
    private void enumerate(int[] chosen, int count, Clock part) {
        if (chosen.length == count) {
            part.check();
            takes(chosen);
            return;
        }
        for (int next = chosen.length == 0 ? 0 : chosen[chosen.length - 1] + 1;
                next < legs.base() && count < changes.length;
                next++) {
            if (Bits.has(model.usable(), next)) {
                enumerate(StopLists.insert(chosen, chosen.length, next), count, part);
            }
        }
    }

    /** Whether the earlier stops with these changes are good enough. If so, they become the closest tour. */
    private boolean takes(int[] changed) {
        clock.spend(2000 + 300L * (former.length + best.length));
        long[] stops = legs.stopsOf(former);
        for (int stop : changed) {
            if (Bits.has(stops, stop)) {
                Bits.remove(stops, stop);
            } else {
                Bits.add(stops, stop);
            }
        }
        Optional<Solution> found = Optional.of(stops)
                .filter(any -> Bits.count(stops) > 0 && model.demands().areMetBy(Bits.list(stops)))
                .flatMap(any -> order(former, stops).or(() -> order(best, stops)))
                .flatMap(tour -> lp.map(exact -> exact.evaluate(exact.newStart(), legs, tour, Math.nextDown(seconds)))
                        .orElseGet(() -> model.solution(tour, clock.part(0.1, 0))))
                .filter(solution -> solution.lifetime() >= seconds);
        found.ifPresent(solution -> {
            closest = solution;
            changes = changed;
        });
        return found.isPresent();
    }

    /** Some stops in the order of another tour where that keeps the limits, and else untangled. */
    private Optional<int[]> order(int[] like, long[] stops) {
        int[] tour = StopLists.without(like, Bits.without(legs.stopsOf(like), stops));
        for (int stop : Bits.list(Bits.without(stops, legs.stopsOf(like)))) {
            Insertions gaps = new Insertions(legs, model.limits(), tour, Double.POSITIVE_INFINITY, true);
            tour = StopLists.insert(tour, Math.max(0, gaps.cheapest(stop, 0, PENALTY)), stop);
        }
        int[] plain = tour;
        return Optional.of(plain)
                .filter(this::fits)
                .or(() -> Optional.of(TwoOpt.shorten(legs, plain, false, clock)).filter(this::fits))
                .or(() -> Optional.of(TwoOpt.shorten(legs, plain, true, clock)).filter(this::fits));
    }

    private boolean fits(int[] tour) {
        return legs.length(tour) <= metres && model.drivable(tour);
    }
}
