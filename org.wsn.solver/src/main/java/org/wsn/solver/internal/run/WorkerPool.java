package org.wsn.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** Runs one job on several threads until it is finished or the clock says stop. */
public final class WorkerPool {
    private static final long STACK_BYTES = 64L << 20;

    private WorkerPool() {}

    /** One thread's share. */
    public interface Worker {
        /** Works for a short while. */
        void turn();

        /** A count that grows with the time spent. */
        long work();
    }

    /**
     * Starts on the calling thread, which alone runs {@code tick}, and stops the clock at the end.
     *
     * @param workBeforeHelp small jobs are over before another thread has started
     * @param workers makes a share from its number
     */
    public static void run(
            int threads,
            long workBeforeHelp,
            Clock clock,
            BooleanSupplier finished,
            Runnable tick,
            IntFunction<Worker> workers) {
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            Worker own = workers.apply(0);
            while (!finished.getAsBoolean() && !clock.isOver()) {
                own.turn();
                if (own.work() > workBeforeHelp && helpers.size() + 1 < threads) {
                    int seed = helpers.size() + 1;
                    helpers.add(CompletableFuture.runAsync(
                            () -> help(clock, workers, seed),
                            task -> new Thread(null, task, "wsn-search-" + seed, STACK_BYTES).start()));
                }
                tick.run();
            }
        } finally {
            clock.stop();
            helpers.forEach(CompletableFuture::join);
        }
    }

    private static void help(Clock clock, IntFunction<Worker> workers, int seed) {
        try {
            Worker worker = workers.apply(seed);
            while (!clock.isOver()) {
                worker.turn();
            }
        } catch (Clock.Stopped stopped) {
            return;
        } finally {
            clock.stop();
        }
    }
}
