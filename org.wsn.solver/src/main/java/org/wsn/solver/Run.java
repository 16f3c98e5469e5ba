package org.wsn.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Violation;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.internal.milp.MilpEngine;
import org.wsn.solver.internal.prepare.HopCosts;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.prepare.Legs;
import org.wsn.solver.internal.prepare.Trees;
import org.wsn.solver.internal.search.Search;
import org.wsn.solver.internal.tours.Incumbent;
import org.wsn.solver.internal.tours.Polisher;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Tour;

/** One solve from start to end: prepares, runs the method, and turns its state into checked plans. */
final class Run {
    private static final Duration REPORT_EVERY = Duration.ofMillis(100);
    private static final Duration FIRST_REPORT = Duration.ofMillis(5);
    private static final double SMALLEST_GAP = 2e-9;

    /** The share of the time limit after which preparation leaves the remaining sites out. */
    private static final double PREPARATION = 0.6;

    /** The share of the time limit that checking the start tour may take. */
    private static final double START = 0.5;

    /** How long the last tour may take to be polished and checked. Past that, the one before it is the answer. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Problem problem;
    private final SolveOptions options;
    private final Clock clock;
    private final Clock grace;
    private final ProgressListener listener;
    private final PlanChecker checker;
    private final Incumbent incumbent;
    private final Optional<Tour> start;
    private Optional<Tour> best = Optional.empty();
    private OptionalDouble fixedSink = OptionalDouble.empty();
    private double bound;
    private double finishedLifetime = -1;
    private Duration nextReport;
    private Ending ending = Ending.ORDINARY;

    Run(PlanChecker checker, SolveOptions options, Clock clock, ProgressListener listener) {
        this.checker = checker;
        problem = checker.problem();
        this.options = options;
        this.clock = clock;
        this.listener = listener;
        nextReport = listener.equals(ProgressListener.NONE) ? REPORT_EVERY : FIRST_REPORT;
        grace = clock.withGrace(GRACE);
        incumbent = new Incumbent(options.gap());
        Network network = problem.network();
        start = options.start()
                .filter(tour -> tour.places().stream().allMatch(place -> place < problem.places())
                        && checker.checkRoute(tour).violations().stream()
                                .allMatch(violation -> violation.rule() == Violation.Rule.STAY_TOO_SHORT));
        HopCosts costs = HopCosts.of(network);
        bound = IntStream.range(0, network.size())
                .mapToDouble(j -> network.sensor(j).energy() / Math.abs(costs.least(j)))
                .min()
                .orElseThrow();
    }

    Plan solve() {
        try {
            // A tour is secured before anything that takes long.
            best = start.filter(tour -> checker.check(
                            tour,
                            () -> grace.isOver()
                                    || (clock.used() > START && clock.elapsed().compareTo(GRACE) > 0))
                    .filter(Audit::valid)
                    .isPresent());
            OneStopTours.Verdict verdict =
                    OneStopTours.examine(checker, Clock.until(() -> grace.isOver() || clock.wasCancelled()));
            if (verdict.tour().isEmpty()) {
                return new Plan(
                        Status.INFEASIBLE,
                        Optional.empty(),
                        OptionalDouble.empty(),
                        fixedSink,
                        verdict.reasons(),
                        clock.elapsed(),
                        Ending.ORDINARY);
            }
            accept(verdict.tour().get());
            Set<Integer> wanted = Set.copyOf(start.map(Tour::places).orElse(List.of()));
            improve(new Instance(problem, new Trees(problem.network(), clock), wanted, clock, () -> {
                report(() -> {});
                return clock.used() > PREPARATION;
            }));
        } catch (Clock.Stopped stopped) {
            // An early end is no failure: the plan says how far the solve got.
            clock.stop();
        }
        if (plan().status() != Status.OPTIMAL) {
            ending = whyUnproven();
        }
        return plan();
    }

    private Ending whyUnproven() {
        if (clock.wasCancelled()) {
            return Ending.CANCELLED;
        }
        return ending == Ending.ORDINARY && clock.used() >= 1 ? Ending.TIME_LIMIT : ending;
    }

    private void improve(Instance instance) {
        Polisher polisher = new Polisher(instance, grace);
        ending = instance.complete() ? ending : Ending.TOO_MANY_STOPS;
        seed(instance, polisher);
        if (incumbent.tour().length == 0) {
            return;
        }
        Engine engine = options.method() == Method.SEARCH
                ? new Search(instance, incumbent, clock)
                : new MilpEngine(instance, incumbent, clock, options.loops() == Loops.ALL);
        Runnable collect = () -> collect(instance, polisher, engine);
        try {
            engine.run(options.threads(), () -> report(collect));
        } catch (Clock.Stopped stopped) {
            clock.stop();
        }
        ending = instance.complete() ? engine.ending() : ending;
        collect.run();
    }

    /** Starts the incumbent from the user's tour and from every tour of one stop. */
    private void seed(Instance instance, Polisher polisher) {
        start.flatMap(tour -> instance.sitesOf(tour.places())).ifPresent(sites -> {
            double seconds = polisher.lifetime(sites);
            if (seconds >= 0) {
                incumbent.start(sites, seconds);
            }
        });
        double longest = 0;
        for (int site : Bits.list(instance.usable())) {
            double seconds = instance.relaxations().alone(site);
            longest = Math.max(longest, seconds);
            Legs legs = instance.legs();
            if (legs.legal(site, legs.base()) && 2 * legs.direct(site, legs.base()) <= instance.maxLength()) {
                incumbent.offer(new int[] {site}, seconds);
            }
        }
        fixedSink = instance.complete() && longest > 0 ? OptionalDouble.of(longest) : OptionalDouble.empty();
    }

    private void collect(Instance instance, Polisher polisher, Engine engine) {
        if (instance.complete()) {
            bound = Math.min(bound, engine.bound());
        }
        double lifetime = incumbent.lifetime();
        if (lifetime > finishedLifetime) {
            finishedLifetime = lifetime;
            int[] stops = incumbent.pinned() ? incumbent.tour() : polisher.polish(incumbent.tour());
            Tour tour = polisher.withStays(stops);
            // The start tour stands if the instance lacks some of its stops and nothing beats it.
            if (best.isEmpty() || tour.lifetime() >= best.get().lifetime() * (1 - SMALLEST_GAP)) {
                best = Optional.of(checked(tour));
            }
        }
    }

    private void accept(Tour tour) {
        if (best.isEmpty() || tour.lifetime() * (1 - options.gap()) > best.get().lifetime()) {
            best = Optional.of(checked(tour));
        }
    }

    private Tour checked(Tour tour) {
        Audit audit = checker.check(tour, grace::isOver).orElseThrow(Clock.Stopped::new);
        if (!audit.valid()) {
            throw new IllegalStateException("The solver's tour failed the independent check: " + audit.violations());
        }
        return tour;
    }

    /** Reports when it is due. Checking a tour of a large network takes a while, and may use a tenth of the time. */
    private void report(Runnable update) {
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
        double lifetime = best.map(Tour::lifetime).orElse(0.0);
        // A bound within rounding of the lifetime is the lifetime.
        double limit = bound <= lifetime * (1 + 1e-11) ? lifetime : bound;
        Status status = Status.UNKNOWN;
        if (best.isPresent()) {
            status = limit - lifetime <= Math.max(SMALLEST_GAP, options.gap()) * limit
                    ? Status.OPTIMAL
                    : Status.FEASIBLE;
        }
        return new Plan(status, best, OptionalDouble.of(limit), fixedSink, List.of(), clock.elapsed(), ending);
    }
}
