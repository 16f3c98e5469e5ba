package org.wsn.solver;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.internal.anywhere.AnywhereSearch;
import org.wsn.solver.internal.anywhere.FreeBound;
import org.wsn.solver.internal.explain.Causes;
import org.wsn.solver.internal.explain.OneStopTours;
import org.wsn.solver.internal.milp.Program;
import org.wsn.solver.internal.parked.ParkedModel;
import org.wsn.solver.internal.parked.ParkedProgram;
import org.wsn.solver.internal.parked.Trees;
import org.wsn.solver.internal.rounds.FixedSink;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.rounds.RoundsProgram;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Kind;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** All that the solver's entry does differently for each {@link Kind} of mission. */
sealed interface Planner {
    static Planner of(Problem problem) {
        return problem.mission().kind() instanceof Kind.Rounds ? new InRounds(problem) : new Parked(problem);
    }

    /** This planner, unless the network does not suit its kind. */
    Planner checked();

    Run run(PlanChecker checker, SolveOptions options, Clock clock, ProgressListener listener);

    /** The limits that rule out every tour, as far as that is plain without a search. */
    List<Infeasibility> infeasibilities(PlanChecker checker, Clock clock);

    /** Whether a short search finds any tour. */
    boolean findsTour(Clock clock);

    /** Whether some stops have the form of a tour of this kind. */
    boolean admits(Tour stops);

    /** A model whose candidates include these stops. */
    LifetimeModel modelOf(Tour stops, Clock clock);

    /** A model of all places, and of these free points where the sink may stop at such. */
    LifetimeModel modelWith(List<Point> free, Clock clock);

    /** The longest lifetime of a sink that never moves, among the places that there is time for. */
    OptionalDouble fixedSink(Clock clock);

    /** The MILP without its loop rows, with times in units of so many seconds. */
    Program program(double timeUnit, Clock clock);

    /** For a sink that parks. */
    record Parked(Problem problem) implements Planner {
        @Override
        public Planner checked() {
            Trees.requireConnected(problem.network());
            return this;
        }

        @Override
        public Run run(PlanChecker checker, SolveOptions options, Clock clock, ProgressListener listener) {
            return new ParkedRun(checker, options, clock, listener);
        }

        @Override
        public List<Infeasibility> infeasibilities(PlanChecker checker, Clock clock) {
            return OneStopTours.infeasibilities(checker, clock);
        }

        @Override
        public boolean findsTour(Clock clock) {
            return infeasibilities(new PlanChecker(problem), clock).isEmpty();
        }

        @Override
        public boolean admits(Tour stops) {
            return stops.trips().size() == 1 && stops.points().isEmpty();
        }

        @Override
        public LifetimeModel modelOf(Tour stops, Clock clock) {
            AtomicInteger built = new AtomicInteger();
            return new ParkedModel(
                    problem,
                    new Trees(problem, clock),
                    Set.copyOf(stops.places()),
                    clock,
                    () -> built.incrementAndGet() >= stops.stops().size());
        }

        @Override
        public LifetimeModel modelWith(List<Point> free, Clock clock) {
            return new ParkedModel(problem, new Trees(problem, clock), Set.of(), clock, () -> false);
        }

        @Override
        public OptionalDouble fixedSink(Clock clock) {
            return new ParkedModel(problem, new Trees(problem, clock), Set.of(), clock, () -> clock.used() > 0.8)
                    .fixedSink();
        }

        @Override
        public Program program(double timeUnit, Clock clock) {
            AtomicInteger built = new AtomicInteger();
            return new ParkedProgram(
                    new ParkedModel(problem, new Trees(problem, clock), Set.of(), clock, () -> {
                        Program.requireSize((long) built.incrementAndGet()
                                * problem.network().size());
                        return false;
                    }),
                    timeUnit);
        }
    }

    /** For a tour that repeats. */
    record InRounds(Problem problem) implements Planner {
        @Override
        public Planner checked() {
            return this;
        }

        @Override
        public Run run(PlanChecker checker, SolveOptions options, Clock clock, ProgressListener listener) {
            return new RoundsRun(checker, options, clock, listener);
        }

        @Override
        public List<Infeasibility> infeasibilities(PlanChecker checker, Clock clock) {
            RoundsModel model = new RoundsModel(problem, clock);
            boolean hopeless = problem.stopsAnywhere() ? FreeBound.isHopeless(model, clock) : model.lacksTour(clock);
            return hopeless ? Causes.of(problem, clock) : List.of();
        }

        @Override
        public boolean findsTour(Clock clock) {
            return Causes.hasTour(problem, clock);
        }

        @Override
        public boolean admits(Tour stops) {
            return true;
        }

        @Override
        public LifetimeModel modelOf(Tour stops, Clock clock) {
            return RoundsModel.ofStops(problem, stops, clock);
        }

        @Override
        public LifetimeModel modelWith(List<Point> free, Clock clock) {
            return RoundsModel.with(problem, free, clock);
        }

        @Override
        public OptionalDouble fixedSink(Clock clock) {
            RoundsModel model = new RoundsModel(problem, clock);
            return FixedSink.lifetime(
                    problem.stopsAnywhere() ? AnywhereSearch.withStands(model, clock) : model,
                    () -> clock.used() > 0.5,
                    clock);
        }

        @Override
        public Program program(double timeUnit, Clock clock) {
            return new RoundsProgram(new RoundsModel(problem, clock), timeUnit);
        }
    }
}
