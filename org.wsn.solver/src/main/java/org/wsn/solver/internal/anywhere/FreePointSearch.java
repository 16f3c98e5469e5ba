package org.wsn.solver.internal.anywhere;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.anneal.RelaxationGuide;
import org.wsn.solver.internal.anneal.RuinAndRecreate;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;

/**
 * Moves stops freely. Each turn makes a model of its own from the present stops and some {@link FreePoints} near them,
 * and anneals on that. One instance serves one thread.
 */
final class FreePointSearch {
    /** Up to this much work, the LP itself can guide some turns. */
    private static final long INSTANT_LP = 400;

    private final RoundsModel named;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Clock clock;
    private final FreePoints points;
    private final Map<Place, Integer> indices = new HashMap<>();
    /** The ends of the present tour's legs, where nothing stands for the base. It need not keep the limits. */
    private List<Optional<Place>> ends = List.of();

    private boolean fits;
    private double known = Double.NEGATIVE_INFINITY;
    private int stalled;

    FreePointSearch(RoundsModel named, Discs discs, Incumbent incumbent, SplittableRandom random, Clock clock) {
        this.named = named;
        this.incumbent = incumbent;
        this.random = random;
        this.clock = clock;
        points = new FreePoints(named.problem(), discs, named.limits(), random, clock);
        int[] places = named.places();
        IntStream.range(0, places.length)
                .forEach(candidate -> indices.put(named.candidates().get(candidate), places[candidate]));
    }

    void turn() {
        stalled = incumbent.score() > known ? 0 : stalled + 1;
        known = incumbent.score();
        if (stalled == 0 || (fits && random.nextInt(3) > 0)) {
            incumbent.best().ifPresent(best -> ends = endsOf((RoundsModel) best.owner(), best.stops()));
        }
        List<Optional<Place>> start =
                !fits || random.nextInt(4) == 0 ? points.taut(ends, fits ? random.nextDouble() : 1) : ends;
        boolean afresh = start.isEmpty() || (fits && random.nextInt(12) == 0);
        List<Place> stops = Stream.of(ends, start)
                .flatMap(List::stream)
                .flatMap(Optional::stream)
                .toList();
        List<Point> free = Stream.concat(
                        stops.stream()
                                .filter(place -> !indices.containsKey(place))
                                .map(Place::position),
                        points.around(start, afresh).stream())
                .toList();
        RoundsModel model = named.at(
                afresh && indices.size() < FreePoints.FEW
                        ? named.places()
                        : stops.stream()
                                .filter(indices::containsKey)
                                .mapToInt(place -> indices.getOrDefault(place, 0))
                                .distinct()
                                .toArray(),
                free,
                clock);
        clock.count(Clock.OPERATIONS_PER_TICK
                * (20
                        + 3L * free.size()
                        + model.relaxationWork()
                                / Math.max(1, named.problem().network().size() / 10)));
        if (model.candidates().isEmpty() || model.unheard().length > 0) {
            ends = List.of();
            return;
        }
        anneal(
                model,
                model.stopsAt(start)
                        .or(() -> model.stopsAt(ends))
                        .filter(tour -> !afresh)
                        .orElse(model.limits().empty(model.legs())));
    }

    /** Offers one trip through some points, and says whether it is the best tour. Otherwise the next turn may mend it. */
    boolean tryStops(List<Point> stops) {
        RoundsModel model = named.at(new int[0], stops, clock);
        clock.count(Clock.OPERATIONS_PER_TICK * (20 + 3L * stops.size()));
        List<Optional<Place>> tour = stops.stream()
                .map(point -> Optional.<Place>of(new Place.Free(point)))
                .toList();
        ends = incumbent.best().isEmpty() ? tour : ends;
        return model.stopsAt(tour)
                .filter(list -> model.drivable(list) && model.demands().areMetBy(list))
                .flatMap(list -> model.solution(list, clock))
                .filter(incumbent::offer)
                .isPresent();
    }

    private void anneal(RoundsModel model, int[] start) {
        Relaxation lp = model.relaxation(clock);
        Guide guide = model.relaxationWork() <= INSTANT_LP && fits && random.nextBoolean()
                ? new RelaxationGuide(model, lp, incumbent, random)
                : model.guide(lp, incumbent, random, clock);
        RuinAndRecreate annealing = new RuinAndRecreate(model, guide, incumbent, random, clock);
        annealing.startFrom(start);
        long budget = (long) ((100 + 30L * start.length) * Math.pow(10, random.nextDouble()))
                + Math.min(60_000, model.relaxationWork() / 3);
        for (long step = 0, end = clock.work() + budget; clock.work() + step < end; step++) {
            annealing.step();
        }
        if (annealing.fits()) {
            guide.next(annealing.best());
        }

        fits = annealing.fits() || (incumbent.best().isPresent() && !incumbent.seeksShortest());
        ends = endsOf(model, annealing.best());
    }

    private static List<Optional<Place>> endsOf(RoundsModel model, int[] stops) {
        return IntStream.of(stops)
                .mapToObj(stop -> Optional.of(stop)
                        .filter(candidate -> candidate != model.legs().base())
                        .map(model.candidates()::get))
                .toList();
    }
}
