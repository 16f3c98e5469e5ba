package org.wsn.solver.internal.rounds;

import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.routing.RouteLp;
import org.wsn.solver.internal.routing.Router;
import org.wsn.solver.internal.routing.Routes;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Solution;

/**
 * Gives the best tour the routes that the user gets. Where the LP is quick, they are those of least total power, which
 * leave out needless detours. Elsewhere the router goes on for a while, and the LP then takes the best routes on the
 * hops that are in use, which need far fewer of them.
 */
final class FinalRoutes {
    /** Up to so many sensors times limited trips, the LP over few hops is quick. */
    private static final int FEW_SENSORS = 1000;

    /** The share of its clock's limit in which the router goes on. */
    private static final double ROUTING = 0.6;

    private final RoundsModel model;
    private final Opening opening;
    private final double least;
    private final Clock patience;
    private Solution kept;

    /** Takes the lifetime that the routes must still have. */
    FinalRoutes(RoundsModel model, Solution found, double least, Clock patience) {
        this.model = model;
        this.least = least;
        this.patience = patience;
        kept = found;
        opening = model.opening(model.legs().stopsOf(found.stops()), found.stops());
    }

    /** Whatever it has gained when the patience ends. */
    Solution solution() {
        try {
            if (model.hasQuickLp()) {
                RouteLp thrifty = lp((kept.lifetime() + least) / 2);
                thrifty.solve(opening, -1);
                keep(new Routes(thrifty.flows()), least);
                return kept;
            }
            routes().progress().ifPresent(this::goOn);
            if (model.net().sensors * Math.max(1, model.limitedTrips()) <= FEW_SENSORS) {
                keep(new Routes(lp(0).among(routes().flows(), opening)), Math.max(least, kept.lifetime() * (1 - 1e-8)));
            }
            return kept;
        } catch (Clock.Stopped stopped) {
            return kept;
        }
    }

    private void goOn(Router.Progress progress) {
        Router router = new Router(model.net(), patience).open(opening, progress);
        try {
            while (!router.isDone() && patience.used() < ROUTING) {
                router.pass();
            }
        } finally {
            router.routes().ifPresent(routes -> keep(routes, kept.lifetime()));
        }
    }

    private RouteLp lp(double lifetime) {
        return new RouteLp(model.net(), model.limitedTrips(), lifetime, patience);
    }

    private Routes routes() {
        return Routes.of(kept);
    }

    private void keep(Routes routes, double seconds) {
        Solution other = model.routed(kept.stops(), routes);
        kept = other.lifetime() >= seconds ? other : kept;
    }
}
