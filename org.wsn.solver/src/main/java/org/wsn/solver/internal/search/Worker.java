package org.wsn.solver.internal.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Crew;
import org.wsn.solver.internal.bound.Relaxation;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.tours.Annealing;
import org.wsn.solver.internal.tours.Incumbent;

/**
 * One thread of the search. It takes turns at two proofs and two heuristics. Turns are dealt by counted work and never
 * by the clock, so one thread does the same on every run.
 */
final class Worker implements Crew.Hand {
    /** The work of one turn, in pivots, once the search is under way. */
    private static final int TURN = 6000;

    private final Instance instance;
    private final Incumbent incumbent;
    private final Proofs proofs;
    private final Relaxation lp;
    private final InsertionBranching insertion;
    private final SetBranching sets;
    private final SplittableRandom random;
    private final Annealing annealing;
    /** The work spent on each task, divided by its share. */
    private final Map<Task, Double> spent = new EnumMap<>(Task.class);

    private double lastLifetime;
    private long lastImprovement;

    private enum Task {
        INSERTION,
        ANNEALING,
        SETS,
        NEIGHBOURHOOD
    }

    Worker(Instance instance, Incumbent incumbent, Proofs proofs, Clock clock, int seed) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.proofs = proofs;
        lp = instance.relaxations().open(clock);
        insertion = new InsertionBranching(instance, lp, incumbent);
        sets = new SetBranching(instance, lp, incumbent, clock);
        random = new SplittableRandom(seed);
        annealing = new Annealing(instance, lp, incumbent, random);
    }

    /** All tasks share one LP, so the count of the search by sets includes theirs. */
    @Override
    public long work() {
        return sets.work();
    }

    /** Gives a turn to the task that is furthest behind its share. */
    @Override
    public void turn() {
        if (!proofs.started()) {
            proofs.prepare(lp);
            anneal(TURN / 20);
            return;
        }
        Task task = Collections.min(
                List.of(Task.values()), Comparator.comparingDouble(each -> spent.getOrDefault(each, 0.0)));
        long before = work();
        int budget = (int) Math.min(TURN, 100 + before / 8);
        if (incumbent.lifetime() > lastLifetime * (1 + 1e-6)) {
            lastLifetime = incumbent.lifetime();
            lastImprovement = before;
        }
        double share = share(task);
        switch (task) {
            case INSERTION -> proofs.advance(insertion, budget);
            case SETS -> proofs.advance(sets, budget);
            case ANNEALING -> anneal(budget / 2);
            case NEIGHBOURHOOD -> searchAround(random.nextBoolean() ? incumbent.tour() : annealing.current(), budget);
        }
        spent.merge(task, (work() - before + 20) / share, Double::sum);
    }

    /**
     * The heuristics yield as their last find recedes, and sooner when a proof is in sight. Sets pay on few sites, or
     * when little is left to prove.
     */
    private double share(Task task) {
        double gap = 1 - incumbent.lifetime() / proofs.bound();
        double fresh = Math.min(1, (1.5 * lastImprovement + 1) / (work() + 1));
        double hope = gap < 0.15 ? Math.max(0.1, fresh / 2) : Math.max(0.4, fresh);
        return switch (task) {
            case INSERTION -> 1;
            case SETS -> instance.sites() <= 40 || gap < 0.02 ? 1 : 0.05;
            case ANNEALING -> 0.7 * hope;
            case NEIGHBOURHOOD -> 0.3 * hope;
        };
    }

    /** A step may need no pivot, so the steps are limited too. */
    private void anneal(int budget) {
        long deadline = work() + budget;
        for (int step = 0; step < 64 && work() < deadline; step++) {
            annealing.step();
        }
    }

    /** Large-neighbourhood search: frees a stretch of a tour and a few other stops, and dives from the rest. */
    private void searchAround(int[] tour, int budget) {
        int first = random.nextInt(tour.length + 1);
        int count = random.nextInt(2, 10);
        int[] kept = IntStream.range(0, tour.length)
                .filter(place -> Math.floorMod(place - first, tour.length + 1) >= count && random.nextInt(8) > 0)
                .map(place -> tour[place])
                .toArray();
        insertion.run(Subproblem.through(kept, instance.usable()), budget);
    }
}
