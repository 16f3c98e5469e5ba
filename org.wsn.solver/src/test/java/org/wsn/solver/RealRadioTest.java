package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Violation;
import org.wsn.solver.graph.LinkGraph;
import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.MeasuredLinks;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Site;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Tour;

/** Shadows of the ground and limits on time on the air, against exhaustive search and figures worked out by hand. */
class RealRadioTest {
    private static final SolveOptions ALONE = SolveOptions.defaults().withThreads(1);

    private static Radio slow(Receiver receiver, double range, double ack, boolean overhearing, double dutyCycle) {
        return Make.radio(range, 1, 1, 1, 0, receiver, 9600)
                .with(new Datasheet(0.05, 0.056, 160, 136, ack, 0, 0, overhearing, 0, dutyCycle));
    }

    /** The limits lie around what the network's data takes, so that each often binds. */
    static Problem random(long seed, boolean rounds) {
        SplittableRandom random = new SplittableRandom(seed);
        Hills hills = Hills.random(random, random.nextInt(5), 0);
        List<Sensor> sensors = new ArrayList<>();
        while (sensors.size() < (rounds ? 4 : 5)) {
            double x = random.nextDouble(-60, 60);
            double y = random.nextDouble(-60, 60);
            sensors.add(Make.sensor(
                    "n" + sensors.size(),
                    new Point(x, y, hills.height(x, y)),
                    random.nextDouble(15, 120),
                    20 * random.nextInt(1, 4),
                    0,
                    Double.POSITIVE_INFINITY,
                    true));
        }
        Radio radio = slow(
                        Receiver.values()[random.nextInt(2)],
                        random.nextDouble(70, 160),
                        88 * random.nextInt(4),
                        random.nextBoolean(),
                        random.nextBoolean() ? 1 : random.nextDouble(0.015, 0.09))
                .with(new Channel(
                        868e6, random.nextInt(1, 8), true, random.nextBoolean() ? 1 : random.nextDouble(0.03, 0.12)));
        Network network = new Network(
                new Point(0, 0, hills.height(0, 0)),
                radio,
                sensors,
                List.of(new Site("s", new Point(5, 30, hills.height(5, 30)))),
                hills);
        List<Link> links = new ArrayList<>();
        for (int pair = 0; seed % 4 == 0 && pair < 25; pair++) {
            if (pair / 5 < pair % 5 && pair % 5 < sensors.size() && random.nextInt(3) > 0) {
                links.add(new Link(pair / 5, pair % 5, random.nextDouble(0.6, 1), random.nextDouble(0.4, 1)));
            }
        }
        Mission mission = Mission.of(random.nextDouble(120, 420))
                .withMaxLeg(200)
                .withTerrain(new Terrain(List.of(), 0, StopAt.BOTH, 10 * random.nextInt(2)));
        return new Problem(
                network.with(new MeasuredLinks(links, 0.5)),
                rounds ? mission.withEvery(new double[] {1500, 3600, 5400, 10_800}[random.nextInt(4)]) : mission);
    }

    private static Problem unlimited(Problem problem) {
        return problem.with(problem.network().with(problem.network().radio().withoutAirtimeLimits()));
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, 400", "MILP, 100"})
    void roundsGetTheLongestLifetimeThatTheGroundAndTheAirAllow(Method method, int networks) {
        Set<Object> seen = new HashSet<>();
        for (long seed = 0; seed < RandomProblems.count(networks); seed++) {
            Problem problem = random(seed, true);
            if (method == Method.SEARCH && seed % 5 == 0) {
                problem = problem.with(problem.mission().withSorties(new Sorties(2, 900, 0)));
            }
            double best = ExhaustiveRounds.lifetime(problem);
            Plan plan = Solver.solve(problem, ALONE.withMethod(method));
            assertThat(plan.status())
                    .as("seed %d: %s for %s", seed, plan, best)
                    .isEqualTo(best > 0 ? Status.OPTIMAL : Status.INFEASIBLE);
            if (best > 0) {
                assertThat(plan.lifetime().orElseThrow())
                        .as("seed %d", seed)
                        .isBetween(best * (1 - 1e-6), best * (1 + 1e-5));
                seen.add(problem.goodput() < problem.network().radio().goodput() ? "paced" : "");
                seen.add(
                        Solver.solve(unlimited(problem), ALONE).lifetime().orElseThrow() > 1.001 * best ? "binds" : "");
            } else if (plan.infeasibilities().size() == 1) {
                SortiesTest.assertAdviceHelps(seed, problem, plan, seen);
            }
        }
        assertThat(method == Method.MILP || seen.containsAll(Set.of("paced", "binds", Infeasibility.Limit.AIRTIME)))
                .as("%s", seen)
                .isTrue();
    }

    /** The tour limit is too short, and the sink's duty cycle slows the uploads until they do not fit the period. */
    @Test
    void slowedUploadsAreBlamedTogetherWithAnotherLimit() {
        Problem problem = random(301, true);
        Plan plan = Solver.solve(problem, ALONE);
        Set<Object> seen = new HashSet<>();
        SortiesTest.assertAdviceHelps(301, problem, plan, seen);
        assertThat(seen).containsExactlyInAnyOrder(Infeasibility.Limit.AIRTIME, Infeasibility.Limit.MAX_TOUR);
    }

    @Test
    void aParkedSinkStopsOnlyWhereItsTreeKeepsTheLimits() {
        Set<Object> seen = new HashSet<>();
        for (long seed = 0; seed < RandomProblems.count(2000); seed++) {
            Problem problem = random(seed, false);
            if (LinkGraph.of(problem.network()).components().size() == 1) {
                OptionalDouble best = new Exhaustive(problem).best();
                Plan plan = Solver.solve(problem, ALONE);
                assertThat(plan.status())
                        .as("seed %d", seed)
                        .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                assertThat(plan.lifetime().orElse(0))
                        .as("seed %d", seed)
                        .isCloseTo(best.orElse(0), within(2e-6 * best.orElse(0)));
                plan.infeasibilities().forEach(cause -> seen.add(cause.limit()));
                seen.add(
                        Solver.solve(unlimited(problem), ALONE).lifetime().orElse(0) > 1.001 * best.orElse(1e30)
                                ? "binds"
                                : "");
            }
        }
        assertThat(seen).contains("binds", Infeasibility.Limit.AIRTIME);
    }

    /**
     * Each of three sensors in a row makes a packet in 4 s, which takes 37 / 1200 s, and its acknowledgement 11 / 1200 s. At
     * the first, the middle one's channel holds six packets and six acknowledgements, and the first sends three and two.
     */
    @ParameterizedTest
    @CsvSource({"1, 0.0601, true", "1, 0.0599, false", "0.0278, 1, true", "0.0277, 1, false"})
    void aParkedSinksLimitsAreThoseOfTheManual(double dutyCycle, double maxBusy, boolean kept) {
        Radio radio = slow(Receiver.NODE, 35, 88, false, dutyCycle).with(Channel.DEFAULT.withMaxBusy(maxBusy));
        Problem problem = new Problem(
                new Network(
                        new Point(0, 0),
                        radio,
                        List.of(Sensor.at("a", 10, 0), Sensor.at("b", 40, 0), Sensor.at("c", 70, 0))),
                Mission.of(30));
        assertThat(Solver.solve(problem).status()).isEqualTo(kept ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(new PlanChecker(problem)
                        .check(new Tour(List.of(new Stop(0, 1))))
                        .violations())
                .extracting(Violation::rule)
                .isEqualTo(kept ? List.of() : List.of(Violation.Rule.STOP_TOO_BUSY));
    }

    /** Four loggers make 900 packets each in an hour. Their acknowledgements take the sink 33 s, and one's packets 27.75 s. */
    @ParameterizedTest
    @CsvSource({"0.0095, 36", "0.009, 916.66667"})
    void uploadsArePacedOnceTheSinkWouldBreakItsDutyCycle(double dutyCycle, double stay) {
        List<Sensor> loggers =
                List.of(Sensor.at("a", 50, 0), Sensor.at("b", 0, 50), Sensor.at("c", -50, 0), Sensor.at("d", 0, -50));
        Problem problem = new Problem(
                new Network(new Point(0, 0), slow(Receiver.NODE, 35, 88, false, dutyCycle), loggers),
                Mission.of(400).withEvery(3600));
        Plan plan = Solver.solve(problem);
        if (4 * stay < 3600) {
            assertThat(plan.tour().orElseThrow().stops())
                    .hasSize(4)
                    .allSatisfy(stop -> assertThat(stop.stay()).isCloseTo(stay, within(1e-4)));
        } else {
            assertThat(problem.uploadTime()).isCloseTo(4 * stay, within(1e-3));
            assertThat(plan.infeasibilities())
                    .extracting(Infeasibility::limit)
                    .containsExactly(Infeasibility.Limit.AIRTIME);
        }
    }

    @Test
    void aMovedSensorHasOnlyItsOwnPathsWorkedOutAgain() {
        AtomicInteger paths = new AtomicInteger();
        Ground counted = new Ground() {
            @Override
            public double height(double x, double y) {
                return 0;
            }

            @Override
            public Span span(double x, double y, double radius) {
                return new Span(0, 0, true);
            }

            @Override
            public double[] profile(Point from, Point to, int steps) {
                paths.incrementAndGet();
                return new double[steps + 1];
            }

            @Override
            public boolean isMeasured() {
                return true;
            }
        };
        Network flat = RandomProblems.field(100, 200).network();
        Network before = new Network(flat.base(), flat.radio(), flat.sensors(), List.of(), counted);
        Network after = before.withEach(sensor -> sensor.name().equals("n44") ? Sensor.at("n44", 80, 80) : sensor);
        for (Network network : List.of(before, after)) {
            paths.set(0);
            LinkGraph graph = LinkGraph.of(network);
            for (int j = 0; j < network.size(); j++) {
                graph.neighbours(j);
            }
        }
        assertThat(paths).hasValue(LinkGraph.of(after).neighbours(44).length);
        assertThat(LinkGraph.of(before).neighbours(7))
                .as("level ground changes nothing")
                .isEqualTo(LinkGraph.of(flat).neighbours(7));
    }
}
