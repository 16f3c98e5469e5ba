package org.wsn.planning.advise;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Tour;

/** Tries each kind of change on a mission, several at a time, and ranks those that buy something. */
public final class Advisor {
    /** The units of work for a network of up to a hundred sensors. A larger one gets more, by the root of its size. */
    private static final double WORK = 12_000;

    /** A short time limit gets less work: a unit for so many nanoseconds. */
    private static final double NANOS_PER_UNIT = 1e6;

    private static final double PRESENT = 0.15;
    private static final double SHORTENING = 0.12;
    /** The share of the time limit after which trials are stopped, which leaves them time to check their tours. */
    private static final double LAST_CALL = 0.9;
    /** A change must gain this share of the score, and a saving may lose this share. */
    private static final double GAIN = 0.005;

    private static final double LOSS = 0.01;
    /** A shorter tour is worth naming up to this share of the length. */
    private static final double SHORTER = 0.98;

    private final Bench bench;

    /** What came of one lever. Without an item, it either buys nothing or was cut short. */
    private record Outcome(Lever lever, Optional<Advice.Item> item, boolean cutShort) {}

    private Advisor(Bench bench) {
        this.bench = bench;
    }

    /**
     * The advice for a mission of a text. Unless the time limit or the condition ends it, it is the same on every run.
     *
     * @param progress gets a line for the user whenever a kind of change has been tried, on any thread
     */
    public static Advice advise(
            Analysis file, String name, SolveOptions options, StopCondition cancelled, Consumer<String> progress)
            throws InputException {
        long start = System.nanoTime();
        double patience = LAST_CALL * options.timeLimit().toSeconds() * 1e9
                + LAST_CALL * options.timeLimit().toNanosPart();
        StopCondition stop = () -> cancelled.shouldStop() || System.nanoTime() - start > patience;
        MissionModel mission = Missions.find(file, name);
        long work = options.workLimit().orElse((long) Math.min(
                WORK * Math.sqrt(Math.max(1, mission.problem().network().size() / 100.0)),
                Math.max(1, patience / NANOS_PER_UNIT)));
        SolveOptions each = options.withTimeLimit(SolveOptions.NO_TIME_LIMIT)
                .withWorkLimit(work)
                .withThreads(1);
        progress.accept("solving the mission as it is");
        Answer present = Missions.solve(mission, each.withShare(PRESENT), stop, state -> {});
        Analysis bare = Wsn.analyse(
                Edit.apply(
                        file.text(),
                        file.syntax().tours().stream()
                                .map(tour -> new Edit(tour.span(), ""))
                                .toList()),
                file.folder(),
                Duration.ZERO);
        ExecutorService threads = Executors.newFixedThreadPool(options.cores());
        try {
            return new Advisor(new Bench(bare, Missions.find(bare, name), present, each, stop)).rank(threads, progress);
        } finally {
            threads.shutdownNow();
        }
    }

    private Advice rank(Executor threads, Consumer<String> progress) {
        SettingLevers settings = new SettingLevers(bench);
        Optional<Itinerary> present = bench.present().tour();
        List<Lever> gains = Stream.of(
                        Stream.of(RelayLever.of(bench), BatteryLever.of(bench)),
                        settings.remedy(bench.present().plan().infeasibilities()).stream(),
                        settings.gains().stream())
                .flatMap(some -> some)
                .filter(lever -> !lever.label().isEmpty())
                .toList();
        List<Lever> savings = present.stream()
                .flatMap(tour -> settings.savings(tour, (1 - LOSS) * tour.lifetime()).stream())
                .filter(lever -> !lever.label().isEmpty())
                .toList();
        AtomicInteger done = new AtomicInteger();
        List<CompletableFuture<Outcome>> running = Stream.concat(gains.stream(), savings.stream())
                .map(lever -> CompletableFuture.supplyAsync(
                        () -> {
                            Optional<Advice.Item> item = bench.stop().shouldStop()
                                    ? Optional.empty()
                                    : savings.contains(lever) ? strongest(lever) : mildest(lever);
                            progress.accept("tried " + lever.label() + " (" + done.incrementAndGet() + " of "
                                    + (gains.size() + savings.size()) + ")");
                            return new Outcome(lever, item, bench.stop().shouldStop());
                        },
                        threads))
                .toList();
        return ranked(running.stream().map(CompletableFuture::join).toList());
    }

    private Advice ranked(List<Outcome> outcomes) {
        Answer present = bestPresent(outcomes);
        List<Advice.Item> items = outcomes.stream()
                .flatMap(outcome -> outcome.item.stream())
                .filter(item -> present.tour()
                        .map(now -> item.saving()
                                ? keeps(item.tour(), now)
                                : item.tour().score() > now.score() + GAIN * Math.abs(now.score()))
                        .orElse(true))
                .sorted(Comparator.comparing(Advice.Item::saving)
                        .thenComparingDouble(item -> item.saving() ? 0 : -score(item.tour())))
                .toList();
        Map<Boolean, List<String>> others = outcomes.stream()
                .filter(outcome -> outcome.item.filter(items::contains).isEmpty())
                .collect(Collectors.partitioningBy(
                        Outcome::cutShort, Collectors.mapping(outcome -> outcome.lever.label(), Collectors.toList())));
        return new Advice(
                bench.mission().name(),
                present,
                items,
                others.getOrDefault(false, List.of()),
                others.getOrDefault(true, List.of()));
    }

    /** A trial may owe its gain to a luckier search. If its stops do better without the change too, they are the present answer. */
    private Answer bestPresent(List<Outcome> outcomes) {
        Answer present = bench.present();
        PlanChecker checker = new PlanChecker(bench.problem());
        for (Advice.Item item :
                outcomes.stream().flatMap(outcome -> outcome.item.stream()).toList()) {
            Optional<Itinerary> now = present.tour();
            Optional<Tour> better = Optional.of(item.tour().tour())
                    .filter(any -> bench.present().plan().status() == Status.FEASIBLE
                            && item.tour().problem().places() == bench.problem().places())
                    .flatMap(stops -> Solver.withBestStays(bench.problem(), stops, bench.stop()))
                    .filter(tour -> checker.check(tour).valid()
                            && bench.problem()
                                            .mission()
                                            .objective()
                                            .score(
                                                    tour.lifetime(),
                                                    checker.check(tour).length())
                                    > now.orElseThrow().score());
            if (better.isPresent()) {
                Answer again = Missions.solve(
                        bench.mission(),
                        bench.options().withShare(Bench.TRIAL).withStart(better.get()),
                        bench.stop(),
                        state -> {});
                present = again.tour()
                                .filter(tour -> tour.score() > now.orElseThrow().score())
                                .isPresent()
                        ? again
                        : present;
            }
        }
        return present;
    }

    /** By the mission's own objective, whatever a change has made of that. */
    private double score(Itinerary tour) {
        return bench.problem()
                .mission()
                .objective()
                .score(tour.lifetime(), tour.audit().length());
    }

    private boolean keeps(Itinerary tour, Itinerary present) {
        return score(tour) >= present.score() - (LOSS + 1e-6) * Math.abs(present.score());
    }

    /** The first step, or for a mission without a tour the first that admits one. */
    private Optional<Advice.Item> mildest(Lever lever) {
        return lever.steps().get().stream()
                .limit(bench.tour().isPresent() ? 1 : Long.MAX_VALUE)
                .flatMap(
                        step -> bench
                                .solve(step, Bench.TRIAL)
                                .map(tour -> new Advice.Item(lever.kind(), step, tour, false))
                                .stream())
                .findFirst();
    }

    /** The strongest step that keeps the lifetime, found by halving. */
    private Optional<Advice.Item> strongest(Lever lever) {
        Itinerary present = bench.present().tour().orElseThrow();
        List<Proposal> steps = lever.steps().get();
        boolean shortening = lever.kind().equals("shorter");
        Optional<Advice.Item> best = Optional.empty();
        for (int low = 0, high = steps.size(); low < high; ) {
            int middle = (low + high) / 2;
            Optional<Advice.Item> item = bench.solve(steps.get(middle), shortening ? SHORTENING : Bench.TRIAL)
                    .filter(tour -> keeps(tour, present)
                            && (!shortening
                                    || tour.audit().length()
                                            < SHORTER * present.audit().length()))
                    .map(tour -> new Advice.Item(lever.kind(), steps.get(middle), tour, true));
            best = item.isPresent() ? item : best;
            low = item.isPresent() ? middle + 1 : low;
            high = item.isPresent() ? high : middle;
        }
        return best;
    }
}
