package org.wsn.solver.internal.anneal;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.StopLists;

/**
 * Finds good tours by simulated annealing. A step takes some strings of stops out and has {@link GreedyInsertion} put
 * stops back. While no tour keeps the limits it anneals on the length, and after that on the guide's estimate. It
 * proves nothing. One instance serves one thread.
 */
public final class RuinAndRecreate {
    /** While it anneals on the length, the heat starts at so many mean legs, and falls by this factor. */
    private static final double HOT_LEGS = 0.4;

    private static final double LENGTH_COOLING = 0.02;

    /** The strings that a step then takes out: how long, and how many. */
    private static final int LONGEST = 10;

    private static final int STRINGS = 3;
    /** In a tour of more stops than this, a newcomer from far away would only tear it up. */
    private static final int FEW_STOPS = 40;

    private final LifetimeModel model;
    private final Legs legs;
    private final Guide guide;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final GreedyInsertion recreation;
    private final int[] usable;
    private int[] current;

    /** The estimate of a tour that keeps the limits, and otherwise its negated length with a penalty. */
    private double score = Double.NEGATIVE_INFINITY;

    private int[] best;
    private double bestScore = Double.NEGATIVE_INFINITY;
    private Guide.Run run;
    private int step;
    private long shorteningSteps = 100;
    private long shorteningStep;

    /** To share the stops out among trips in another way takes more heat than to untangle one trip. */
    private double hotLegs = HOT_LEGS;
    /** The length up to which stops are added while no tour is known. For the shortest tour it grows from nothing. */
    private double aim;

    private double ratedFor = Double.POSITIVE_INFINITY;

    public RuinAndRecreate(
            LifetimeModel model, Guide guide, Incumbent incumbent, SplittableRandom random, Clock clock) {
        this.model = model;
        this.guide = guide;
        this.incumbent = incumbent;
        this.random = random;
        legs = model.legs();
        usable = Bits.list(model.usable());
        recreation = new GreedyInsertion(model, guide, random, clock);
        current = model.limits().empty(legs);
        best = current;
        run = new Guide.Run(current, 0, 0, 1, LONGEST);
        aim = incumbent.seeksShortest() ? 0 : Double.POSITIVE_INFINITY;
        recreation.vary(aim);
    }

    /** The tour that the run has reached. */
    public int[] current() {
        return current;
    }

    /** The best of this run: by the estimate, or while none keeps the limits by the length. */
    public int[] best() {
        return best;
    }

    /** Whether that keeps the limits. */
    public boolean fits() {
        return bestScore > 0;
    }

    /** Goes on from these stops, which need not be a tour. */
    public void startFrom(int[] stops) {
        current = stops;
        ratedFor = incumbent.longest();
        score = rate(stops, -1);
        if (score > 0) {
            guide.accept(stops);
        }
        best = stops;
        bestScore = score;
    }

    public void step() {
        if (ratedFor != incumbent.longest()) {
            startFrom(current);
        }
        if (score > 0 && step++ >= run.steps()) {
            nextRun();
        } else if (score <= 0 && ++shorteningStep >= shorteningSteps) {
            // Short runs try many shapes; long ones settle well in one.
            shorteningSteps = Math.min(2 * shorteningSteps, 400L * (current.length + 5));
            hotLegs = HOT_LEGS * (model.limits().trips() > 1 ? Math.pow(10, random.nextDouble()) : 1);
            shorteningStep = 0;
            aim = !incumbent.limitsLength() ? 2 * aim + 1 : aim;
            recreation.vary(!incumbent.limitsLength() ? aim : Double.POSITIVE_INFINITY);
            startFrom(incumbent
                    .stopsIn(model)
                    .filter(stops -> random.nextBoolean())
                    .orElse(best));
        }
        long[] changed = legs.set();
        int[] tour = recreation.complete(current, ruin(changed), changed, incumbent.longest());
        double chance = Math.log(1 - random.nextDouble());
        double threshold = score > 0
                ? score
                        * Math.exp(
                                chance * run.heat() * Math.pow(run.cooling(), (double) step / Math.max(1, run.steps())))
                : score
                        + chance
                                * legs.length(current)
                                / (current.length + 1)
                                * hotLegs
                                * Math.pow(
                                        LENGTH_COOLING * HOT_LEGS / hotLegs, (double) shorteningStep / shorteningSteps);
        double value = rate(tour, threshold);
        if (value > threshold) {
            // The first tour that fits is judged at once.
            step = value > 0
                            && score <= 0
                            && bestScore <= 0
                            && !incumbent
                                    .stopsIn(model)
                                    .filter(stops -> legs.length(stops) <= incumbent.longest())
                                    .isPresent()
                    ? run.steps()
                    : step;
            current = tour;
            score = value;
            if (value > 0) {
                guide.accept(tour);
            }
            best = value > bestScore ? tour : best;
            bestScore = Math.max(bestScore, value);
        }
    }

    private void nextRun() {
        run = guide.next(best);
        step = 0;
        // A tour that lives longer than it need can be shorter by about as much, and one that just does by a little.
        double spare = incumbent.lifetime() / incumbent.enough() - 1;
        aim = 1.5 * Math.max(aim, legs.length(best)) + 1;
        recreation.vary(
                !incumbent.limitsLength()
                        ? aim
                        : incumbent.longest()
                                * (1
                                        - Math.max(
                                                Math.min(0.5, spare) * random.nextDouble(),
                                                Math.pow(10, random.nextDouble(-5, -1.5)))));
        startFrom(run.start());
    }

    private double rate(int[] tour, double cutoff) {
        double cost = recreation.cost(tour, incumbent.longest());
        double estimate = cost > 0 ? -cost : guide.estimate(tour, cutoff);
        // Stops that keep the limits and still live no time are passed over, unless there is nothing better.
        return cost > 0 || estimate > 0 ? estimate : -Double.MAX_VALUE * random.nextDouble(0.5, 1);
    }

    /** Takes out up to three strings, each near the one before or anywhere, and may bring in a stop from elsewhere. */
    private int[] ruin(long[] changed) {
        int stops = current.length + 1 - model.limits().trips();
        int length = score > 0 ? run.string() : LONGEST;
        int longest = Math.min(stops, length);
        int seed = -1;
        for (int string = stops == 0 ? -1 : random.nextInt(Math.min(STRINGS, (length + 1) / 2));
                string >= 0;
                string--) {
            seed = seed >= 0 && random.nextInt(score > 0 ? 2 : 10) > 0
                    ? nearestLeft(current[seed], changed)
                    : random.nextInt(current.length);
            int count = 1 + random.nextInt(longest);
            int first = Math.max(0, seed - random.nextInt(count));
            IntStream.range(first, Math.min(current.length, first + count))
                    .forEach(position -> Bits.add(changed, current[position]));
        }
        Bits.remove(changed, legs.base());
        int[] tour = StopLists.without(current, changed);
        boolean bare = tour.length < model.limits().trips();
        if (usable.length == 0 || !(bare || (score > 0 && random.nextInt(3) == 0))) {
            return tour;
        }
        int newcomer = stops <= FEW_STOPS && (bare || random.nextBoolean() || guide.pricesAll())
                ? usable[random.nextInt(usable.length)]
                : recreation.wander(current[random.nextInt(current.length)]);
        return recreation.force(tour, newcomer, changed);
    }

    /** The position of the stop that is nearest to one, among those that are still there. */
    private int nearestLeft(int stop, long[] gone) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int position = 0; position < current.length; position++) {
            double metres = Bits.has(gone, current[position])
                    ? Double.POSITIVE_INFINITY
                    : legs.between(stop, current[position]);
            nearest = metres < least ? position : nearest;
            least = Math.min(least, metres);
        }
        return nearest;
    }
}
