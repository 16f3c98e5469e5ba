package org.wsn.dsl.ui.solve;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Fingerprint;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.LiveDocument.Activity;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.help.WelcomeView;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.report.TourText;
import org.wsn.planning.service.PlanChanges;
import org.wsn.planning.service.StayClose;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Attempt;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Solves missions of one document in the background, showing progress, and hands their tours to {@link Delivery}. */
public final class SolveJob extends Job {
    private final LiveDocument live;
    private final List<MissionModel> missions;
    private final Delivery delivery;
    /** Whether it stays close to the written tours. */
    private final boolean close;

    private final Map<String, PlanChanges> changes = new ConcurrentHashMap<>();
    private volatile boolean stopped;

    /** The missions whose inputs the user has changed since the start. */
    private final Set<String> obsolete = ConcurrentHashMap.newKeySet();

    private final Runnable watcher = this::noticeChanges;
    private Optional<Analysis> watched = Optional.empty();
    private volatile String last;
    private volatile String fault = "";
    private volatile String remark = "";
    private final SolveOptions options = SolverPreferences.options();

    private SolveJob(LiveDocument live, List<MissionModel> missions, boolean close) {
        super("Solving");
        this.close = close;
        this.live = live;
        this.missions = missions;
        last = missions.get(0).name();
        delivery = new Delivery(live, close);
        live.addListener(watcher);
        addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> {
            live.removeListener(watcher);
            delivery.end();
            Delivery.announce(live, last, fault);
            if (fault.isEmpty()) {
                live.whenCurrent(analysis -> {
                    live.changed(changes);
                    Editors.status(remark, false);
                });
            }
        })));
    }

    private void noticeChanges() {
        if (!live.current().equals(watched)) {
            watched = live.current();
            watched.flatMap(Analysis::sketch)
                    .ifPresent(model -> missions.stream()
                            .filter(solving -> model.mission(solving.name())
                                    .filter(now ->
                                            !Fingerprint.of(now.problem()).equals(Fingerprint.of(solving.problem())))
                                    .isPresent())
                            .forEach(changed -> obsolete.add(changed.name())));
        }
    }

    /** Solves a mission, or all, unless an error blocks it or the document is being solved already. */
    public static void start(LiveDocument live, Optional<String> mission) {
        start(live, mission, false);
    }

    /** The same, if wanted staying close to the written tours. Of several missions, that leaves out those without one. */
    public static void start(LiveDocument live, Optional<String> mission, boolean close) {
        live.whenCurrent(analysis -> {
            if (live.activity().filter(Activity::running).isPresent()) {
                return;
            }
            try {
                List<MissionModel> chosen = mission.isPresent()
                        ? List.of(Missions.find(analysis, mission.get()))
                        : Missions.model(analysis).missions();
                List<MissionModel> written = chosen.stream()
                        .filter(each -> !close || each.former().isPresent())
                        .toList();
                chosen = written.isEmpty() ? chosen : written;
                Editors.page()
                        .filter(page -> page.findView(WelcomeView.ID) != null
                                && page.isPartVisible(page.findView(WelcomeView.ID)))
                        .ifPresent(page -> Editors.showView("org.wsn.plan"));
                Editors.status("", false);
                live.report(new Activity(chosen.get(0).name(), true, "solving", Optional.empty()));
                new SolveJob(live, chosen, close).schedule();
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
        fault = "The solve failed. The Error Log says why.";
        StopCondition ended = () -> stopped || monitor.isCanceled() || delivery.isDiscarded();
        Map<String, Itinerary> tours = new LinkedHashMap<>();
        Map<String, String> faults = new LinkedHashMap<>();
        for (MissionModel mission : missions) {
            last = mission.name();
            try {
                Answer answer = Attempt.guarded(
                        () -> solve(mission, () -> ended.shouldStop() || obsolete.contains(mission.name()), monitor));
                if (answer.tour().isEmpty() && obsolete.contains(last)) {
                    throw TourWriter.changedMeanwhile(last);
                }
                tours.put(last, answer.requireTour());
                PlanChanges.of(mission, answer.requireTour()).ifPresent(found -> changes.put(mission.name(), found));
                // The status line has room for a sentence of each, and the Plan view for all.
                remark = Stream.concat(
                                Stream.ofNullable(changes.get(last)).map(found -> found.summary() + "."),
                                answer.remark().map(said -> said.split("(?<=\\.) ", 2)[0]).stream())
                        .reduce((one, other) -> one + " " + other)
                        .map(said -> mission.name() + ": " + said)
                        .orElse(remark);
            } catch (InputException e) {
                note(e, faults);
            }
            if (ended.shouldStop()) {
                break;
            }
        }
        try {
            faults.putAll(Attempt.guarded(() -> delivery.write(tours, ended)));
        } catch (InputException e) {
            note(e, faults);
        }
        last = faults.keySet().stream().findFirst().orElse(last);
        fault = faults.getOrDefault(last, "");
        return org.eclipse.core.runtime.Status.OK_STATUS;
    }

    private void note(InputException failure, Map<String, String> faults) {
        faults.put(last, String.valueOf(failure.getMessage()));
        if (failure.getCause() != null) {
            Ui.log(failure);
        }
    }

    private Answer solve(MissionModel mission, StopCondition stop, IProgressMonitor monitor) throws InputException {
        Problem problem = mission.problem();
        // An earlier answer that could not be written is at least as good as the tour in the text.
        Optional<Tour> earlier = Histories.of(problem).stream()
                .flatMap(plan -> plan.tour().stream())
                .reduce((first, second) -> second)
                .filter(tour -> mission.current()
                        .filter(written -> problem.mission().minLifetime().isPresent()
                                || tour.lifetime() <= written.lifetime() * (1 + options.gap() + 1e-6))
                        .isEmpty());
        Consumer<Plan> history = Histories.begin(problem);
        Consumer<Answer> listener = state -> {
            Plan plan = state.plan();
            history.accept(plan);
            monitor.subTask(TourText.progress(plan));
            Activity news = new Activity(
                    mission.name(),
                    true,
                    "solving, " + plan.elapsed().toSeconds() + " s: " + TourText.progress(plan),
                    state.tour());
            Ui.later(() -> live.report(news));
        };
        SolveOptions started = earlier.map(options::withStart).orElse(options);
        Answer answer = close
                ? StayClose.solve(mission, StayClose.USUAL, started, stop, listener)
                : Missions.solve(mission, started, stop, listener);
        history.accept(answer.plan());
        return answer;
    }
}
