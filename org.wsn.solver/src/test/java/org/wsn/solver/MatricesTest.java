package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.Row;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Sorties;

/**
 * The optimum of the matrices themselves, against exhaustive search. The MILP method would mend a wrong row, since it
 * works out each tour's lifetime anew and has the search confirm it.
 */
class MatricesTest {
    private static final int NETWORKS = 10;

    static Stream<Named<LongFunction<Problem>>> families() {
        return Stream.of(
                Named.of("parked", seed -> RandomProblems.of(seed, 6)),
                Named.of("parked in a field", seed -> FieldTest.problem(seed, false)),
                Named.of("rounds", seed -> faster(SortiesTest.withSorties(seed, 1))),
                Named.of("rounds in a field", seed -> FieldTest.problem(seed, true)),
                Named.of("rounds on links", seed -> LinksTest.measured(RoundsTest.problem(seed, 5), seed)));
    }

    /** At twice the speed, with half the endurance. */
    private static Problem faster(Problem problem) {
        Mission old = problem.mission();
        return problem.with(Make.mission(old.maxTour(), old.maxLeg(), old.minSojourn(), 2 * old.speed(), old.every())
                .withSorties(new Sorties(1, old.sorties().endurance() / 2, 0)));
    }

    private static double shortest(Problem problem, double seconds) {
        return (problem.inRounds()
                        ? ExhaustiveRounds.shortest(problem, seconds)
                        : new Exhaustive(problem).shortest(seconds))
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("families")
    void bothWaysOfForbiddingLoopsGiveTheLongestLifetime(LongFunction<Problem> family) {
        forSome(family, (problem, best, seed) -> {
            assertThat(optimum(Formulations.compact(problem, best)))
                    .as("seed %d", seed)
                    .isCloseTo(1, within(1e-5));
            assertThat(optimum(Formulations.withAllLoops(problem, best / 3)))
                    .as("seed %d", seed)
                    .isCloseTo(3, within(3e-5));
        });
    }

    @ParameterizedTest
    @MethodSource("families")
    void aWantedLifetimeGivesTheShortestTour(LongFunction<Problem> family) {
        forSome(family, (problem, best, seed) -> {
            double wanted = best * (seed % 2 == 0 ? 0.95 : 0.7);
            Problem wanting = problem.with(problem.mission().withMinLifetime(wanted));
            assertThat(-optimum(Formulations.compact(wanting, best)))
                    .as("seed %d", seed)
                    .isCloseTo(shortest(wanting, wanted), within(1e-4));
        });
    }

    /** Any two neighbours fit in the tour, and no three. */
    @Test
    void theLengthBindsWhereEachLegAloneWouldFit() {
        List<Sensor> compass =
                List.of(Sensor.at("e", 20, 0), Sensor.at("n", 0, 20), Sensor.at("w", -20, 0), Sensor.at("s", 0, -20));
        Problem problem = new Problem(new Network(new Point(0, 0), Radio.DEFAULT, compass), Mission.of(70));
        double best = FieldTest.exhaustive(problem);

        assertThat(optimum(Formulations.compact(problem, best))).isCloseTo(1, within(1e-5));
        assertThat(optimum(Formulations.compact(problem.with(Mission.of(130)), best)))
                .isGreaterThan(1.1);
    }

    @Test
    void thereIsOneLoopRowForEachSetThatHasALoopWithinTheLimit() {
        int limited = 0;
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Sensor> sensors = IntStream.range(0, 7)
                    .mapToObj(j -> Sensor.at("n" + j, random.nextDouble(-12, 12), random.nextDouble(-12, 12)))
                    .toList();
            Matrices matrices = Formulations.withAllLoops(
                    new Problem(new Network(new Point(0, 0), Radio.DEFAULT, sensors), Mission.of(40)), 1);
            Set<String> legs = matrices.columns().stream().map(Column::name).collect(Collectors.toSet());
            Set<Set<Integer>> loops = new HashSet<>();
            IntStream.range(0, 7).forEach(first -> findLoops(sensors, legs, List.of(first), 40, loops));

            limited += loops.size() < 100 ? 1 : 0;
            assertThat(matrices.rows())
                    .filteredOn(row -> row.kind() == Row.Kind.LOOP)
                    .as("seed %d", seed)
                    .hasSameSizeAs(loops);
        }
        assertThat(limited).isGreaterThan(10);
    }

    private static void findLoops(
            List<Sensor> sensors, Set<String> legs, List<Integer> path, double left, Set<Set<Integer>> loops) {
        int last = path.get(path.size() - 1);
        for (int next = 0; next < sensors.size(); next++) {
            double rest = left
                    - sensors.get(last).position().distanceTo(sensors.get(next).position());
            boolean drivable = rest >= 0 && legs.contains("x_" + (last + 1) + "_" + (next + 1));
            if (drivable && next == path.get(0)) {
                loops.add(Set.copyOf(path));
            } else if (drivable && !path.contains(next)) {
                findLoops(
                        sensors,
                        legs,
                        Stream.concat(path.stream(), Stream.of(next)).toList(),
                        rest,
                        loops);
            }
        }
    }

    private interface Check {
        void run(Problem problem, double lifetime, long seed);
    }

    /** The first networks that have a tour, without those whose values are too far apart for ojAlgo. */
    private static void forSome(LongFunction<Problem> family, Check check) {
        for (long seed = 1, left = NETWORKS; left > 0; seed += seed % 3 == 2 ? 2 : 1) {
            Problem problem = family.apply(seed);
            double best = problem.network().size() < 3 ? 0 : FieldTest.exhaustive(problem);
            if (best > 0) {
                check.run(problem, best, seed);
                left--;
            }
        }
    }

    private static double optimum(Matrices matrices) {
        System.setProperty("shut.up.ojAlgo", "true");
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.integer(IntegerStrategy.newConfigurable().withParallelism(() -> 1));
        matrices.columns()
                .forEach(column -> model.addVariable()
                        .lower(0)
                        .upper(column.upper())
                        .weight(column.objective())
                        .integer(column.binary()));
        for (Row row : matrices.rows()) {
            Expression sum = model.addExpression();
            row.terms().forEach(term -> sum.add(term.column(), term.factor()));
            sum.upper(row.relation() == Row.Relation.AT_LEAST ? null : row.rightHandSide());
            sum.lower(row.relation() == Row.Relation.AT_MOST ? null : row.rightHandSide());
        }
        return model.maximise().getValue();
    }
}
