package org.wsn.solver.internal.guide;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.routing.Router;
import org.wsn.solver.internal.routing.Routes;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.Legs;

/**
 * Routes the tours that a {@link PriceGuide} proposes, and offers the good ones. The router starts from the best
 * tour's routes, and goes on only while the new tour may beat that. One instance serves one thread.
 */
final class Judge {
    /** The passes before the router's estimate counts, and after which a tour is given up. */
    private static final int FEWEST_PASSES = 2;

    private static final int MOST_PASSES = 25;

    /** A tour's estimate must beat that of the best tour by this share. */
    private static final double CLEARLY = 0.002;

    /** The best tour is left with routes that are this share short of its estimate. */
    private static final double UNREFINED = 0.02;

    private final GuidedRounds model;
    private final Legs legs;
    private final Relaxation lp;
    private final Supplier<CheapestRoutes> lpPrices;
    private final Incumbent incumbent;
    private final Router router;
    private double lifetime;

    /** The stops that were judged last, and their length. */
    private long[] judged = new long[0];

    private double judgedLength;

    /** Whether they are the best, with routes that need more passes. */
    private boolean rough;

    Judge(GuidedRounds model, Relaxation lp, Supplier<CheapestRoutes> lpPrices, Incumbent incumbent, Clock clock) {
        this.model = model;
        this.lp = lp;
        this.lpPrices = lpPrices;
        this.incumbent = incumbent;
        legs = model.legs();
        router = new Router(model.net(), clock);
    }

    boolean isNew(int[] tour) {
        return rough || !Arrays.equals(judged, legs.stopsOf(tour)) || legs.length(tour) < judgedLength;
    }

    /** The prices of the last tour's routes. */
    CheapestRoutes prices() {
        return model.hasInstantLp() ? lpPrices.get() : router.prices();
    }

    /** About how long that lives. */
    double lifetime() {
        return lifetime;
    }

    /** Whether it has become the best tour. */
    boolean judge(int[] tour) {
        judged = legs.stopsOf(tour);
        judgedLength = legs.length(tour);
        if (model.hasInstantLp()) {
            Optional<Solution> found = lp.evaluate(lp.newStart(), legs, tour, 0);
            lifetime = found.map(Solution::lifetime).orElse(0.0);
            return found.filter(incumbent::offer).isPresent();
        }
        Optional<Router.Progress> leader =
                incumbent.best().flatMap(best -> Routes.of(best).progress());
        router.open(
                model.opening(judged, tour),
                leader.filter(progress -> progress.net().equals(model.net())).orElse(router.progress()));
        double rival = leader.filter(any -> !incumbent.seeksShortest())
                .map(progress -> Math.min(progress.estimate() * (1 + CLEARLY), incumbent.cutoff() / (1 - UNREFINED)))
                .orElse(0.0);
        boolean leads = false;
        do {
            router.pass();
            // The first tour of a large network is worth showing at once.
            leads |= incumbent.best().isEmpty() && offer(tour);
        } while (isWorthMore(rival));
        lifetime = router.estimate();
        leads |= offer(tour);
        rough = leads && router.lifetime() < router.estimate() * (1 - UNREFINED);
        return leads;
    }

    private boolean offer(int[] tour) {
        return router.routes()
                .filter(routes -> router.lifetime() > incumbent.cutoff() && incumbent.offer(model.routed(tour, routes)))
                .isPresent();
    }

    private boolean isWorthMore(double rival) {
        if (router.isDone() || router.lifetime() >= incumbent.enough() || router.bound() <= incumbent.cutoff()) {
            return false;
        }
        if (router.passes() < FEWEST_PASSES) {
            return true;
        }
        return router.passes() < (incumbent.best().isPresent() ? MOST_PASSES : 3 * MOST_PASSES)
                && router.estimate() > Math.max(rival, incumbent.cutoff())
                && router.lifetime() <= Math.max(incumbent.cutoff(), router.estimate() - tolerance());
    }

    /** The seconds by which routes may be short of their estimate. After a large gain, a further one is likely. */
    private double tolerance() {
        double gain = router.estimate() - incumbent.cutoff();
        return Math.max(UNREFINED * router.estimate(), gain > 4 * incumbent.cutoff() ? gain : gain / 4);
    }
}
