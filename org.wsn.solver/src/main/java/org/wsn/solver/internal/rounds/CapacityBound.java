package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.routing.Router;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.tour.AnytimeBound;
import org.wsn.solver.internal.travel.LengthShares;

/**
 * A bound that knows the tour's length. All data passes through the sensors that the sink hears, each of which can pass
 * on only so much in a given lifetime, and the stops' {@link LengthShares} must fit in the trips. That is a knapsack,
 * whose fractional optimum must reach all data. It is close where each stop hears one sensor, and weak where stops
 * share theirs, so the bound of all stops at once follows it.
 */
public final class CapacityBound implements AnytimeBound {
    /** With so little work, the LP says more at once. */
    private static final long INSTANT_LP = 3000;

    private final RoundsModel model;
    private final FlowNetwork net;
    private final Clock clock;
    private volatile double bound = Double.POSITIVE_INFINITY;
    private int steps;

    public CapacityBound(RoundsModel model, Clock clock) {
        this.model = model;
        this.clock = clock;
        net = model.net();
    }

    /** The bits a second that the sensors heard at a place can hand over for so long. */
    static double collectable(FlowNetwork net, int place, double seconds) {
        double rate = 0;
        for (int hop : net.uploadsAt[place]) {
            int j = net.from[hop];
            double most = net.spare(j, seconds) / seconds / net.passingOn(hop);
            rate += Math.max(
                    0, Math.min(most, net.into[j].length == 0 ? Math.min(net.rate[j], net.room[j]) : net.room[j]));
        }
        return rate * (1 + 1e-6);
    }

    /** A little over the longest lifetime for which something holds, that holds for all shorter ones; 0 if it never does. */
    static double longest(FlowNetwork net, DoublePredicate holds) {
        double low = net.ceiling * 1e-12;
        double high = net.ceiling;
        if (!holds.test(net.ceiling * 1e-100)) {
            return 0;
        }
        while (high > low * 1.0001) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            boolean possible = holds.test(middle);
            low = possible ? middle : low;
            high = possible ? high : middle;
        }
        return high;
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public boolean isNeedless() {
        return model.relaxationWork() <= INSTANT_LP && model.hasRoomForLp();
    }

    /** It waits for a first tour, which matters more. */
    @Override
    public boolean improve() {
        steps = Math.min(steps + 1, 5);
        if (steps == 3) {
            LengthShares shares = new LengthShares(model.legs(), model.limits().trip(1), clock);
            bound = longest(net, seconds -> fits(shares, seconds));
        } else if (steps == 4 && !model.hasQuickLp()) {
            bound = Math.min(bound, Router.roughBound(net, Opening.of(model.usable()), clock));
        }
        return steps >= 4 && model.hasRoomForLp();
    }

    private boolean fits(LengthShares shares, double seconds) {
        clock.spend(5L * net.to.length + 100L * net.uploadsAt.length);
        double[] rates = IntStream.range(0, net.uploadsAt.length)
                .mapToDouble(place -> collectable(net, place, seconds))
                .toArray();
        double room = model.limits().trips() * (1 + 1e-9);
        double missing = net.allData;
        double[] costs = new double[rates.length];
        Arrays.setAll(costs, place -> shares.share(place) / rates[place]);
        for (int place : Ranks.rising(costs)) {
            double part = shares.share(place) <= room ? 1 : room / shares.share(place);
            missing -= part * rates[place];
            room = Math.max(0, room - part * shares.share(place));
        }
        return missing <= 0;
    }
}
