package org.wsn.solver.internal.rounds;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.linear.BoxedSimplex;
import org.wsn.solver.internal.routing.RouteLp;
import org.wsn.solver.internal.routing.Routes;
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
    private double @Nullable [] loads;

    /** The last answer above its cutoff, and the one that the LP still holds. */
    private Solved last = Solved.NONE;

    private Solved held = Solved.NONE;

    private static final class Start implements WarmStart {
        private Solved solved = Solved.NONE;

        @Override
        public void copyFrom(WarmStart other) {
            solved = ((Start) other).solved;
        }

        @Override
        public Outline outline() {
            return solved;
        }

        @Override
        public void resume(@Nullable Outline outline) {
            solved = outline instanceof Solved from ? from : Solved.NONE;
        }
    }

    /** A basis with its bound, the places that were open for it, and how much each of them is used. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Solved(BoxedSimplex.@Nullable Bookmark basis, double bound, long[] open, long[] used, float[] use)
            implements Outline {
        static final Solved NONE = new Solved(null, 0, new long[0], new long[0], new float[0]);

        @Override
        public long bytes() {
            return 4L * use.length + 16L * used.length + (basis == null ? 0 : basis.bytes());
        }
    }

    RouteRelaxation(RoundsModel model, Clock clock) {
        this.model = model;
        this.clock = clock;
        net = model.net();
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
        loads = null;

        last = start.solved;
        boolean narrower = last.basis != null && Bits.containsAll(last.open, allowed);
        // Closing places that collect nothing changes nothing.
        if (narrower && model.limitedTrips() == 0 && Bits.containsAll(allowed, last.used)) {
            return last.bound;
        }
        lp().startFrom(narrower ? last.basis : null);
        held = Solved.NONE;
        double bound = lp().solve(model.opening(allowed, required), cutoff);
        if (bound > cutoff) {
            last = solved(bound, allowed);
            held = last;
            start.solved = last;
        }
        return bound;
    }

    private Solved solved(double bound, long[] allowed) {
        double[] collected = hasTinyData ? lp().flows().collected() : lp().collected();
        long[] used = model.legs().set();
        float[] use = new float[collected.length];
        for (int candidate = 0; candidate < use.length; candidate++) {
            if (collected[candidate] > 0) {
                Bits.add(used, candidate);
                use[candidate] = Math.max(Float.MIN_NORMAL, (float) Math.sqrt(collected[candidate]));
            }
        }
        return new Solved(lp().bookmark(), bound, allowed, used, use);
    }

    /** The LP with the last answer in it. Only an answer without limits on trips is ever reused, and so can be missing. */
    @SuppressWarnings("ReferenceEquality")
    private RouteLp holding() {
        if (held != last) {
            lp().startFrom(last.basis);
            lp().solve(Opening.of(last.used), -1);
            held = last;
        }
        return lp();
    }

    @Override
    public Solution solution(int[] tour) {
        return model.routed(tour, new Routes(holding().flows()));
    }

    @Override
    public double use(int candidate) {
        return last.use[candidate];
    }

    @Override
    public double gain(int candidate) {
        CheapestRoutes prices = holding().prices();
        loads = loads == null ? prices.loads() : loads;
        double gain = 0;
        for (int hop : net.uploadsAt[candidate]) {
            int j = net.from[hop];
            gain += loads[j] > 0 ? loads[j] * Math.max(0, prices.cost[j] * (1 - TINY) - prices.uploadCost(hop)) : 0;
        }
        return gain;
    }
}
