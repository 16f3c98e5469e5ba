package org.wsn.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Violation;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/**
 * Finds the tour with the longest network lifetime, or the shortest that lives as long as is wanted.
 *
 * <pre>{@code
 * Network network = new Network(new Point(0, 0), Radio.DEFAULT, List.of(Sensor.at("a", 20, 0), Sensor.at("b", 0, 25)));
 * Plan plan = Solver.solve(new Problem(network, Mission.of(100)));
 * }</pre>
 *
 * Every tour that it returns or reports has passed the {@link PlanChecker}. Solves share nothing but a memory of the ways around zones, which changes no result.
 */
public final class Solver {
    private Solver() {}

    /** Solves with the default options. */
    public static Plan solve(Problem problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /** Solves until there is a proof or a limit is reached. */
    public static Plan solve(Problem problem, SolveOptions options) {
        return solve(problem, options, StopCondition.NEVER, ProgressListener.NONE);
    }

    /**
     * Solves until there is a proof, a limit is reached, the condition says stop or the thread is interrupted.
     *
     * @throws IllegalArgumentException if the sink parks, and the network is not connected or has a sensor that does
     *     not relay
     * @throws org.wsn.solver.milp.ModelTooLargeException if the MILP method is chosen and its model is too large
     */
    public static Plan solve(Problem problem, SolveOptions options, StopCondition stop, ProgressListener listener) {
        return solveWith(new PlanChecker(problem), options, stop, listener);
    }

    /** The same for a checker's problem. The checker keeps its work, so that auditing the plans again costs nothing. */
    public static Plan solveWith(
            PlanChecker checker, SolveOptions options, StopCondition stop, ProgressListener listener) {
        return Planner.of(checker.problem())
                .checked()
                .run(checker, options, clock(options, stop), listener)
                .solve();
    }

    /**
     * Exactly these stops, in their order and sorties, with the stays or routes that live longest. The limits on length
     * and time play no part, so the {@link PlanChecker} must say whether the result keeps them.
     *
     * @return nothing if the sink may not make a stop, cannot collect all data or cannot bear the minimum stays, or if
     *     the condition says stop
     */
    public static Optional<Tour> withBestStays(Problem problem, Tour stops, StopCondition stop) {
        return Optional.of(stops)
                .filter(Planner.of(problem).checked()::admits)
                .filter(tour -> !tour.stops().isEmpty()
                        && Set.copyOf(tour.places()).size() == tour.stops().size())
                .flatMap(tour -> GivenStops.complete(problem, tour, Clock.until(stop::shouldStop)));
    }

    /**
     * Whether it is proved that no stays or routes make a valid tour of these stops, given that {@link #withBestStays}
     * has found none. That is so where the way itself breaks a limit, or the stays and routes come from an exact LP.
     */
    public static boolean rulesOut(Problem problem, Tour stops) {
        Tour hurried = new Tour(
                stops.stops().stream()
                        .map(stop -> new Stop(stop.place(), problem.mission().minSojourn(), stop.sortie()))
                        .toList(),
                Optional.empty(),
                stops.points());
        return new PlanChecker(problem)
                        .checkRoute(hurried).violations().stream()
                                .anyMatch(violation -> violation.rule() != Violation.Rule.LIFETIME_TOO_SHORT)
                || Planner.of(problem).modelOf(stops, Clock.endless()).isExact();
    }

    /**
     * The limits that rule out every tour; empty exactly when there is one. It needs no search, but at worst a tree for
     * every stop near the base. In rounds and with minLifetime, only a solve shows every mission that has no tour.
     *
     * @throws IllegalArgumentException if the sink parks, and the network is not connected or has a sensor that does
     *     not relay
     */
    public static List<Infeasibility> infeasibilities(Problem problem) {
        return Planner.of(problem).checked().infeasibilities(new PlanChecker(problem), Clock.endless());
    }

    /** The same for a checker's problem, whose network must be connected; nothing if the condition says stop first. */
    public static Optional<List<Infeasibility>> infeasibilities(PlanChecker checker, StopCondition stop) {
        try {
            return Optional.of(Planner.of(checker.problem()).infeasibilities(checker, Clock.until(stop::shouldStop)));
        } catch (Clock.Stopped stopped) {
            return Optional.empty();
        }
    }

    /**
     * The longest lifetime of a sink that stays at one place in the tour's reach, as in {@link Plan#fixedSink}; nothing if no place serves
     * all sensors, or the limits come first.
     */
    public static OptionalDouble fixedSink(Problem problem, SolveOptions options, StopCondition stop) {
        try {
            return Planner.of(problem).checked().fixedSink(clock(options, stop));
        } catch (Clock.Stopped stopped) {
            return OptionalDouble.empty();
        }
    }

    /**
     * Whether a short search finds any tour, which for a sink that parks is exact. It is false if the condition says stop
     * first.
     */
    public static boolean findsTour(Problem problem, StopCondition stop) {
        try {
            return Planner.of(problem).findsTour(Clock.until(stop::shouldStop));
        } catch (Clock.Stopped stopped) {
            return false;
        }
    }

    static Clock clock(SolveOptions options, StopCondition stop) {
        return Clock.of(
                options.timeLimit().equals(SolveOptions.NO_TIME_LIMIT)
                        ? Double.POSITIVE_INFINITY
                        : TimeUnit.NANOSECONDS.convert(options.timeLimit()) / 1e9,
                options.workLimit().isPresent() ? options.workLimit().getAsLong() : Double.POSITIVE_INFINITY,
                () -> stop.shouldStop() || Thread.currentThread().isInterrupted());
    }
}
