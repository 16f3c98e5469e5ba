package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Violation;
import org.wsn.solver.check.Violation.Rule;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Missions in rounds, against exhaustive search in 60 digits. */
class RoundsTest {
    private static final SolveOptions ALONE = SolveOptions.defaults().withThreads(1);

    /** With islands, sensors that do not relay, tight buffers and short periods; every third has wide ranges. */
    static Problem problem(long seed) {
        return problem(seed, 6);
    }

    static Problem problem(long seed, int most) {
        Problem plain = seed % 3 == 0 ? RandomProblems.wide(seed, most) : RandomProblems.of(seed, most);
        SplittableRandom random = new SplittableRandom(seed * 31 + 7);
        double every = new double[] {300, 900, 21_600}[random.nextInt(3)];
        double all =
                plain.network().sensors().stream().mapToDouble(Sensor::rate).sum();
        boolean tight = random.nextInt(3) == 0;
        List<Sensor> sensors = plain.network().sensors().stream()
                .map(each -> new Sensor(
                        each.name(),
                        each.position(),
                        each.energy(),
                        each.rate(),
                        each.idle(),
                        tight ? every * all * random.nextDouble(0.1, 0.9) : Double.POSITIVE_INFINITY,
                        each.stoppable(),
                        random.nextInt(6) > 0))
                .toList();
        Radio old = plain.network().radio();
        Radio radio = Make.radio(
                old.range() * (random.nextInt(3) == 0 ? 0.6 : 1),
                old.electronics(),
                old.freeSpace(),
                old.multipath(),
                old.rebuild(),
                old.receiver(),
                all * random.nextDouble(2, 100));
        return new Problem(
                new Network(plain.network().base(), radio, sensors),
                Make.mission(plain.mission().maxTour(), plain.mission().maxLeg(), 40 * random.nextInt(3), 1)
                        .withEvery(every));
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, 2000", "MILP, 400"})
    void eachMethodAgreesWithExhaustiveSearch(Method method, int networks) {
        Map<Status, Integer> seen = new EnumMap<>(Status.class);
        for (long seed = 0; seed < RandomProblems.count(networks); seed++) {
            Problem problem = problem(seed);
            double best = ExhaustiveRounds.lifetime(problem);
            Plan plan = Solver.solve(problem, ALONE.withMethod(method));
            seen.merge(plan.status(), 1, Integer::sum);
            assertThat(plan.status())
                    .as("seed %d: %s for %s", seed, plan, best)
                    .isEqualTo(best > 0 ? Status.OPTIMAL : Status.INFEASIBLE);
            if (best > 0) {
                assertThat(plan.lifetime().orElseThrow()).as("seed %d", seed).isCloseTo(best, withinPercentage(1e-4));
                assertThat(plan.bound().orElseThrow()).as("seed %d", seed).isGreaterThanOrEqualTo(best * (1 - 1e-9));
                assertThat(Solver.infeasibilities(problem)).isEmpty();
            } else {
                assertThat(plan.infeasibilities()).as("seed %d", seed).isNotEmpty();
                Advice.followed(problem, plan.infeasibilities())
                        .ifPresent(mended -> assertThat(ExhaustiveRounds.lifetime(mended))
                                .as(plan.toString())
                                .isPositive());
            }
        }
        assertThat(seen.values()).hasSize(2).allMatch(count -> count > RandomProblems.count(networks) / 10);
    }

    /** Every sensor is an island, so the tour is a travelling salesman's, and the shortest is the convex polygon. */
    @Test
    void forcedStopsGetTheirShortestTourOrAProofThatThereIsNone() {
        List<Sensor> ring = IntStream.range(0, 60)
                .mapToObj(j -> Sensor.at(
                        "n" + j, 1000 * Math.cos(j * 7 * Math.PI / 30), 1000 * Math.sin(j * 7 * Math.PI / 30)))
                .toList();
        Network network = new Network(ring.get(0).position(), Radio.DEFAULT, ring);
        double around = 60 * 2000 * Math.sin(Math.PI / 60);
        assertThat(Solver.solve(new Problem(network, Mission.of(around * 1.0001).withEvery(86_400)))
                        .status())
                .isEqualTo(Status.OPTIMAL);
        assertThat(Solver.infeasibilities(
                        new Problem(network, Mission.of(around * 0.99).withEvery(86_400))))
                .singleElement()
                .satisfies(cause -> assertThat(cause.needed()).isCloseTo(around, withinPercentage(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void forcedStopsInGroupsAreRuledOutWithoutASearch(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] centres = random.doubles(14, 0, 4000).toArray();
        List<Sensor> loggers = IntStream.range(0, 100)
                .mapToObj(j -> Sensor.at(
                        "n" + j, centres[j % 7] + random.nextDouble(300), centres[7 + j % 7] + random.nextDouble(300)))
                .map(each -> new Sensor(each.name(), each.position(), 50, 1, 0, Double.POSITIVE_INFINITY, true, false))
                .toList();
        Radio old = Radio.DEFAULT;
        Radio radio = Make.radio(1, old.electronics(), old.freeSpace(), old.multipath(), old.rebuild(), old.receiver());
        DoubleFunction<List<Infeasibility>> causes = metres -> Solver.infeasibilities(new Problem(
                new Network(new Point(0, 0), radio, loggers), Mission.of(metres).withEvery(86_400)));
        double drivable = causes.apply(1).get(0).needed();

        assertThat(causes.apply(drivable)).isEmpty();
        assertThat(causes.apply(drivable * 0.975)).isNotEmpty();
    }

    @Test
    void aNetworkTooLargeForTheLpGetsACheckedTourAndABound() {
        List<Sensor> lattice = IntStream.range(0, 625)
                .mapToObj(j -> Sensor.at("n" + j, 30 * (j % 25), 30 * (j / 25)))
                .toList();
        Problem problem = new Problem(
                new Network(new Point(0, 0), Radio.DEFAULT, lattice),
                Mission.of(200).withEvery(21_600));
        AtomicBoolean found = new AtomicBoolean();
        Plan plan = Solver.solve(
                problem, ALONE, found::get, state -> found.set(state.gap().orElse(1) < 0.9));
        assertThat(new PlanChecker(problem).check(plan.tour().orElseThrow()).valid())
                .isTrue();
        assertThat(plan.bound().orElseThrow()).isBetween(plan.lifetime().orElseThrow(), 50 / (40 * 50e-9) / 10);
    }

    @Test
    void theCheckerFindsEachFaultOfARound() {
        Sensor logger = new Sensor("c", new Point(70, 0), 50, 40, 0, 40_000, true, false);
        Problem problem = new Problem(
                new Network(
                        new Point(0, 0), Radio.DEFAULT, List.of(Sensor.at("a", 10, 0), Sensor.at("b", 40, 0), logger)),
                Mission.of(200).withEvery(1000));
        BiFunction<Stop, Routing, List<Rule>> broken = (stop, routing) -> new PlanChecker(problem)
                .check(new Tour(List.of(stop), Optional.of(routing))).violations().stream()
                        .map(Violation::rule)
                        .toList();
        List<Flow> chain = List.of(new Flow(2, 1, 40), new Flow(1, 0, 80));
        List<Flow> atA = List.of(new Flow(0, 0, 120));
        // The first to die is a, which receives 80 bit/s and hands over 120.
        double life = 50 / (120 * 50e-9 + 80 * 50e-9);
        assertThat(broken.apply(new Stop(0, 0.48), new Routing(chain, atA, life)))
                .isEmpty();
        assertThat(broken.apply(new Stop(0, 0.48), new Routing(chain, atA, life * 1.001)))
                .containsExactly(Rule.BATTERY_OVERDRAWN);
        assertThat(broken.apply(new Stop(0, 0.47), new Routing(chain, atA, 1))).containsExactly(Rule.UPLOAD_UNFINISHED);
        assertThat(broken.apply(new Stop(0, 990), new Routing(chain, atA, 1))).containsExactly(Rule.ROUND_TOO_LONG);
        assertThat(broken.apply(new Stop(1, 1), new Routing(chain, atA, 1))).containsExactly(Rule.UPLOAD_UNHEARD);
        assertThat(broken.apply(new Stop(0, 1), new Routing(chain, List.of(new Flow(0, 0, 119)), 1)))
                .containsExactly(Rule.UNBALANCED);
        assertThat(broken.apply(new Stop(0, 1), new Routing(List.of(new Flow(2, 0, 40), new Flow(1, 0, 40)), atA, 1)))
                .containsExactly(Rule.LINK_TOO_LONG);
        assertThat(broken.apply(
                        new Stop(2, 1),
                        new Routing(List.of(new Flow(0, 1, 40), new Flow(1, 2, 80)), List.of(new Flow(2, 2, 120)), 1)))
                .containsExactly(Rule.FORBIDDEN_RELAY, Rule.BUFFER_OVERFLOWS);
    }
}
