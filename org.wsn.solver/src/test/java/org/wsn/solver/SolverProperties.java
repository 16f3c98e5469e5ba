package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Both methods against exhaustive enumeration, and what else holds for every answer. */
class SolverProperties {
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void searchAgreesWithEnumeration(@ForAll("seeds") long seed) {
        Plan plan = agrees(RandomProblems.of(seed, 8), ONE_THREAD);
        int stops = plan.tour().map(tour -> tour.stops().size()).orElse(0);
        Statistics.collect(Math.min(4, stops));
        Statistics.coverage(counts ->
                IntStream.rangeClosed(0, 4).forEach(size -> counts.check(size).percentage(share -> share > 5)));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void milpAgreesWithEnumeration(@ForAll("seeds") long seed, @ForAll Loops loops) {
        agrees(RandomProblems.of(seed, 6), ONE_THREAD.withMethod(Method.MILP).withLoops(loops));
    }

    @Property(seed = "6", shrinking = ShrinkingMode.OFF)
    void searchAgreesOverWideRangesOfValues(@ForAll("seeds") long seed) {
        agrees(RandomProblems.wide(seed, 7), ONE_THREAD);
    }

    @Property(tries = 400, seed = "7", shrinking = ShrinkingMode.OFF)
    void milpAgreesOverWideRangesOfValues(@ForAll("seeds") long seed, @ForAll Loops loops) {
        agrees(RandomProblems.wide(seed, 6), ONE_THREAD.withMethod(Method.MILP).withLoops(loops));
    }

    private static Plan agrees(Problem problem, SolveOptions options) {
        OptionalDouble best = new Exhaustive(problem).best();
        Plan plan = Solver.solve(problem, options);
        assertThat(plan.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(Solver.infeasibilities(problem)).isEqualTo(plan.infeasibilities());
        if (best.isPresent()) {
            assertThat(plan.lifetime().orElseThrow()).isCloseTo(best.getAsDouble(), withinPercentage(2e-4));
            assertThat(plan.bound().orElseThrow()).isGreaterThanOrEqualTo(best.getAsDouble() * (1 - 1e-7));
        }
        return plan;
    }

    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
    void noStopCanBeDroppedAndNoReversalShortens(@ForAll("seeds") long seed) {
        Problem problem = RandomProblems.of(seed, 16);
        Optional<Tour> answer = Solver.solve(problem, ONE_THREAD).tour();
        PlanChecker checker = new PlanChecker(problem);
        Exhaustive stays = new Exhaustive(problem);
        List<Stop> stops = answer.map(Tour::stops).orElse(List.of());
        for (int i = 0; i < stops.size(); i++) {
            List<Stop> fewer = new ArrayList<>(stops);
            fewer.remove(i);
            Tour shorter = new Tour(fewer);
            if (checker.check(shorter).valid()) {
                assertThat(stays.lifetime(shorter.sensors(), shorter.sensors(), fewer.size())
                                .orElseThrow())
                        .isLessThan(answer.orElseThrow().lifetime() * (1 - 1e-10));
            }
            for (int j = i + 1; j <= stops.size(); j++) {
                List<Stop> turned = new ArrayList<>(stops);
                Collections.reverse(turned.subList(i, j));
                Audit audit = checker.check(new Tour(turned));
                assertThat(audit.valid()
                                && audit.length()
                                        < checker.check(answer.orElseThrow()).length() - 1e-8)
                        .isFalse();
            }
        }
    }

    @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
    void rescaledProblemsGiveTheRescaledAnswer(@ForAll("seeds") long seed) {
        Problem problem = RandomProblems.of(seed, 14);
        double joules = Math.pow(2, new SplittableRandom(seed).nextInt(-16, 17));
        double metres = Math.pow(2, new SplittableRandom(seed + 1).nextInt(-5, 10));
        Radio radio = problem.network().radio();
        List<Sensor> sensors = problem.network().sensors().stream()
                .map(s -> Make.sensor(
                        s.name(),
                        new Point(
                                s.position().x() * metres,
                                s.position().y() * metres,
                                s.position().z() * metres),
                        s.energy() * joules,
                        s.rate(),
                        s.idle(),
                        s.buffer(),
                        s.stoppable()))
                .toList();
        Radio scaled = Make.radio(
                radio.range() * metres,
                radio.electronics(),
                radio.freeSpace() / Math.pow(metres, 2),
                radio.multipath() / Math.pow(metres, 4),
                radio.rebuild() * joules,
                radio.receiver());
        Mission mission = Make.mission(
                problem.mission().maxTour() * metres,
                OptionalDouble.of(problem.maxLeg() * metres),
                problem.mission().minSojourn() * joules,
                metres);
        Plan plan = Solver.solve(new Problem(new Network(new Point(0, 0), scaled, sensors), mission), ONE_THREAD);
        Plan original = Solver.solve(problem, ONE_THREAD);
        assertThat(plan.status()).isEqualTo(original.status());
        assertThat(plan.lifetime().orElse(0) / joules)
                .isCloseTo(original.lifetime().orElse(0), withinPercentage(2e-4));
    }

    @Property(tries = 600, seed = "5", shrinking = ShrinkingMode.OFF)
    void theValuesThatObstaclesNameAdmitATour(@ForAll("seeds") long seed) {
        Problem problem = RandomProblems.of(seed, 6);
        Map<Infeasibility.Limit, Infeasibility> found = Solver.infeasibilities(problem).stream()
                .collect(Collectors.toMap(Infeasibility::limit, obstacle -> obstacle));
        ToDoubleBiFunction<Infeasibility.Limit, Double> value =
                (limit, now) -> found.containsKey(limit) ? found.get(limit).needed() : now;
        Radio radio = problem.network().radio();
        List<Sensor> sensors = new ArrayList<>(problem.network().sensors());
        Optional.ofNullable(found.get(Infeasibility.Limit.NO_STOP))
                .map(Infeasibility::sensor)
                .ifPresent(j -> {
                    Sensor old = sensors.get(j);
                    sensors.set(
                            j,
                            Make.sensor(
                                    old.name(),
                                    old.position(),
                                    old.energy(),
                                    old.rate(),
                                    old.idle(),
                                    old.buffer(),
                                    true));
                });
        Infeasibility buffer = found.get(Infeasibility.Limit.BUFFER);
        Mission mission = Make.mission(
                value.applyAsDouble(
                        Infeasibility.Limit.MAX_TOUR, problem.mission().maxTour()),
                OptionalDouble.of(value.applyAsDouble(Infeasibility.Limit.MAX_LEG, problem.maxLeg())),
                value.applyAsDouble(
                        Infeasibility.Limit.MIN_SOJOURN, problem.mission().minSojourn()),
                buffer == null ? 1 : buffer.needed() / buffer.actual());
        Radio cheaper = Make.radio(
                radio.range(),
                radio.electronics(),
                radio.freeSpace(),
                radio.multipath(),
                value.applyAsDouble(Infeasibility.Limit.REBUILD, radio.rebuild()),
                radio.receiver());
        assertThat(Solver.solve(new Problem(new Network(new Point(0, 0), cheaper, sensors), mission), ONE_THREAD)
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }
}
