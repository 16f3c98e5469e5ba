package org.wsn.solver.internal.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.travel.Legs;

/**
 * Routes the tours that a {@link PriceGuide} proposes, and offers the good ones. A tour gets a few sweeps of the
 * router, and the best gets more between the others. One instance serves one thread.
 */
final class Judge {
    /** Up to this much work, the LP answers sooner than the router would. */
    private static final long INSTANT_LP = 1500;
    /** So many sweeps judge a tour, and leave its routes about this share short of the best. */
    private static final int SWEEPS = 15;

    private static final double UNREFINED = 0.01;

    /** Routes that outlive the wanted lifetime by this factor need no more sweeps to be judged. */
    private static final double AMPLE = 100;

    private final RoundsModel model;
    private final Legs legs;
    private final RouteRelaxation lp;
    private final Incumbent incumbent;
    private final Clock clock;
    private final List<PathRouter> routers = new ArrayList<>();
    private double[] costs = new double[0];

    /** The stops that were judged last, and their length. */
    private long[] judged = new long[0];

    private double judgedLength;

    /** The second router's tour, and how long that lived after its first sweeps. */
    private int[] refined = new int[0];

    private Opening opening = Opening.of(new long[0]);
    private double unrefined;

    Judge(RoundsModel model, RouteRelaxation lp, Incumbent incumbent, Clock clock) {
        this.model = model;
        this.lp = lp;
        this.incumbent = incumbent;
        this.clock = clock;
        legs = model.legs();
    }

    boolean isNew(int[] tour) {
        return !Arrays.equals(judged, legs.stopsOf(tour)) || legs.length(tour) < judgedLength;
    }

    /** What a bit costs from each sensor on, for the last tour. */
    double[] costs() {
        return costs;
    }

    long work() {
        return routers.stream().mapToLong(PathRouter::work).sum();
    }

    /** Whether it is the best that this thread has seen, and near the best of all. */
    boolean judge(int[] tour) {
        judged = legs.stopsOf(tour);
        judgedLength = legs.length(tour);
        double cutoff = incumbent.cutoff();
        if (model.relaxationWork() <= INSTANT_LP) {
            Optional<Solution> found = lp.evaluate(lp.newStart(), legs, tour, cutoff);
            costs = lp.lp().prices().cost;
            return found.filter(incumbent::offer).isPresent();
        }
        while (routers.size() < 2) {
            routers.add(new PathRouter(model.net, clock));
        }
        PathRouter router = routers.get(0);
        Opening open = model.opening(judged, tour);
        // Routes that have had more sweeps live a little longer, which is no merit of their tour.
        router.solve(open, cutoff * (1 - UNREFINED), 1, () -> offer(router, tour));
        if (router.lifetime() < AMPLE * incumbent.enough()) {
            router.solve(open, cutoff * (1 - UNREFINED), SWEEPS - 1, () -> offer(router, tour));
        }
        costs = router.potential();
        boolean leads = router.lifetime() > Math.max(Math.min(unrefined, cutoff), cutoff * (1 - 3 * UNREFINED));
        if (leads) {
            Collections.reverse(routers);
            unrefined = router.lifetime();
            opening = open;
            refined = tour;
        } else if (refined.length > 0) {
            routers.get(1).solve(opening, 0, SWEEPS, () -> offer(routers.get(1), refined));
        }
        return leads && incumbent.lifetime() > 0;
    }

    private void offer(PathRouter router, int[] tour) {
        if (router.lifetime() > incumbent.cutoff()) {
            router.routes().ifPresent(flows -> incumbent.offer(model.routed(tour, flows)));
        }
    }
}
