package org.wsn.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Violation;
import org.wsn.solver.internal.milp.MilpEngine;
import org.wsn.solver.internal.milp.Program;
import org.wsn.solver.internal.radio.HopCosts;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Engine;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.search.Polisher;
import org.wsn.solver.internal.search.TourSearch;
import org.wsn.solver.internal.tour.LifetimeModel;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Tour;

/** What every solve shares: its clocks, its reports, and turning its state into checked plans. */
abstract class Run {
    private static final Duration REPORT_EVERY = Duration.ofMillis(100);
    private static final double SMALLEST_GAP = 2e-9;

    /** The most that polishing takes off a lifetime, as a share of it. */
    private static final double POLISHING = 1e-7;

    /** The share of the limit that the search leaves for polishing, and the seconds that polishing gets of a short one. */
    private static final double POLISHING_SHARE = 0.05;

    private static final double LEAST_POLISHING = 0.5;
    /** The share of the limit that may go to the shortest tour, once the lifetime is settled. */
    private static final double SHORTENING_SHARE = 0.3;

    /** The seconds past the limit in which a first tour may still be secured, and the last one checked. */
    static final double OVERTIME = 1;

    /** Polishing and checking the last tour take about as long as so many checks. The search leaves time for that. */
    private static final int CHECKS_TO_FINISH = 16;

    final Problem problem;
    final SolveOptions options;

    /** The clock of the preparation and the search. */
    final Clock clock;

    /** The clock of the whole solve, with its overtime. */
    final Clock grace;

    private final ProgressListener listener;
    final PlanChecker checker;
    final Incumbent incumbent;
    OptionalDouble fixedSink = OptionalDouble.empty();
    Ending ending = Ending.ORDINARY;

    /** The best tour that has passed the checker, and what it was made from. */
    private Optional<Tour> best = Optional.empty();

    private Optional<Solution> shown = Optional.empty();
    private double length;
    private Credit credit = Credit.NONE;
    private Credit.Source prover = Credit.Source.RELAXATION;
    /** Upper limits on the score of every tour: that of the batteries alone, and the best that is known. */
    private final double ceiling;

    private double bound;

    /** The score of the tour that was secured before the search. No tour that is clearly worse is shown. */
    private double secured = Double.NEGATIVE_INFINITY;

    private Duration nextReport;

    Run(PlanChecker checker, SolveOptions options, Clock limit, ProgressListener listener) {
        this.checker = checker;
        problem = checker.problem();
        this.options = options;
        clock = limit.part(1 - POLISHING_SHARE, 0);
        this.listener = listener;
        nextReport = listener.delay();
        grace = limit.withOvertime(OVERTIME);
        incumbent = Incumbent.of(problem.mission(), options.gap(), clock);
        ceiling = incumbent.score(HopCosts.of(problem.network()).ceiling(), 0);
        bound = ceiling;
    }

    /**
     * Prepares the model and has it {@link #search searched}. It returns the reasons if it has proved that there is no
     * tour.
     */
    abstract Optional<List<Infeasibility>> work();

    final Plan solve() {
        try {
            Optional<List<Infeasibility>> reasons = work();
            if (reasons.isPresent()) {
                return Plan.none(Status.INFEASIBLE, reasons.get(), clock.elapsed(), Ending.ORDINARY);
            }
        } catch (Clock.Stopped stopped) {
            // An early end is no failure: the plan says how far the solve got.
            clock.stop();
        }
        Plan plan = plan();
        if (plan.status() == Status.OPTIMAL) {
            return plan;
        }
        ending = whyUnproven();
        return plan();
    }

    /** The method that the options ask for. */
    final Engine engine(LifetimeModel model, DoubleFunction<Program> programs) {
        return options.method() == Method.SEARCH
                ? new TourSearch(model, incumbent, clock)
                : new MilpEngine(model, programs, incumbent, clock, options.loops() == Loops.ALL);
    }

    /** Starts the incumbent from the user's stops, with their best stays or routes. */
    final void startFrom(LifetimeModel model, Tour tour) {
        model.stopsOf(tour)
                .filter(model::drivable)
                .flatMap(stops -> model.solution(stops, clock))
                .ifPresent(found -> incumbent.offer(found, Credit.Source.START));
    }

    /**
     * Runs a method to its end, and polishes its tour.
     *
     * @param complete whether the method knows every place, so that its bound holds
     * @return whether it has proved that there is no tour
     */
    final boolean search(Engine engine, boolean complete) {
        Runnable collect = () -> {
            takeBound(engine, complete);
            show();
        };
        try {
            engine.run(options.threads(), () -> {
                report(collect);
                meanwhile();
            });
        } catch (Clock.Stopped stopped) {
            clock.stop();
        }
        ending = complete ? engine.ending() : Ending.TOO_MANY_STOPS;
        takeBound(engine, complete);
        if (incumbent.best().isPresent()) {
            finish(engine);
        }
        return best.isEmpty() && bound == Double.NEGATIVE_INFINITY;
    }

    private void takeBound(Engine engine, boolean complete) {
        bound = complete ? Math.min(ceiling, engine.bound()) : bound;
        prover = complete ? engine.prover() : prover;
    }

    /** Takes the incumbent's tour as it is. */
    private void show() {
        Credit found = incumbent.credit();
        incumbent
                .best()
                .filter(solution -> !shown.equals(Optional.of(solution)))
                .ifPresent(solution -> {
                    shown = Optional.of(solution);
                    accept(solution.tour(), found, grace);
                });
    }

    /**
     * Shows the polished tour. What has been shown on the way depends on the time, and so has no say in that. The tour as
     * it was found stands in if time runs out on the polished one, which after a quick solve it cannot.
     */
    private void finish(Engine engine) {
        boolean quick = clock.elapsed().compareTo(REPORT_EVERY) < 0;
        if (!quick) {
            show();
        }
        Solution polished = Polisher.polish(
                incumbent, engine, grace.part(clock.isOver() ? POLISHING_SHARE : shortening(), LEAST_POLISHING));
        Tour tour = polished.tour();
        if (incumbent.score(tour.lifetime(), polished.length())
                < incumbent.score() - POLISHING * Math.abs(incumbent.score())) {
            tour = incumbent.best().orElseThrow().tour();
        }
        if (!best.equals(Optional.of(tour))) {
            accept(tour, incumbent.credit(), quick ? Clock.endless() : grace);
        }
    }

    /** The share of the limit that polishing gets after a search which has ended by itself. */
    private double shortening() {
        return Math.max(POLISHING_SHARE, Math.min(SHORTENING_SHARE, 1 - clock.used()));
    }

    /** Runs between the turns of a method, on the calling thread. */
    void meanwhile() {}

    /** Shows a tour that was found before the search, until the search has one that is as good. */
    final void secure(Tour tour, Credit.Source finder) {
        accept(tour, new Credit(finder, clock.elapsed(), Credit.Source.NOBODY), grace);
        secured = score();
    }

    private void accept(Tour tour, Credit by, Clock patience) {
        Duration before = clock.elapsed();
        Audit audit = checker.check(tour, patience::isLate).orElseThrow(Clock.Stopped::new);
        if (!clock.isOver()) {
            clock.reserve(clock.elapsed().minus(before).multipliedBy(CHECKS_TO_FINISH));
        }
        double score = incumbent.score(tour.lifetime(), audit.length());
        if (score > Double.NEGATIVE_INFINITY && !audit.valid()) {
            throw new IllegalStateException("The solver's tour failed the independent check: " + audit.violations());
        }
        if (score > Double.NEGATIVE_INFINITY && score >= secured - POLISHING * Math.abs(score)) {
            best = Optional.of(tour);
            length = audit.length();
            credit = by;
        }
    }

    /** That of the tour that is shown. */
    final double score() {
        return best.map(tour -> incumbent.score(tour.lifetime(), length)).orElse(Double.NEGATIVE_INFINITY);
    }

    /** A clock for finding out whether there is a tour, and why there is none. */
    final Clock patience() {
        return grace.cancellable();
    }

    private Ending whyUnproven() {
        if (clock.wasCancelled()) {
            return Ending.CANCELLED;
        }
        if (ending != Ending.ORDINARY || clock.used() < 1) {
            return ending;
        }
        return clock.isSpent() ? Ending.WORK_LIMIT : Ending.TIME_LIMIT;
    }

    /** The tour to start from, if the sink can drive it. */
    final Optional<Tour> start() {
        return options.start()
                .filter(tour -> tour.places().stream()
                                .allMatch(place ->
                                        place < problem.places() + tour.points().size())
                        && checker.checkRoute(tour).violations().stream()
                                .allMatch(violation -> violation.rule() == Violation.Rule.STAY_TOO_SHORT
                                        || violation.rule() == Violation.Rule.LIFETIME_TOO_SHORT));
    }

    /** Reports when it is due. Checking a tour of a large network takes a while, and may use a tenth of the time. */
    final void report(Runnable update) {
        Duration now = clock.elapsed();
        if (now.compareTo(nextReport) >= 0) {
            update.run();
            Duration cost = clock.elapsed().minus(now);
            listener.progress(plan());
            nextReport = clock.elapsed()
                    .plus(now.compareTo(REPORT_EVERY) < 0 ? now.dividedBy(2) : REPORT_EVERY.plus(cost.multipliedBy(9)));
        }
    }

    private Plan plan() {
        double score = score();
        // A bound within rounding of the score is the score.
        double limit = bound <= score + 1e-11 * Math.abs(score) || incumbent.isPerfect(score) ? score : bound;
        Status status = Status.UNKNOWN;
        if (best.isPresent()) {
            status = limit - score <= Math.max(SMALLEST_GAP, options.gap()) * Math.max(limit, -score)
                    ? Status.OPTIMAL
                    : Status.FEASIBLE;
        }
        boolean shortest = incumbent.seeksShortest();
        return new Plan(
                status,
                best,
                shortest ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, limit)),
                fixedSink,
                List.of(),
                clock.elapsed(),
                ending,
                best.isPresent() ? OptionalDouble.of(length) : OptionalDouble.empty(),
                shortest && Double.isFinite(limit) ? OptionalDouble.of(Math.abs(limit)) : OptionalDouble.empty(),
                new Credit(credit.finder(), credit.foundAfter(), prover));
    }
}
