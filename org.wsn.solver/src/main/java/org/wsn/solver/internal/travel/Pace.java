package org.wsn.solver.internal.travel;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.model.Flight;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * How the search counts a mission's time as metres. A leg takes {@code perLeg} and at least its length, so a limit on time
 * is one on length too. Immutable.
 *
 * @param speed the metres that a second counts for
 * @param perLeg what each leg takes besides its way
 * @param perTrip what each trip takes besides its legs
 * @param sunk the most that the rise between two places can differ from that between the points flown above them
 * @param uneven the flight, unless the way of each leg takes just its length
 */
public record Pace(double speed, double perLeg, double perTrip, double sunk, Optional<Flight> uneven) {
    /** A free stop may be so far off the ground. */
    private static final double ROUNDING = 0.02;

    public static Pace of(Problem problem) {
        if (!(problem.motion() instanceof Flight flight) || problem.mission().speed() >= Limits.INSTANT) {
            return new Pace(problem.mission().speed(), 0, 0, 0, Optional.empty());
        }
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        DoubleSummaryStatistics under = new DoubleSummaryStatistics();
        Stream.concat(
                        Stream.of(problem.network().base()),
                        IntStream.range(0, problem.places())
                                .mapToObj(place -> problem.place(place).position()))
                .forEach((Point point) -> {
                    heights.accept(point.z());
                    heights.accept(
                            problem.network().ground().isLevel()
                                    ? problem.network().ground().height(point.x(), point.y())
                                    : point.z());
                    under.accept(problem.antenna(point).z()
                            - problem.mission().terrain().height()
                            - point.z());
                });
        boolean even = problem.network().ground().isLevel()
                && heights.getMin() == heights.getMax()
                && !problem.mission().terrain().hasZones();
        double sunk = even ? 0 : under.getMax() + ROUNDING;
        double speed = even ? flight.cruise() : Math.max(flight.fastest(), sunk / flight.perLeg());
        return new Pace(
                speed,
                speed * flight.perLeg() - sunk,
                speed * (flight.takeOff() + flight.landing()),
                sunk,
                Optional.of(flight).filter(any -> !even));
    }
}
