package org.wsn.solver.internal.tours;

import java.util.Arrays;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.bound.Relaxation;
import org.wsn.solver.internal.bound.Relaxation.WarmStart;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Turns a list of sites into the tour that the user gets. One instance serves one thread. */
public final class Polisher {
    private static final double SAME_LIFETIME = 2e-10;

    private final Instance instance;
    private final Clock clock;
    private final Relaxation lp;
    private final WarmStart basis;

    public Polisher(Instance instance, Clock clock) {
        this.instance = instance;
        this.clock = clock;
        lp = instance.relaxations().open(clock);
        basis = lp.newStart();
    }

    /** The best lifetime of these stops; minus infinity if they are no tour. */
    public double lifetime(int[] tour) {
        basis.clear();
        return instance.drivable(tour) ? lp.evaluate(basis, tour, -1) : Double.NEGATIVE_INFINITY;
    }

    /** Drops stops that add no lifetime and untangles the rest, until neither is possible. */
    public int[] polish(int[] stops) {
        int[] tour = stops;
        double best = lifetime(tour);
        WarmStart trial = lp.newStart();
        int before = Integer.MAX_VALUE;
        while (tour.length < before) {
            before = tour.length;
            tour = StopLists.shorten(instance.legs(), tour, true);
            for (int place = tour.length - 1; place >= 0; place--) {
                clock.check();
                int[] shorter = StopLists.remove(tour, place);
                trial.copyFrom(basis);
                double enough = best * (1 - SAME_LIFETIME) - Double.MIN_VALUE;
                double seconds = instance.drivable(shorter) ? lp.evaluate(trial, shorter, enough) : -1;
                if (seconds > enough) {
                    tour = shorter;
                    best = Math.max(best, seconds);
                    basis.copyFrom(trial);
                }
            }
        }
        return tour;
    }

    /** The tour with its best stays, which do not depend on how it was found. */
    public Tour withStays(int[] tour) {
        lifetime(tour);
        double minSojourn = instance.problem().mission().minSojourn();
        return new Tour(Arrays.stream(tour)
                .mapToObj(site -> new Stop(
                        instance.place(site), lp.wants(site) ? Math.max(minSojourn, lp.stay(site)) : minSojourn))
                .toList());
    }
}
