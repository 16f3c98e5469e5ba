package org.wsn.solver.internal.anywhere;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * Proposes points that may be better stops than a tour has. A tour is given by the ends of its legs, where nothing
 * stands for the base. One instance serves one thread.
 */
final class FreePoints {
    /** So many sensors get points of their own in one turn. */
    static final int FEW = 150;

    private static final int PASSES = 6;

    private final Problem problem;
    private final Discs discs;
    private final Limits limits;
    private final SplittableRandom random;
    private final double range;
    private final Clock clock;

    FreePoints(Problem problem, Discs discs, Limits limits, SplittableRandom random, Clock clock) {
        this.clock = clock;
        this.problem = problem;
        this.discs = discs;
        this.limits = limits;
        this.random = random;
        range = problem.network().radio().range();
    }

    private Point[] ring(List<Optional<Place>> ends) {
        return Stream.of(
                        Stream.of(discs.base),
                        ends.stream().map(end -> end.map(Place::position).orElse(discs.base)),
                        Stream.of(discs.base))
                .flatMap(points -> points)
                .toArray(Point[]::new);
    }

    /** Pulls the tour tight like a string, by a share of the way. Every sensor that it hears stays heard. */
    List<Optional<Place>> taut(List<Optional<Place>> ends, double share) {
        Point[] ring = ring(ends);
        int[] hearing = new int[discs.centre.length];
        IntStream.range(0, ends.size())
                .filter(i -> ends.get(i).isPresent())
                .forEach(i -> count(ring[i + 1], hearing, 1));
        for (int step = 0; step < PASSES * ends.size(); step++) {
            int i = 1 + step % ends.size();
            if (ends.get(i - 1).isPresent()) {
                int[] own = IntStream.of(count(ring[i], hearing, -1))
                        .filter(j -> hearing[j] == 0)
                        .toArray();
                ring[i] = pulled(ring[i - 1], ring[i], ring[i + 1], own, 1 - Math.pow(1 - share, 1.0 / PASSES));
                count(ring[i], hearing, 1);
            }
        }
        return IntStream.range(0, ends.size())
                .mapToObj(i -> ends.get(i)
                        .map(place -> place.position().equals(ring[i + 1]) ? place : new Place.Free(ring[i + 1])))
                .toList();
    }

    private int[] count(Point stop, int[] hearing, int change) {
        int[] heard = discs.heardFrom(stop);
        IntStream.of(heard).forEach(j -> hearing[j] += change);
        spend(5 + (problem.network().hasShadows() ? 8L * heard.length : heard.length / 4));
        return heard;
    }

    /** The best of the points that lie towards where the string would touch one of its own discs. */
    private Point pulled(Point before, Point stop, Point after, int[] own, double share) {
        Point best = stop;
        for (int i = 0; i < Math.min(4, own.length); i++) {
            int j = own[own.length > 4 ? random.nextInt(own.length) : i];
            Point target = discs.touch(before, after, discs.centre[j], Math.max(0, discs.reach[j]));
            Point from = best;
            Point reached = discs.rounded(discs.between(
                    from,
                    target,
                    share
                            * furthest(part -> {
                                Point point = discs.between(from, target, part);
                                return IntStream.of(own)
                                        .allMatch(other -> Discs.apart(point, discs.centre[other])
                                                <= Math.max(
                                                        discs.reach[other] + 1e-9,
                                                        Discs.apart(from, discs.centre[other])));
                            })));
            boolean better = via(before, reached, after) < via(before, best, after)
                    && IntStream.of(own).allMatch(other -> discs.hears(other, reached));
            best = better ? reached : best;
        }
        return best;
    }

    /** Infinite if a leg is too long. */
    private double via(Point before, Point stop, Point after) {
        double first = discs.travel.length(before, stop);
        double second = discs.travel.length(stop, after);
        return Math.max(first, second) > problem.legLimit() ? Double.POSITIVE_INFINITY : first + second;
    }

    /** The largest share up to 1 for which something holds, that holds for all smaller ones. */
    private double furthest(DoublePredicate holds) {
        double low = holds.test(1) ? 1 : 0;
        spend(low == 1 ? 5 : 25);
        for (double step = 0.5; low < 1 && step > 1e-6; step /= 2) {
            low += holds.test(low + step) ? step : 0;
        }
        return low;
    }

    /** Points near the stops, and points for some sensors. To start afresh, they include one for every sensor. */
    List<Point> around(List<Optional<Place>> ends, boolean afresh) {
        Point[] ring = ring(ends);
        double length = IntStream.range(1, ring.length)
                .mapToDouble(i -> discs.travel.length(ring[i - 1], ring[i]))
                .sum();
        double spare = Math.min(limits.trip(1), limits.together(ends.size() + 1, 1) - length);
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < ring.length - 1; i++) {
            if (ends.get(i - 1).isPresent()) {
                addNear(ring[i - 1], ring[i], ring[i + 1], spare, points);
            }
        }
        int sensors = discs.centre.length;
        for (int i = 0; i < Math.max(6, Math.min(sensors, FEW + ends.size())); i++) {
            addFor(sensors <= FEW ? i % sensors : random.nextInt(sensors), ring, spare, points);
        }
        List<Point> rounded = points.stream().map(discs::rounded).toList();
        return afresh
                ? Stream.concat(rounded.stream(), discs.landings().stream()).toList()
                : rounded;
    }

    private void addNear(Point before, Point stop, Point after, double spare, List<Point> points) {
        for (int i = 0; i < 2; i++) {
            double metres = range * Math.pow(10, random.nextDouble(-3, 0));
            points.add(discs.at(stop.x() + metres * random.nextGaussian(), stop.y() + metres * random.nextGaussian()));
        }
        points.add(discs.between(
                stop, discs.between(before, after, random.nextDouble()), Math.pow(10, random.nextDouble(-3, 0))));
        int[] heard = discs.heardFrom(stop);
        for (int i = 0; i < 2 && heard.length > 0; i++) {
            Point target = discs.centre[heard[random.nextInt(heard.length)]];
            double most = via(before, stop, after) + Math.max(0, spare);
            points.add(discs.between(
                    stop,
                    target,
                    i == 0
                            ? Math.pow(10, random.nextDouble(-3, 0))
                            : 0.99999
                                    * furthest(part -> via(before, discs.between(stop, target, part), after) <= most)));
        }
    }

    /**
     * Where the leg that passes nearest would first hear it, and nearer to it; and stops on the way if that is too far
     * for one leg.
     */
    private void addFor(int sensor, Point[] ring, double spare, List<Point> points) {
        Point centre = discs.centre[sensor];
        double reach = discs.reach[sensor];
        if (reach < 0) {
            return;
        }
        int gap = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < ring.length; i++) {
            double detour =
                    Discs.apart(ring[i - 1], centre) + Discs.apart(centre, ring[i]) - Discs.apart(ring[i - 1], ring[i]);
            gap = detour < least ? i : gap;
            least = Math.min(least, detour);
        }
        spend(20 + ring.length / 8);
        // Half of the time the point is to take the place of a stop.
        Point before = ring[Math.max(0, gap - 1 - random.nextInt(2))];
        Point after = ring[Math.min(ring.length - 1, gap + random.nextInt(2))];
        Point rim = discs.inSight(sensor, discs.touch(before, after, centre, reach));
        double most = discs.travel.length(before, after) + (random.nextBoolean() ? Math.max(0, spare) : limits.trip(1));
        points.add(rim);
        points.add(
                switch (random.nextInt(4)) {
                    case 0 -> discs.touch(before, after, centre, reach * random.nextDouble());
                    case 1 ->
                        discs.around(sensor, reach * Math.sqrt(random.nextDouble(0.2, 1.5)), random.nextDouble())
                                .get(random.nextInt(1, 17));
                    default ->
                        discs.between(
                                rim,
                                centre,
                                furthest(part ->
                                        via(before, discs.between(rim, centre, part), after) <= most - range / 3000));
                });
        for (Point from : List.of(before, after)) {
            int legs = (int) Math.min(
                    8,
                    Math.ceil(Discs.apart(from, rim) / problem.legLimit()
                            + (Double.isFinite(problem.legLimit()) ? random.nextDouble() : 0)));
            IntStream.range(1, legs).forEach(i -> points.add(discs.between(from, rim, (double) i / legs)));
        }
    }

    private void spend(long steps) {
        clock.spend(250 * steps);
    }
}
