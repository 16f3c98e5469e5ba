package org.wsn.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.graph.LinkGraph;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.StopLists;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** The simple tours that studies compare with. Each gets the best stays or routes for its stops, and has passed the checker. */
public final class Baselines {
    /** So many random tours are drawn in search of one that is valid. */
    private static final int DRAWS = 50;

    private final Problem problem;
    private final Clock clock;
    private final LifetimeModel model;
    private final Legs legs;

    private Baselines(Problem problem, Clock clock) {
        this.problem = problem;
        this.clock = clock;
        model = Planner.of(problem).checked().modelWith(List.of(), clock);
        legs = model.legs();
    }

    /** Places in a random order, each inserted where it adds least for as long as the limits allow. */
    public static Optional<Tour> random(Problem problem, long seed, SolveOptions options, StopCondition stop) {
        return build(problem, options, stop, baselines -> baselines.random(new Random(seed)));
    }

    /** Again and again, the stop is added that lengthens the life most. */
    public static Optional<Tour> greedy(Problem problem, SolveOptions options, StopCondition stop) {
        return build(problem, options, stop, Baselines::greedy);
    }

    /**
     * Weighted rendezvous planning, after Salarian, Chin and Naghdy (2014). From the sensor nearest to the base on, it adds the one with
     * the most traffic times hops to a stop that still fits.
     */
    public static Optional<Tour> rendezvous(Problem problem, SolveOptions options, StopCondition stop) {
        return build(problem, options, stop, Baselines::rendezvous);
    }

    private static Optional<Tour> build(
            Problem problem, SolveOptions options, StopCondition stop, Function<Baselines, Optional<Solution>> rule) {
        try {
            return rule.apply(new Baselines(problem, Solver.clock(options, stop)))
                    .map(Solution::tour)
                    .filter(tour -> new PlanChecker(problem).check(tour).valid());
        } catch (Clock.Stopped stopped) {
            return Optional.empty();
        }
    }

    /** The tour with one more stop where that adds least, if it keeps the limits. */
    private Optional<int[]> with(int[] tour, int candidate) {
        clock.spend(1000 + 200L * tour.length);
        return Optional.of(candidate)
                .filter(any -> Bits.has(model.usable(), candidate) && !Bits.has(legs.stopsOf(tour), candidate))
                .map(any -> new Insertions(legs, model.limits(), tour, Double.POSITIVE_INFINITY))
                .flatMap(gaps -> IntStream.range(0, gaps.gaps())
                        .filter(gap -> gaps.fits(candidate, gap))
                        .boxed()
                        .sorted(Comparator.comparingDouble(gap -> gaps.detour(candidate, gap)))
                        .map(gap -> StopLists.insert(tour, gap, candidate))
                        .filter(model::drivable)
                        .findFirst());
    }

    private Optional<int[]> withFirst(int[] tour, Stream<Integer> candidates) {
        return candidates.flatMap(candidate -> with(tour, candidate).stream()).findFirst();
    }

    /** Adds the first candidate of a ranking that fits, until none does. */
    private Optional<Solution> filled(Function<int[], Stream<Integer>> ranking) {
        int[] tour = model.limits().empty(legs);
        for (Optional<int[]> longer = withFirst(tour, ranking.apply(tour));
                longer.isPresent();
                longer = withFirst(tour, ranking.apply(tour))) {
            tour = longer.get();
        }
        return Optional.of(tour)
                .filter(model::drivable)
                .flatMap(stops -> model.solution(stops, clock))
                .filter(found -> found.lifetime() > 0);
    }

    private Optional<Solution> random(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, legs.base()).boxed().toList());
        Optional<Solution> found = Optional.empty();
        for (int draw = 0; draw < DRAWS && found.isEmpty(); draw++) {
            Collections.shuffle(order, random);
            found = filled(tour -> order.stream());
        }
        return found;
    }

    private Stream<Integer> nearestFirst() {
        return IntStream.range(0, legs.base())
                .boxed()
                .sorted(Comparator.comparingDouble(candidate -> legs.direct(legs.base(), candidate)));
    }

    /** While no stop yields a lifetime, as among islands, the nearest that fits is added. */
    private Optional<Solution> greedy() {
        Relaxation lp = model.relaxation(clock);
        Optional<Solution> best = Optional.empty();
        for (Optional<int[]> tour = Optional.of(model.limits().empty(legs)); tour.isPresent(); ) {
            int[] present = tour.get();
            Optional<Solution> before = best;
            for (int candidate = 0; candidate < legs.base(); candidate++) {
                double cutoff = best.map(Solution::lifetime).orElse(0.0) * (1 + 1e-7);
                Optional<Solution> better =
                        with(present, candidate).flatMap(longer -> lp.evaluate(lp.newStart(), legs, longer, cutoff));
                best = better.isPresent() ? better : best;
            }
            tour = best.isEmpty()
                    ? withFirst(present, nearestFirst())
                    : best.filter(found -> !before.equals(Optional.of(found))).map(Solution::stops);
        }
        return best;
    }

    private Optional<Solution> rendezvous() {
        LinkGraph links = LinkGraph.of(problem.network());
        int[] candidate = IntStream.range(0, problem.network().size())
                .map(j -> model.stopsOf(new Tour(List.of(new Stop(j, 0))))
                        .map(alone -> alone[0])
                        .orElse(-1))
                .toArray();
        return filled(tour -> {
            long[] stops = legs.stopsOf(tour);
            double[] weight = trafficTimesHops(
                    links,
                    IntStream.range(0, candidate.length)
                            .filter(j -> candidate[j] >= 0 && Bits.has(stops, candidate[j]))
                            .boxed()
                            .toList());
            return IntStream.range(0, candidate.length)
                    .filter(j -> candidate[j] >= 0 && weight[j] > 0)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(j -> -weight[j])
                            .thenComparingDouble(j -> legs.direct(legs.base(), candidate[j])))
                    .map(j -> candidate[j]);
        });
    }

    /** On the trees of fewest hops to some stops. It is infinite for a sensor that has no way to them. */
    private double[] trafficTimesHops(LinkGraph links, List<Integer> stops) {
        Network network = problem.network();
        clock.spend(2000L * network.size());
        List<Integer> order = new ArrayList<>(stops);
        int[] hops = IntStream.range(0, network.size()).map(j -> -1).toArray();
        stops.forEach(stop -> hops[stop] = 0);
        int[] parent = new int[network.size()];
        for (int i = 0; i < order.size(); i++) {
            int relay = order.get(i);
            for (int other : network.sensor(relay).relays() ? links.neighbours(relay) : new int[0]) {
                if (hops[other] < 0) {
                    hops[other] = hops[relay] + 1;
                    parent[other] = relay;
                    order.add(other);
                }
            }
        }
        double[] load = network.sensors().stream().mapToDouble(Sensor::rate).toArray();
        for (int i = order.size() - 1; i >= stops.size(); i--) {
            load[parent[order.get(i)]] += load[order.get(i)];
        }
        return IntStream.range(0, load.length)
                .mapToDouble(j -> hops[j] < 0 ? Double.POSITIVE_INFINITY : load[j] * hops[j])
                .toArray();
    }
}
