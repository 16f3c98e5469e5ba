package org.wsn.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.tours.Incumbent;

/** The default method. Its threads share one incumbent and two proofs; the first proof to finish ends the solve. */
public final class Search implements Engine {
    /** Small problems are over before a thread has started. */
    private static final int WORK_BEFORE_HELP = 10_000;

    private static final long STACK_BYTES = 64L << 20;

    private final Instance instance;
    private final Incumbent incumbent;
    private final Clock clock;
    private final Proofs proofs;

    /** Prepares a search that starts from the incumbent, which must already beat every tour of one stop. */
    public Search(Instance instance, Incumbent incumbent, Clock clock) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.clock = clock;
        proofs = new Proofs(instance, incumbent);
    }

    @Override
    public void run(int threads, Runnable tick) {
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            Worker worker = new Worker(instance, incumbent, proofs, clock, 0);
            while (!proofs.finished() && !clock.isOver()) {
                worker.turn();
                tick.run();
                if (worker.work() > WORK_BEFORE_HELP && helpers.size() + 1 < threads) {
                    int seed = helpers.size() + 1;
                    helpers.add(CompletableFuture.runAsync(
                            () -> help(seed),
                            task -> new Thread(null, task, "wsn-search-" + seed, STACK_BYTES).start()));
                }
            }
        } finally {
            clock.stop();
            helpers.forEach(CompletableFuture::join);
        }
    }

    private void help(int seed) {
        try {
            Worker worker = new Worker(instance, incumbent, proofs, clock, seed);
            while (!clock.isOver()) {
                worker.turn();
            }
        } catch (Clock.Stopped stopped) {
            return;
        } finally {
            clock.stop();
        }
    }

    @Override
    public double bound() {
        return incumbent.bound(proofs.bound());
    }
}
