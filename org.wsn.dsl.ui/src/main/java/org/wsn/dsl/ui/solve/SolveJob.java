package org.wsn.dsl.ui.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.solve.Missions;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.LiveDocument.Activity;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.solver.ProgressListener;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Solves missions of one document in the background, showing progress, and hands each tour to {@link Delivery}. */
public final class SolveJob extends Job {
    private final LiveDocument live;
    private final List<MissionModel> missions;
    private final Delivery delivery;
    private volatile boolean stopped;
    private final SolveOptions options = SolverPreferences.options();

    private SolveJob(LiveDocument live, List<MissionModel> missions) {
        super("Solving");
        this.live = live;
        this.missions = missions;
        delivery = new Delivery(live);
    }

    /** Solves a mission, or all, unless an error blocks it or the document is being solved already. */
    public static void start(LiveDocument live, Optional<String> mission) {
        live.whenCurrent(analysis -> {
            if (live.activity().filter(Activity::running).isPresent()) {
                return;
            }
            try {
                List<MissionModel> chosen = mission.isPresent()
                        ? List.of(Missions.find(analysis, mission.get()))
                        : Missions.model(analysis).missions();
                Editors.status("", false);
                live.report(new Activity(chosen.get(0).name(), true, "solving", Optional.empty()));
                new SolveJob(live, chosen).schedule();
            } catch (InputException e) {
                Editors.active()
                        .ifPresent(
                                editor -> analysis.blocker().ifPresent(error -> Editors.reveal(editor, error.span())));
                Delivery.announce(live, mission.orElse(live.mission()), String.valueOf(e.getMessage()));
            }
        });
    }

    public static boolean isAnyRunning() {
        return getJobManager().find(SolveJob.class).length > 0;
    }

    public static void cancelAll() {
        Arrays.stream(getJobManager().find(SolveJob.class)).forEach(job -> ((SolveJob) job).stopped = true);
    }

    @Override
    public boolean belongsTo(Object family) {
        return SolveJob.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("Solving", IProgressMonitor.UNKNOWN);
        for (MissionModel mission : missions) {
            String fault = "The solve failed. The Error Log says why.";
            try {
                Itinerary tour = Missions.requireTour(mission.problem(), solve(mission, monitor));
                delivery.write(mission.name(), tour);
                fault = "";
            } catch (InputException | ModelTooLargeException e) {
                fault = String.valueOf(e.getMessage());
            } finally {
                String said = fault;
                Ui.later(() -> Delivery.announce(live, mission.name(), said));
            }
            if (stopped || monitor.isCanceled()) {
                break;
            }
        }
        return org.eclipse.core.runtime.Status.OK_STATUS;
    }

    private Plan solve(MissionModel mission, IProgressMonitor monitor) {
        Problem problem = mission.problem();
        // An earlier answer that could not be written is at least as good as the tour in the text.
        Optional<Tour> earlier = Histories.of(problem).stream()
                .flatMap(plan -> plan.tour().stream())
                .reduce((first, second) -> second)
                .filter(tour -> tour.lifetime()
                        > mission.current().map(Itinerary::lifetime).orElse(0.0) * (1 + options.gap() + 1e-6));
        Consumer<Plan> history = Histories.begin(problem);
        PlanChecker checker = new PlanChecker(problem);
        StopCondition stop = () -> stopped || monitor.isCanceled();
        ProgressListener listener = plan -> {
            history.accept(plan);
            monitor.subTask(Missions.progress(plan));
            Activity news = new Activity(
                    mission.name(),
                    true,
                    "solving, " + plan.elapsed().toSeconds() + " s: " + Missions.progress(plan),
                    Itinerary.of(problem, plan, checker));
            Ui.later(() -> live.report(news));
        };
        Plan plan = earlier.isPresent()
                ? Solver.solve(problem, options.withStart(earlier.get()), stop, listener)
                : Missions.solve(mission, options, stop, listener);
        history.accept(plan);
        return plan;
    }
}
