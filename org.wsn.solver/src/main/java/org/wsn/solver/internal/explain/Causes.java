package org.wsn.solver.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.anywhere.AnywhereSearch;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.search.Trial;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Infeasibility.Limit;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Motion;
import org.wsn.solver.model.Objective;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;
import org.wsn.solver.model.Travel;

/** Explains a mission that has no tour, by a tour that ignores some of its limits, and the limits that this breaks. */
public final class Causes {
    /** The work of one {@link Trial} for the shortest tour, and for the longest life. */
    private static final long TRIAL = 12_000;

    private static final long LONG_TRIAL = 200_000;
    private static final double FAR = 1e18;

    private final Problem problem;
    private final Mission mission;
    private final Clock clock;

    private Causes(Problem problem, Clock clock) {
        this.problem = problem;
        mission = problem.mission();
        this.clock = clock;
    }

    /** For a mission in rounds, the limits to change, all of them, for a tour. Other changes may do with less. */
    public static List<Infeasibility> of(Problem problem, Clock clock) {
        return AirtimeCause.of(problem, clock).orElseGet(() -> besidesAirtime(problem, clock));
    }

    /** The same where the limits on time on the air are not to blame. */
    static List<Infeasibility> besidesAirtime(Problem problem, Clock clock) {
        Causes causes = new Causes(problem, clock);
        Radio radio = problem.network().radio();
        double allData = problem.network().dataRate();
        if (allData >= radio.goodput()) {
            return Stream.concat(
                            Stream.of(new Infeasibility(Limit.BITRATE, radio.goodput(), 2 * allData, 0)),
                            causes.afterAll(radio.goodput() / (2 * allData)).stream())
                    .toList();
        }
        List<Infeasibility> one = problem.mission().objective() instanceof Objective.ShortestTour
                ? tooLongALife(problem, causes.model(problem), clock)
                : List.of();
        one = one.isEmpty() ? causes.tooFewSorties() : one;
        one = one.isEmpty() ? causes.tooLittleEndurance() : one;
        return one.isEmpty() ? causes.afterAll(1) : one;
    }

    /** The wanted lifetime, if the model has a tour without it. */
    public static List<Infeasibility> tooLongALife(Problem problem, LifetimeModel model, Clock clock) {
        Incumbent longest = Incumbent.longestLife(1e-6, clock);
        try {
            Trial.best(model, longest, LONG_TRIAL, clock);
        } catch (Clock.Stopped stopped) {
            clock.stop();
        }
        double wanted = problem.mission().objective().leastLifetime();
        return longest
                .best()
                .filter(found -> found.lifetime() < wanted)
                .map(found -> new Infeasibility(Limit.MIN_LIFETIME, wanted, found.lifetime(), 0))
                .stream()
                .toList();
    }

    private RoundsModel model(Problem changed) {
        RoundsModel named = new RoundsModel(changed, clock);
        return changed.stopsAnywhere() ? AnywhereSearch.withLandings(named, clock) : named;
    }

    /** Whether a short search finds any tour. */
    public static boolean hasTour(Problem problem, Clock clock) {
        RoundsModel model = new Causes(problem, clock).model(problem);
        return !model.lacksTour(clock)
                && Trial.any(model, TRIAL + Math.min(5 * TRIAL, 3 * model.relaxationWork()), clock);
    }

    /** A mission with its sorties and lengths, but no limit on time. */
    private static Mission timeless(Mission mission) {
        return mission.withMinSojourn(0)
                .withSpeed(Limits.INSTANT)
                .withSorties(Sorties.ONE.withMost(mission.sorties().most()))
                .withoutMinLifetime();
    }

    /** A mission of one trip with no limit on time or length. */
    static Mission unlimited(Mission mission) {
        return timeless(mission).withMaxTour(FAR).withMaxLeg(FAR).withSorties(Sorties.ONE);
    }

    private Optional<Solution> shortest(RoundsModel model, double seconds) {
        return Trial.best(
                model,
                Incumbent.shortestTour(seconds, 1e-3, clock),
                TRIAL + Math.min(5 * TRIAL, 3 * model.relaxationWork()),
                clock);
    }

    /** Only a mission that speaks of sorties or endurance is told to fly more. */
    private List<Infeasibility> tooFewSorties() {
        Sorties sorties = mission.sorties();
        int most = sorties.equals(Sorties.ONE)
                ? 0
                : Math.min(
                        Sorties.MAX,
                        Math.max(problem.places(), problem.network().size()));
        for (int more = 1; sorties.most() + more / 2 < most; more *= 2) {
            RoundsModel model =
                    model(problem.with(mission.withSorties(sorties.withMost(Math.min(most, sorties.most() + more)))));
            Optional<Integer> flown = shortest(model, mission.minLifetime().orElse(Double.MIN_NORMAL))
                    .map(found -> found.tour().trips().size());
            if (flown.isPresent()) {
                return List.of(
                        new Infeasibility(Limit.SORTIES, sorties.most(), Math.max(sorties.most() + 1, flown.get()), 0));
            }
        }
        return List.of();
    }

    /** The shortest round is mostly one long trip, which would ask for more endurance than several need. */
    private List<Infeasibility> tooLittleEndurance() {
        Sorties sorties = mission.sorties();
        return DoubleStream.of(1.1, 1.25, 1.6, 2.5)
                .filter(factor -> sorties.most() > 1 && Double.isFinite(sorties.endurance()))
                .map(factor -> factor * sorties.endurance())
                .mapToObj(seconds -> shortest(
                        model(problem.with(
                                mission.withSorties(new Sorties(sorties.most(), seconds, sorties.turnaround())))),
                        mission.minLifetime().orElse(Double.MIN_NORMAL)))
                .map(found -> found.map(witness -> broken(witness, 1)).orElse(List.of()))
                .filter(causes -> !causes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Takes the factor by which the advice so far changes the time for uploads. */
    private List<Infeasibility> afterAll(double uploads) {
        // With several sorties the trips keep their length if they can, so that a long one is not asked for in vain.
        Mission timeless = timeless(mission);
        Mission free = unlimited(mission);
        RoundsModel model = model(unhurried(free, true));
        if (model.candidates().isEmpty()) {
            return behindGap(IntStream.range(0, problem.places()))
                    .orElse(List.of(new Infeasibility(Limit.NO_STOP, 0, 1, 0)));
        }
        int[] unheard = model.unheard();
        if (unheard.length > 0) {
            return behindGap(IntStream.of(unheard))
                    .orElseGet(() -> IntStream.of(unheard)
                            .mapToObj(j -> new Infeasibility(Limit.OUT_OF_REACH, 0, 1, j))
                            .toList());
        }
        Optional<Solution> witness = mission.sorties().most() > 1
                ? shortest(model(unhurried(timeless, true)), Double.MIN_NORMAL)
                : Optional.empty();
        return witness.or(() -> shortest(model, Double.MIN_NORMAL))
                .or(() -> shortest(model(unhurried(free, false)), Double.MIN_NORMAL))
                .map(found -> broken(found, uploads))
                .or(() -> behindGap(IntStream.range(0, problem.places())))
                .orElse(List.of());
    }

    /** The first of some places to which the flight from the base would cross unknown ground. */
    private Optional<List<Infeasibility>> behindGap(IntStream places) {
        Motion motion = problem.motion();
        return places.filter(place -> motion.gap(
                                problem.network().base(), problem.place(place).position())
                        .isPresent())
                .mapToObj(place -> List.of(new Infeasibility(Limit.UNKNOWN_GROUND, 0, 1, place)))
                .findFirst();
    }

    /** The problem with another mission, with or without its buffers. */
    private Problem unhurried(Mission other, boolean buffers) {
        return new Problem(
                problem.network().withEach(sensor -> buffers ? sensor : sensor.withBuffer(Double.POSITIVE_INFINITY)),
                other);
    }

    private List<Infeasibility> broken(Solution witness, double uploads) {
        Tour tour = witness.tour();
        Problem all = problem.including(tour.points());
        Point base = problem.network().base();
        double least = ((RoundsModel) witness.owner()).problem().mission().minSojourn();
        ToDoubleFunction<Stop> uploadTime = stop -> stop.stay() - least;
        Motion motion = problem.motion();
        double longest = 0;
        double leg = 0;
        double slowest = 0;
        double driving = (tour.trips().size() - 1) * mission.sorties().turnaround();
        double uploading = uploads
                * tour.stops().stream().mapToDouble(uploadTime).sum()
                / mission.every().orElseThrow();
        List<double[]> trips = new ArrayList<>();
        for (List<Stop> trip : tour.trips()) {
            List<Point> way = Stream.of(
                            Stream.of(base),
                            trip.stream().map(stop -> all.place(stop.place()).position()),
                            Stream.of(base))
                    .flatMap(points -> points)
                    .toList();
            DoubleSummaryStatistics legs = IntStream.range(1, way.size())
                    .mapToDouble(i -> problem.travel().length(way.get(i - 1), way.get(i)))
                    .summaryStatistics();
            longest = Math.max(longest, legs.getSum());
            leg = Math.max(leg, legs.getMax());
            double seconds = IntStream.range(1, way.size())
                            .mapToDouble(i -> motion.seconds(way.get(i - 1), way.get(i)))
                            .sum()
                    + motion.takeOff()
                    + motion.landing()
                    + trip.size() * mission.minSojourn();
            driving += seconds;
            trips.add(new double[] {
                seconds, uploads * trip.stream().mapToDouble(uploadTime).sum()
            });
        }
        double every = mission.every().orElseThrow();
        double period = Math.max(every, driving / (1 - uploading));
        // The advice for the period gets rounded up, and what arises in a round grows with it.
        double growth = period > every ? 1.02 * period / every : 1;
        for (double[] trip : trips) {
            slowest = Math.max(slowest, trip[0] + trip[1] * growth);
        }
        int farthest = farthest(all, tour);
        Stream<Infeasibility> raised = Stream.concat(
                        Stream.of(
                                new Infeasibility(Limit.MAX_TOUR, mission.maxTour(), longest, farthest),
                                new Infeasibility(Limit.MAX_LEG, problem.maxLeg(), leg, farthest),
                                new Infeasibility(Limit.EVERY, every, period, farthest),
                                new Infeasibility(
                                        Limit.ENDURANCE,
                                        mission.sorties().endurance(),
                                        slowest / (1 - mission.reserve()),
                                        farthest)),
                        overflowing(tour, every * growth))
                .filter(cause -> cause.needed() > cause.actual());
        return Stream.concat(
                        raised,
                        Stream.of(new Infeasibility(
                                        Limit.MIN_LIFETIME,
                                        mission.minLifetime().orElse(0),
                                        tour.lifetime(),
                                        0))
                                .filter(cause -> cause.needed() < cause.actual()))
                .toList();
    }

    /** The buffers that do not hold what a tour's collectors store in so many seconds. */
    private Stream<Infeasibility> overflowing(Tour tour, double seconds) {
        return tour.routing().orElseThrow().uploadedBy().entrySet().stream()
                .map(held -> new Infeasibility(
                        Limit.BUFFER_SIZE,
                        problem.network().sensor(held.getKey()).buffer(),
                        held.getValue() * seconds,
                        held.getKey()))
                .filter(cause -> cause.needed() > cause.actual() * (1 + 1e-8));
    }

    /** The stop that is furthest from the base. A free point is named by the nearest sensor. */
    private int farthest(Problem all, Tour tour) {
        int place = Collections.max(
                tour.places(),
                Comparator.comparingDouble(stop -> problem.travel()
                        .length(problem.network().base(), all.place(stop).position())));
        return place < problem.places()
                ? place
                : IntStream.range(0, problem.network().size())
                        .boxed()
                        .min(Comparator.comparingDouble(j -> Travel.STRAIGHT.length(
                                problem.place(j).position(), all.place(place).position())))
                        .orElseThrow();
    }
}
