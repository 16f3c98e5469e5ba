package org.wsn.solver.internal.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.anneal.FirstRound;
import org.wsn.solver.internal.anneal.Reordering;
import org.wsn.solver.internal.anneal.RuinAndRecreate;
import org.wsn.solver.internal.proof.InsertionBranching;
import org.wsn.solver.internal.proof.Proofs;
import org.wsn.solver.internal.proof.SetBranching;
import org.wsn.solver.internal.proof.Subproblem;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Scheduler;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.tour.Schedule;
import org.wsn.solver.internal.travel.StopLists;

/**
 * One thread of the search. It gives turns to two proofs and three heuristics, and says which share each gets.
 */
final class SearchWorker {
    /** The ticks that any turn counts for, so that the work goes on even where a turn finds nothing to do. */
    private static final int OVERHEAD = 20;

    /** The ticks of one turn, once the search is under way. */
    private static final int TURN = 6000;

    /** The heuristics grow to their full share over about this much work, within which most proofs end without them. */
    private static final double QUICK_PROOF = 100_000;

    /** Where most stops are forced, the proof by insertion yields after so much work. */
    private static final int FORCED_TRIAL = 30_000;

    /** A tour that uses this share of its limit on length is held back by it. */
    private static final double TIGHT = 0.85;

    private static final double FEW_DEMANDS = 100;

    /** The work after which a round of few candidates is proved by its trips. By then it has a good tour, or an easier proof. */
    private static final int BEFORE_TRIPS = 8000;

    /** With so many forced stops, no proof is in sight until the gap has all but closed. */
    private static final int MANY_FORCED = 150;

    private final LifetimeModel model;
    private final Incumbent incumbent;
    private final Proofs proofs;
    private final Clock clock;
    private final Schedule schedule;
    private final InsertionBranching insertion;
    private final SetBranching sets;
    private final Reordering reordering;
    private final SplittableRandom random;
    private final boolean forcedMostly;

    /** Whether the LP is quick enough, and the stops free enough, for a proof to come before a good tour is sought. */
    private final boolean proofFirst;

    private final Supplier<RuinAndRecreate> heuristic;
    /** Many proofs end before it is needed. */
    private @Nullable RuinAndRecreate annealing;

    private final Scheduler<Task> scheduler;

    /** Whether the last turn of reordering has gained anything. */
    private boolean reordered;

    private double lastScore = Double.NEGATIVE_INFINITY;
    private long lastImprovement;

    private enum Task {
        INSERTION,
        ANNEALING,
        SETS,
        NEIGHBOURHOOD,
        REORDERING
    }

    SearchWorker(LifetimeModel model, Incumbent incumbent, Proofs proofs, Clock clock, int seed) {
        this.model = model;
        this.incumbent = incumbent;
        this.proofs = proofs;
        this.clock = clock;
        scheduler = new Scheduler<>(Task.class, clock);
        schedule = model.schedule();
        Relaxation lp = model.relaxation(clock);
        insertion = new InsertionBranching(model, lp, incumbent, clock);
        sets = new SetBranching(model, lp, incumbent, clock);
        random = new SplittableRandom(seed);
        forcedMostly = 2 * model.demands().forced.length > model.legs().base();
        heuristic =
                () -> new RuinAndRecreate(model, model.guide(lp, incumbent, random, clock), incumbent, random, clock);
        // A dive solves the relaxation again for every few demands before it has a tour, so the proofs start in debt.
        double dive = model.relaxationWork() * Math.max(1, model.demands().count() / FEW_DEMANDS);
        double debt = Math.max(0, dive - TURN / 3.0) * Math.max(1, Math.min(50, dive / 1000));
        proofFirst = debt == 0 && !forcedMostly;
        double wait = proofFirst ? schedule.headStart() : 0;
        scheduler.enter(Task.INSERTION, debt);
        scheduler.enter(Task.ANNEALING, wait);
        reordering = new Reordering(model.legs(), random, clock);
        if (model.legs().base() >= Reordering.MANY_STOPS) {
            scheduler.enter(Task.REORDERING, wait);
        }
        scheduler.enter(Task.NEIGHBOURHOOD, 10 * debt + wait);
        if (proofs.hasSets()) {
            scheduler.enter(Task.SETS, forcedMostly ? 0 : 10 * debt + schedule.setsWait());
        }
    }

    private RuinAndRecreate annealing() {
        if (annealing == null) {
            annealing = heuristic.get();
            if (incumbent.best().isEmpty()) {
                FirstRound.of(model, !incumbent.seeksShortest(), clock).ifPresent(annealing::startFrom);
            }
        }
        return annealing;
    }

    /** Gives a turn to the task that is furthest behind its share. */
    void turn() {
        if (!proofs.started()) {
            clock.count(OVERHEAD * Clock.OPERATIONS_PER_TICK);
            anneal(TURN / 20);
            if (isOrderAll()) {
                reorder(TURN);
            }
            proofs.prepare();
            proofs.boundLength(clock);
            return;
        }
        if (!proofs.knowsLength()) {
            anneal(TURN / 20);
            proofs.boundLength(clock);
        }
        if (clock.work() > BEFORE_TRIPS) {
            proofs.priceTrips(clock);
        }
        long before = clock.work();
        double gap = incumbent.gap(proofs.bound());
        Task task = scheduler.next();
        int budget = (int) Math.min(TURN, 100 + before / 8);
        if (incumbent.score() > lastScore + 1e-6 * Math.abs(incumbent.score())) {
            lastScore = incumbent.score();
            lastImprovement = before;
        }
        switch (task) {
            case INSERTION -> retireUnless(proofs.advance(insertion, budget), task);
            case SETS -> retireUnless(proofs.advance(sets, budget), task);
            case ANNEALING -> anneal(budget / 2);
            case REORDERING -> reorder(budget);
            case NEIGHBOURHOOD ->
                searchAround(
                        random.nextBoolean()
                                ? incumbent.stopsIn(model).orElseGet(annealing()::current)
                                : annealing().current(),
                        budget);
        }
        clock.count(OVERHEAD * Clock.OPERATIONS_PER_TICK);
        scheduler.charge(task, share(task, gap));
    }

    private void retireUnless(boolean useful, Task task) {
        if (!useful) {
            scheduler.retire(task);
        }
    }

    /**
     * The heuristics yield as their last find recedes, and sooner when a proof is in sight. The proofs yield when none
     * is. Sets pay on few candidates, when little is left to prove, and when most stops are forced.
     */
    private double share(Task task, double gap) {
        double fresh = Math.min(1, (1.5 * lastImprovement + 1) / (clock.work() + 1));
        double hope = (gap < 0.15 ? Math.max(0.1, fresh / 2) : Math.max(0.4, fresh))
                * (proofFirst ? Math.min(1, 0.3 + clock.work() / QUICK_PROOF) : 1);
        double proving = gap < schedule.hopeless()
                ? 1
                : Math.max(0.03, Math.min(1, schedule.trial() / (clock.work() + 20.0 * model.relaxationWork())));
        return switch (task) {
            case INSERTION -> proving * (forcedMostly && (proofs.hasSets() || clock.work() > FORCED_TRIAL) ? 0.05 : 1);
            case SETS ->
                forcedMostly
                        ? (gap < 0.004 || model.legs().base() < MANY_FORCED ? 1 : 0.05)
                        : proving * (model.legs().base() <= Schedule.FEW || gap < 0.02 ? setsShare() : 0.05);
            case ANNEALING -> 0.7 * hope * (isOrderAll() ? 0.1 : 1);
            case REORDERING -> isOrderAll() ? 3 : reordered ? 0.2 : 0.02;
            case NEIGHBOURHOOD -> choosesShortest() ? 2 : 0.3 * hope * (forcedMostly ? 0.05 : proving);
        };
    }

    /** Whether the shortest tour depends on which stops just give the lifetime, which only the exact relaxation tells. */
    private boolean choosesShortest() {
        return incumbent.limitsLength() && !forcedMostly && model.relaxationWork() <= TURN;
    }

    /** Where the length holds the best tour back, the order matters, and sets do poorly. */
    private double setsShare() {
        boolean tight = incumbent
                .best()
                .filter(best -> best.length() > TIGHT * model.limits().trip(best.stops().length))
                .isPresent();
        return schedule.setsShare() * (tight ? 0.2 : 1);
    }

    /** Whether only the order of one long trip is left to choose, and its length matters. */
    private boolean isOrderAll() {
        int forced = model.demands().forced.length;
        return forced >= Math.max(Reordering.MANY_STOPS, 0.95 * model.legs().base())
                && (incumbent.seeksShortest() || incumbent.best().isEmpty())
                && incumbent
                        .best()
                        .map(best -> StopLists.trips(best.stops(), model.legs().base()).stream()
                                        .filter(trip -> trip.length > 0)
                                        .count()
                                == 1)
                        .orElse(model.limits().trips() == 1);
    }

    /** Shortens the best tour. That is the aim, or it makes room for further stops. */
    private void reorder(int budget) {
        Optional<Solution> best = incumbent.best().filter(found -> found.owner().equals(model));
        Optional<int[]> shorter = best.map(Solution::stops)
                .or(() -> Optional.ofNullable(annealing).map(RuinAndRecreate::best))
                .flatMap(stops -> reordering.shorter(stops, budget));
        reordered = shorter.isPresent();
        shorter.ifPresent(stops -> {
            best.filter(found -> model.drivable(stops))
                    .ifPresent(found -> incumbent.offer(model.reordered(found, stops)));
            if (best.isEmpty() || incumbent.seeksShortest()) {
                annealing().startFrom(stops);
            }
        });
    }

    /** A step may need no pivot, so the steps are limited too. */
    private void anneal(int budget) {
        long deadline = clock.work() + budget;
        for (int step = 0; step < 256 && clock.work() < deadline; step++) {
            annealing().step();
        }
    }

    /** Large-neighbourhood search: frees a stretch of a tour and a few other stops, and dives from the rest. */
    private void searchAround(int[] tour, int budget) {
        int first = random.nextInt(tour.length + 1);
        int count = random.nextInt(2, 10);
        int[] kept = IntStream.range(0, tour.length)
                .filter(position -> tour[position] == model.legs().base()
                        || (Math.floorMod(position - first, tour.length + 1) >= count && random.nextInt(8) > 0))
                .map(position -> tour[position])
                .toArray();
        insertion.run(Subproblem.through(kept, model.usable()), budget);
    }
}
