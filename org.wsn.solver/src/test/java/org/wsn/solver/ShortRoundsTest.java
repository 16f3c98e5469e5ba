package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;

/** Rounds that must visit every logger, against a dynamic program over the subsets of the loggers. */
class ShortRoundsTest {
    private static final Point BASE = new Point(0, 0);

    private static List<Sensor> loggers(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, count)
                .mapToObj(j -> new Sensor(
                        "n" + j,
                        new Point(random.nextDouble(-500, 500), random.nextDouble(-500, 500)),
                        50,
                        1,
                        0,
                        Double.POSITIVE_INFINITY,
                        true,
                        false))
                .toList();
    }

    private static Mission shortest(double maxTour, int sorties) {
        return Mission.of(maxTour).withEvery(86_400).withMinLifetime(1).withSorties(Sorties.ONE.withMost(sorties));
    }

    /** For each set of loggers, the shortest trip through all of them, by Held and Karp. */
    private static double[] trips(List<Sensor> loggers) {
        int count = loggers.size();
        double[][] path = new double[1 << count][count];
        double[] trip = new double[1 << count];
        for (int set = 1; set < trip.length; set++) {
            trip[set] = Double.POSITIVE_INFINITY;
            for (int last = 0; last < count; last++) {
                Point end = loggers.get(last).position();
                int before = set & ~(1 << last);
                path[set][last] = before == 0 ? BASE.distanceTo(end) : Double.POSITIVE_INFINITY;
                for (int other = 0; other < count && before != set; other++) {
                    path[set][last] = (before >> other & 1) == 0
                            ? path[set][last]
                            : Math.min(
                                    path[set][last],
                                    path[before][other]
                                            + loggers.get(other).position().distanceTo(end));
                }
                trip[set] = Math.min(trip[set], path[set][last] + end.distanceTo(BASE));
            }
        }
        return trip;
    }

    private static double leastLength(List<Sensor> loggers, double maxTour, int sorties) {
        double[] trip = trips(loggers);
        double[] least = new double[trip.length];
        Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
        for (int flown = 0; flown < sorties; flown++) {
            for (int set = least.length - 1; set > 0; set--) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    least[set] =
                            trip[part] > maxTour ? least[set] : Math.min(least[set], trip[part] + least[set & ~part]);
                }
            }
        }
        return least[least.length - 1];
    }

    @Test
    void smallRoundsOfSeveralTripsAreProvedShortestOrImpossible() {
        Set<Status> seen = new HashSet<>();
        for (long seed = 0; seed < 24; seed++) {
            List<Sensor> loggers = loggers(12, seed);
            int sorties = 2 + (int) seed % 4;
            double maxTour = 1150 + 1900.0 / sorties - 60 * (seed % 5);
            double least = leastLength(loggers, maxTour, sorties);
            Plan plan = Solver.solve(
                    new Problem(new Network(BASE, Radio.DEFAULT, loggers), shortest(maxTour, sorties)),
                    SolveOptions.defaults().withWorkLimit(3000));
            SortiesTest.assertShortest(
                    seed, plan, DoubleStream.of(least).filter(Double::isFinite).findAny());
            seen.add(plan.status());
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
    }

    /** On a grid with an even number of points, the shortest tour has only legs between neighbours. */
    @Test
    void aLargeGridGetsNearlyItsShortestTour() {
        List<Sensor> loggers = new ArrayList<>(IntStream.range(1, 600)
                .mapToObj(j -> new Sensor(
                        "n" + j,
                        new Point(j % 30 * 100, j / 30 * 100),
                        50,
                        1,
                        0,
                        Double.POSITIVE_INFINITY,
                        true,
                        false))
                .toList());
        Collections.shuffle(loggers, new Random(1));
        Plan plan = Solver.solve(
                new Problem(new Network(BASE, Radio.DEFAULT, loggers), shortest(Double.POSITIVE_INFINITY, 1)),
                SolveOptions.defaults().withWorkLimit(1500));
        assertThat(plan.length().orElseThrow()).isBetween(60_000 - 1e-6, 60_600.0);
    }

    /** The shortest tour that touches discs around the corners of a regular polygon is the polygon of their innermost points. */
    @Test
    void freeStopsFindTheInnerPolygonAndBoundMostOfIt() {
        int corners = 40;
        List<Sensor> loggers = IntStream.range(1, corners)
                .mapToObj(j -> new Sensor(
                        "n" + j,
                        new Point(
                                1035 * Math.cos(2 * Math.PI * j / corners), 1035 * Math.sin(2 * Math.PI * j / corners)),
                        50,
                        1,
                        0,
                        Double.POSITIVE_INFINITY,
                        true,
                        false))
                .toList();
        Plan plan = Solver.solve(
                new Problem(
                        new Network(new Point(1000, 0), Radio.DEFAULT, loggers),
                        shortest(Double.POSITIVE_INFINITY, 1)
                                .withTerrain(new Terrain(List.of(), 0, StopAt.ANYWHERE, 0, List.of()))),
                SolveOptions.defaults().withWorkLimit(1500));
        double polygon = corners * 2000 * Math.sin(Math.PI / corners);
        assertThat(plan.length().orElseThrow()).isCloseTo(polygon, within(1e-3 * polygon));
        assertThat(plan.lengthBound().orElseThrow()).isBetween(0.55 * polygon, polygon);
    }
}
