package org.wsn.solver.internal.rounds;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.prepare.Reception;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.StopAt;

/** A mission in rounds as the methods see it: where the sink can drive, and how data can move. Thread-safe. */
public final class Rounds {
    final Problem problem;
    final Circuit circuit;
    final Hops hops;

    final Links links;

    /** How many of the problem's last places are free points. */
    final int freePoints;

    public Rounds(Problem problem, Clock clock) {
        this(problem, 0, new Links(problem.network(), clock), null, clock);
    }

    private Rounds(Problem problem, int freePoints, Links links, int @Nullable [] only, Clock clock) {
        this.problem = problem;
        this.freePoints = freePoints;
        this.links = links;
        Reception reception = new Reception(problem, links.grid);
        circuit = new Circuit(
                problem,
                metres -> only == null
                        ? reception.within(metres, clock)
                        : IntStream.of(only)
                                .filter(place -> reception.fromBase(place) <= metres)
                                .toArray(),
                clock);
        hops = new Hops(problem, links, reception, circuit.usable, clock);
    }

    /** The same mission with free points as further places, and with no others than these stops. */
    Rounds at(List<Point> points, int[] stops, Clock clock) {
        return new Rounds(problem.including(points), points.size(), links, stops, clock);
    }

    /** Whether it is certain without a search that there is no tour. */
    public boolean isHopeless(Clock clock) {
        return stopsAnywhere() ? new FreeBound(this, 0, clock).isHopeless() : lacksTour(clock);
    }

    public boolean stopsAnywhere() {
        return problem.mission().terrain().stopAt() == StopAt.ANYWHERE;
    }

    /** Whether the data has no way to these places, or the stops that it forces do not fit. */
    boolean lacksTour(Clock clock) {
        int[] only = hops.onlyPlaces();
        long[] forced = Bits.empty(circuit.base);
        for (int j = 0; j < hops.sensors; j++) {
            if (hops.rate[j] > 0 && only[j] == Hops.NONE) {
                return true;
            }
            if (hops.rate[j] > 0 && only[j] >= 0) {
                Bits.add(forced, only[j]);
            }
        }
        return HeldKarp.exceeds(
                circuit.distances, Bits.list(forced), circuit.budget(Math.max(1, Bits.count(forced))), clock);
    }

    /** These stops with their best routes; nothing unless they collect all data for longer than the cutoff. */
    Optional<RoutedTour> route(Router router, int[] stops, double cutoff) {
        return router.solve(Bits.of(circuit.base, stops), cutoff) > cutoff
                ? Optional.of(new RoutedTour(this, stops, router.flows())).filter(tour -> tour.lifetime() > cutoff)
                : Optional.empty();
    }

    /** The same for stops from elsewhere, which may break the limits. */
    Optional<RoutedTour> route(int[] stops, Clock clock) {
        return Bits.containsAll(circuit.usable, Bits.of(circuit.base, stops)) && circuit.fits(stops)
                ? route(Router.of(hops, clock), stops, 0)
                : Optional.empty();
    }
}
