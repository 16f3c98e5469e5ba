package org.wsn.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Runs one job on several threads until it is finished or the clock says stop. */
public final class WorkerPool {
    private static final long STACK_BYTES = 64L << 20;

    private WorkerPool() {}

    /** Makes one thread's share, which works for a short while each time that it is run. */
    @FunctionalInterface
    public interface Workers {
        /** Takes the thread's number, and the clock that it counts its work on. */
        Runnable start(int number, Clock clock);
    }

    /**
     * Starts on the calling thread, which alone runs {@code tick}, and stops the clock at the end.
     *
     * @param workBeforeHelp the ticks within which a small job is over, and which no other thread is started for
     */
    public static void run(
            int threads, long workBeforeHelp, Clock clock, BooleanSupplier finished, Runnable tick, Workers workers) {
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            Clock own = clock.forThread();
            Runnable worker = workers.start(0, own);
            while (!finished.getAsBoolean() && !clock.isOver()) {
                worker.run();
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

    private static void help(Clock clock, Workers workers, int seed) {
        try {
            Runnable worker = workers.start(seed, clock.forThread());
            while (!clock.isOver()) {
                worker.run();
            }
        } catch (Clock.Stopped stopped) {
            return;
        } finally {
            clock.stop();
        }
    }
}
