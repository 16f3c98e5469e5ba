package org.wsn.solver.internal.tour;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;

/** A search on the calling thread for a fixed amount of work, which therefore ends the same on every run. */
public final class Trial {
    private Trial() {}

    /** The best tour that the incumbent has after so much work, or once it is proved. */
    public static Optional<Solution> best(LifetimeModel model, Incumbent incumbent, long work, Clock clock) {
        return search(model, incumbent, work, () -> false, clock);
    }

    /** Whether there is any tour after so much work. */
    public static boolean any(LifetimeModel model, long work, Clock clock) {
        Incumbent incumbent = Incumbent.shortestTour(Double.MIN_NORMAL, 1e-3, clock);
        return search(model, incumbent, work, () -> incumbent.best().isPresent(), clock)
                .isPresent();
    }

    private static Optional<Solution> search(
            LifetimeModel model, Incumbent incumbent, long work, BooleanSupplier enough, Clock clock) {
        model.singles().forEach(incumbent::offer);
        TourSearch search = new TourSearch(model, incumbent, clock);
        Clock own = clock.meter();
        Runnable worker = search.worker(0, own);
        while (!search.finished() && own.work() < work && !enough.getAsBoolean()) {
            own.check();
            worker.run();
        }
        return incumbent.best();
    }
}
