package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;

/**
 * The guide for rounds. A run anneals on {@link Coverage} and {@link Remoteness}, which need no routes. Only its best
 * tour is routed, and what a bit then costs from each sensor on is blended into the prices of the next run. So the tour
 * is drawn to where ways out are scarce.
 */
final class PriceGuide implements Guide {
    /** The power of the length in the estimate. It only breaks ties. */
    private static final double SHORTNESS = 1e-5;
    /** A further stop must add this share of what the others add on average. */
    private static final double WORTH_A_STOP = 0.02;
    /** The steps of the longest run for each stop, and how much shorter the shortest is. */
    private static final double STEPS = 50;

    private static final double SHORTEST = 1 / 300.0;
    /** Where the stops could collect no more than this share of all data, the lifetime follows their coverage. */
    private static final double SATURATED = 1.2;

    private static final double LEAST_SHARE = 1e-3;

    private final RoundsModel model;
    private final FlowNetwork net;
    private final Legs legs;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Judge judge;
    private final Coverage coverage;
    private final Remoteness remoteness;
    private final double[] potential;

    /** The present run's settings, and those of the run that found the best tour. */
    private Settings now = new Settings(0.3, 1);

    private Settings paid = now;
    private boolean saturated;
    private int runs;

    /** Of the stops that it has turned to. */
    private double worth;

    private double distance;
    private int stops;

    /**
     * How a run goes.
     *
     * @param spread the power of the remoteness in the estimate
     * @param length its steps, as a share of the most
     */
    private record Settings(double spread, double length) {}

    PriceGuide(RoundsModel model, Relaxation lp, Incumbent incumbent, SplittableRandom random, Clock clock) {
        this.model = model;
        this.incumbent = incumbent;
        this.random = random;
        net = model.net;
        legs = model.legs();
        judge = new Judge(model, (RouteRelaxation) lp, incumbent, clock);
        coverage = new Coverage(net);
        remoteness = new Remoteness(model.problem().network(), net, model.candidates());
        potential = new double[net.sensors];
        Arrays.fill(potential, 1);
        weigh();
    }

    @Override
    public Run next(int[] best) {
        if (judge.isNew(best)) {
            if (judge.judge(best)) {
                paid = now;
                saturated = IntStream.of(Bits.list(legs.stopsOf(best)))
                                .mapToDouble(stop -> CapacityBound.collectable(net, stop, incumbent.lifetime()))
                                .sum()
                        < SATURATED * net.allData;
            }
            blend(judge.costs(), (saturated ? 0.03 : 0.4) * random.nextDouble());
        }
        // Where the estimate is close, long runs from anywhere pay. Elsewhere it holds only near the tour that it was
        // priced for.
        now = saturated
                ? new Settings(0.01, random.nextDouble(0.5, 3))
                : new Settings(
                        Math.max(0.02, Math.min(8, paid.spread * Math.exp(random.nextGaussian()))),
                        random.nextInt(3) == 0
                                ? Math.min(1, paid.length * random.nextDouble(1, 4))
                                : Math.pow(SHORTEST, random.nextDouble()));
        int[] start = incumbent
                .stopsIn(model)
                .filter(known -> random.nextInt(saturated ? 2 : 6) > 0)
                .orElse(best);
        // Runs grow from a few steps. Where the estimate is close, they start as long as routing a tour takes.
        double grown = Math.max(20, saturated ? net.sensors / 2.0 : 0) * Math.pow(2, ++runs);
        double steps = Math.min(STEPS * (best.length + 5), Math.min((double) model.relaxationWork(), grown))
                * now.length
                / (1 + 2 * now.spread);
        // A step changes a few stops, so the heat is counted in the worth of one. A short run could not cool down.
        return new Run(
                start,
                1 + (int) steps,
                (saturated ? random.nextDouble(0.5, 2) : Math.sqrt(now.length) / 2) / (best.length + 5));
    }

    /** A sensor that the sink hears may have an easy way out itself, so its neighbours' costs count for it too. */
    private void blend(double[] cost, double part) {
        double[] smooth = new double[net.sensors];
        for (int j = 0; j < smooth.length; j++) {
            double sum = cost[j];
            for (int hop : net.into[j]) {
                sum += cost[net.from[hop]];
            }
            smooth[j] = Double.isFinite(sum) ? sum / (1 + net.into[j].length) : 0;
        }
        double mean = DoubleStream.of(smooth).average().orElseThrow();
        Arrays.setAll(
                potential,
                j -> mean > 0 ? (1 - part) * (saturated ? 1 : potential[j]) + part * (0.01 + smooth[j] / mean) : 1);
        weigh();
    }

    private void weigh() {
        remoteness.weigh(potential);
        coverage.weigh(potential, incumbent.lifetime() > 0 ? incumbent.lifetime() : net.ceiling / net.sensors);
    }

    @Override
    public double estimate(int[] tour, double cutoff) {
        long[] open = legs.stopsOf(tour);
        stops = tour.length;
        worth = Math.max(0, coverage.of(open));
        distance = remoteness.of(open);
        return (model.limits().sharesUploads() ? usableShare(tour) : 1)
                * Math.pow(worth, 1 / (1 + now.spread))
                * Math.pow(distance, -now.spread / (1 + now.spread))
                * Math.pow(1 + legs.length(tour), -SHORTNESS);
    }

    /**
     * A trip that has no time for its share of the uploads leaves the rest to the others, whose sensors then die
     * sooner.
     */
    private double usableShare(int[] tour) {
        Insertions gaps = new Insertions(legs, model.limits(), tour, Double.POSITIVE_INFINITY);
        double[] room = gaps.leftForUploads();
        double[] parts = new double[room.length];
        for (int position = 0; position < tour.length; position++) {
            parts[gaps.tripOf(position)] += tour[position] == legs.base() ? 0 : coverage.at(tour[position]) / worth;
        }
        double data = 1;
        double free = 1;
        for (boolean filled = true; filled && free > LEAST_SHARE; ) {
            filled = false;
            for (int trip = 0; trip < room.length; trip++) {
                double most = Math.max(0, room[trip]) / model.limits().uploads();
                if (parts[trip] * data > most * free) {
                    data -= most;
                    free -= parts[trip];
                    parts[trip] = 0;
                    filled = true;
                }
            }
        }
        // Where the trips that stop somewhere have no time for all data, less of it left over is still better.
        return free > LEAST_SHARE ? Math.min(1, free / Math.max(free, data)) : LEAST_SHARE / (1 + Math.max(0, data));
    }

    @Override
    public void accept(int[] tour) {
        // Only the best tour of a run is judged.
    }

    @Override
    public boolean wants(int stop) {
        return coverage.isUsed(stop);
    }

    @Override
    public double gain(int candidate) {
        double own = coverage.gain(candidate);
        double rise = own == 0
                ? 0
                : own / (worth + own) + (saturated ? 0 : now.spread * remoteness.gain(candidate) / distance);
        return rise * (stops + 1) > WORTH_A_STOP ? rise : 0;
    }

    @Override
    public boolean pricesAll() {
        return false;
    }

    @Override
    public long work() {
        return judge.work() + (coverage.operations + remoteness.operations) / 5000;
    }
}
