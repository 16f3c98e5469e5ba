package org.wsn.solver.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.solver.internal.proof.TripTable.Trip;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.StopLists;

/**
 * Proves the shortest round of a few candidates in several trips, or that there is none. It lists every possible trip, prices the
 * demands, and then tries the rounds whose trips are cheap enough at those prices to beat the best tour.
 */
final class TripProof {
    private static final int MOST_DEMANDS = 30;

    /** The ticks of trying rounds after which it gives up, and the bytes of heap that its tables need. */
    private static final long PATIENCE = 1_000_000;

    private static final long MEMORY = 500L << 20;

    /** Rounds are first tried up to this share over the bound, and then up to twice as much each time. */
    private static final double FIRST_EXCESS = 0.005;

    private final LifetimeModel model;
    private final Incumbent incumbent;
    private final Clock clock;
    private final TripTable table;
    private final Relaxation lp;
    private final int all;
    private final Map<Integer, Optional<int[]>> orders = new HashMap<>();
    private final List<Trip> round = new ArrayList<>();
    private long deadline;

    /** Rounds up to the first length have been tried before, and those over the second are left for later. */
    private double tried;

    private double level;

    /** The least length of a round that it could not settle. */
    private double unsettled = Double.POSITIVE_INFINITY;

    private TripProof(LifetimeModel model, Incumbent incumbent, Clock clock) {
        this.model = model;
        this.incumbent = incumbent;
        this.clock = clock;
        table = new TripTable(model, clock);
        lp = model.relaxation(clock);
        all = (1 << model.demands().count()) - 1;
    }

    /** Whether a model is small enough, and has several trips and stops that its demands call for. */
    static boolean suits(LifetimeModel model) {
        return model.limits().trips() > 1
                && model.legs().base() <= TripTable.MOST_CANDIDATES
                && model.demands().count() <= MOST_DEMANDS
                && 2 * model.demands().count() >= model.legs().base()
                && Runtime.getRuntime().maxMemory() >= MEMORY;
    }

    /** A lower limit on the metres of the rounds that could beat the incumbent, which gets those that it finds; infinite if none can. */
    static double leastLength(LifetimeModel model, Incumbent incumbent, Clock clock) {
        return new TripProof(model, incumbent, clock).run();
    }

    private double run() {
        int most = table.trips.isEmpty() ? 0 : model.limits().trips();
        List<TripPrices> prices = IntStream.rangeClosed(1, most)
                .mapToObj(count -> new TripPrices(table.trips, model.demands().count(), count, clock))
                .sorted(Comparator.comparingDouble(each -> each.bound(all, each.count)))
                .toList();
        double longest =
                most * table.trips.stream().mapToDouble(Trip::metres).max().orElse(0);
        double least =
                prices.isEmpty() ? Double.POSITIVE_INFINITY : prices.get(0).bound(all, prices.get(0).count);
        double rounding = 1e-9 * longest;
        deadline = clock.work() + PATIENCE;
        tried = Math.max(0, least) - rounding - Double.MIN_NORMAL;
        for (double excess = FIRST_EXCESS;
                tried < Math.min(longest, incumbent.longest()) + rounding && !isOver();
                excess *= 2) {
            level = Math.max(0, least)
                    + excess * Math.max(least, longest / most / 10)
                    + 2 * rounding
                    + Double.MIN_NORMAL;
            for (TripPrices each : prices) {
                double room = Math.min(level, incumbent.longest()) + rounding - each.bound(all, each.count);
                clock.spend(8L * table.trips.size());
                extend(
                        each,
                        table.trips.stream()
                                .filter(trip -> each.surcharge(trip) <= room)
                                .sorted(Comparator.comparingDouble(each::surcharge))
                                .toList(),
                        all,
                        0,
                        rounding);
            }
            tried = isOver() ? tried : level;
        }
        return isOver() ? Math.min(unsettled, Math.max(0, tried)) : unsettled;
    }

    /** For the longest life, any tour ends it. */
    private boolean isOver() {
        return clock.work() > deadline
                || (!incumbent.seeksShortest() && incumbent.best().isPresent());
    }

    /** Adds a trip that meets the unmet demand with the fewest choices, or once all are met any trip. */
    private void extend(TripPrices prices, List<Trip> offered, int unmet, double metres, double rounding) {
        int left = prices.count - round.size();
        if (left == 0) {
            if (unmet == 0 && metres > tried && metres <= level) {
                judge();
            }
            return;
        }
        int wanted = left == 1 ? unmet : scarcest(offered, unmet);
        clock.spend(50 + 12L * offered.size());
        for (int i = 0; i < offered.size() && !isOver(); i++) {
            Trip trip = offered.get(i);
            int rest = unmet & ~trip.meets();
            double sum = metres + trip.metres();
            double room = Math.min(level, incumbent.longest()) + rounding - sum - prices.bound(rest, left - 1);
            if ((trip.meets() & wanted) == wanted && room >= 0) {
                List<Trip> others = new ArrayList<>();
                for (int next = wanted == 0 ? i : 0;
                        left > 1 && next < offered.size() && prices.surcharge(offered.get(next)) <= room;
                        next++) {
                    if ((offered.get(next).stops() & trip.stops()) == 0) {
                        others.add(offered.get(next));
                    }
                    clock.count(8);
                }
                round.add(trip);
                extend(prices, others, rest, sum, rounding);
                round.remove(round.size() - 1);
            }
        }
    }

    /** As a mask; 0 if none is unmet. */
    private static int scarcest(List<Trip> offered, int unmet) {
        int[] counts = new int[Integer.SIZE];
        for (Trip trip : offered) {
            for (int rest = trip.meets() & unmet; rest != 0; rest &= rest - 1) {
                counts[Integer.numberOfTrailingZeros(rest)]++;
            }
        }
        return IntStream.range(0, Integer.SIZE)
                .filter(demand -> (unmet >> demand & 1) == 1)
                .boxed()
                .min(Comparator.comparingInt(demand -> counts[demand]))
                .map(demand -> 1 << demand)
                .orElse(0);
    }

    /** Where times differ from lengths, a longer order might keep a limit that the trips share, so a failure settles nothing. */
    private void judge() {
        List<int[]> trips = round.stream()
                .flatMap(trip -> orders.computeIfAbsent(trip.stops(), table::order).stream())
                .toList();
        int[] tour =
                StopLists.joined(trips, model.limits().trips(), model.legs().base());
        double length = model.legs().length(tour);
        clock.spend(3000);
        if (trips.size() < round.size() || length > incumbent.longest()) {
            return;
        }
        boolean drivable = model.drivable(tour);
        Optional<Solution> found =
                drivable ? lp.evaluate(lp.newStart(), model.legs(), tour, incumbent.cutoff()) : Optional.empty();
        found.ifPresent(incumbent::offer);
        boolean uneven = model.legs().times().isPresent();
        if (found.isEmpty()
                && (drivable || uneven)
                && lp.solve(
                                lp.newStart(),
                                model.legs().stopsOf(tour),
                                uneven ? model.limits().empty(model.legs()) : tour,
                                tour.length,
                                incumbent.cutoff())
                        > incumbent.cutoff()) {
            unsettled = Math.min(unsettled, length);
        }
    }
}
