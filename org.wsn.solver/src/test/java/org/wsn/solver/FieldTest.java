package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.RadioUse;
import org.wsn.solver.check.Spending;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Site;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Tour;
import org.wsn.solver.model.Zone;

/** Terrain and datasheet radios, parked and in rounds, against exhaustive search. */
class FieldTest {
    private static final SolveOptions ALONE = SolveOptions.defaults().withThreads(1);

    /** A third each with a terrain, with a datasheet radio and with both. */
    static Problem problem(long seed, boolean rounds) {
        Problem plain = rounds ? RoundsTest.problem(3 * seed + 1) : RandomProblems.of(seed, 6);
        SplittableRandom random = new SplittableRandom(seed * 17 + 3);
        Network network = plain.network();
        Mission mission = plain.mission();
        double range = network.radio().range();
        Radio radio = network.radio();
        List<Site> sites = new ArrayList<>();
        if (seed % 3 > 0) {
            radio = Make.radio(range, 1, 1, 1, radio.rebuild(), radio.receiver(), 250_000)
                    .with(new Datasheet(
                            random.nextDouble(0.01, 0.06),
                            random.nextDouble(0.01, 0.06),
                            160,
                            8 * random.nextInt(32),
                            88 * random.nextInt(2),
                            0.05 * random.nextInt(3),
                            1e-4 * random.nextInt(3),
                            random.nextBoolean()));
            mission = Make.mission(
                    mission.maxTour(), mission.maxLeg(), mission.minSojourn() / (rounds ? 1 : 20), 1, mission.every());
        }
        if (seed % 3 < 2) {
            IntStream.range(0, random.nextInt(3)).forEach(i -> sites.add(new Site("s" + i, somewhere(random, range))));
            List<Zone> zones = IntStream.range(0, random.nextInt(4))
                    .mapToObj(i -> new Zone(
                            "z" + i,
                            Stream.generate(() -> somewhere(random, range))
                                    .limit(3)
                                    .toList()))
                    .filter(zone -> !new Terrain(List.of(zone), 2, StopAt.BOTH, 0)
                            .inside()
                            .test(network.base()))
                    .toList();
            mission = mission.withTerrain(new Terrain(
                    zones,
                    random.nextInt(3),
                    StopAt.values()[Math.min(2, random.nextInt(6))],
                    random.nextInt(3) == 0 ? range * random.nextDouble(1.1) : 0));
        }
        return new Problem(new Network(network.base(), radio, network.sensors(), sites), mission);
    }

    private static Point somewhere(SplittableRandom random, double range) {
        return new Point(range * random.nextDouble(-1.5, 1.5), range * random.nextDouble(-1.5, 1.5));
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, false, 1200", "SEARCH, true, 900", "MILP, false, 200", "MILP, true, 120"})
    void eachMethodAgreesWithExhaustiveSearch(Method method, boolean rounds, int networks) {
        int solved = 0;
        for (long seed = 0; seed < RandomProblems.count(networks); seed++) {
            Problem problem = problem(seed, rounds);
            double best = requireTheExhaustiveOptimum(problem, ALONE.withMethod(method), seed);
            solved += best > 0 ? 1 : 0;
        }
        assertThat(solved).isGreaterThan(RandomProblems.count(networks) / 4);
    }

    /** The longest lifetime; 0 if there is no tour. */
    static double exhaustive(Problem problem) {
        return problem.inRounds()
                ? ExhaustiveRounds.lifetime(problem)
                : new Exhaustive(problem).best().orElse(0);
    }

    /** Returns that lifetime; 0 if there is no tour. */
    static double requireTheExhaustiveOptimum(Problem problem, SolveOptions options, long seed) {
        double best = exhaustive(problem);
        Plan plan = Solver.solve(problem, options);
        assertThat(plan.status())
                .as("seed %d: %s for %s", seed, plan, best)
                .isEqualTo(best > 0 ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(plan.lifetime().orElse(0)).as("seed %d", seed).isCloseTo(best, within(1e-6 * best));
        assertThat(plan.bound().orElse(0)).as("seed %d", seed).isGreaterThanOrEqualTo(best * (1 - 1e-9));
        assertThat(plan.infeasibilities().isEmpty()).as("seed %d", seed).isEqualTo(best > 0);
        return best;
    }

    /** A lattice of sites stands for the plane: the bound covers its best tour, and the answer that over the places. */
    @Test
    void anywhereBeatsThePlacesAndItsBoundCoversThePlane() {
        int better = 0;
        for (long seed = 0; seed < RandomProblems.count(60); seed++) {
            Problem given = problem(seed, true);
            Terrain terrain = given.mission().terrain();
            Function<StopAt, Mission> mission = where -> given.mission()
                    .withTerrain(new Terrain(terrain.avoid(), terrain.clearance(), where, terrain.height()));
            Network network = given.network();
            double step = network.radio().range() / 2;
            List<Site> lattice = IntStream.range(0, 49)
                    .mapToObj(i -> new Point(step * (i % 7 - 3), step * (i / 7 - 3)))
                    .map(at -> new Site(
                            "p" + at, new Point(at.x(), at.y(), given.floor().height(at.x(), at.y()))))
                    .toList();
            double named = Solver.solve(new Problem(network, mission.apply(StopAt.BOTH)), ALONE)
                    .lifetime()
                    .orElse(0);
            double dense = briefly(new Problem(
                            new Network(network.base(), network.radio(), network.sensors(), lattice, network.ground()),
                            mission.apply(StopAt.SITES)))
                    .lifetime()
                    .orElse(0);
            Plan free = briefly(new Problem(network, mission.apply(StopAt.ANYWHERE)));
            assertThat(free.lifetime().orElse(0))
                    .as("seed %d: %s", seed, free)
                    .isGreaterThanOrEqualTo(named * (1 - 1e-6));
            assertThat(free.bound().orElse(0))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(Math.max(named, dense) * (1 - 1e-9));
            better += free.lifetime().orElse(0) > 1.01 * named ? 1 : 0;
        }
        assertThat(better).isGreaterThanOrEqualTo(RandomProblems.count(60) / 4);
    }

    private static Plan briefly(Problem problem) {
        return Solver.solve(problem, ALONE.withWorkLimit(100));
    }

    /** The shortest tour that touches the discs around the corners of a regular polygon is a smaller one. */
    @Test
    void aCloseEnoughTourIsFoundWithinAThousandth() {
        List<Sensor> ring = IntStream.range(0, 12)
                .mapToObj(j ->
                        Sensor.at("n" + j, 300 * Math.cos(j * 5 * Math.PI / 6), 300 * Math.sin(j * 5 * Math.PI / 6)))
                .toList();
        double around = 12 * 2 * 265 * Math.sin(Math.PI / 12);
        Problem problem = new Problem(
                new Network(new Point(265, 0), Radio.DEFAULT, ring),
                Mission.of(1.001 * around)
                        .withEvery(86_400)
                        .withTerrain(new Terrain(List.of(), 0, StopAt.ANYWHERE, 0)));
        Tour tour = briefly(problem).tour().orElseThrow();
        assertThat(tour.points()).hasSize(12).allMatch(point -> point.x() == Math.rint(point.x() * 1000) / 1000);
        assertThatThrownBy(() -> Solver.solve(problem, ALONE.withMethod(Method.MILP)))
                .hasMessageContaining("no MILP");
    }

    /** Each 20 B packet is 1.184 ms on the air and its acknowledgement 0.352 ms; a sensor makes one in 4 s. */
    @Test
    void theCheckerSplitsTheEnergyAndFindsTheBusyShare() {
        Radio radio = Radio.DEFAULT.with(new Datasheet(0.05, 0.06, 160, 136, 88, 0, 0.001, true));
        Network line = new Network(
                new Point(0, 0), radio, List.of(Sensor.at("a", 10, 0), Sensor.at("b", 40, 0), Sensor.at("c", 70, 0)));
        RadioUse use = new PlanChecker(new Problem(line, Mission.of(99))).use(new Tour(List.of(new Stop(0, 4000))));
        Spending b = use.joules().get(1);
        double[] expected = {
            0.05 * 0.64,
            (0.05 + 0.06) * 0.64,
            0.05 * (2 * 0.544 + 0.352) + 0.06 * (0.544 + 2 * 0.352),
            0.06 * (3 * 1.184 + 3 * 0.352),
            0.06 * 4
        };
        assertThat(new double[] {b.ownData(), b.relaying(), b.overhead(), b.overhearing(), b.listening()})
                .containsExactly(expected, within(1e-12));
        assertThat(use.busy().get(1)).isCloseTo(6 * (1.184 + 0.352) / 4000, within(1e-12));
    }
}
