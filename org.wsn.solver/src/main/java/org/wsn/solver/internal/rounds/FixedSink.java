package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.routing.RouteLp;
import org.wsn.solver.internal.routing.Router;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Ranks;

/** The sink that never moves, with which rounds are compared. */
public final class FixedSink {
    /** A stop is routed only if it may beat the best by this share: with the LP, and with the router. */
    private static final double EXACT = 1e-7;

    private static final double CLOSE = 5e-3;

    /** After so many passes, the router's estimate is within a few percent. */
    private static final int SETTLED = 8;

    private final RoundsModel model;
    private final FlowNetwork net;
    private final Clock patience;
    private final BooleanSupplier late;
    private double longest;

    private FixedSink(RoundsModel model, Clock patience, BooleanSupplier late) {
        this.late = late;
        this.model = model;
        this.patience = patience;
        net = model.net();
    }

    /**
     * The longest lifetime at one candidate with its own best routes; nothing if none serves all. The most promising
     * are tried first, and the others only until it is late.
     */
    public static OptionalDouble lifetime(RoundsModel model, BooleanSupplier late, Clock patience) {
        FixedSink sink = new FixedSink(model, patience, late);
        try {
            sink.tryAll();
        } catch (Clock.Stopped stopped) {
            patience.stop();
        }
        return DoubleStream.of(sink.longest).filter(seconds -> seconds > 0).findAny();
    }

    private void tryAll() {
        double[] limits = IntStream.range(0, net.uploadsAt.length)
                .mapToDouble(place -> CapacityBound.longest(
                        net, seconds -> CapacityBound.collectable(net, place, seconds) >= net.allData))
                .toArray();
        CheapestRoutes quick = new CheapestRoutes(net);
        RouteLp lp = model.hasQuickLp() ? new RouteLp(net, 0, 0, patience) : null;
        for (int place : Ranks.falling(limits)) {
            patience.spend(10L * net.to.length);
            double cutoff = longest * (1 + (lp == null ? CLOSE : EXACT));
            Opening only = Opening.of(model.legs().set(place));
            if (limits[place] <= cutoff || (longest > 0 && late.getAsBoolean())) {
                return;
            }
            double bound = model.demands().areMetBy(place) ? bound(quick, place, only) : 0;
            if (bound <= cutoff) {
                continue;
            }
            if (lp == null) {
                route(only, bound);
            } else {
                lp.startFrom(null);
                longest = lp.solve(only, cutoff) > cutoff ? Math.max(longest, lp.flows().lifetime) : longest;
            }
        }
    }

    /** Once it is late, the router's estimate will do. That errs on the high side, and so does not flatter the tour. */
    private void route(Opening only, double bound) {
        Router router = new Router(net, patience).open(only);
        for (double most = bound; most > longest * (1 + CLOSE); most = Math.min(most, router.bound())) {
            router.pass();
            if (router.isDone() || router.lifetime() * (1 + CLOSE) >= most) {
                longest = Math.max(longest, router.lifetime());
                return;
            }
            if (router.passes() >= SETTLED && router.lifetime() > 0 && late.getAsBoolean()) {
                longest = Math.max(longest, Math.min(most, router.estimate()));
                return;
            }
        }
    }

    /** All data passes those that the sink hears, so their batteries alone give a close bound. */
    private double bound(CheapestRoutes quick, int place, Opening only) {
        Arrays.fill(quick.price, 0);
        for (int hop : net.uploadsAt[place]) {
            quick.price[net.from[hop]] = 1 / net.passingOn(hop);
        }
        return quick.bound(only);
    }
}
