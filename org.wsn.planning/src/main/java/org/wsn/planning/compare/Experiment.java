package org.wsn.planning.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.planning.solve.Gateway;
import org.wsn.solver.Baselines;
import org.wsn.solver.ProgressListener;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** The results of all strategies on some networks, in the order of the networks. */
public record Experiment(List<Result> results) {
    /** The units of work that the search for the best tour gets, unless the user sets a limit. */
    public static final long USUAL_WORK = 3000;
    /** The simple strategies have no answer until they end, and so get so many times the limits of the search. */
    private static final double PATIENCE = 10;

    /**
     * One network of an experiment.
     *
     * @param group the networks of one group are averaged
     * @param seed that of its random tour
     * @param mission reads or generates it
     */
    public record Subject(String network, Group group, long seed, Supplier<MissionModel> mission) {}

    /** Generated networks of one size and tour limit. Files all have {@link #FILES}. */
    public record Group(int sensors, double maxTour) {
        public static final Group FILES = new Group(0, 0);
    }

    /**
     * What one strategy gives on one network.
     *
     * @param status that of a solve or a written tour; for the others feasible, or none without a tour
     * @param bound for the best tour, the proven limit on every lifetime
     */
    public record Result(
            Subject subject,
            int sensors,
            Strategy strategy,
            String status,
            OptionalDouble lifetime,
            OptionalDouble length,
            OptionalDouble bound) {}

    /**
     * Runs each network on a thread of its own. With a limit on work, the results are the same on every run. After a stop, the networks
     * that were finished are returned.
     *
     * @param progress gets the number of the networks that are done, on any thread
     */
    public static Experiment run(
            List<Subject> subjects, SolveOptions options, StopCondition stop, IntConsumer progress) {
        ExecutorService threads = Executors.newFixedThreadPool(options.cores());
        AtomicInteger done = new AtomicInteger();
        try {
            List<CompletableFuture<List<Result>>> running = subjects.stream()
                    .map(subject -> CompletableFuture.supplyAsync(
                            () -> {
                                List<Result> results =
                                        stop.shouldStop() ? List.of() : compare(subject, options.withThreads(1), stop);
                                progress.accept(done.incrementAndGet());
                                return stop.shouldStop() ? List.<Result>of() : results;
                            },
                            threads))
                    .toList();
            return new Experiment(
                    running.stream().flatMap(results -> results.join().stream()).toList());
        } finally {
            threads.shutdownNow();
        }
    }

    private static List<Result> compare(Subject subject, SolveOptions options, StopCondition stop) {
        MissionModel mission = subject.mission.get();
        Problem problem = mission.problem();
        SolveOptions patient = options.withShare(PATIENCE);
        Map<Strategy, Optional<Tour>> tours = new EnumMap<>(Map.of(
                Strategy.RANDOM,
                Baselines.random(problem, subject.seed, patient, stop),
                Strategy.GREEDY,
                Baselines.greedy(problem, patient, stop)));
        if (problem.inRounds()) {
            tours.put(Strategy.RENDEZVOUS, Baselines.rendezvous(problem, patient, stop));
        }
        PlanChecker checker = new PlanChecker(problem);
        mission.former()
                .ifPresent(any -> tours.put(
                        Strategy.WRITTEN,
                        written(mission, stop)
                                .filter(tour -> checker.check(tour).valid())));
        SolveOptions started = tours.values().stream()
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Tour::lifetime))
                .map(options::withStart)
                .orElse(options);
        Plan best = Solver.solveWith(checker, started, stop, ProgressListener.NONE);
        int sensors = problem.network().size();
        OptionalDouble none = OptionalDouble.empty();
        List<Result> results = new ArrayList<>();
        for (Strategy fixed : List.of(Strategy.FIXED, Strategy.GATEWAY)) {
            OptionalDouble seconds =
                    Solver.fixedSink(fixed == Strategy.FIXED ? problem : Gateway.withOwnRadio(problem), patient, stop);
            results.add(new Result(
                    subject, sensors, fixed, seconds.isPresent() ? "feasible" : "none", seconds, none, none));
        }
        tours.forEach((strategy, tour) -> results.add(new Result(
                subject,
                sensors,
                strategy,
                tour.isPresent() ? "feasible" : strategy == Strategy.WRITTEN ? "invalid" : "none",
                tour.stream().mapToDouble(Tour::lifetime).findAny(),
                tour.stream()
                        .mapToDouble(found -> checker.checkRoute(found).length())
                        .findAny(),
                none)));
        results.add(new Result(
                subject, sensors, Strategy.BEST, best.status().word(), best.lifetime(), best.length(), best.bound()));
        return results;
    }

    /** With its own stays or routes. A round that was written without routes gets the best ones. */
    private static Optional<Tour> written(MissionModel mission, StopCondition stop) {
        boolean unrouted = mission.problem().inRounds()
                && mission.former()
                        .flatMap(former -> former.remains().routing())
                        .isEmpty();
        return unrouted
                ? mission.stops().flatMap(stops -> Solver.withBestStays(mission.problem(), stops, stop))
                : mission.written().map(Itinerary::tour).or(mission::unchecked);
    }

    public List<Group> groups() {
        return results.stream().map(result -> result.subject.group).distinct().toList();
    }

    /** The strategies that some network has a result for. */
    public List<Strategy> strategies() {
        return results.stream().map(Result::strategy).distinct().sorted().toList();
    }

    public List<Result> of(Group group, Strategy strategy) {
        return results.stream()
                .filter(result -> result.subject.group.equals(group) && result.strategy == strategy)
                .toList();
    }

    /** The mean lifetime of a strategy in a group, over the networks in which it has one. */
    public Optional<Mean> lifetime(Group group, Strategy strategy) {
        return Mean.of(of(group, strategy).stream().flatMapToDouble(result -> result.lifetime.stream()));
    }

    /** The same for its lifetime as a share of the best tour's. */
    public Optional<Mean> share(Group group, Strategy strategy) {
        Map<Subject, OptionalDouble> best =
                of(group, Strategy.BEST).stream().collect(Collectors.toMap(Result::subject, Result::lifetime));
        return Mean.of(of(group, strategy).stream()
                .flatMapToDouble(result -> result.lifetime.stream()
                        .flatMap(seconds -> best.getOrDefault(result.subject, OptionalDouble.empty()).stream()
                                .map(longest -> seconds / longest))));
    }
}
