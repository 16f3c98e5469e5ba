package org.wsn.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.internal.lp.StayLp;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.tours.Annealing;
import org.wsn.solver.internal.tours.Incumbent;

/**
 * The default method. Each thread takes turns at two proofs, by insertion and by sets, and at two heuristics, all
 * sharing one incumbent; the first proof to finish ends the solve. Turns are dealt by counted work and never by the
 * clock, so one thread does the same on every run.
 */
public final class Search implements Engine {
    private static final int DIVE = Integer.getInteger("dive", 2000);

    /** Small problems are over before a thread has started. */
    private static final int WORK_BEFORE_HELP = 10_000;

    private static final long STACK_BYTES = 64L << 20;

    private final Instance instance;
    private final Incumbent incumbent;
    private final Clock clock;
    private final Frontier byInsertion;
    private final Frontier bySets;

    private volatile boolean setsFailed;

    /** Prepares a search that starts from the incumbent, which must already beat every tour of one stop. */
    public Search(Instance instance, Incumbent incumbent, Clock clock) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.clock = clock;
        Node root = Node.through(new int[0], instance.usable());
        byInsertion = new Frontier(root, incumbent);
        bySets = new Frontier(root, incumbent);
    }

    @Override
    public void run(int threads, Runnable tick) {
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            Worker worker = new Worker(0);
            while (!proven() && !clock.isOver()) {
                worker.turn();
                tick.run();
                if (worker.lp.work() > WORK_BEFORE_HELP && helpers.size() + 1 < threads) {
                    helpers.add(startHelper(helpers.size() + 1));
                }
            }
        } finally {
            clock.stop();
            helpers.forEach(CompletableFuture::join);
        }
    }

    private CompletableFuture<Void> startHelper(int seed) {
        Runnable turns = () -> {
            try {
                Worker worker = new Worker(seed);
                while (!clock.isOver()) {
                    worker.turn();
                }
            } catch (Clock.Stopped stopped) {
                return;
            } finally {
                clock.stop();
            }
        };
        return CompletableFuture.runAsync(
                turns, task -> new Thread(null, task, "wsn-search-" + seed, STACK_BYTES).start());
    }

    private boolean proven() {
        return byInsertion.exhausted() || (bySets.exhausted() && !setsFailed);
    }

    @Override
    public double bound() {
        double sets = bySets.bound();
        return incumbent.bound(setsFailed ? byInsertion.bound() : Math.min(sets, byInsertion.bound()));
    }

    /** The tools of one thread, and its account of the work spent on each. */
    private final class Worker {
        private final StayLp lp = new StayLp(instance.matrix(), clock);
        private final InsertionDive insertion = new InsertionDive(instance, lp, incumbent);
        private final SetDive sets = new SetDive(instance, lp, incumbent, clock);
        private final SplittableRandom random;
        private final Annealing annealing;
        private final double[] spent = new double[4];
        private double lastLifetime;
        private long lastImprovement;
        private int turns;

        Worker(int seed) {
            random = new SplittableRandom(seed);
            annealing = new Annealing(instance, lp, incumbent, random);
        }

        void turn() {
            int next = 0;
            for (int i = 1; i < spent.length; i++) {
                next = spent[i] < spent[next] ? i : next;
            }
            long before = sets.work();
            int budget = (int) Math.min(DIVE, 100 + before / 8);
            double gap = 1 - incumbent.lifetime() / Math.min(byInsertion.bound(), bySets.bound());
            if (incumbent.lifetime() > lastLifetime) {
                lastLifetime = incumbent.lifetime();
                lastImprovement = before;
            }
            double hope = before > 10 * lastImprovement ? 0.25 : 1;
            double share =
                    switch (next) {
                        case 0 -> {
                            dive(byInsertion, insertion, budget);
                            yield 1;
                        }
                        case 1 -> {
                            while (lp.work() < before - (sets.work() - lp.work()) + budget / 2 && turns++ % 64 != 63) {
                                annealing.step();
                            }
                            yield hope * Double.parseDouble(System.getProperty("sa", "0.7"));
                        }
                        case 2 -> {
                            dive(bySets, sets, budget);
                            yield Double.parseDouble(System.getProperty("sets", "1"))
                                    * (gap < 0.02 || instance.sites() <= 40 ? 1 : 0.05);
                        }
                        default -> {
                            searchAround(random.nextBoolean() ? incumbent.tour() : annealing.current(), budget);
                            yield hope * Double.parseDouble(System.getProperty("lns", "0.3"));
                        }
                    };
            spent[next] += (sets.work() - before + 20) / share;
        }

        private void dive(Frontier frontier, Dive dive, int budget) {
            Node node = setsFailed && dive instanceof SetDive ? null : frontier.take();
            if (node != null) {
                List<Node> rest = dive.run(node, budget);
                if (sets.failed()) {
                    setsFailed = true;
                }
                frontier.replace(node, rest);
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
            insertion.run(Node.through(kept, instance.usable()), budget);
        }
    }
}
