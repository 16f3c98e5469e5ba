package org.wsn.dsl.ui.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.TourBlock;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.LiveDocument.Activity;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.planning.solve.KeptStops;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Gives a mission's tour other stops, with their stays and routes, as one edit. It then says what that has cost. */
public final class Adjustment {
    private Adjustment() {}

    /** For the stops as they are written. */
    public static void keep(LiveDocument live, String mission) {
        change(live, mission, (problem, stops) -> stops);
    }

    /** For the stops that a change makes of the written ones. Cancelling its job drops it. */
    public static void change(LiveDocument live, String name, BiFunction<Problem, Tour, Tour> change) {
        SolveOptions options = SolverPreferences.options();
        live.whenCurrent(analysis -> {
            if (live.activity().filter(Activity::running).isPresent()) {
                Editors.status("Stop the solve before you change its tour.", true);
                return;
            }
            Job.create("Working out the stays", (ICoreRunnable) monitor -> {
                        try {
                            MissionModel mission = Missions.find(analysis, name);
                            Itinerary tour = KeptStops.complete(
                                    mission,
                                    change.apply(
                                            mission.problem(),
                                            mission.former().isEmpty()
                                                    ? new Tour(List.of())
                                                    : KeptStops.written(mission)),
                                    options,
                                    monitor::isCanceled);
                            Edit edit = TourBlock.overwrite(analysis, name, tour);
                            Ui.later(() -> apply(
                                    live,
                                    analysis,
                                    edit,
                                    name,
                                    KeptStops.outcome(mission, tour),
                                    !tour.audit().valid()));
                        } catch (InputException | ModelTooLargeException e) {
                            Ui.later(
                                    () -> Delivery.announce(live, name, "The tour was not changed. " + e.getMessage()));
                        }
                    })
                    .schedule();
        });
    }

    private static void apply(
            LiveDocument live, Analysis before, Edit edit, String mission, String outcome, boolean broken) {
        if (!live.document().get().equals(before.text())) {
            Editors.status("The text changed meanwhile, so the tour was left as it is.", true);
            return;
        }
        Editors.apply(live.document(), List.of(edit));
        live.whenCurrent(after -> {
            live.report(new Activity(mission, false, outcome, Optional.empty()));
            Editors.status(mission + ": " + outcome, broken);
        });
    }
}
