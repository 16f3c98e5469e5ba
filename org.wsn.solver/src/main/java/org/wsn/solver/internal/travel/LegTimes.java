package org.wsn.solver.internal.travel;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Flight;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * What the legs of an uneven flight take, as its {@link Pace} counts and without its {@code perLeg}. Pricing one walks the
 * ground under it, so only those that get into a list of stops are priced. Thread-safe.
 */
public final class LegTimes {
    private static final int MOST_KEPT = 400_000;

    /** The same vertices with, as their lengths, what each leg would take without its bends. That is a metric. */
    private final Legs straight;

    private final Pace pace;
    private final Clock clock;
    /** About the operations that pricing one leg takes. */
    private final long work;

    private final Flight flight;
    private final List<Point> points;
    private final Map<Long, Double> priced = new ConcurrentHashMap<>();

    LegTimes(Problem problem, Pace pace, Legs legs, List<Point> points, Clock clock) {
        this.pace = pace;
        this.clock = clock;
        work = problem.network().ground().isLevel() ? 2000 : 120_000;
        this.points = points;
        flight = pace.uneven().orElseThrow();
        double[] flown =
                points.stream().mapToDouble(point -> problem.antenna(point).z()).toArray();
        straight = new Legs(
                points,
                (a, b) -> {
                    double metres = legs.direct(a, b);
                    double rise = points.get(a).z() - points.get(b).z();
                    return a == b
                            ? 0
                            : pace.speed()
                                            * flight.straight(
                                                    Math.sqrt(Math.max(0, metres * metres - rise * rise)),
                                                    flown[a] - flown[b])
                                    + pace.sunk();
                },
                clock);
    }

    public Legs straight() {
        return straight;
    }

    /** What a leg takes as it is flown. */
    public double flown(int a, int b) {
        double least = straight.direct(a, b);
        if (a == b || Double.isInfinite(least)) {
            return least;
        }
        long key = (long) Math.max(a, b) * points.size() + Math.min(a, b);
        Double known = priced.get(key);
        if (known == null) {
            clock.countShared(work);
            double metres = pace.speed() * flight.seconds(points.get(a), points.get(b)) - pace.perLeg();
            known = metres > least * (1 + 1e-10) ? metres : least;
            if (priced.size() >= MOST_KEPT) {
                priced.clear();
            }
            priced.put(key, known);
        }
        return known;
    }

    /** The least that the way between two vertices takes, if further stops may lie on it and each takes {@code perStop}. */
    double atLeast(int a, int b, double perStop) {
        return Math.min(flown(a, b), straight.direct(a, b) + perStop);
    }
}
