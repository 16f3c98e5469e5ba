package org.wsn.solver.internal.guide;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.Legs;

/**
 * The guide for rounds. A run anneals on a {@link Forecast} and on {@link Remoteness}, which need no routes. Only its
 * best tour is routed, and the prices of those routes teach both where ways out are scarce.
 */
public final class PriceGuide implements Guide {
    /** The power of the length in the estimate. It only breaks ties. */
    private static final double SHORTNESS = 1e-5;

    /** A further stop must add this share of what the others add on average. */
    private static final double WORTH_A_STOP = 0.02;

    /** With less spread than this, remoteness plays no part in choosing a further stop. */
    private static final double SLIGHT = 0.3;

    /** The steps of the longest run for each stop. */
    static final double STEPS = 60;

    /** As {@link Run} takes them. */
    private static final double COOLING = 0.1;

    private static final int STRING = 5;
    /** The most that one tour's costs count for in the remoteness. */
    private static final double BLEND = 0.5;

    /** The chance that a run goes on from the last, and not from the best tour. */
    private static final double WANDER = 0.3;

    private final GuidedRounds model;
    private final FlowNetwork net;
    private final Legs legs;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Judge judge;
    private final Forecast forecast;
    private final Remoteness remoteness;

    /** The present run's settings, and those of the last run that found a better tour. */
    private RunSettings now = RunSettings.FIRST;

    private RunSettings paid = now;
    private int runs;
    private boolean found;

    /** Of the stops that it has turned to. */
    private double seconds;

    private double distance;
    private int stops;

    public PriceGuide(
            GuidedRounds model,
            Relaxation lp,
            Supplier<CheapestRoutes> lpPrices,
            Incumbent incumbent,
            SplittableRandom random,
            Clock clock) {
        this.model = model;
        this.incumbent = incumbent;
        this.random = random;
        net = model.net();
        legs = model.legs();
        judge = new Judge(model, lp, lpPrices, incumbent, clock);
        forecast = new Forecast(model, aim(), clock);
        remoteness = new Remoteness(model.problem().network(), net, model.candidates(), clock);
    }

    @Override
    public Run next(int[] best) {
        found = false;
        if (judge.isNew(best)) {
            found = judge.judge(best);
            paid = found && !now.equals(RunSettings.INSERTING) ? now : paid;
            forecast.learn(best, judge.prices(), judge.lifetime(), aim());
            remoteness.blend(judge.prices().cost, BLEND * random.nextDouble());
        }
        now = paid.varied(random);
        // The first tours are too poor to measure others by.
        forecast.shape(now.hardness(), runs < 2 ? Double.POSITIVE_INFINITY : aim() * (1 + now.ambition()));
        int[] start = leader().filter(known -> random.nextDouble() > WANDER).orElse(best);
        // Runs grow from a few steps to about the time of an LP, and slowly past that.
        runs++;
        double most =
                Math.min(model.relaxationWork() * (1 + runs / 30.0), (20 + net.sensors / 10.0) * Math.pow(2, runs));
        double steps = Math.min(STEPS * (best.length + 5), most) * now.length() / (1 + 2 * now.spread());
        // A step changes a few stops, so the heat is counted in the worth of one. A short run could not cool down.
        return new Run(
                start, 1 + (int) steps, now.heat() * Math.sqrt(now.length()) / (best.length + 5), COOLING, STRING);
    }

    /** The best tour, if it is one of this model. */
    Optional<int[]> leader() {
        return incumbent.stopsIn(model);
    }

    /** Whether the last run has found a better tour. */
    boolean hasFound() {
        return found;
    }

    /** For the present run, it only says which stops to insert. All cuts then count. */
    void insertOnly() {
        now = RunSettings.INSERTING;
        forecast.shape(now.hardness(), now.ambition());
    }

    /** About the lifetime of the tours that are of interest. */
    double aim() {
        return incumbent.seeksShortest()
                ? Math.min(net.ceiling, incumbent.enough())
                : incumbent.lifetime() > 0 ? incumbent.lifetime() : net.ceiling / net.sensors;
    }

    @Override
    public boolean turnTo(int[] tour) {
        stops = tour.length;
        seconds = forecast.of(tour);
        distance = now.spread() < SLIGHT ? distance : remoteness.of(legs.stopsOf(tour));
        return true;
    }

    @Override
    public double estimate(int[] tour, double cutoff) {
        turnTo(tour);
        distance = now.spread() < SLIGHT ? remoteness.of(legs.stopsOf(tour)) : distance;
        return Math.pow(seconds, 1 / (1 + now.spread()))
                * Math.pow(distance, -now.spread() / (1 + now.spread()))
                * Math.pow(1 + legs.length(tour), -SHORTNESS);
    }

    @Override
    public void accept(int[] tour) {
        // Only the best tour of a run is judged.
    }

    @Override
    public boolean wants(int stop) {
        return forecast.uses(stop);
    }

    @Override
    public double gain(int candidate) {
        double rise = forecast.gain(candidate);
        rise += now.spread() < SLIGHT ? 0 : now.spread() * remoteness.gain(candidate) / distance;
        return rise * (stops + 1) > WORTH_A_STOP ? rise : 0;
    }

    @Override
    public boolean pricesAll() {
        return false;
    }
}
