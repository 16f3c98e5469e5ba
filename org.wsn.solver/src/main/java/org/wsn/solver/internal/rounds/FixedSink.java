package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.model.Point;

/** The sink that never moves, with which rounds are compared. */
public final class FixedSink {
    private static final int MOST_POINTS = 500;

    private FixedSink() {}

    /**
     * The longest lifetime at one stop in reach, with its own best routes; nothing if none serves all, or time is up.
     */
    public static OptionalDouble lifetime(Rounds mission, Clock patience) {
        if (!mission.hops.suitsLp()) {
            return OptionalDouble.empty();
        }
        double longest = 0;
        try {
            Rounds rounds = mission.stopsAnywhere() ? withFreePoints(mission, patience) : mission;
            Router router = Router.of(rounds.hops, patience);
            int[] places = Bits.list(rounds.circuit.usable);
            double[] limits = limits(rounds.hops, places, patience);
            for (int i = highest(limits); i >= 0 && limits[i] > longest * (1 + 1e-7); i = highest(limits)) {
                limits[i] = 0;
                router.startFrom(null);
                Optional<RoutedTour> routed = rounds.route(router, new int[] {places[i]}, longest * (1 + 1e-7));
                longest = routed.isPresent() ? routed.get().lifetime() : longest;
            }
        } catch (Clock.Stopped stopped) {
            return OptionalDouble.empty();
        }
        return longest > 0 ? OptionalDouble.of(longest) : OptionalDouble.empty();
    }

    /** A sink that may stop anywhere may also stand anywhere. The points tried are at and between linked sensors. */
    private static Rounds withFreePoints(Rounds rounds, Clock clock) {
        Discs discs = new Discs(rounds.problem, rounds.links.grid);
        List<Point> all = IntStream.range(0, rounds.hops.sensors)
                .boxed()
                .flatMap(j -> IntStream.concat(
                                IntStream.of(j),
                                IntStream.of(rounds.links.relays[j]).filter(other -> other < j))
                        .mapToObj(other -> discs.between(discs.centre[j], discs.centre[other], 0.5)))
                .toList();
        int count = Math.min(all.size(), MOST_POINTS);
        List<Point> points = IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
        return rounds.at(
                points, IntStream.range(0, rounds.problem.places() + count).toArray(), clock);
    }

    /** All data passes those that the sink hears, so their batteries alone give a close bound. */
    private static double[] limits(Hops hops, int[] places, Clock patience) {
        CheapestRoutes quick = new CheapestRoutes(hops);
        double[] limits = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            patience.check();
            Arrays.fill(quick.price, 0);
            for (int hop : hops.uploadsAt[places[i]]) {
                quick.price[hops.from[hop]] = 1 / (hops.senderPays[hop] + hops.receiverPays);
            }
            limits[i] = quick.bound(Bits.of(hops.uploadsAt.length, places[i]));
        }
        return limits;
    }

    private static int highest(double[] values) {
        int best = values.length - 1;
        for (int i = 0; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }
}
