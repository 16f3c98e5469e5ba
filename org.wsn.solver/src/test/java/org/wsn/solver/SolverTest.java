package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.milp.Row;
import org.wsn.solver.model.Ending;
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

/** The entry point: stopping, progress, starts, threads and refusals. */
class SolverTest {
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);
    private static final Problem HARD = RandomProblems.field(300, 600);
    private static final Problem EASY = RandomProblems.field(49, 170);

    @Test
    void oneSensorLivesOnItsOwnData() {
        Plan plan = Solver.solve(new Problem(
                new Network(new Point(0, 0), Radio.DEFAULT, List.of(Sensor.at("a", 10, 0))), Mission.of(20)));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.lifetime().orElseThrow()).isCloseTo(50 / (50e-9 * 40), within(1e-3));
        assertThat(plan.fixedSink()).isEqualTo(plan.lifetime());
    }

    @Test
    void aStopKeepsTheBestTourWhileLifetimesRiseAndBoundsFall() {
        List<Plan> reports = new ArrayList<>();
        Plan plan = Solver.solve(
                HARD,
                SolveOptions.defaults(),
                () -> reports.stream()
                                .filter(report -> report.fixedSink().isPresent())
                                .count()
                        > 10,
                reports::add);
        reports.add(plan);
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(new PlanChecker(HARD).check(plan.tour().orElseThrow()).valid())
                .isTrue();
        assertThat(plan.lifetime().orElseThrow())
                .isGreaterThan(2 * plan.fixedSink().orElseThrow())
                .isLessThan(plan.bound().orElseThrow());
        assertThat(reports.stream().map(report -> (float) report.lifetime().orElse(0)))
                .isSorted();
        assertThat(reports.stream().map(report -> -report.bound().orElseThrow()))
                .isSorted();
    }

    /** No machine proves this in a millisecond. */
    @Test
    void aTimeLimitHoldsBesideAWorkLimit() {
        Plan plan = Solver.solve(
                RandomProblems.field(400, 400),
                ONE_THREAD.withWorkLimit(Long.MAX_VALUE).withTimeLimit(Duration.ofMillis(1)));
        assertThat(plan.ending()).isIn(Ending.TIME_LIMIT, Ending.TOO_MANY_STOPS);
    }

    @Test
    void aWorkLimitLiftsOnlyTheDefaults() {
        SolveOptions counted = SolveOptions.defaults().withWorkLimit(5);
        assertThat(counted.timeLimit()).isEqualTo(SolveOptions.NO_TIME_LIMIT);
        assertThat(counted.threads()).isOne();
        assertThat(SolveOptions.defaults()
                        .withThreads(3)
                        .withTimeLimit(Duration.ofSeconds(60))
                        .withWorkLimit(5))
                .extracting(SolveOptions::threads, SolveOptions::timeLimit)
                .containsExactly(3, Duration.ofSeconds(60));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aLimitClaimsNoProof(Method method) {
        Plan plan = Solver.solve(
                RandomProblems.field(120, 400), ONE_THREAD.withMethod(method).withWorkLimit(100));
        assertThat(plan.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
        assertThat(plan.ending()).isEqualTo(method == Method.MILP ? Ending.MILP_UNFINISHED : Ending.WORK_LIMIT);
        assertThat(plan.bound().orElseThrow()).isGreaterThan(plan.lifetime().orElse(0));
    }

    @Test
    void preparationCanBeCancelled() {
        Plan plan = Solver.solve(HARD, ONE_THREAD, () -> true, ProgressListener.NONE);
        assertThat(plan.status()).isEqualTo(Status.UNKNOWN);
        assertThat(plan.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(plan.bound()).hasValue(50 / (50e-9 * 40));
    }

    /** The stop condition counts its calls, so this holds on a machine of any speed. */
    @Test
    void aTourIsSecuredBeforeTheLinksAreSorted() {
        Network dense = new Network(
                new Point(0, 0),
                Radio.DEFAULT,
                IntStream.range(0, 4000)
                        .mapToObj(j -> Sensor.at("n" + j, j % 64 / 4.0, j / 256.0))
                        .toList());
        AtomicInteger asked = new AtomicInteger();
        Plan plan = Solver.solve(
                new Problem(dense, Mission.of(100)),
                ONE_THREAD,
                () -> asked.incrementAndGet() > 10,
                ProgressListener.NONE);
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        Mission year = Make.mission(100, OptionalDouble.empty(), 3.2e7, 1);
        assertThat(Solver.infeasibilities(new PlanChecker(new Problem(dense, year)), () -> asked.incrementAndGet() > 30)
                        .orElseThrow())
                .extracting(Infeasibility::limit)
                .containsExactly(Infeasibility.Limit.MIN_SOJOURN);
    }

    @Test
    void oneThreadRepeatsItselfAndManyAgreeWithIt() {
        Plan first = Solver.solve(EASY, ONE_THREAD);
        assertThat(Solver.solve(EASY, ONE_THREAD, StopCondition.NEVER, report -> {})
                        .tour())
                .isEqualTo(first.tour());
        Plan parallel = Solver.solve(EASY, ONE_THREAD.withThreads(4));
        assertThat(parallel.status()).isEqualTo(Status.OPTIMAL);
        assertThat(parallel.lifetime().orElseThrow()).isCloseTo(first.lifetime().orElseThrow(), withinPercentage(1e-4));
    }

    @Test
    void anOptimalStartIsKeptAndAnImpossibleOneIgnored() {
        Tour best = Solver.solve(EASY, ONE_THREAD).tour().orElseThrow();
        List<Stop> backwards = new ArrayList<>(best.stops());
        Collections.reverse(backwards);
        assertThat(Solver.solve(EASY, ONE_THREAD.withStart(new Tour(backwards)))
                        .tour()
                        .orElseThrow()
                        .sensors())
                .isEqualTo(new Tour(backwards).sensors());
        for (List<Stop> stops : List.of(
                List.<Stop>of(),
                List.of(new Stop(999, 1)),
                List.of(new Stop(0, 1e9), new Stop(48, 1)),
                List.of(new Stop(24, 1), new Stop(24, 1)))) {
            assertThat(Solver.solve(EASY, ONE_THREAD.withStart(new Tour(stops)))
                            .lifetime()
                            .orElseThrow())
                    .isCloseTo(best.lifetime(), withinPercentage(1e-4));
        }
    }

    @Test
    void aWideGapReportsTheBoundThatItSettledFor() {
        double best = Solver.solve(EASY, ONE_THREAD).lifetime().orElseThrow();
        Plan rough = Solver.solve(EASY, ONE_THREAD.withGap(0.3));
        assertThat(rough.status()).isEqualTo(Status.OPTIMAL);
        assertThat(rough.gap().orElseThrow()).isBetween(0.01, 0.3);
        assertThat(rough.bound().orElseThrow()).isGreaterThanOrEqualTo(best);
    }

    @Test
    void refusesADisconnectedNetworkAndTooManyLoops() {
        Network apart =
                new Network(new Point(0, 0), Radio.DEFAULT, List.of(Sensor.at("a", 0, 0), Sensor.at("b", 36, 0)));
        assertThatThrownBy(() -> Solver.solve(new Problem(apart, Mission.of(100))))
                .hasMessageContaining("no chain of links joins b to a");
        assertThatThrownBy(() -> Formulations.withAllLoops(RandomProblems.field(49, 400), 1))
                .isInstanceOf(ModelTooLargeException.class)
                .hasMessageContaining("too many loops");
    }

    @Test
    void theMatricesOfATriangleHaveThePapersRows() {
        Network triangle = new Network(
                new Point(0, 0),
                Radio.DEFAULT,
                List.of(Sensor.at("a", 10, 0), Sensor.at("b", 0, 11), Sensor.at("c", 10, 10)));
        Matrices matrices =
                Formulations.withAllLoops(new Problem(triangle, Make.mission(100, OptionalDouble.empty(), 60, 1)), 1);
        assertThat(matrices.columns()).hasSize(12 + 3 + 3);
        assertThat(matrices.rows().stream().collect(Collectors.groupingBy(Row::kind, Collectors.counting())))
                .isEqualTo(Map.of(
                        Row.Kind.ENERGY,
                        3L,
                        Row.Kind.BALANCE,
                        3L,
                        Row.Kind.BASE,
                        2L,
                        Row.Kind.ENTRY,
                        3L,
                        Row.Kind.MIN_STAY,
                        3L,
                        Row.Kind.STAY_AT_STOP,
                        3L,
                        Row.Kind.LENGTH,
                        1L,
                        Row.Kind.LOOP,
                        4L));
    }
}
