package org.wsn.solver;

import java.util.List;
import java.util.Optional;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.internal.anywhere.AnywhereSearch;
import org.wsn.solver.internal.explain.Causes;
import org.wsn.solver.internal.rounds.FixedSink;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.rounds.RoundsProgram;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Infeasibility;

/** The solve of a mission in rounds. */
final class RoundsRun extends Run {
    /** The share of the limit after which no further place is tried for the fixed sink, and the least seconds. */
    private static final double FIXED_SINK = 0.06;

    private static final double LEAST = 0.3;

    /** The further share after which it is given up if no place has been found that serves all. */
    private static final double LAST_RESORT = 0.3;

    /** The model, until its fixed sink has been worked out. */
    private Optional<RoundsModel> pending = Optional.empty();

    RoundsRun(PlanChecker checker, SolveOptions options, Clock clock, ProgressListener listener) {
        super(checker, options, clock, listener);
    }

    @Override
    Optional<List<Infeasibility>> work() {
        if (options.method() == Method.MILP) {
            RoundsProgram.requireWritable(problem);
        }
        // The written routes are a valid answer already, and those that the search works out for their stops may be
        // worse.
        start().filter(tour -> tour.routing().isPresent())
                .map(checker::untilEmpty)
                .filter(tour ->
                        checker.check(tour, grace::isLate).filter(Audit::valid).isPresent())
                .ifPresent(tour -> secure(tour, Credit.Source.START));
        RoundsModel model = new RoundsModel(problem, clock);
        start().ifPresent(tour ->
                startFrom(tour.points().isEmpty() ? model : RoundsModel.ofStops(problem, tour, clock), tour));
        pending = Optional.of(model);
        boolean none = search(
                problem.stopsAnywhere()
                        ? new AnywhereSearch(model, incumbent, clock)
                        : engine(model, unit -> new RoundsProgram(model, unit)),
                true);
        if (!none) {
            compare();
            return Optional.empty();
        }
        try {
            return Optional.of(Causes.of(problem, patience()));
        } catch (Clock.Stopped stopped) {
            return Optional.of(List.of());
        }
    }

    /** A first tour matters more than the comparison. */
    @Override
    void meanwhile() {
        if (incumbent.best().isPresent()) {
            compare();
        }
    }

    private void compare() {
        pending.ifPresent(model -> {
            pending = Optional.empty();
            Clock share = grace.part(FIXED_SINK, LEAST);
            Clock patience = grace.part(FIXED_SINK + LAST_RESORT, 2 * LEAST);
            fixedSink = FixedSink.lifetime(
                    problem.stopsAnywhere() ? AnywhereSearch.withStands(model, grace) : model, share::isOver, patience);
        });
    }
}
