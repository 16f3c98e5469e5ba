package org.wsn.solver.internal.guide;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Scheduler;
import org.wsn.solver.internal.tour.Guide;

/**
 * Lets the runs of a {@link PriceGuide} take turns with runs that anneal on the {@link Throughput}. Their steps are
 * dearer, but they cannot slip past a bottleneck into an unknown one. The kind of run that has worked least since its
 * last find goes next.
 */
public final class FlowGuide implements Guide {
    /** So many runs on the forecast give the tour its rough shape first. */
    private static final int SHAPING = 2;
    /** The work that runs on the flow get for each unit of the others', while neither finds anything. */
    private static final int SHARE = 2;
    /** The steps of the first run with so many sensors or more. Runs grow from there, and start longer with fewer. */
    private static final double STEPS = 200;

    private static final double LARGE = 1000;

    /** Stops that miss data at any lifetime would take the bias down without end. */
    private static final double LEAST_BIAS = 0.01;

    private final GuidedRounds model;
    private final PriceGuide prices;
    private final SplittableRandom random;
    private final Clock clock;
    private @Nullable Throughput flow;
    /** Present during a run on the flow. */
    private Optional<FlowAim> aim = Optional.empty();
    /** That run's settings, and those of the last one that found a better tour. */
    private FlowSettings now = FlowSettings.FIRST;

    private FlowSettings paid = now;
    /** The lifetime by the flow, as a share of that by the routes. */
    private double bias = 1;

    private final Scheduler<Estimate> scheduler;

    private int runs;
    private int flowRuns;
    private int failures;

    private enum Estimate {
        FLOW,
        FORECAST
    }

    /** Takes the clock that the price guide counts on, and no one else. */
    public FlowGuide(GuidedRounds model, PriceGuide prices, SplittableRandom random, Clock clock) {
        this.model = model;
        this.prices = prices;
        this.random = random;
        this.clock = clock;
        scheduler = new Scheduler<>(Estimate.class, clock);
        scheduler.enter(Estimate.FLOW, 0);
        scheduler.enter(Estimate.FORECAST, 0);
    }

    @Override
    public Run next(int[] best) {
        Run run = prices.next(best);
        Estimate last = aim.isPresent() ? Estimate.FLOW : Estimate.FORECAST;
        scheduler.charge(last, aim.isPresent() ? SHARE : 1);
        if (prices.hasFound()) {
            scheduler.enter(last, 0);
        }
        if (aim.isPresent()) {
            paid = prices.hasFound() ? now : paid;
            failures = prices.hasFound() ? 0 : failures + 1;
        }
        aim = Optional.empty();
        return ++runs <= SHAPING || scheduler.next() == Estimate.FORECAST
                ? run
                : onFlow(prices.leader().orElse(run.start()), run);
    }

    /** A run in the place of one on the forecast. */
    private Run onFlow(int[] start, Run other) {
        now = paid.varied(failures, random);
        flow = flow == null ? new Throughput(model, clock) : flow;
        double lifetime = prices.aim();
        aim = Optional.of(new FlowAim(model, flow, start, lifetime * bias, now));
        bias = Math.max(LEAST_BIAS, aim.get().lifetime() / lifetime);
        prices.insertOnly();
        flowRuns++;
        double most = STEPS * (1 + flowRuns / 10.0) * Math.max(1, LARGE / model.net().sensors);
        double steps = Math.min(PriceGuide.STEPS * (start.length + 5), most) * random.nextDouble(0.3, 1);
        // Taking out most of a short trip is hardly ever accepted.
        int string = Math.max(
                3, Math.min(other.string(), start.length / model.limits().trips() / 3));
        return new Run(start, (int) steps, now.heat(), other.cooling(), string);
    }

    @Override
    public double estimate(int[] tour, double cutoff) {
        return aim.isPresent() ? aim.get().estimate(tour, cutoff) : prices.estimate(tour, cutoff);
    }

    @Override
    public void accept(int[] tour) {
        aim.ifPresent(present -> present.accept(tour));
    }

    @Override
    public boolean turnTo(int[] tour) {
        return prices.turnTo(tour);
    }

    @Override
    public boolean wants(int stop) {
        return prices.wants(stop);
    }

    @Override
    public double gain(int candidate) {
        return prices.gain(candidate);
    }

    @Override
    public boolean pricesAll() {
        return false;
    }
}
