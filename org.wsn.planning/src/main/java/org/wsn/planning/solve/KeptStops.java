package org.wsn.planning.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wsn.dsl.model.Claim;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.Breaches;
import org.wsn.planning.report.TourText;
import org.wsn.solver.Method;
import org.wsn.solver.ProgressListener;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Tour;

/** Solves a mission for stops that the user has chosen: only their stays and routes. */
public final class KeptStops {
    /** Where the file records no bound, a solve of so many units of work gives one. */
    private static final long FOR_A_BOUND = 1000;

    private KeptStops() {}

    /**
     * The stops with their best stays or routes. If they break a limit, the audit says so and nothing is claimed.
     *
     * @throws InputException if there are no stays or routes for them
     */
    public static Itinerary complete(MissionModel mission, Tour stops, SolveOptions options, StopCondition stop)
            throws InputException {
        Problem problem = mission.problem();
        PlanChecker checker = new PlanChecker(problem);
        Optional<Tour> routed = Solver.withBestStays(problem, stops, stop);
        // Among thousands of links the routes are not exact, and the written ones may be better.
        Optional<Tour> written = mission.written()
                .map(Itinerary::tour)
                .filter(old -> old.routing().isPresent()
                        && old.ends().equals(stops.ends())
                        && old.points().equals(stops.points()))
                .map(checker::untilEmpty)
                .filter(old -> checker.check(old).valid())
                .filter(old -> routed.filter(fresh -> fresh.lifetime() >= old.lifetime() * (1 - 1e-7)
                                && checker.check(fresh).valid())
                        .isEmpty());
        Tour tour = written.or(() -> routed).orElseThrow(() -> {
            String cause = Breaches.ofStops(checker, stops, stop);
            return new InputException(stop.shouldStop() ? "The solve was stopped." : cause);
        });
        Itinerary bare = new Itinerary(problem, tour, checker.check(tour), Optional.empty(), false);
        if (!bare.audit().valid()) {
            return bare;
        }
        double slack = (options.gap() + 2e-7) * Math.abs(bare.score());
        Claim known = mission.proven()
                .filter(claim -> claim.score().orElse(Double.NEGATIVE_INFINITY) >= bare.score() - slack)
                .orElseGet(() -> {
                    Plan plan = Solver.solveWith(
                            checker,
                            options.withMethod(Method.SEARCH)
                                    .withStart(tour)
                                    .withTimeLimit(options.timeLimit())
                                    .withThreads(1)
                                    .withWorkLimit(Math.min(
                                            FOR_A_BOUND, options.workLimit().orElse(FOR_A_BOUND))),
                            stop,
                            ProgressListener.NONE);
                    return new Claim(plan.status(), plan.bound(), plan.fixedSink(), plan.lengthBound());
                });
        Claim claim = new Claim(
                known.score().orElse(Double.POSITIVE_INFINITY) <= bare.score() + slack
                        ? Status.OPTIMAL
                        : Status.FEASIBLE,
                known.bound().stream()
                        .map(seconds -> Math.max(seconds, tour.lifetime()))
                        .findAny(),
                known.fixedSink(),
                known.lengthBound());
        return new Itinerary(problem, tour, bare.audit(), Optional.of(claim), false);
    }

    /** The stops that a mission's file has. */
    public static Tour written(MissionModel mission) throws InputException {
        return mission.stops()
                .orElseThrow(
                        () -> new InputException(
                                "Mission " + Names.show(mission.name())
                                        + " has no stops to keep, or some that cannot be read. Write them into its tour, or solve it."));
    }

    /** As a solve's answer, which has a tour only if that keeps every limit. */
    public static Answer solve(MissionModel mission, SolveOptions options, StopCondition stop) throws InputException {
        Tour stops = written(mission);
        long start = System.nanoTime();
        String refusal;
        try {
            Itinerary tour = complete(mission, stops, options, stop);
            if (tour.claim().isPresent()) {
                Claim claim = tour.claim().get();
                Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
                return new Answer(
                        mission.problem(),
                        new Plan(
                                claim.status(),
                                Optional.of(tour.tour()),
                                claim.bound(),
                                claim.fixedSink(),
                                List.of(),
                                elapsed,
                                Ending.STOPS_KEPT,
                                OptionalDouble.of(tour.audit().length()),
                                claim.lengthBound(),
                                new Credit(Credit.Source.START, elapsed, Credit.Source.SEARCH)),
                        Optional.of(tour));
            }
            refusal = Breaches.of(tour);
        } catch (InputException none) {
            refusal = String.valueOf(none.getMessage());
        }
        return new Answer(
                mission.problem(),
                Plan.none(
                        !stop.shouldStop() && Solver.rulesOut(mission.problem(), stops)
                                ? Status.INFEASIBLE
                                : Status.UNKNOWN,
                        List.of(),
                        Duration.ofNanos(System.nanoTime() - start),
                        Ending.STOPS_KEPT),
                Optional.empty(),
                Optional.of(refusal));
    }

    /** What a change of the stops has cost or gained, or which limit it has broken. */
    public static String outcome(MissionModel before, Itinerary after) {
        if (!after.audit().valid()) {
            return Breaches.of(after);
        }
        return "lifetime " + Figures.time(after.lifetime())
                + before.current()
                        .map(old -> " (" + change(after.lifetime() / old.lifetime() - 1) + " "
                                + Figures.time(old.lifetime()) + ")")
                        .orElse("")
                + " · " + TourText.lengthUsed(after);
    }

    private static String change(double share) {
        return Math.abs(share) < 1e-5
                ? "as before,"
                : Figures.percent(Math.abs(share)) + (share > 0 ? " more than" : " less than");
    }
}
