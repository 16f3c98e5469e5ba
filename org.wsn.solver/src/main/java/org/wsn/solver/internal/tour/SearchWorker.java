package org.wsn.solver.internal.tour;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.WorkerPool;

/**
 * One thread of the search. It takes turns at two proofs and two heuristics. Turns are dealt by counted work and never
 * by the clock, so one thread does the same on every run.
 */
final class SearchWorker implements WorkerPool.Worker {
    /** The work of one turn, once the search is under way. */
    private static final int TURN = 6000;

    /** The heuristics grow to their full share over about this much work, within which most proofs end without them. */
    private static final double QUICK_PROOF = 100_000;

    /** Where most stops are forced, the proof by insertion yields after so much work. */
    private static final int FORCED_TRIAL = 30_000;

    /** A tour that uses this share of its limit on length is held back by it. */
    private static final double TIGHT = 0.85;

    private final LifetimeModel model;
    private final Incumbent incumbent;
    private final Proofs proofs;
    private final Schedule schedule;
    private final InsertionBranching insertion;
    private final SetBranching sets;
    private final SplittableRandom random;
    private final boolean forcedMostly;

    /** Whether the LP is quick enough, and the stops free enough, for a proof to come before a good tour is sought. */
    private final boolean proofFirst;

    private final Supplier<RuinAndRecreate> heuristic;
    /** Many proofs end before it is needed. */
    private @Nullable RuinAndRecreate annealing;

    /** The work spent on each task, divided by its share. */
    private final Map<Task, Double> spent = new EnumMap<>(Task.class);

    private double lastScore = Double.NEGATIVE_INFINITY;
    private long lastImprovement;

    private enum Task {
        INSERTION,
        ANNEALING,
        SETS,
        NEIGHBOURHOOD
    }

    SearchWorker(LifetimeModel model, Incumbent incumbent, Proofs proofs, Clock clock, int seed) {
        this.model = model;
        this.incumbent = incumbent;
        this.proofs = proofs;
        schedule = model.schedule();
        Relaxation lp = model.relaxation(clock);
        insertion = new InsertionBranching(model, lp, incumbent);
        sets = new SetBranching(model, lp, incumbent, clock);
        random = new SplittableRandom(seed);
        forcedMostly = 2 * model.demands().forced.length > model.legs().base();
        heuristic =
                () -> new RuinAndRecreate(model, model.guide(lp, incumbent, random, clock), incumbent, random, clock);
        // A solve of the relaxation cannot be interrupted, so the tasks that need one start in debt.
        double debt = Math.max(0, model.relaxationWork() - TURN / 3)
                * Math.max(1, Math.min(50, model.relaxationWork() / 1000.0));
        proofFirst = debt == 0 && !forcedMostly;
        double wait = proofFirst ? schedule.headStart() : 0;
        spent.put(Task.INSERTION, debt);
        spent.put(Task.ANNEALING, wait);
        spent.put(Task.NEIGHBOURHOOD, 10 * debt + wait);
        if (proofs.hasSets()) {
            spent.put(Task.SETS, forcedMostly ? 0 : 10 * debt + schedule.setsWait());
        }
    }

    /** All tasks share one LP, so the count of the search by sets includes theirs. */
    @Override
    public long work() {
        return sets.work() + (annealing == null ? 0 : annealing.work());
    }

    private RuinAndRecreate annealing() {
        annealing = annealing == null ? heuristic.get() : annealing;
        return annealing;
    }

    /** Gives a turn to the task that is furthest behind its share. */
    @Override
    public void turn() {
        if (!proofs.started()) {
            anneal(TURN / 20);
            proofs.prepare();
            return;
        }
        long before = work();
        double gap = incumbent.gap(proofs.bound());
        Task task =
                Collections.min(spent.entrySet(), Map.Entry.comparingByValue()).getKey();
        int budget = (int) Math.min(TURN, 100 + before / 8);
        if (incumbent.score() > lastScore + 1e-6 * Math.abs(incumbent.score())) {
            lastScore = incumbent.score();
            lastImprovement = before;
        }
        switch (task) {
            case INSERTION -> proofs.advance(insertion, budget);
            case SETS -> proofs.advance(sets, budget);
            case ANNEALING -> anneal(budget / 2);
            case NEIGHBOURHOOD ->
                searchAround(
                        random.nextBoolean()
                                ? incumbent.stopsIn(model).orElseGet(annealing()::current)
                                : annealing().current(),
                        budget);
        }
        spent.merge(task, (work() - before + 20) / share(task, gap), Double::sum);
    }

    /**
     * The heuristics yield as their last find recedes, and sooner when a proof is in sight. The proofs yield when none
     * is. Sets pay on few candidates, when little is left to prove, and when most stops are forced.
     */
    private double share(Task task, double gap) {
        double fresh = Math.min(1, (1.5 * lastImprovement + 1) / (work() + 1));
        double hope = (gap < 0.15 ? Math.max(0.1, fresh / 2) : Math.max(0.4, fresh))
                * (proofFirst ? Math.min(1, 0.3 + work() / QUICK_PROOF) : 1);
        double proving = gap < schedule.hopeless()
                ? 1
                : Math.max(0.03, Math.min(1, schedule.trial() / (work() + 20.0 * model.relaxationWork())));
        return switch (task) {
            case INSERTION -> proving * (forcedMostly && (proofs.hasSets() || work() > FORCED_TRIAL) ? 0.05 : 1);
            case SETS ->
                forcedMostly ? 1 : proving * (model.legs().base() <= Schedule.FEW || gap < 0.02 ? setsShare() : 0.05);
            case ANNEALING -> 0.7 * hope;
            case NEIGHBOURHOOD -> 0.3 * hope * (forcedMostly ? 0.05 : proving);
        };
    }

    /** Where the length holds the best tour back, the order matters, and sets do poorly. */
    private double setsShare() {
        boolean tight = incumbent
                .best()
                .filter(best -> best.length() > TIGHT * model.limits().trip(best.stops().length))
                .isPresent();
        return schedule.setsShare() * (tight ? 0.2 : 1);
    }

    /** A step may need no pivot, so the steps are limited too. */
    private void anneal(int budget) {
        long deadline = work() + budget;
        for (int step = 0; step < 256 && work() < deadline; step++) {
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
