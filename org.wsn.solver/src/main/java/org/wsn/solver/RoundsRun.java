package org.wsn.solver;

import java.util.List;
import java.util.Optional;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.internal.anywhere.AnywhereSearch;
import org.wsn.solver.internal.explain.Causes;
import org.wsn.solver.internal.rounds.FixedSink;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.rounds.RoundsProgram;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Infeasibility;

/** The solve of a mission in rounds. */
final class RoundsRun extends Run {
    /** The share of the time limit after which no further place is tried for the fixed sink. */
    private static final double FIXED_SINK = 0.06;

    RoundsRun(PlanChecker checker, SolveOptions options, Clock clock, ProgressListener listener) {
        super(checker, options, clock, listener);
    }

    @Override
    Optional<List<Infeasibility>> work() {
        if (options.method() == Method.MILP) {
            RoundsProgram.requireWritable(problem);
        }
        RoundsModel model = new RoundsModel(problem, clock);
        start().ifPresent(tour ->
                startFrom(tour.points().isEmpty() ? model : RoundsModel.ofStops(problem, tour, clock), tour));
        double until = clock.used() + FIXED_SINK;
        fixedSink = FixedSink.lifetime(
                problem.stopsAnywhere() ? AnywhereSearch.withStands(model, clock) : model,
                () -> clock.used() > until,
                clock);
        if (!search(
                problem.stopsAnywhere()
                        ? new AnywhereSearch(model, incumbent, clock)
                        : engine(model, unit -> new RoundsProgram(model, unit)),
                true)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Causes.of(problem, patience()));
        } catch (Clock.Stopped stopped) {
            return Optional.of(List.of());
        }
    }
}
