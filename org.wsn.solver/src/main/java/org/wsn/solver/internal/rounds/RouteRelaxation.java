package org.wsn.solver.internal.rounds;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.linear.BoxedSimplex;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.Relaxation;

/** The routing LP over all allowed candidates, as the tour search asks it. Its matrix is built on first use. */
final class RouteRelaxation implements Relaxation {
    /** The LP may not notice data that is a smaller share of all than this. */
    private static final double TINY = 1e-9;

    private final RoundsModel model;
    private final FlowNetwork net;
    private final Clock clock;
    private final boolean hasTinyData;
    private @Nullable RouteLp lp;
    private double @Nullable [] collected;
    private double @Nullable [] loads;
    private Opening opening = Opening.of(new long[0]);

    private static final class Start implements WarmStart {
        private Mark mark = new Mark(null, new long[0]);

        @Override
        public void copyFrom(WarmStart other) {
            mark = ((Start) other).mark;
        }

        @Override
        public Outline outline() {
            return mark;
        }

        @Override
        public void resume(@Nullable Outline outline) {
            mark = outline instanceof Mark from ? from : new Mark(null, new long[0]);
        }
    }

    /** A basis, and the places that were open for it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Mark(BoxedSimplex.@Nullable Bookmark basis, long[] places) implements Outline {}

    RouteRelaxation(RoundsModel model, Clock clock) {
        this.model = model;
        this.clock = clock;
        net = model.net;
        hasTinyData = DoubleStream.of(net.rate).anyMatch(rate -> rate > 0 && rate < TINY * net.allData);
    }

    RouteLp lp() {
        lp = lp == null ? new RouteLp(net, model.limitedTrips(), 0, clock) : lp;
        return lp;
    }

    @Override
    public WarmStart newStart() {
        return new Start();
    }

    @Override
    public double solve(WarmStart warm, long[] allowed, int[] required, int stops, double cutoff) {
        Start start = (Start) warm;
        collected = null;
        loads = null;
        opening = model.opening(allowed, required);
        lp().startFrom(
                        start.mark.basis != null && Bits.containsAll(start.mark.places, allowed)
                                ? start.mark.basis
                                : null);
        double bound = lp().solve(opening, cutoff);
        start.mark = bound > cutoff ? new Mark(lp().bookmark(), allowed) : start.mark;
        return bound;
    }

    @Override
    public Solution solution(int[] tour) {
        return model.routed(tour, new Routes(lp().flows()));
    }

    @Override
    public double use(int candidate) {
        if (collected == null) {
            collected = hasTinyData ? lp().flows().collected() : lp().collected();
        }
        return Math.sqrt(collected[candidate]);
    }

    @Override
    public double gain(int candidate) {
        CheapestRoutes prices = lp().prices();
        loads = loads == null ? prices.loads() : loads;
        double gain = 0;
        for (int hop : net.uploadsAt[candidate]) {
            int j = net.from[hop];
            gain += loads[j] > 0 ? loads[j] * Math.max(0, prices.cost[j] * (1 - TINY) - prices.uploadCost(hop)) : 0;
        }
        return gain;
    }

    @Override
    public long work() {
        return lp == null ? 0 : lp.work();
    }
}
