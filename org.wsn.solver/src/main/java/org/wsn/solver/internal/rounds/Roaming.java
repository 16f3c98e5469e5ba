package org.wsn.solver.internal.rounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.rounds.Course.Call;
import org.wsn.solver.internal.rounds.Course.Insertion;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/**
 * Looks for good tours with free stops: it takes some calls out of a course, pulls it taut, and spends the metres that
 * this frees on the sensors whose prices pay best for them. It proves nothing. One instance serves one thread.
 */
final class Roaming {
    private static final int MOST_CHOICES = 40;
    private static final int RUN = 1500;

    private final Rounds rounds;
    private final Hops hops;
    private final Discs discs;
    private final Clock clock;
    private final SplittableRandom random;
    private final Consumer<RoutedTour> found;
    private List<Call> current = List.of();

    /** The current course's lifetime, or while it has none, its negated length. */
    private double score = Double.NEGATIVE_INFINITY;

    private @Nullable CheapestRoutes prices;
    private long turns;
    private long work;

    Roaming(Rounds rounds, Discs discs, Clock clock, int seed, Consumer<RoutedTour> found) {
        this.rounds = rounds;
        this.discs = discs;
        this.clock = clock;
        this.found = found;
        hops = rounds.hops;
        random = new SplittableRandom(seed);
    }

    long work() {
        return work;
    }

    /** Goes on from this tour if it lives clearly longer than its own. Each upload becomes a call. */
    void consider(RoutedTour better) {
        if (better.lifetime() * 0.97 <= score) {
            return;
        }
        Tour tour = better.tour();
        Problem whole = rounds.problem.including(tour.points());
        List<Call> calls = new ArrayList<>();
        for (int place : tour.places()) {
            Point position = whole.place(place).position();
            Point flat = discs.at(position.x(), position.y());
            for (Flow upload : tour.routing().orElseThrow().uploads()) {
                int j = upload.from();
                double radius = Discs.apart(discs.centre[j], flat);
                if (upload.to() == place && calls.stream().noneMatch(call -> call.sensor() == j)) {
                    calls.add(
                            place >= rounds.problem.places() || (radius <= discs.reach[j] && flat.equals(position))
                                    ? new Call(j, Math.min(radius, discs.reach[j]), flat, -1)
                                    : new Call(j, 0, position, place));
                }
            }
        }
        current = calls;
        score = better.lifetime();
    }

    void turn() {
        work += 5 + current.size();
        Course course = new Course(discs, thinned());
        cover(course);
        course.tighten(clock);
        double value = offer(course);
        for (int left = 6; left > 0 && prices != null && grow(course, prices); left--) {
            List<Call> before = List.copyOf(course.calls);
            course.tighten(clock);
            course = course.length() <= rounds.circuit.budget(1) ? course : new Course(discs, before);
            value = offer(course);
        }
        double heat = 0.02 * (1 - (double) (turns++ % RUN) / RUN);
        if (value > score - Math.abs(score) * heat * random.nextDouble()) {
            current = course.calls;
            score = value;
        }
    }

    /** Without some calls that lie near each other, or with more room for them. */
    private List<Call> thinned() {
        if (current.isEmpty()) {
            return current;
        }
        Point centre = current.get(random.nextInt(current.size())).at();
        double[] distances = current.stream()
                .mapToDouble(call -> Discs.apart(centre, call.at()))
                .sorted()
                .toArray();
        double near = distances[random.nextInt(Math.min(40, 1 + current.size() / 2))];
        double loosened = score > 0 ? random.nextDouble() : 0;
        List<Call> kept = new ArrayList<>();
        for (Call call : current) {
            if (Discs.apart(centre, call.at()) > near && random.nextInt(30) > 0) {
                kept.add(call);
            } else if (call.place() < 0 && random.nextDouble() < loosened) {
                double radius = Math.min(
                        discs.reach[call.sensor()], call.radius() + random.nextDouble() * discs.reach[call.sensor()]);
                kept.add(new Call(call.sensor(), radius, call.at(), -1));
            }
        }
        return kept;
    }

    /** Adds calls until the data of every sensor has a way to one. */
    private void cover(Course course) {
        boolean[] served = new boolean[hops.sensors];
        course.calls.forEach(call -> hops.serveFrom(call.sensor(), served));
        List<Integer> waiting = IntStream.range(0, hops.sensors)
                .filter(j -> hops.rate[j] > 0 && !served[j])
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(waiting, new Random(random.nextLong()));
        for (int sensor : waiting) {
            clock.check();
            if (!served[sensor]) {
                IntStream.of(hops.sensorsFor(sensor, MOST_CHOICES))
                        .boxed()
                        .flatMap(j -> calls(j, discs.reach[j]))
                        .map(course::cheapest)
                        .min(Comparator.comparingDouble(Insertion::detour))
                        .ifPresent(insertion -> {
                            course.add(insertion);
                            hops.serveFrom(insertion.call().sensor(), served);
                        });
            }
        }
    }

    /** A free call, or for a sensor that the floor is too far from, one at each place that hears it. */
    private Stream<Call> calls(int sensor, double radius) {
        if (discs.reach[sensor] >= 0) {
            return Stream.of(new Call(sensor, radius, discs.centre[sensor], -1));
        }
        return IntStream.range(hops.first[sensor], hops.first[sensor + 1])
                .filter(hop -> hops.to[hop] < 0)
                .mapToObj(hop ->
                        new Call(sensor, 0, rounds.problem.place(~hops.to[hop]).position(), ~hops.to[hop]));
    }

    /** Adds a few calls that fit, and tells whether there was any. */
    private boolean grow(Course course, CheapestRoutes routes) {
        double[] loads = routes.loads();
        double[] cost = routes.cost.clone();
        boolean grew = false;
        for (int left = 1 + course.calls.size() / 3; left > 0; left--) {
            double length = course.length();
            double spare = rounds.circuit.budget(course.stops().size() + 1) - length;
            Insertion best = null;
            double most = 0;
            for (int j : promising(routes, cost)) {
                work++;
                double radius = discs.reach[j] * Math.min(1, random.nextDouble(1.5));
                Insertion insertion = course.cheapest(new Call(j, radius, discs.centre[j], -1));
                double worth = insertion.detour() > spare
                        ? 0
                        : gain(insertion.call().at(), routes, cost, loads, false)
                                * random.nextDouble(0.5, 1)
                                / (insertion.detour() + 0.02 * length / (course.calls.size() + 1) + Point.SLACK);
                best = worth > most ? insertion : best;
                most = Math.max(most, worth);
            }
            if (best == null) {
                break;
            }
            Call call = best.call();
            gain(call.at(), routes, cost, loads, true);
            course.add(best);
            course.calls.removeIf(
                    old -> old.sensor() == call.sensor() && old.place() < 0 && old.radius() > call.radius());
            grew = true;
        }
        return grew;
    }

    /** Some of the sensors that would pay less if the sink came to them. */
    private int[] promising(CheapestRoutes routes, double[] cost) {
        int[] all = IntStream.range(0, hops.sensors)
                .filter(j ->
                        discs.reach[j] >= 0 && cost[j] > 1.001 * routes.uploadCost(j, discs.metres(j, discs.centre[j])))
                .toArray();
        return all.length <= MOST_CHOICES
                ? all
                : random.ints(MOST_CHOICES, 0, all.length).map(i -> all[i]).toArray();
    }

    /** What the sensors in range would save with a stop at a point. */
    private double gain(Point point, CheapestRoutes routes, double[] cost, double[] loads, boolean take) {
        double gain = 0;
        for (int j : discs.heardFrom(point)) {
            double upload = routes.uploadCost(j, discs.metres(j, point));
            gain += Math.max(0, Math.min(1e300, cost[j]) - upload) * (loads[j] + 1e-9 * hops.allData);
            cost[j] = take ? Math.min(cost[j], upload) : cost[j];
        }
        return gain;
    }

    /** Offers the course as a tour, and returns its score. It keeps the prices of one that fits. */
    private double offer(Course course) {
        prices = null;
        double length = course.length();
        if (length > rounds.circuit.budget(1) || course.calls.isEmpty()) {
            return -length;
        }
        FreeStops free = new FreeStops(rounds.circuit, discs, course);
        int[] stops = free.stops();
        Rounds these = rounds.at(free.points, stops, clock);
        if (!Bits.containsAll(these.circuit.usable, Bits.of(these.circuit.base, stops)) || !these.circuit.fits(stops)) {
            return -length;
        }
        Router router = Router.of(these.hops, clock);
        Optional<RoutedTour> tour = these.route(router, stops, 0);
        work += router.work() + hops.sensors;
        prices = router.prices();
        tour.ifPresent(found);
        return tour.map(RoutedTour::lifetime).orElse(-length);
    }
}
