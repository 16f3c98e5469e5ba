package org.wsn.solver.internal.anywhere;

import java.util.List;
import java.util.stream.IntStream;
import org.wsn.solver.internal.radio.Handovers;
import org.wsn.solver.internal.radio.Reception;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * The bound for every point of the ground. No stop is further from the base than half of the tour, so no sensor can
 * hand its data over more cheaply than where the sink's radio comes nearest to it over that disc. The bound has one
 * place at which every sensor is heard from that near, whatever zone is in the way, and where no one overhears the
 * sink.
 */
public final class FreeBound {
    /** So many steps, shared among the sensors, settle how near the sink comes on uneven ground. */
    private static final int THOROUGH = 20_000;

    private static final int HALVINGS = 12;

    private FreeBound() {}

    /** Whether some data has no way to any point. */
    public static boolean isHopeless(RoundsModel named, Clock clock) {
        return lifetime(named, named.limits().trip(1), false, clock) == Double.NEGATIVE_INFINITY;
    }

    /**
     * An upper limit on the score of every tour. The shortest must get far enough from the base to live long enough.
     */
    static double score(RoundsModel named, Incumbent incumbent, Clock clock) {
        double seconds = lifetime(named, named.limits().trip(1), true, clock);
        double around = around(named, clock);
        if (around > named.limits().together(1, 1)) {
            return Double.NEGATIVE_INFINITY;
        }
        double low = 0;
        Network network = named.problem().network();
        double high = 2
                * network.sensors().stream()
                        .mapToDouble(sensor -> Discs.apart(sensor.position(), network.base()))
                        .max()
                        .orElseThrow();
        for (int i = 0; i < HALVINGS && seconds >= incumbent.enough() && named.relaxationWork() < THOROUGH; i++) {
            double middle = (low + high) / 2;
            boolean possible = lifetime(named, middle, true, clock) > incumbent.cutoff();
            low = possible ? low : middle;
            high = possible ? middle : high;
        }
        return incumbent.score(seconds, Math.max(low, around));
    }

    /** The least metres that get within range of every sensor which has to hand its own data over. */
    private static double around(RoundsModel named, Clock clock) {
        Network network = named.problem().network();
        return DiscBound.of(
                network.base(),
                named.collectors().stream()
                        .filter(sensors -> sensors.length == 1)
                        .map(alone -> network.sensor(alone[0]).position())
                        .toList(),
                network.radio().range() + Point.SLACK,
                clock);
    }

    private static double lifetime(RoundsModel named, double trip, boolean thorough, Clock clock) {
        Problem problem = named.problem();
        NearestApproach approach = new NearestApproach(problem, trip / 2 + Point.SLACK, clock);
        double[] nearest = problem.network().sensors().stream()
                .mapToDouble(sensor -> approach.to(
                        sensor.position(),
                        thorough ? THOROUGH / problem.network().size() : 0))
                .toArray();
        double range = problem.network().radio().range() + Point.SLACK;
        List<Place> places = named.candidates().stream()
                .filter(place ->
                        2 * Discs.apart(place.position(), problem.network().base()) <= trip + Point.SLACK)
                .toList();
        int everywhere = places.size();
        Reception reception = new Reception(problem, named.reach(), places::get);
        Handovers handovers = new Handovers() {
            @Override
            public int[] heard(int place) {
                return place < everywhere
                        ? reception.heard(place)
                        : IntStream.range(0, nearest.length)
                                .filter(j -> nearest[j] <= range)
                                .toArray();
            }

            @Override
            public double metres(int sensor, int place) {
                return place < everywhere ? reception.metres(sensor, place) : nearest[sensor];
            }

            @Override
            public int[] inRange(int place) {
                return new int[0];
            }
        };
        return named.boundWith(handovers, everywhere + 1, thorough, clock);
    }
}
