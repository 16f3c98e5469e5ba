package org.wsn.solver.internal.rounds;

import java.util.List;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.prepare.Handovers;
import org.wsn.solver.internal.prepare.Reception;
import org.wsn.solver.internal.tours.StopLists;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * The bound for every point of the ground. No stop is further from the base than half of the tour, so no sensor can
 * hand its data over more cheaply than where the sink's radio comes nearest to it over that disc. The bound has one
 * place at which every sensor is heard from that near, whatever zone is in the way, and where no one overhears the
 * sink.
 */
final class FreeBound {
    /** So many steps, shared among the sensors, settle how near the sink comes on uneven ground. */
    static final int THOROUGH = 20_000;

    private final Hops hops;
    private final long[] open;

    FreeBound(Rounds rounds, int steps, Clock clock) {
        Problem problem = rounds.problem;
        NearestApproach approach = new NearestApproach(problem, rounds.circuit.budget(1) / 2 + Point.SLACK, clock);
        double[] nearest = problem.network().sensors().stream()
                .mapToDouble(sensor ->
                        approach.to(sensor.position(), steps / problem.network().size()))
                .toArray();
        double range = problem.network().radio().range() + Point.SLACK;
        int everywhere = problem.places();
        Reception named = new Reception(problem, rounds.links.grid);
        open = Bits.of(everywhere + 1, StopLists.insert(Bits.list(rounds.circuit.usable), 0, everywhere));
        Handovers handovers = new Handovers() {
            @Override
            public int[] heard(int place) {
                return place < everywhere
                        ? named.heard(place)
                        : IntStream.range(0, nearest.length)
                                .filter(j -> nearest[j] <= range)
                                .toArray();
            }

            @Override
            public double metres(int sensor, int place) {
                return place < everywhere ? named.metres(sensor, place) : nearest[sensor];
            }

            @Override
            public int[] inRange(int place) {
                return new int[0];
            }
        };
        hops = new Hops(problem.including(List.of(problem.network().base())), rounds.links, handovers, open, clock);
    }

    /** Whether some data has no way to any of them. */
    boolean isHopeless() {
        return new CheapestRoutes(hops).bound(open) == Double.NEGATIVE_INFINITY;
    }

    /** In seconds; 0 if there is no tour. */
    double lifetime(Clock clock) {
        return Math.max(0, Router.of(hops, clock).solve(open, 0));
    }
}
