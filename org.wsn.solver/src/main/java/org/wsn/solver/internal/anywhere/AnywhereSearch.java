package org.wsn.solver.internal.anywhere;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Engine;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Scheduler;
import org.wsn.solver.internal.run.WorkerPool;
import org.wsn.solver.internal.search.TourSearch;
import org.wsn.solver.internal.search.Trial;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Point;

/**
 * The search for a sink that may stop anywhere. Each thread takes turns at the tour search over sensors and sites,
 * until that has nothing more to offer, at a {@link FreePointSearch}, and among many islands at a {@link CloseEnoughSearch}. Whichever found the best tour gets most of
 * the work.
 */
public final class AnywhereSearch implements Engine {
    /** It has settled once no tour has gained this share for twice the work before, and at least so much. */
    private static final double GAIN = 3e-3;

    private static final long PATIENCE = 200_000;
    private static final int MOST_STANDS = 500;
    private static final int MANY_ISLANDS = 8;

    /** The ticks of a turn of the close-enough search, besides those for each island. */
    private static final int TURN = 4000;

    private final RoundsModel model;
    private final Incumbent incumbent;
    private final Clock clock;
    private final TourSearch named;
    private final Discs discs;

    /** The islands whose discs a {@link CloseEnoughSearch} gets; none where it would not pay. */
    private final int[][] islands;

    private volatile double ceiling = Double.POSITIVE_INFINITY;
    private volatile boolean settled;

    /** Takes the model of the mission's own places. */
    public AnywhereSearch(RoundsModel model, Incumbent incumbent, Clock clock) {
        this.model = model;
        this.incumbent = incumbent;
        this.clock = clock;
        named = new TourSearch(model, incumbent, clock);
        discs = new Discs(model.problem(), model.reach());
        int[][] all = model.collectors().stream()
                .map(sensors ->
                        IntStream.of(sensors).filter(j -> discs.reach[j] >= 0).toArray())
                .filter(sensors -> sensors.length > 0)
                .toArray(int[][]::new);
        islands = all.length >= MANY_ISLANDS ? all : new int[0][];
    }

    /** With points at and between linked sensors, at which a sink that never moves might stand. */
    public static RoundsModel withStands(RoundsModel named, Clock clock) {
        Discs discs = new Discs(named.problem(), named.reach());
        int step = 1 + discs.centre.length / MOST_STANDS;
        List<Point> all = IntStream.iterate(0, j -> j < discs.centre.length, j -> j + step)
                .boxed()
                .flatMap(j -> IntStream.concat(
                                IntStream.of(j),
                                IntStream.of(named.reach().neighbours(j)).filter(other -> other < j))
                        .mapToObj(other -> discs.between(discs.centre[j], discs.centre[other], 0.5)))
                .toList();
        int count = Math.min(all.size(), MOST_STANDS);
        return named.at(
                named.places(),
                IntStream.range(0, count)
                        .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                        .toList(),
                clock);
    }

    /** With a point for each sensor at which the sink first hears it. */
    public static RoundsModel withLandings(RoundsModel named, Clock clock) {
        return named.at(named.places(), new Discs(named.problem(), named.reach()).landings(), clock);
    }

    @Override
    public void run(int threads, Runnable tick) {
        ceiling = FreeBound.score(model, incumbent, clock);
        WorkerPool.run(
                threads,
                named.workBeforeHelp(),
                clock,
                () -> settled || incumbent.reaches(ceiling),
                tick,
                (seed, own) -> new Share(seed, own)::turn);
    }

    @Override
    public void shorten(Incumbent judge, long work, Clock patience) {
        AnywhereSearch search = new AnywhereSearch(model, judge, patience);
        Clock own = patience.meter();
        Share share = search.new Share(0, own);
        Trial.whilePaying(share::turn, () -> judge.reaches(0), judge, work, own);
    }

    @Override
    public double bound() {
        return Math.max(incumbent.score(), ceiling);
    }

    @Override
    public Credit.Source prover() {
        return Credit.Source.RELAXATION;
    }

    @Override
    public Ending ending() {
        return settled ? Ending.SETTLED : Ending.ORDINARY;
    }

    private enum Strategy {
        PLACES,
        FREE_POINTS,
        CLOSE_ENOUGH
    }

    private final class Share {
        private final Runnable amongPlaces;
        private final FreePointSearch free;
        private final CloseEnoughSearch strings;
        private final Clock freeClock;
        private final Scheduler<Strategy> scheduler;
        private double lastScore = Double.NEGATIVE_INFINITY;
        private long lastGain;

        /** The strings in a row that have not become the best tour. */
        private int failures;

        Share(int seed, Clock own) {
            amongPlaces = named.worker(seed, own);
            freeClock = own.meter();
            free = new FreePointSearch(model, discs, incumbent, new SplittableRandom(seed), freeClock);
            scheduler = new Scheduler<>(Strategy.class, own);
            strings = new CloseEnoughSearch(discs, islands, new SplittableRandom(seed), freeClock);
            if (islands.length > 0) {
                scheduler.enter(Strategy.CLOSE_ENOUGH, -1);
            }
            scheduler.enter(Strategy.PLACES, 0);
            scheduler.enter(Strategy.FREE_POINTS, 0);
        }

        void turn() {
            if (named.finished()) {
                scheduler.retire(Strategy.PLACES);
            }
            Strategy strategy = scheduler.next();
            boolean taut = islands.length > 0
                    && failures < 3
                    && (incumbent.seeksShortest() || incumbent.best().isEmpty());
            if (strategy == Strategy.PLACES) {
                double share = taut ? 0.05 : incumbent.stopsIn(model).isPresent() ? 4 : 0.5;
                amongPlaces.run();
                scheduler.charge(strategy, share);
                return;
            }
            if (strategy == Strategy.FREE_POINTS) {
                free.turn();
                scheduler.charge(strategy, taut ? 0.1 : 1);
            } else {
                strings.turn(TURN + 20L * islands.length).ifPresent(this::propose);
                scheduler.charge(strategy, taut ? 1 : 0.02);
            }
            if (incumbent.score() > lastScore + GAIN * Math.abs(incumbent.score())) {
                lastScore = incumbent.score();
                lastGain = freeClock.work();
            }
            if (incumbent.best().isPresent() && named.finished() && freeClock.work() > 3 * lastGain + PATIENCE) {
                settled = true;
            }
        }

        /** A string that is longer than the best tour says nothing of whether strings suit the mission. */
        private void propose(List<Point> stops) {
            if (strings.shortest() < incumbent.longest()) {
                failures = free.tryStops(
                                stops.stream().map(discs::rounded).distinct().toList())
                        ? 0
                        : failures + 1;
            }
        }
    }
}
