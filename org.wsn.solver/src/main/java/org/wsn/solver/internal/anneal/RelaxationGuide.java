package org.wsn.solver.internal.anneal;

import java.util.Optional;
import java.util.SplittableRandom;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;

/**
 * The guide for a model whose relaxation is quick: it solves that for every tour that it is shown, and inserts by its
 * prices.
 */
public final class RelaxationGuide implements Guide {
    private static final double HEAT = 0.02;
    private static final double COOLING = 0.05;
    private static final int STRING = 5;
    private static final int LONGEST_RUN = 6000;

    private final LifetimeModel model;
    private final Relaxation lp;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Relaxation.WarmStart start;
    private final Relaxation.WarmStart accepted;
    private Optional<Solution> last = Optional.empty();
    private boolean astray;
    private int steps = 6;

    /** Takes the relaxation of the calling thread. */
    public RelaxationGuide(LifetimeModel model, Relaxation lp, Incumbent incumbent, SplittableRandom random) {
        this.model = model;
        this.lp = lp;
        this.incumbent = incumbent;
        this.random = random;
        start = lp.newStart();
        accepted = lp.newStart();
    }

    /** Short runs try many regions of the field; long ones settle well in one. */
    @Override
    public Run next(int[] best) {
        steps = steps < LONGEST_RUN ? steps * 3 / 2 : LONGEST_RUN / 16;
        int[] empty = model.pricesStops() ? model.limits().empty(model.legs()) : best;
        return new Run(
                incumbent.stopsIn(model).filter(stops -> random.nextInt(3) == 0).orElse(empty),
                steps,
                HEAT,
                COOLING,
                STRING);
    }

    @Override
    public double estimate(int[] tour, double cutoff) {
        if (astray) {
            start.copyFrom(accepted);
        }
        // A cutoff comes with the last question of a step.
        astray = cutoff > 0;
        last = tour.length < model.limits().trips()
                ? Optional.empty()
                : lp.evaluate(start, model.legs(), tour, Math.max(0, cutoff));
        return last.map(Solution::lifetime).orElse(-1.0);
    }

    @Override
    public void accept(int[] tour) {
        accepted.copyFrom(start);
        astray = false;
        last.ifPresent(incumbent::offer);
    }

    @Override
    public boolean wants(int stop) {
        return lp.use(stop) > 0;
    }

    @Override
    public double gain(int candidate) {
        return lp.gain(candidate);
    }

    @Override
    public boolean pricesAll() {
        return true;
    }
}
