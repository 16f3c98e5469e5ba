package org.wsn.planning.advise;

import java.time.Duration;
import java.util.Optional;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Edit;
import org.wsn.planning.solve.Answer;
import org.wsn.solver.ProgressListener;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/**
 * Where changes are tried: the file without its tours, and the mission's present answer. Each trial has a limit on work, so that the same
 * file gets the same advice. Thread-safe.
 *
 * @param options the limits of the whole advice
 */
record Bench(Analysis file, MissionModel mission, Answer present, SolveOptions options, StopCondition stop) {
    /** The share of the limits that one trial gets. */
    static final double TRIAL = 0.03;

    Problem problem() {
        return mission.problem();
    }

    Optional<Tour> tour() {
        return present.tour().map(Itinerary::tour);
    }

    /** The mission after a change; nothing if that is an error. */
    Optional<MissionModel> after(Proposal proposal) {
        return Wsn.analyse(Edit.apply(file.text(), proposal.edits().apply(file)), file.folder(), Duration.ZERO)
                .model()
                .flatMap(model -> model.mission(mission.name()));
    }

    /** The best tour found after a change, with a share of the limits. */
    Optional<Itinerary> solve(Proposal proposal, double share) {
        SolveOptions limited = options.withShare(share);
        return Optional.of(proposal)
                .filter(any -> !stop.shouldStop())
                .flatMap(this::after)
                .flatMap(changed -> Itinerary.of(
                        changed.problem(),
                        Solver.solve(
                                changed.problem(),
                                proposal.start()
                                        .or(this::tour)
                                        .map(limited::withStart)
                                        .orElse(limited),
                                stop,
                                ProgressListener.NONE)));
    }
}
