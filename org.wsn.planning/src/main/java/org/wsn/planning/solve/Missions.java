package org.wsn.planning.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wsn.dsl.analysis.Findings;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.wording.Blame;
import org.wsn.solver.ProgressListener;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;

/** Solves the missions of a model. */
public final class Missions {
    private static final int MOST_REASONS = 6;

    private Missions() {}

    /** A mission that can be solved, or an exception that says which error blocks it. */
    public static MissionModel find(Findings analysis, String name) throws InputException {
        return model(analysis)
                .mission(name)
                .orElseThrow(() -> new InputException(
                        analysis.whyLeftOut(name).orElse("There is no mission called " + Names.show(name) + ".")));
    }

    /** A model that can be solved, or an exception that says which error blocks it. */
    public static Model model(Findings analysis) throws InputException {
        return analysis.model().orElseThrow(() -> {
            Diagnostic error = analysis.blocker().orElseThrow();
            return new InputException("The error on line "
                    + (new Lines(analysis.text()).line(error.span().start()) + 1) + " blocks the solve: "
                    + error.message());
        });
    }

    /** Solves a mission, starting from the options' tour or else from the one in its file. */
    public static Answer solve(
            MissionModel mission, SolveOptions options, StopCondition stop, Consumer<Answer> listener) {
        return solve(mission, options, stop, Duration.ofMillis(5), listener);
    }

    /** The same, with the first report after a delay. */
    public static Answer solve(
            MissionModel mission, SolveOptions options, StopCondition stop, Duration delay, Consumer<Answer> listener) {
        Problem problem = mission.problem();
        SolveOptions started = options.start()
                .or(() -> mission.written().map(Itinerary::tour))
                .or(mission::unchecked)
                .or(() -> mission.former()
                        .map(former -> former.remains().only(place -> true))
                        .filter(remains -> !remains.stops().isEmpty()))
                .map(options::withStart)
                .orElse(options);
        PlanChecker checker = new PlanChecker(problem);
        Function<Plan, Answer> audited = plan -> new Answer(problem, plan, Itinerary.of(problem, plan, checker));
        long start = System.nanoTime();
        Answer answer = audited.apply(Solver.solveWith(checker, started, stop, new ProgressListener() {
            @Override
            public void progress(Plan plan) {
                listener.accept(audited.apply(plan));
            }

            @Override
            public Duration delay() {
                return delay;
            }
        }));
        if (answer.plan().infeasibilities().stream().noneMatch(cause -> cause.limit() == Infeasibility.Limit.AIRTIME)) {
            return RoundPlaces.of(answer, checker);
        }
        String others = AirtimeRemedies.of(
                mission,
                () -> stop.shouldStop()
                        || Duration.ofNanos(System.nanoTime() - start).compareTo(options.timeLimit()) > 0);
        return new Answer(problem, answer.plan(), Optional.empty(), Optional.of(answer.whyNoTour() + others));
    }

    /** The tour of a plan, or an exception that says why it has none. */
    public static Itinerary requireTour(Problem problem, Plan plan) throws InputException {
        return Itinerary.of(problem, plan).orElseThrow(() -> new InputException(whyNoTour(problem, plan)));
    }

    /** Why a plan has no tour. */
    public static String whyNoTour(Problem problem, Plan plan) {
        return plan.status() == Status.INFEASIBLE
                ? plan.infeasibilities().stream()
                                .limit(MOST_REASONS)
                                .map(obstacle -> Blame.describe(problem, obstacle))
                                .reduce((some, next) -> some + " " + next)
                                .orElse("No tour keeps the limits. Allow more time to learn which to change.")
                        + (plan.infeasibilities().size() > MOST_REASONS
                                ? " There are " + (plan.infeasibilities().size() - MOST_REASONS) + " more such causes."
                                : "")
                : "The solve ended before any tour was found. Allow it more time."
                        + (problem.inRounds()
                                ? " Its limits may also be just too tight: try a larger maxTour or every."
                                : "");
    }
}
