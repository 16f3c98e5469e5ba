package org.wsn.solver.internal.parked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.anneal.RelaxationGuide;
import org.wsn.solver.internal.radio.Reception;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.tour.AnytimeBound;
import org.wsn.solver.internal.tour.Demands;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Prices;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.tour.Schedule;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.LengthShares;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.internal.travel.Pace;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/**
 * A problem as the methods see it. A candidate is a place at which the sink may stop and from which it can get home
 * within the tour limit; candidates are numbered by their distance from the base. Thread-safe.
 */
public final class ParkedModel implements LifetimeModel {
    /** The operations that a forwarding tree takes for each sensor. */
    private static final long TREE = 200;

    private final Problem problem;
    private final int[] places;
    private final Legs legs;
    private final Limits limits;
    private final StayMatrix matrix;
    private final long[] usable;
    private final Demands demands;
    private final boolean complete;

    /**
     * Builds a tree for each candidate, nearest first, until all are done or {@code enough} says that there is no more
     * time. It also stops where the tables would not fit in the heap.
     *
     * @param wanted places to take first, so that a start tour is the last thing that an early end costs
     */
    public ParkedModel(Problem problem, Trees trees, Set<Integer> wanted, Clock clock, BooleanSupplier enough) {
        this.problem = problem;
        int[] reachable = reachable(problem, trees.reception, wanted, clock);
        // Per candidate: its column, its share of the rows, and its row of distances.
        long room = Runtime.getRuntime().maxMemory()
                / 2
                / (Double.BYTES * (2L * problem.network().size() + reachable.length));
        List<double[]> power = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        int tried = 0;
        while (tried < reachable.length && (power.isEmpty() || (power.size() < room && !enough.getAsBoolean()))) {
            clock.spend(TREE * problem.network().size());
            int place = reachable[tried++];
            trees.power(place).ifPresent(watts -> {
                power.add(watts);
                kept.add(place);
            });
        }
        complete = tried == reachable.length;
        places = kept.build().toArray();
        legs = Legs.among(problem, IntStream.of(places).mapToObj(problem::place), clock);
        limits = Limits.of(problem, Pace.of(problem), places.length);
        LengthShares shares = new LengthShares(legs, limits.maxTrip(), clock);
        matrix = new StayMatrix(problem, power.toArray(double[][]::new), shares::share, shares.mostStops());
        usable = legs.set(
                IntStream.range(0, places.length).filter(matrix::admits).toArray());
        demands = Demands.anyOf(Bits.list(usable), places.length);
    }

    private ParkedModel(ParkedModel other, Limits limits) {
        problem = other.problem;
        places = other.places;
        legs = other.legs;
        matrix = other.matrix;
        usable = other.usable;
        demands = other.demands;
        complete = other.complete;
        this.limits = limits;
    }

    @Override
    public LifetimeModel within(Limits tighter) {
        return new ParkedModel(this, tighter);
    }

    private static int[] reachable(Problem problem, Reception reception, Set<Integer> wanted, Clock clock) {
        double radius = Math.min(Double.MAX_VALUE, problem.mission().maxTour() / 2 + Point.SLACK);
        int[] near = reception.within(radius, clock);
        double[] metres = Legs.among(problem, IntStream.of(near).mapToObj(problem::place), clock)
                .shortestChains(near.length, clock::check);
        double[] ranks = new double[near.length];
        Arrays.setAll(ranks, i -> wanted.contains(near[i]) ? -1 : metres[i]);
        return IntStream.of(Ranks.rising(ranks))
                .filter(i -> metres[i] <= radius)
                .map(i -> near[i])
                .toArray();
    }

    public Problem problem() {
        return problem;
    }

    public int candidates() {
        return places.length;
    }

    /** A candidate's index among the problem's places. */
    public int place(int candidate) {
        return places[candidate];
    }

    @Override
    public Optional<int[]> stopsOf(Tour tour) {
        int[] candidateAt = new int[problem.places()];
        Arrays.fill(candidateAt, -1);
        IntStream.range(0, places.length).forEach(candidate -> candidateAt[places[candidate]] = candidate);
        return Optional.of(tour.places().stream()
                        .mapToInt(place -> candidateAt[place])
                        .toArray())
                .filter(stops -> IntStream.of(stops).allMatch(stop -> stop >= 0));
    }

    /** The candidates whose batteries bear the minimum stay. */
    @Override
    public long[] usable() {
        return usable;
    }

    @Override
    public Legs legs() {
        return legs;
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public Demands demands() {
        return demands;
    }

    @Override
    public boolean isRepeated() {
        return false;
    }

    @Override
    public boolean pricesStops() {
        return true;
    }

    @Override
    public Stream<Solution> singles() {
        return IntStream.of(Bits.list(usable()))
                .filter(candidate ->
                        legs.legal(legs.base(), candidate) && 2 * legs.direct(legs.base(), candidate) <= limits.trip(1))
                .mapToObj(candidate -> lasting(new int[] {candidate}, matrix.alone(candidate)));
    }

    /** The longest lifetime at one candidate, even one that takes several legs to reach. */
    public OptionalDouble fixedSink() {
        return IntStream.of(Bits.list(usable()))
                .mapToDouble(matrix::alone)
                .filter(seconds -> complete && seconds > 0)
                .max();
    }

    @Override
    public Relaxation relaxation(Clock clock) {
        return new StayLp(this, clock);
    }

    /** The {@link RoughBound} decides when a proof starts. */
    @Override
    public long relaxationWork() {
        return 0;
    }

    @Override
    public Schedule schedule() {
        return new Schedule(800, 200, 1, false, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public AnytimeBound roughBound(Clock clock) {
        return new RoughBound(this, clock);
    }

    @Override
    public Guide guide(Relaxation lp, Incumbent incumbent, SplittableRandom random, Clock clock) {
        return new RelaxationGuide(this, lp, incumbent, random);
    }

    @Override
    public Prices prices(int[] tour, Clock clock) {
        StayLp lp = new StayLp(this, clock);
        lp.evaluate(lp.newStart(), legs(), tour, 0);
        double[] battery = lp.batteryPrices();
        return new Prices(battery, battery, new double[battery.length]);
    }

    @Override
    public Optional<Solution> solution(int[] tour, Clock clock) {
        Relaxation lp = relaxation(clock);
        return lp.evaluate(lp.newStart(), legs, tour, 0);
    }

    /** Its stays are worked out afresh when they are asked for, and so do not depend on how it was found. */
    Solution lasting(int[] tour, double seconds) {
        return new Solution(
                this,
                tour,
                seconds,
                tour.length == 1 ? 2 * legs.between(legs.base(), tour[0]) : legs.length(tour),
                stops -> {
                    StayLp lp = new StayLp(this, Clock.endless());
                    lp.solve(lp.newStart(), legs.set(stops), stops, stops.length, -1);
                    double least = problem.mission().minSojourn();
                    return new Tour(IntStream.of(stops)
                            .mapToObj(stop ->
                                    new Stop(places[stop], lp.use(stop) > 0 ? Math.max(least, lp.stay(stop)) : least))
                            .toList());
                });
    }

    StayMatrix matrix() {
        return matrix;
    }

    /** Whether every candidate is here. If not, what is proven about this instance does not hold for the problem. */
    public boolean complete() {
        return complete;
    }
}
