package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Motion;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Vehicle;
import org.wsn.solver.model.Zone;

/** Flights over hills, gaps and zones, against exhaustive search. */
class FlightTimeTest {
    private static final SolveOptions ALONE = SolveOptions.defaults().withThreads(1);

    /** Some places lie under the ground, and the endurance mostly binds. */
    static Problem flight(long seed, int sorties) {
        SplittableRandom random = new SplittableRandom(seed);
        Hills hills = Hills.random(random, random.nextInt(8), Math.max(0, random.nextInt(-2, 4)));
        List<Sensor> sensors = new ArrayList<>();
        while (sensors.size() < 5) {
            double x = random.nextDouble(-60, 60);
            double y = random.nextDouble(-60, 60);
            if (!Double.isNaN(hills.height(x, y))) {
                sensors.add(Make.sensor(
                        "n" + sensors.size(),
                        new Point(x, y, hills.height(x, y) - (random.nextInt(6) == 0 ? 25 : 0)),
                        random.nextDouble(15, 120),
                        40,
                        0,
                        Double.POSITIVE_INFINITY,
                        true));
            }
        }
        Radio radio = Make.radio(
                        random.nextDouble(60, 130),
                        50e-9,
                        10e-12,
                        0.0013e-12,
                        0,
                        random.nextBoolean() ? Receiver.NODE : Receiver.SINK,
                        random.nextBoolean() ? 250_000 : 20_000)
                .with(Channel.DEFAULT.withShadows(false));
        Zone wall =
                new Zone("wall", List.of(new Point(10, -30), new Point(16, -30), new Point(16, 25), new Point(10, 25)));
        Mission mission = Make.mission(
                        random.nextDouble(150, 500),
                        random.nextInt(4) == 0 ? OptionalDouble.of(90) : OptionalDouble.empty(),
                        2 * random.nextInt(2),
                        new double[] {1, 5, 8, 15}[random.nextInt(4)])
                .withEvery(3600)
                .withTerrain(new Terrain(random.nextInt(3) == 0 ? List.of(wall) : List.of(), 0, StopAt.BOTH, 10))
                .withSorties(new Sorties(random.nextInt(1, sorties + 1), random.nextDouble(90, 300), 30))
                .withVehicle(new Vehicle(
                        random.nextBoolean() ? 2.5 : 10,
                        random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(0.1)));
        return new Problem(new Network(new Point(0, 0, hills.height(0, 0)), radio, sensors, List.of(), hills), mission);
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, 3, 600", "MILP, 1, 100"})
    void aFlightGetsTheLongestLifetimeOrAdviceThatAdmitsOne(Method method, int sorties, int networks) {
        Set<Object> seen = new HashSet<>();
        for (long seed = 0; seed < RandomProblems.count(networks); seed++) {
            Problem problem = flight(seed, sorties);
            double best = ExhaustiveRounds.lifetime(problem);
            Plan plan = Solver.solve(problem, ALONE.withMethod(method));
            assertThat(plan.status())
                    .as("seed %d: %s for %s", seed, plan, best)
                    .isEqualTo(best > 0 ? Status.OPTIMAL : Status.INFEASIBLE);
            if (best > 0) {
                assertThat(plan.lifetime().orElseThrow())
                        .as("seed %d", seed)
                        .isBetween(best * (1 - 1e-6), best * (1 + 1e-5));
                seen.add(plan.tour().orElseThrow().trips().size());
            } else {
                SortiesTest.assertAdviceHelps(seed, problem, plan, seen);
            }
        }
        assertThat(seen).contains(sorties, Infeasibility.Limit.ENDURANCE);
    }

    @Test
    void aWantedLifetimeGetsTheShortestFlightThatFits() {
        for (long seed = 0; seed < RandomProblems.count(300); seed++) {
            Problem plain = flight(seed, 2);
            double wanted = 1 + 0.9 * Solver.solve(plain, ALONE).lifetime().orElse(0);
            Problem problem = plain.with(plain.mission().withMinLifetime(wanted));
            SortiesTest.assertShortest(seed, Solver.solve(problem, ALONE), ExhaustiveRounds.shortest(problem, wanted));
        }
    }

    /** The straight way to the far sensor crosses two cones, and the way by the other one is quicker, stop and all. */
    @Test
    void aStopIsMadeOnlyToSaveTime() {
        Hills hills = new Hills(0, List.of(new Point(100, 0, 60)), List.of());
        Sensor far = Make.sensor("far", new Point(200, 0), 50, 40, 0, Double.POSITIVE_INFINITY, true);
        Sensor aside = Make.sensor("aside", new Point(100, 50), 50, 0, 0, Double.POSITIVE_INFINITY, true);
        Mission mission = Mission.of(2000).withEvery(3600).withTerrain(new Terrain(List.of(), 0, StopAt.BOTH, 10));
        Mission fast = Make.mission(2000, OptionalDouble.empty(), 0, 10, mission.every(), mission.terrain());
        Problem problem =
                new Problem(new Network(new Point(0, 0), Radio.DEFAULT, List.of(far, aside), List.of(), hills), fast);
        Motion motion = problem.motion();
        double direct = motion.seconds(new Point(0, 0), far.position());
        double around = 2 * motion.seconds(new Point(0, 0), aside.position());
        assertThat(around)
                .isCloseTo(2 * (Math.hypot(100, 50) / 10 + 8), within(1e-9))
                .isLessThan(direct - 20);

        double trip = 25 + 10 / 2.5 + 10 / 1.5 + direct + around;
        Problem tight = problem.with(fast.withSorties(new Sorties(1, (trip + 1) / 0.8, 0)));
        Plan plan = Solver.solve(tight, ALONE);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.tour().orElseThrow().places()).containsExactlyInAnyOrder(0, 1);
        assertThat(new PlanChecker(tight)
                        .check(plan.tour().orElseThrow()).seconds().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                .isCloseTo(trip, within(1e-9));
        assertThat(Solver.solve(problem.with(fast.withSorties(new Sorties(1, (trip - 1) / 0.8, 0))), ALONE)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }
}
