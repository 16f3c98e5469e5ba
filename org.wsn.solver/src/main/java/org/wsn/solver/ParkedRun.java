package org.wsn.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.internal.explain.Causes;
import org.wsn.solver.internal.explain.OneStopTours;
import org.wsn.solver.internal.parked.ParkedModel;
import org.wsn.solver.internal.parked.ParkedProgram;
import org.wsn.solver.internal.parked.Trees;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Tour;

/** The solve of a mission in which the sink parks at each stop once. */
final class ParkedRun extends Run {
    /** The share of the limit after which preparation leaves the remaining candidates out. */
    private static final double PREPARATION = 0.6;

    /** The share of the limit that checking the start tour may take. */
    private static final double START = 0.5;

    private final Optional<Tour> start;

    ParkedRun(PlanChecker checker, SolveOptions options, Clock clock, ProgressListener listener) {
        super(checker, options, clock, listener);
        start = start().map(tour -> new Tour(tour.stops()));
    }

    @Override
    Optional<List<Infeasibility>> work() {
        // A tour is secured before anything that takes long.
        Clock checking = grace.part(START, OVERTIME);
        start.filter(tour -> checker.check(tour, checking::isLate)
                        .filter(Audit::valid)
                        .isPresent())
                .ifPresent(tour -> secure(tour, Credit.Source.START));
        OneStopTours.Verdict verdict = OneStopTours.examine(checker, patience());
        if (verdict.tour().isEmpty()) {
            return Optional.of(verdict.reasons());
        }
        if (score() == Double.NEGATIVE_INFINITY) {
            secure(verdict.tour().get(), Credit.Source.SEARCH);
        }
        Set<Integer> wanted = Set.copyOf(start.map(Tour::places).orElse(List.of()));
        ParkedModel model = new ParkedModel(problem, new Trees(problem, clock), wanted, clock, () -> {
            report(() -> {});
            return clock.used() > PREPARATION;
        });
        ending = model.complete() ? ending : Ending.TOO_MANY_STOPS;
        fixedSink = model.fixedSink();
        start.ifPresent(tour -> startFrom(model, tour));
        model.singles().forEach(incumbent::offer);
        boolean none = search(engine(model, unit -> new ParkedProgram(model, unit)), model.complete());
        return none ? Optional.of(Causes.tooLongALife(problem, model, patience())) : Optional.empty();
    }
}
