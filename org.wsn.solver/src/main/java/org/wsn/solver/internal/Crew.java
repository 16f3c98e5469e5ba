package org.wsn.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** Runs one job on several threads until it is finished or the clock says stop. */
public final class Crew {
    private static final long STACK_BYTES = 64L << 20;

    private Crew() {}

    /** One thread's share. */
    public interface Hand {
        /** Works for a short while. */
        void turn();

        /** A count that grows with the time spent. */
        long work();
    }

    /**
     * Starts on the calling thread, which alone runs {@code tick}, and stops the clock at the end.
     *
     * @param workBeforeHelp small jobs are over before another thread has started
     * @param hands makes a share from its number
     */
    public static void run(
            int threads,
            long workBeforeHelp,
            Clock clock,
            BooleanSupplier finished,
            Runnable tick,
            IntFunction<Hand> hands) {
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            Hand own = hands.apply(0);
            while (!finished.getAsBoolean() && !clock.isOver()) {
                own.turn();
                tick.run();
                if (own.work() > workBeforeHelp && helpers.size() + 1 < threads) {
                    int seed = helpers.size() + 1;
                    helpers.add(CompletableFuture.runAsync(
                            () -> help(clock, hands, seed),
                            task -> new Thread(null, task, "wsn-search-" + seed, STACK_BYTES).start()));
                }
            }
        } finally {
            clock.stop();
            helpers.forEach(CompletableFuture::join);
        }
    }

    private static void help(Clock clock, IntFunction<Hand> hands, int seed) {
        try {
            Hand hand = hands.apply(seed);
            while (!clock.isOver()) {
                hand.turn();
            }
        } catch (Clock.Stopped stopped) {
            return;
        } finally {
            clock.stop();
        }
    }
}
