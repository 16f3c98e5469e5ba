package org.wsn.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Engine;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.internal.travel.StopLists;
import org.wsn.solver.internal.travel.TwoOpt;
import org.wsn.solver.model.Credit;

/** Turns the best solution into the tour that the user gets: without stops that it does not need, and untangled. */
public final class Polisher {
    /** With a relaxation that takes more work than this, each stop's trial would take too long. */
    private static final long MOST_WORK = 20_000;

    /**
     * A {@link Trial} that finds nothing ends after so much work for each stop. A tour that its limits do not hold back
     * may be far longer than it need be, and gets further work for each pair of stops.
     */
    private static final long TRIAL_PER_STOP = 1500;

    private static final long TRIAL_PER_PAIR = 400;
    private static final long LONGEST_TRIAL = 300_000;
    private static final double HELD_BACK = 0.9;
    /** The user's own tour gives way to one that lives as long only if that is at most this share of its length. */
    private static final double CLEARLY_SHORTER = 0.99;

    private final Legs legs;
    private final Clock patience;
    /** The part of the patience that the trials get. The rest is for the last touches. */
    private final Clock trials;

    /** The length that the mission allows. */
    private final double roomy;

    private LifetimeModel model;
    private Solution kept;

    private Polisher(Solution start, Clock patience) {
        model = (LifetimeModel) start.owner();
        legs = model.legs();
        this.patience = patience;
        trials = patience.part(0.8, 0);
        kept = start;
        roomy = model.limits().trips() * model.limits().trip(start.stops().length);
    }

    /** Whatever it has gained when the patience ends. The user's own stops stay, unless a clearly shorter round lives as long. */
    public static Solution polish(Incumbent incumbent, Engine engine, Clock patience) {
        Solution start = incumbent.best().orElseThrow();
        Polisher polisher = new Polisher(start, patience);
        boolean own = incumbent.credit().finder() == Credit.Source.START;
        try {
            if (!own || (polisher.model.isRepeated() && !incumbent.seeksShortest())) {
                polisher.shorten(incumbent.least());
                polisher.breakTies(incumbent, engine);
            }
        } catch (Clock.Stopped stopped) {
            patience.stop();
        }
        Solution kept = own && polisher.kept.length() >= CLEARLY_SHORTER * start.length() ? start : polisher.kept;
        return patience.isOver()
                ? kept
                : ((LifetimeModel) kept.owner())
                        .finish(kept, Math.max(incumbent.least(), kept.lifetime() * (1 - 1e-8)), patience);
    }

    /**
     * Trials look among the tours that are as good: for fewer trips and then a shorter way, or with minLifetime
     * for a longer life.
     */
    private void breakTies(Incumbent incumbent, Engine engine) {
        Limits limits = model.limits();
        if (incumbent.seeksShortest()) {
            if (model.relaxationWork() <= MOST_WORK && incumbent.reaches(engine.bound())) {
                improve(
                        limits.within(limits.trips(), kept.length() * (1 + 1e-13)),
                        Incumbent.longestLife(1e-7, trials),
                        kept.lifetime());
            }
            return;
        }
        if (!model.isRepeated()) {
            return;
        }
        double least = incumbent.least();
        // The search for the longest life is the better one at finding a tour that just ties.
        int trips = kept.tour().trips().size();
        while (trips > 1
                && (join(limits.within(trips - 1, limits.total()), least)
                        || tie(limits.within(trips - 1, limits.total()), least))) {
            trips = kept.tour().trips().size();
        }
        improve(limits.within(trips, kept.length()), Incumbent.shortestTour(least, 0, trials), least);
        Incumbent judge = Incumbent.shortestTour(least, 0, trials);
        judge.offer(kept);
        try {
            engine.shorten(judge, trialWork(), trials);
        } catch (Clock.Stopped stopped) {
            trials.stop();
        }
        kept = judge.best().orElse(kept);
        model = (LifetimeModel) kept.owner();
    }

    /** Whether two trips could be flown as one, within limits that allow one trip less, and still live so many seconds. */
    private boolean join(Limits limits, double least) {
        LifetimeModel tighter = model.within(limits);
        List<int[]> trips = StopLists.trips(kept.stops(), legs.base()).stream()
                .filter(trip -> trip.length > 0)
                .toList();
        for (int first = 0; first < trips.size(); first++) {
            for (int second = first + 1; second < trips.size(); second++) {
                trials.check();
                List<int[]> fewer = new ArrayList<>(trips);
                fewer.set(
                        first,
                        TwoOpt.shorten(
                                legs, StopLists.insert(trips.get(first), 0, fewer.remove(second)), true, trials));
                Optional<Solution> found = Optional.of(StopLists.joined(fewer, limits.trips(), legs.base()))
                        .filter(stops -> tighter.drivable(stops) && model.relaxationWork() <= MOST_WORK)
                        .flatMap(stops -> tighter.solution(stops, trials))
                        .filter(other -> other.lifetime() >= least);
                if (found.isPresent()) {
                    take(tighter, found.get(), least);
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a trial has found a tour within tighter limits that lives so many seconds. */
    private boolean tie(Limits limits, double least) {
        LifetimeModel tighter = model.within(limits);
        Optional<Solution> found = Trial.living(tighter, least, trialWork(), trials);
        found.ifPresent(other -> take(tighter, other, least));
        return found.isPresent();
    }

    private void take(LifetimeModel owner, Solution found, double least) {
        model = owner;
        kept = found;
        shorten(Math.max(least, kept.lifetime() * (1 - 1e-8)));
    }

    private long trialWork() {
        long stops = kept.tour().stops().size();
        boolean slack = model.isRepeated() && kept.length() < HELD_BACK * roomy;
        return Math.min(LONGEST_TRIAL, TRIAL_PER_STOP * (stops + 2) + (slack ? TRIAL_PER_PAIR * stops * stops : 0));
    }

    /** Takes a better tour if a trial finds one. The trial starts from the one that is kept, if that is within the limits. */
    private void improve(Limits limits, Incumbent judge, double least) {
        LifetimeModel tighter = model.within(limits);
        tighter.stopsOf(kept.tour())
                .filter(tighter::drivable)
                .ifPresent(stops -> judge.offer(
                        new Solution(tighter, stops, kept.lifetime(), kept.length(), kept.details()),
                        Credit.Source.START));
        Optional<Solution> found = Trial.best(tighter, judge, trialWork(), trials)
                .filter(other -> judge.credit().finder() != Credit.Source.START);
        found.ifPresent(other -> take(tighter, other, least));
    }

    private void shorten(double least) {
        untangle();
        if (model.relaxationWork() > MOST_WORK) {
            return;
        }
        Relaxation lp = model.relaxation(patience);
        Relaxation.WarmStart all = lp.newStart();
        Relaxation.WarmStart trial = lp.newStart();
        kept = lp.evaluate(all, legs, kept.stops(), kept.lifetime()).orElse(kept);
        double enough = Double.isInfinite(least) ? least : Math.nextDown(least);
        // Where stops cost nothing, one that is needed stays so when others go.
        boolean free = lp.dearestStop() == 0 && !model.limits().sharesUploads();
        long[] needed = legs.set();
        for (int before = Integer.MAX_VALUE; kept.stops().length < before; untangle()) {
            before = kept.stops().length;
            for (int stop : costliestFirst()) {
                patience.check();
                int[] fewer = StopLists.without(kept.stops(), legs.set(stop));
                if (Bits.has(needed, stop)
                        || !model.drivable(fewer)
                        || !model.demands().areMetBy(fewer)) {
                    continue;
                }
                trial.copyFrom(all);
                Optional<Solution> without = lp.evaluate(trial, legs, fewer, enough);
                if (without.isPresent()) {
                    kept = without.get();
                    all.copyFrom(trial);
                } else if (free) {
                    Bits.add(needed, stop);
                }
            }
        }
    }

    private void untangle() {
        Solution shorter = model.reordered(kept, TwoOpt.shorten(legs, kept.stops(), true, patience));
        kept = shorter.lifetime() > 0 ? shorter : kept;
    }

    private int[] costliestFirst() {
        int[] stops = kept.stops();
        Insertions gaps = new Insertions(legs, model.limits(), stops, Double.POSITIVE_INFINITY);
        double[] savings = new double[stops.length];
        Arrays.setAll(savings, gaps::saving);
        return IntStream.of(Ranks.falling(savings))
                .map(position -> stops[position])
                .filter(stop -> stop != legs.base())
                .toArray();
    }
}
