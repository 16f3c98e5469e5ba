package org.wsn.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.internal.radio.HopCosts;
import org.wsn.solver.internal.revise.ClosestStops;
import org.wsn.solver.internal.revise.RelaySearch;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.search.Trial;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Prices;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Answers questions about a tour that is in service. Each ends at the limits of its options, and uses one thread. */
public final class Revisions {
    /** The share of the limit that the stops of the closest tour get. The rest is for its routes. */
    private static final double FOR_STOPS = 0.6;
    /** A relay's trial ends once it has gained nothing for so many ticks, and is this close to its bound. */
    private static final long RELAY_TRIAL = 600;

    private static final double RELAY_GAP = 2e-3;

    private Revisions() {}

    /** A relay's place, and the stops of the best tour that was found with it there. */
    public record Relay(Point at, Optional<Tour> stops) {}

    /**
     * The tour that changes the fewest stops of an earlier one, and then the routes of the fewest sensors, among those found within a
     * share of the best tour's lifetime, or with minLifetime of its length. It has passed the checker.
     *
     * @param former the earlier tour, which need not be valid any more
     */
    public static Tour closest(
            Problem problem, Tour former, Tour best, double share, SolveOptions options, StopCondition stop) {
        Clock clock = Solver.clock(options, stop);
        PlanChecker checker = new PlanChecker(problem);
        OptionalDouble wanted = problem.mission().minLifetime();
        double seconds = wanted.orElse((1 - share) * best.lifetime() * (1 + Math.min(share, 2e-7)));
        double metres = wanted.isPresent()
                ? (1 + share) * checker.checkRoute(best).length() + Point.SLACK
                : Double.POSITIVE_INFINITY;
        try {
            LifetimeModel model = Planner.of(problem)
                    .modelWith(
                            Stream.concat(former.points().stream(), best.points().stream())
                                    .toList(),
                            clock);
            Solution start = model.stopsOf(best)
                    .flatMap(stops -> model.solution(stops, clock.part(0.2, 0)))
                    .orElseThrow(Clock.Stopped::new);
            double least = Math.min(seconds, start.lifetime() * (1 - 1e-8));
            Solution close = new ClosestStops(
                            model, remains(model, former), start, least, metres, clock.part(FOR_STOPS, 0))
                    .find();
            return Optional.of(model.closeTo(close, former, least, clock).tour())
                    .filter(tour -> tour.lifetime() >= seconds * (1 - 1e-7)
                            && checker.check(tour).valid())
                    .orElse(best);
        } catch (Clock.Stopped stopped) {
            return best;
        }
    }

    /** The stops of a tour that a model still has, on as many trips as it allows. */
    private static int[] remains(LifetimeModel model, Tour tour) {
        Set<Integer> seen = new HashSet<>();
        Tour usable = tour.only(place -> seen.add(place)
                && model.stopsOf(new Tour(List.of(new Stop(place, 0)), Optional.empty(), tour.points()))
                        .filter(alone -> Bits.has(model.usable(), alone[0]))
                        .isPresent());
        List<Stop> stops = usable.stops().stream()
                .map(stop -> new Stop(
                        stop.place(), 0, Math.min(stop.sortie(), model.limits().trips())))
                .toList();
        return Optional.of(new Tour(stops, Optional.empty(), tour.points()))
                .filter(any -> !stops.isEmpty())
                .flatMap(model::stopsOf)
                .orElseGet(() -> model.limits().empty(model.legs()));
    }

    /** For each sensor, about the share by which the lifetime of these stops grows for a small share more in its battery. */
    public static Optional<List<Double>> batteryPrices(
            Problem problem, Tour tour, SolveOptions options, StopCondition stop) {
        return prices(problem, tour, Solver.clock(options, stop)).map(prices -> {
            double all = Math.max(
                    Double.MIN_NORMAL, DoubleStream.of(prices.battery()).sum());
            return DoubleStream.of(prices.battery())
                    .mapToObj(price -> price / all)
                    .toList();
        });
    }

    private static Optional<Prices> prices(Problem problem, Tour tour, Clock clock) {
        try {
            LifetimeModel model = Planner.of(problem).modelOf(tour, clock);
            return model.stopsOf(tour).map(stops -> model.prices(stops, clock));
        } catch (Clock.Stopped stopped) {
            return Optional.empty();
        }
    }

    /**
     * The best place found for one more relay; nothing if every sensor's own data already ends the tour's lifetime.
     *
     * @param tour the best tour without it, if there is one
     * @param withRelay the network with a relay at a point as its last sensor; nothing where there can be none
     */
    public static Optional<Relay> relay(
            Problem problem,
            Optional<Tour> tour,
            Function<Point, Optional<Network>> withRelay,
            SolveOptions options,
            StopCondition stop) {
        if (problem.mission().minLifetime().isEmpty()
                && tour.filter(known -> known.lifetime()
                                >= (1 - RELAY_GAP)
                                        * HopCosts.of(problem.network()).ceiling())
                        .isPresent()) {
            return Optional.empty();
        }
        Clock clock = Solver.clock(options, stop);
        RelayTrials trials = new RelayTrials(
                problem,
                tour.map(known -> known.withSensorAdded(problem.network().size())),
                withRelay,
                clock);
        try {
            new RelaySearch(problem, trials::score, clock)
                    .run(
                            tour.flatMap(known -> prices(problem, known, clock)),
                            tour.stream()
                                    .flatMap(known -> known.ends().stream()
                                            .map(end -> end == Tour.BASE
                                                    ? problem.network().base()
                                                    : problem.place(known, end).position()))
                                    .toList());
        } catch (Clock.Stopped stopped) {
            clock.stop();
        }
        return trials.best;
    }

    /** Short searches with a relay at one place after another, and the best of them. */
    private static final class RelayTrials {
        private final Problem problem;
        private final Optional<Tour> start;
        private final Function<Point, Optional<Network>> withRelay;
        private final Clock clock;
        private Optional<Relay> best = Optional.empty();
        private double highest = Double.NEGATIVE_INFINITY;

        RelayTrials(Problem problem, Optional<Tour> start, Function<Point, Optional<Network>> withRelay, Clock clock) {
            this.problem = problem;
            this.start = start;
            this.withRelay = withRelay;
            this.clock = clock;
        }

        double score(Point at) {
            Optional<Network> network = withRelay.apply(at);
            if (network.isEmpty()) {
                return Double.NEGATIVE_INFINITY;
            }
            // In a large network, the limit may come before the first trial has ended.
            best = best.or(() -> Optional.of(new Relay(at, start)));
            clock.spend(3000L * network.get().size());
            LifetimeModel model = Planner.of(problem.with(network.get()))
                    .modelWith(start.map(Tour::points).orElse(List.of()), clock);
            Incumbent incumbent = Incumbent.of(problem.mission(), RELAY_GAP, clock);
            Stream.concat(start.stream(), best.flatMap(Relay::stops).stream())
                    .distinct()
                    .forEach(tour -> model.stopsOf(tour)
                            .filter(model::drivable)
                            .flatMap(stops -> model.solution(stops, clock.part(0.2, 0)))
                            .ifPresent(incumbent::offer));
            Optional<Solution> found = Trial.beating(model, incumbent, highest, RELAY_TRIAL, clock);
            if (incumbent.score() > highest + 1e-6 * Math.abs(incumbent.score())) {
                highest = incumbent.score();
                best = Optional.of(new Relay(at, found.map(Solution::tour)));
            }
            return incumbent.score();
        }
    }
}
