package org.wsn.solver.internal.rounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.flow.Outlets;
import org.wsn.solver.internal.guide.FlowGuide;
import org.wsn.solver.internal.guide.GuidedRounds;
import org.wsn.solver.internal.guide.PriceGuide;
import org.wsn.solver.internal.guide.Throughput;
import org.wsn.solver.internal.radio.Handovers;
import org.wsn.solver.internal.radio.RadioLinks;
import org.wsn.solver.internal.radio.Reception;
import org.wsn.solver.internal.routing.FewestReroutes;
import org.wsn.solver.internal.routing.RouteLp;
import org.wsn.solver.internal.routing.Routed;
import org.wsn.solver.internal.routing.Router;
import org.wsn.solver.internal.routing.Routes;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.AnytimeBound;
import org.wsn.solver.internal.tour.Demands;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Prices;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.tour.Schedule;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;
import org.wsn.solver.internal.travel.Pace;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Tour;
import org.wsn.solver.model.Travel;

/**
 * A mission in rounds as the methods see it. Its candidates are the places that the sink can get to and hear someone
 * from. Thread-safe.
 */
public final class RoundsModel implements GuidedRounds {
    /** Up to this much work, the LP answers sooner than the router would. */
    private static final long INSTANT_LP = 1500;
    /** Up to this much work, the routing LP gives a tour its routes. Past it, {@link Router} does. */
    private static final long QUICK_LP = 20_000;

    /** Each thread's routing LP takes about 150 bytes for each column. */
    private static final long MOST_COLUMNS = 1_000_000;

    /** The share of the limit after which given stops make do with the routes that they have. */
    private static final double FOR_GIVEN_STOPS = 0.4;

    /** After so many passes, the router's prices show which batteries bind. */
    private static final int PASSES_FOR_PRICES = 15;

    private final FlowNetwork net;
    private final Problem problem;
    private final RadioLinks links;
    private final Pace pace;
    private final List<Place> candidates;
    /** Each candidate's index among the problem's places; -1 for a free point. */
    private final int[] places;

    private final Legs legs;
    private final Limits limits;
    private final long[] usable;
    private final Demands demands;

    /** With the problem's own places. */
    public RoundsModel(Problem problem, Clock clock) {
        this(
                problem,
                new RadioLinks(problem.network(), clock),
                Pace.of(problem),
                IntStream.range(0, problem.places()).toArray(),
                List.of(),
                clock);
    }

    /** With the problem's own places and some free points. */
    public static RoundsModel with(Problem problem, List<Point> free, Clock clock) {
        return new RoundsModel(
                problem,
                new RadioLinks(problem.network(), clock),
                Pace.of(problem),
                IntStream.range(0, problem.places()).toArray(),
                free,
                clock);
    }

    /** With only the stops of a tour. */
    public static RoundsModel ofStops(Problem problem, Tour tour, Clock clock) {
        return new RoundsModel(
                problem,
                new RadioLinks(problem.network(), clock),
                Pace.of(problem),
                tour.places().stream()
                        .mapToInt(Integer::intValue)
                        .filter(place -> place < problem.places())
                        .toArray(),
                tour.points(),
                clock);
    }

    private RoundsModel(Problem problem, RadioLinks links, Pace pace, int[] named, List<Point> free, Clock clock) {
        this.problem = problem;
        this.links = links;
        this.pace = pace;
        int[] allowed = IntStream.of(named).filter(problem::mayStopAt).toArray();
        List<Place> offered = Stream.concat(
                        IntStream.of(allowed).mapToObj(problem::place),
                        free.stream().filter(problem::mayStopAt).distinct().<Place>map(Place.Free::new))
                .toList();
        int[] kept = inReach(offered, clock);
        candidates = IntStream.of(kept).mapToObj(offered::get).toList();
        places = IntStream.of(kept)
                .map(i -> i < allowed.length ? allowed[i] : -1)
                .toArray();
        legs = Legs.among(problem, pace, candidates.stream(), clock);
        limits = Limits.of(problem, pace, places.length);
        usable = legs.set(IntStream.range(0, places.length).toArray());
        net = new FlowNetwork(
                problem, links, new Reception(problem, links.reach, candidates::get), places.length, clock);
        demands = new Outlets(net).demands(limits.uploads());
    }

    private RoundsModel(RoundsModel other, Limits limits) {
        problem = other.problem;
        links = other.links;
        pace = other.pace;
        candidates = other.candidates;
        places = other.places;
        legs = other.legs;
        usable = other.usable;
        net = other.net;
        demands = other.demands;
        this.limits = limits;
    }

    @Override
    public LifetimeModel within(Limits tighter) {
        return new RoundsModel(this, tighter);
    }

    private int[] inReach(List<Place> offered, Clock clock) {
        double radius =
                Math.min(Double.MAX_VALUE, Limits.of(problem, pace, Sorties.MAX).trip(1) / 2);
        Reception reception = new Reception(problem, links.reach, offered::get);
        int[] near = IntStream.range(0, offered.size())
                .filter(i -> {
                    clock.check();
                    Point position = offered.get(i).position();
                    return Travel.STRAIGHT.length(problem.network().base(), position) <= radius
                            && reception.hears(i)
                            && problem.travel().length(problem.network().base(), position) <= radius;
                })
                .toArray();
        double[] metres = Legs.among(problem, IntStream.of(near).mapToObj(offered::get), clock)
                .shortestChains(near.length, clock::check);
        return IntStream.range(0, near.length)
                .filter(i -> metres[i] <= radius)
                .map(i -> near[i])
                .toArray();
    }

    /** The same mission with only these of its places, and these free points. */
    public RoundsModel at(int[] named, List<Point> free, Clock clock) {
        return new RoundsModel(problem, links, pace, named, free, clock);
    }

    @Override
    public FlowNetwork net() {
        return net;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    /** Who hears whom. */
    public Reach reach() {
        return links.reach;
    }

    @Override
    public List<Place> candidates() {
        return candidates;
    }

    /** Each candidate's index among the problem's places; -1 for a free point. */
    public int[] places() {
        return places.clone();
    }

    /** The sensors whose data has no way to any candidate. */
    public int[] unheard() {
        Outlets outlets = new Outlets(net);
        return IntStream.range(0, net.sensors)
                .filter(j -> net.rate[j] > 0 && outlets.of(j).isEmpty())
                .toArray();
    }

    /** For each small island, the sensors that could hand its data over. */
    public List<int[]> collectors() {
        return new Outlets(net).collectors();
    }

    /** Whether it is certain without a search that there is no tour. */
    public boolean lacksTour(Clock clock) {
        return demands.ruleOut(legs, limits, clock);
    }

    /**
     * An upper limit on the lifetime if the sink could hear in this way, at so many places at once. Unless it is to be
     * thorough, it only tells whether all data has a way.
     */
    public double boundWith(Handovers handovers, int count, boolean thorough, Clock clock) {
        FlowNetwork other = new FlowNetwork(problem, links, handovers, count, clock);
        Opening all = Opening.of(Bits.all(count));
        if (!thorough) {
            return new CheapestRoutes(other).bound(all);
        }
        return hasQuickLp() ? new RouteLp(other, 0, 0, clock).solve(all, 0) : Router.roughBound(other, all, clock);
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
    public long[] usable() {
        return usable;
    }

    @Override
    public Demands demands() {
        return demands;
    }

    @Override
    public Optional<int[]> stopsOf(Tour tour) {
        return stopsAt(tour.ends().subList(1, tour.ends().size() - 1).stream()
                .map(place -> place == Tour.BASE ? Optional.<Place>empty() : Optional.of(problem.place(tour, place)))
                .toList());
    }

    /**
     * The candidates at these places, where nothing stands for the base. It is empty unless all are candidates, on few
     * enough trips.
     */
    public Optional<int[]> stopsAt(List<Optional<Place>> ends) {
        Map<Place, Integer> numbers = new HashMap<>();
        IntStream.range(0, places.length).forEach(candidate -> numbers.put(candidates.get(candidate), candidate));
        long unused =
                limits.trips() - 1 - ends.stream().filter(Optional::isEmpty).count();
        int[] stops = IntStream.concat(
                        ends.stream()
                                .mapToInt(end -> end.map(place -> numbers.getOrDefault(place, -1))
                                        .orElse(legs.base())),
                        IntStream.generate(legs::base).limit(Math.max(0, unused)))
                .toArray();
        return Optional.of(stops).filter(all -> unused >= 0 && IntStream.of(all).allMatch(stop -> stop >= 0));
    }

    @Override
    public boolean isRepeated() {
        return true;
    }

    @Override
    public boolean pricesStops() {
        return false;
    }

    @Override
    public Stream<Solution> singles() {
        return Stream.empty();
    }

    @Override
    public Relaxation relaxation(Clock clock) {
        return new RouteRelaxation(this, clock);
    }

    /** Where few sensors relay, the cheapest routes are nearly the best. */
    @Override
    public long relaxationWork() {
        return (5 + Math.min(3L * net.sensors, links.count)) * RouteLp.pivotWork(net, links.count + net.sensors);
    }

    @Override
    public long links() {
        return links.count;
    }

    @Override
    public boolean hasInstantLp() {
        return relaxationWork() <= INSTANT_LP && hasRoomForLp();
    }

    boolean hasQuickLp() {
        return relaxationWork() <= QUICK_LP && hasRoomForLp();
    }

    /** Without room, there is no proof, and the router does all routing. */
    boolean hasRoomForLp() {
        return net.to.length + (long) places.length * limitedTrips() <= MOST_COLUMNS;
    }

    /**
     * Stops cost the batteries nothing, which leaves the proof by sets little to prune with. Each stop can be on any trip, so
     * with several even a modest gap hardly ever closes, and among many candidates even trying is hardly worth its time.
     */
    @Override
    public Schedule schedule() {
        boolean single = limits.trips() == 1;
        double trial = single ? 150_000 : 15_000 * Math.min(1, Math.pow(Schedule.FEW / legs.base(), 2));
        return new Schedule(1000, 2000, 0.25, true, single ? 0.25 : 0.025, trial);
    }

    @Override
    public AnytimeBound roughBound(Clock clock) {
        return new CapacityBound(this, clock);
    }

    @Override
    public Guide guide(Relaxation lp, Incumbent incumbent, SplittableRandom random, Clock clock) {
        Clock own = clock.meter();
        PriceGuide prices =
                new PriceGuide(this, lp, () -> ((RouteRelaxation) lp).lp().prices(), incumbent, random, own);
        return Throughput.suits(this) ? new FlowGuide(this, prices, random, own) : prices;
    }

    @Override
    public Optional<Solution> solution(int[] tour, Clock clock) {
        if (hasQuickLp()) {
            Relaxation lp = relaxation(clock);
            return lp.evaluate(lp.newStart(), legs, tour, 0);
        }
        Router router = new Router(net, clock).open(opening(legs.stopsOf(tour), tour));
        while (!router.isDone()
                && (clock.used() < FOR_GIVEN_STOPS || router.routes().isEmpty())) {
            router.pass();
        }
        return router.routes().map(routes -> routed(tour, routes));
    }

    @Override
    public Prices prices(int[] tour, Clock clock) {
        Opening open = opening(legs.stopsOf(tour), tour);
        if (hasQuickLp()) {
            RouteLp lp = new RouteLp(net, limitedTrips(), 0, clock);
            lp.solve(open, 0);
            return lp.prices().bySensor();
        }
        Router router = new Router(net, clock).open(open);
        while (!router.isDone() && router.passes() < PASSES_FOR_PRICES) {
            router.pass();
        }
        return router.prices().bySensor();
    }

    @Override
    public Solution closeTo(Solution found, Tour former, double least, Clock clock) {
        Flows best = Routes.of(found).flows();
        return former.routing()
                .filter(any -> hasRoomForLp())
                .flatMap(old -> new FewestReroutes(
                                net, limitedTrips(), opening(legs.stopsOf(found.stops()), found.stops()), old, clock)
                        .living(least, best, hasQuickLp()))
                .map(flows -> routed(found.stops(), new Routes(flows)))
                .filter(close -> close.lifetime() >= least)
                .orElse(found);
    }

    @Override
    public boolean isExact() {
        return hasQuickLp() || unheard().length > 0;
    }

    @Override
    public Solution finish(Solution found, double least, Clock patience) {
        return new FinalRoutes(this, found, least, patience).solution();
    }

    @Override
    public Solution reordered(Solution found, int[] tour) {
        return pace.uneven().isEmpty() ? GuidedRounds.super.reordered(found, tour) : routed(tour, Routes.of(found));
    }

    @Override
    public int limitedTrips() {
        return limits.sharesUploads() ? limits.trips() : 0;
    }

    @Override
    public Opening opening(long[] allowed, int[] required) {
        return limits.sharesUploads() ? Opening.of(allowed, required, legs, limits, net.allData) : Opening.of(allowed);
    }

    @Override
    public Solution routed(int[] tour, Routes routes) {
        Flows flows = routes.flows();
        double[] collected = flows.collected();
        long[] stops = legs.stopsOf(tour);
        boolean fits = IntStream.range(0, places.length)
                        .allMatch(candidate -> collected[candidate] == 0 || Bits.has(stops, candidate))
                && opening(stops, tour).bears(collected, net.allData)
                && (pace.uneven().isEmpty() || drivable(tour));
        return new Solution(
                this,
                tour,
                fits ? flows.lifetime : -1,
                legs.length(tour),
                new Routed(problem, places, candidates, routes));
    }
}
