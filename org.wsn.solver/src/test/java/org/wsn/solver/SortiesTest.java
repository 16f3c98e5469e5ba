package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Status;

/** Sorties and wanted lifetimes, against exhaustive search in 60 digits. */
class SortiesTest {
    private static final SolveOptions ALONE = SolveOptions.defaults().withThreads(1);
    private static final int FIRST = Integer.getInteger("wsn.first", 0);

    /** The endurance is often so short that it decides where the data is handed over. */
    static Problem withSorties(long seed, int most) {
        Problem problem = RoundsTest.problem(seed, 5);
        SplittableRandom random = new SplittableRandom(seed * 17 + 3);
        Mission mission = problem.mission();
        double uploads = problem.uploadTime();
        double endurance = random.nextInt(3) == 0
                ? Double.POSITIVE_INFINITY
                : mission.maxTour() * random.nextDouble(0.3, 1)
                        + mission.minSojourn()
                        + uploads * random.nextDouble(0.2, 1);
        return problem.with(
                mission.withSorties(new Sorties(random.nextInt(1, most + 1), endurance, 30 * random.nextInt(3))));
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, 3, 1500", "MILP, 1, 150"})
    void sortiesGetTheLongestLifetimeOrAdviceThatAdmitsARound(Method method, int most, int networks) {
        Set<Object> seen = new HashSet<>();
        for (long seed = FIRST; seed < RandomProblems.count(networks); seed++) {
            Problem problem = withSorties(seed, most);
            double best = ExhaustiveRounds.lifetime(problem);
            Plan plan = Solver.solve(problem, ALONE.withMethod(method));
            assertThat(plan.status())
                    .as("seed %d: %s for %s", seed, plan, best)
                    .isEqualTo(best > 0 ? Status.OPTIMAL : Status.INFEASIBLE);
            if (best > 0) {
                assertThat(plan.lifetime().orElseThrow())
                        .as("seed %d", seed)
                        .isBetween(best * (1 - 1e-6), best * (1 + 1e-5));
                assertThat(plan.bound().orElseThrow()).as("seed %d", seed).isGreaterThanOrEqualTo(best * (1 - 1e-9));
                seen.add(plan.tour().orElseThrow().trips().size());
            } else {
                assertAdviceHelps(seed, problem, plan, seen);
            }
        }
        assertThat(seen).contains(most, Infeasibility.Limit.SORTIES, Infeasibility.Limit.ENDURANCE);
    }

    static void assertAdviceHelps(long seed, Problem problem, Plan plan, Set<Object> seen) {
        assertThat(plan.infeasibilities())
                .as("seed %d", seed)
                .isNotEmpty()
                .allSatisfy(cause -> seen.add(cause.limit()));
        Advice.followed(problem, plan.infeasibilities())
                .ifPresent(mended -> assertThat(ExhaustiveRounds.lifetime(mended))
                        .as("seed %d: %s", seed, plan)
                        .isGreaterThan(mended.mission().minLifetime().orElse(0) * (1 - 1e-6)));
    }

    private static Problem wanting(Problem problem, double longest, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Mission mission =
                problem.mission().withMinLifetime((longest > 0 ? longest : 1000) * random.nextDouble(0.3, 1.15));
        return problem.with(random.nextInt(3) == 0 ? mission.withMaxTour(Double.POSITIVE_INFINITY) : mission);
    }

    static void assertShortest(long seed, Plan plan, OptionalDouble shortest) {
        assertThat(plan.status())
                .as("seed %d: %s for %s", seed, plan, shortest)
                .isEqualTo(shortest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(plan.bound()).isEmpty();
        shortest.ifPresent(metres -> {
            assertThat(plan.length().orElseThrow()).as("seed %d", seed).isCloseTo(metres, within(1e-6 * metres + 1e-9));
            assertThat(plan.lengthBound().orElseThrow()).as("seed %d", seed).isLessThanOrEqualTo(metres + 1e-9);
        });
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, 3, 1000", "MILP, 1, 150"})
    void aWantedLifetimeGetsTheShortestRound(Method method, int most, int networks) {
        Set<Object> seen = new HashSet<>();
        for (long seed = FIRST; seed < RandomProblems.count(networks); seed++) {
            Problem plain = withSorties(seed, most);
            Problem problem =
                    wanting(plain, Solver.solve(plain, ALONE).lifetime().orElse(0), seed);
            Plan plan = Solver.solve(problem, ALONE.withMethod(method));
            assertShortest(
                    seed,
                    plan,
                    ExhaustiveRounds.shortest(
                            problem, problem.mission().minLifetime().orElseThrow()));
            seen.add(plan.status());
            if (plan.tour().isEmpty()) {
                assertAdviceHelps(seed, problem, plan, seen);
            }
        }
        assertThat(seen).contains(Status.OPTIMAL, Infeasibility.Limit.MIN_LIFETIME);
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, 1500", "MILP, 150"})
    void aWantedLifetimeGetsTheShortestParkedTour(Method method, int networks) {
        int blamed = 0;
        for (long seed = FIRST; seed < RandomProblems.count(networks); seed++) {
            Problem plain = RandomProblems.of(seed, 6);
            Problem problem =
                    wanting(plain, Solver.solve(plain, ALONE).lifetime().orElse(0), seed);
            Plan plan = Solver.solve(problem, ALONE.withMethod(method));
            assertShortest(
                    seed,
                    plan,
                    new Exhaustive(problem)
                            .shortest(problem.mission().minLifetime().orElseThrow()));
            for (Infeasibility cause : plan.infeasibilities()) {
                if (cause.limit() == Infeasibility.Limit.MIN_LIFETIME) {
                    blamed++;
                    assertThat(cause.needed())
                            .as("seed %d", seed)
                            .isCloseTo(new Exhaustive(problem).best().orElseThrow(), withinPercentage(2e-4));
                }
            }
        }
        assertThat(blamed).isPositive();
    }

    @Test
    void ofEqualLifetimesTheRoundWithFewestTripsAndThenTheShortestIsTaken() {
        List<Sensor> loggers = Stream.of(new Point(100, 0), new Point(100, 60), new Point(-100, 0), new Point(-100, 60))
                .map(at -> new Sensor("at" + at, at, 50, 1, 0, Double.POSITIVE_INFINITY, true, false))
                .toList();
        Plan plan = Solver.solve(new Problem(
                new Network(new Point(0, 0), Radio.DEFAULT, loggers),
                Mission.of(430).withEvery(86_400).withSorties(Sorties.ONE.withMost(4))));
        assertThat(plan.tour().orElseThrow().trips()).hasSize(2);
        assertThat(plan.length().orElseThrow()).isCloseTo(2 * (160 + Math.hypot(100, 60)), within(1e-9));
    }
}
