package org.wsn.solver.internal.anywhere;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.anywhere.TautString.Bend;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.LinKernighan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Travel;

/**
 * Anneals a {@link TautString} on its length, which is the close-enough travelling salesman's problem. It knows no batteries,
 * zones or limits, and so only proposes stops. One instance serves one thread.
 */
final class CloseEnoughSearch {
    /** The steps of the first run for each bend, and of the longest. */
    private static final int FIRST_RUN = 15;

    private static final int LONGEST_RUN = 1500;

    /** A run's heat starts at up to so many mean legs, and falls to so many. */
    private static final double HOT = 0.35;

    private static final double COLD = 0.003;

    private static final int LONGEST_STRING = 6;

    /** With fewer bends than this, a fresh start can catch up with the best string within a run. */
    private static final int FEW_BENDS = 100;

    /** A step is given up if the demands are not all met after so many rounds of bending. */
    private static final int ROUNDS = 14;

    /** A string must be shorter by this share to be proposed. */
    private static final double NEWS = 1e-5;

    private final Discs discs;
    private final int[][] demands;
    private final SplittableRandom random;
    private final Clock clock;
    private final TautString current;
    private final TautString trial;
    private final TautString best;
    private double length = Double.POSITIVE_INFINITY;
    private double shortest = Double.POSITIVE_INFINITY;
    private double proposed = Double.POSITIVE_INFINITY;
    private double perBend = FIRST_RUN;
    private double heat;
    private long steps;
    private long step;

    /** Takes for each demand the sensors that can hand its data over. */
    CloseEnoughSearch(Discs discs, int[][] demands, SplittableRandom random, Clock clock) {
        this.discs = discs;
        this.demands = demands;
        this.random = random;
        this.clock = clock;
        current = new TautString(discs, demands);
        trial = current.sibling();
        best = current.sibling();
    }

    /** Works for about so many ticks, and returns the stops of a string that is shorter than all before. */
    Optional<List<Point>> turn(long ticks) {
        for (long end = clock.work() + ticks; clock.work() < end; ) {
            if (step++ >= steps) {
                nextRun();
            } else {
                trial.copyFrom(current);
                judge(upset(), -heat * Math.pow(COLD / HOT, (double) step / steps) * Math.log(1 - random.nextDouble()));
            }
        }
        if (!(shortest < proposed * (1 - NEWS))) {
            return Optional.empty();
        }
        proposed = shortest;
        List<Point> stops = best.stops();
        clock.count(best.takeOperations());
        return Optional.of(stops);
    }

    /** The metres of the shortest string so far. */
    double shortest() {
        return shortest;
    }

    private void nextRun() {
        if (Double.isFinite(shortest)) {
            current.copyFrom(best);
            length = shortest;
            reorder();
        }
        if (Double.isInfinite(shortest) || (best.bends() < FEW_BENDS && random.nextInt(3) == 0)) {
            trial.copyFrom(current.sibling());
            length = Double.POSITIVE_INFINITY;
            judge(0, 0);
            reorder();
        }
        step = 0;
        steps = Double.isFinite(length) ? (long) (perBend * (current.bends() + 5)) : 0;
        perBend = Math.min(LONGEST_RUN, 1.7 * perBend);
        heat = HOT * length / (current.bends() + 1) * Math.pow(4, -random.nextDouble());
    }

    /** Tries the bends in the order of the shortest tour through their discs' centres, and through themselves. */
    private void reorder() {
        for (int pass = 0; pass < 3 && current.bends() >= LinKernighan.FEWEST; pass++) {
            boolean centres = pass == 0;
            List<Bend> bends =
                    IntStream.range(0, current.bends()).mapToObj(current::bend).toList();
            Legs legs = new Legs(
                    Travel.STRAIGHT,
                    Stream.concat(
                                    bends.stream()
                                            .map(bend -> centres
                                                    ? new Point(
                                                            discs.centre[bend.disc()].x(),
                                                            discs.centre[bend.disc()].y())
                                                    : new Point(bend.x(), bend.y())),
                                    Stream.of(new Point(discs.base.x(), discs.base.y())))
                            .toList(),
                    Double.POSITIVE_INFINITY,
                    clock);
            LinKernighan search =
                    new LinKernighan(legs, IntStream.range(0, bends.size()).toArray(), random, clock);
            search.improve((long) (perBend * bends.size()));
            trial.copyFrom(current);
            trial.replace(
                    0,
                    bends.size(),
                    IntStream.of(search.stops()).mapToObj(bends::get).toList());
            for (int sweep = 0; sweep < 20; sweep++) {
                trial.tighten(0, trial.bends());
            }
            judge(0, 0);
        }
    }

    /** Takes strings of bends out near each other, or reverses a stretch between near ones. It returns where. */
    private int upset() {
        if (trial.bends() == 0) {
            return 0;
        }
        int seed = random.nextInt(trial.bends());
        Bend middle = trial.bend(seed);
        if (random.nextInt(5) == 0) {
            int other = near(middle);
            int first = Math.min(seed, other) + random.nextInt(2);
            int count = Math.min(Math.abs(seed - other), trial.bends() - first);
            List<Bend> stretch = new ArrayList<>(
                    IntStream.range(first, first + count).mapToObj(trial::bend).toList());
            Collections.reverse(stretch);
            trial.replace(first, count, stretch);
            trial.tighten(first + count);
            trial.tighten(first);
        }
        for (int left = 1 + random.nextInt(3); left > 0 && trial.bends() > 0; left--) {
            seed = near(middle);
            int count = 1 + random.nextInt(1 + random.nextInt(LONGEST_STRING));
            int first = Math.max(0, seed - random.nextInt(count));
            trial.replace(first, Math.min(count, trial.bends() - first), List.of());
            trial.tighten(first);
        }
        return seed;
    }

    /** The index of a bend near another, give or take. */
    private int near(Bend middle) {
        double spread = length / (trial.bends() + 1) * random.nextDouble(1.5);
        double x = middle.x() + spread * random.nextGaussian();
        double y = middle.y() + spread * random.nextGaussian();
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < trial.bends(); i++) {
            double metres = trial.bend(i).to(x, y);
            nearest = metres < least ? i : nearest;
            least = Math.min(least, metres);
        }
        clock.count(4L * trial.bends());
        return nearest;
    }

    /** Makes the trial meet all demands, and keeps it unless it is longer by more than so many metres. */
    private void judge(int where, double tolerance) {
        int near = where;
        boolean whole = false;
        for (int round = 0;
                round < ROUNDS + (Double.isInfinite(length) ? demands.length : 0)
                        && !whole
                        && trial.length() <= length + tolerance;
                round++) {
            List<Integer> unmet = trial.unmet(near);
            whole = unmet.isEmpty();
            for (int demand : ordered(unmet, near)) {
                if (!trial.meets(demand, near)) {
                    near = trial.meet(demand);
                    if (round < ROUNDS / 2) {
                        trial.tighten(near);
                    }
                }
                clock.spend(trial.takeOperations());
            }
        }
        if (whole) {
            current.copyFrom(trial);
            length = trial.length();
            if (length < shortest) {
                best.copyFrom(trial);
                shortest = length;
            }
        }
        clock.spend(300 + trial.takeOperations() + current.takeOperations());
    }

    /** At random, or with those far from the change first. */
    private List<Integer> ordered(List<Integer> unmet, int near) {
        boolean farFirst = random.nextBoolean();
        Bend from = trial.bends() == 0
                ? new Bend(-1, discs.base.x(), discs.base.y())
                : trial.bend(Math.min(near, trial.bends() - 1));
        double[] keys = unmet.stream()
                .map(demand -> discs.centre[demands[demand][0]])
                .mapToDouble(centre ->
                        farFirst ? -from.to(centre.x(), centre.y()) * random.nextDouble(0.7, 1) : random.nextDouble())
                .toArray();
        clock.count(40L * keys.length);
        return IntStream.of(Ranks.rising(keys)).mapToObj(unmet::get).toList();
    }
}
