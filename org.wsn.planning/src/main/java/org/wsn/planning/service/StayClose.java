package org.wsn.planning.service;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.Revisions;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Tour;

/** Solves a mission, and then gives up a little of the best lifetime for as few changes to the written tour as it can find. */
public final class StayClose {
    /** The share that the editors give up. */
    public static final double USUAL = 0.02;

    /** The share of the limits that the search for the best tour gets. */
    private static final double FOR_THE_BEST = 0.6;

    private StayClose() {}

    /**
     * The closest tour found within a share of the best lifetime found, or with minLifetime of the shortest length.
     *
     * @throws InputException if the mission has no written tour
     */
    public static Answer solve(
            MissionModel mission, double share, SolveOptions options, StopCondition stop, Consumer<Answer> listener)
            throws InputException {
        Tour former = mission.former()
                .orElseThrow(() -> new InputException("Mission " + Names.show(mission.name())
                        + " has no tour to stay close to. Solve it, and write its tour first."))
                .remains();
        long start = System.nanoTime();
        Answer best = Missions.solve(mission, options.withShare(FOR_THE_BEST), stop, listener);
        if (best.tour().isEmpty()) {
            return best;
        }
        Problem problem = mission.problem();
        Itinerary found = best.tour().get();
        Tour close = Revisions.closest(problem, former, found.tour(), share, options.withShare(1 - FOR_THE_BEST), stop);
        Audit audit = new PlanChecker(problem).check(close);
        boolean asGood = problem.mission().objective().score(close.lifetime(), audit.length())
                >= found.score() - 1e-7 * Math.abs(found.score());
        Plan plan = best.plan();
        Plan closer = new Plan(
                asGood ? plan.status() : Status.FEASIBLE,
                Optional.of(close),
                plan.bound().stream()
                        .map(bound -> Math.max(bound, close.lifetime()))
                        .findAny(),
                plan.fixedSink(),
                List.of(),
                Duration.ofNanos(System.nanoTime() - start),
                asGood ? plan.ending() : Ending.STAYED_CLOSE,
                OptionalDouble.of(audit.length()),
                plan.lengthBound(),
                plan.credit());
        return new Answer(problem, closer, Itinerary.of(problem, closer));
    }
}
