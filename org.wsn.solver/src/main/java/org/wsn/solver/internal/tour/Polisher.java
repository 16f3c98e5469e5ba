package org.wsn.solver.internal.tour;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Ranks;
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

    /** The work of one {@link Trial}. */
    private static final long TRIAL = 40_000;

    private final Legs legs;
    private final Clock patience;
    private LifetimeModel model;
    private Solution kept;

    private Polisher(Solution start, Clock patience) {
        model = (LifetimeModel) start.owner();
        legs = model.legs();
        this.patience = patience;
        kept = start;
    }

    /** Whatever it has gained when the patience ends. The user's own stops stay as they are. */
    public static Solution polish(Incumbent incumbent, boolean proved, Clock patience) {
        Polisher polisher = new Polisher(incumbent.best().orElseThrow(), patience);
        try {
            if (incumbent.credit().finder() != Credit.Source.START) {
                polisher.shorten(incumbent.least());
                if (proved && polisher.model.relaxationWork() <= MOST_WORK) {
                    polisher.breakTies(incumbent);
                }
            }
        } catch (Clock.Stopped stopped) {
            return polisher.kept;
        }
        return polisher.model.finish(
                polisher.kept, Math.max(incumbent.least(), polisher.kept.lifetime() * (1 - 1e-8)), patience);
    }

    /**
     * Short trials look among the tours that are as good: for fewer trips and then a shorter way, or with minLifetime
     * for a longer life.
     */
    private void breakTies(Incumbent incumbent) {
        Limits limits = model.limits();
        if (incumbent.seeksShortest()) {
            improve(
                    limits.within(limits.trips(), kept.length() * (1 + 1e-13)),
                    Incumbent.longestLife(1e-7, patience),
                    kept.lifetime());
            return;
        }
        if (limits.trips() == 1) {
            return;
        }
        int trips = kept.tour().trips().size();
        while (trips > 1
                && improve(
                        limits.within(trips - 1, limits.total()),
                        Incumbent.shortestTour(incumbent.least(), 0, patience),
                        incumbent.least())) {
            trips = kept.tour().trips().size();
        }
        improve(
                limits.within(trips, kept.length()),
                Incumbent.shortestTour(incumbent.least(), 0, patience),
                incumbent.least());
    }

    /** Whether a trial has found another tour. It starts from the one that is kept, if that is within the limits. */
    private boolean improve(Limits limits, Incumbent judge, double least) {
        LifetimeModel tighter = model.within(limits);
        tighter.stopsOf(kept.tour())
                .filter(tighter::drivable)
                .ifPresent(stops -> judge.offer(
                        new Solution(tighter, stops, kept.lifetime(), kept.length(), kept.details()),
                        Credit.Source.START));
        Optional<Solution> found = Trial.best(tighter, judge, TRIAL, patience)
                .filter(other -> judge.credit().finder() != Credit.Source.START);
        if (found.isPresent()) {
            model = tighter;
            kept = found.get();
            shorten(Math.max(least, kept.lifetime() * (1 - 1e-8)));
        }
        return found.isPresent();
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
