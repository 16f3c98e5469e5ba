package org.wsn.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.internal.milp.MilpEngine;
import org.wsn.solver.internal.rounds.Causes;
import org.wsn.solver.internal.rounds.RoundsSearch;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Tour;

/** The solve of a mission in rounds. */
final class RoundsRun extends Run {
    RoundsRun(PlanChecker checker, SolveOptions options, Clock clock, ProgressListener listener) {
        super(checker, options, clock, listener);
    }

    @Override
    Optional<List<Infeasibility>> work() {
        Optional<Tour> start = options.start()
                .filter(tour -> tour.places().stream()
                                .allMatch(place -> place < problem.places() && problem.mayStopAt(place))
                        && Set.copyOf(tour.places()).size() == tour.stops().size());
        RoundsSearch search = new RoundsSearch(problem, incumbent, clock);
        start.ifPresent(tour ->
                search.start(tour.places().stream().mapToInt(Integer::intValue).toArray()));
        fixedSink = search.fixedSink(Clock.until(() -> clock.isOver() || clock.used() > 0.25));
        Engine engine = options.method() == Method.SEARCH
                ? search
                : new MilpEngine(search, incumbent, clock, options.loops() == Loops.ALL);
        Runnable collect = () -> {
            bound = Math.min(bound, engine.bound());
            if (incumbent.lifetime() > best.map(Tour::lifetime).orElse(0.0)) {
                best = search.best().map(this::checked);
            }
        };
        try {
            engine.run(options.threads(), () -> report(collect));
        } catch (Clock.Stopped stopped) {
            clock.stop();
        }
        ending = engine.ending();
        collect.run();
        if (best.isEmpty() && bound <= 0) {
            try {
                return Optional.of(Causes.of(
                        problem, Clock.until(() -> clock.wasCancelled() || (clock.used() >= 1 && grace.isOver()))));
            } catch (Clock.Stopped stopped) {
                return Optional.of(List.of());
            }
        }
        best = search.polished(Math.max(5e-10, Math.min(2e-8, options.gap() / 50)), grace)
                .map(this::checked);
        return Optional.empty();
    }
}
