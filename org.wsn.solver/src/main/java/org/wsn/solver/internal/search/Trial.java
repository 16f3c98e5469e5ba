package org.wsn.solver.internal.search;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.tour.LifetimeModel;

/** A search on the calling thread that ends by counted work, and so ends the same on every run. */
public final class Trial {
    /** A score must rise by this share to earn further work. */
    private static final double GAIN = 2e-3;

    private Trial() {}

    /** The best tour once it is proved, or once so much work and more has gained nothing. */
    public static Optional<Solution> best(LifetimeModel model, Incumbent incumbent, long work, Clock clock) {
        try {
            return search(model, incumbent, work, search -> false, clock);
        } catch (Clock.Stopped stopped) {
            return incumbent.best();
        }
    }

    /** The same, but it also ends once its bound shows that no tour beats a rival's score. */
    public static Optional<Solution> beating(
            LifetimeModel model, Incumbent incumbent, double rival, long work, Clock clock) {
        return search(model, incumbent, work, search -> search.bound() <= rival, clock);
    }

    /** A tour that lives so many seconds, if the search for the longest life finds one before it stalls. */
    public static Optional<Solution> living(LifetimeModel model, double seconds, long work, Clock clock) {
        Incumbent incumbent = Incumbent.longestLife(1e-7, clock);
        return search(
                        model,
                        incumbent,
                        work,
                        search -> incumbent.lifetime() >= seconds || search.bound() < seconds,
                        clock)
                .filter(found -> found.lifetime() >= seconds);
    }

    /** Whether there is any tour after so much work. */
    public static boolean any(LifetimeModel model, long work, Clock clock) {
        Incumbent incumbent = Incumbent.shortestTour(Double.MIN_NORMAL, 1e-3, clock);
        return search(model, incumbent, work, search -> incumbent.best().isPresent(), clock)
                .isPresent();
    }

    private static Optional<Solution> search(
            LifetimeModel model, Incumbent incumbent, long work, Predicate<TourSearch> enough, Clock clock) {
        model.singles().forEach(incumbent::offer);
        TourSearch search = new TourSearch(model, incumbent, clock);
        Clock own = clock.meter();
        whilePaying(search.worker(0, own), () -> search.finished() || enough.test(search), incumbent, work, own);
        return incumbent.best();
    }

    /**
     * Takes turns until the search is finished or has stalled. It has stalled after so much work, plus twice the work
     * that its last gain took. When the clock ends it, the incumbent keeps what has been found.
     */
    public static void whilePaying(Runnable turn, BooleanSupplier finished, Incumbent incumbent, long work, Clock own) {
        double score = incumbent.score();
        long lastGain = 0;
        while (!finished.getAsBoolean() && own.work() < work + 2 * lastGain) {
            own.check();
            turn.run();
            if (incumbent.score() - GAIN * Math.abs(incumbent.score()) > score) {
                score = incumbent.score();
                lastGain = own.work();
            }
        }
    }
}
