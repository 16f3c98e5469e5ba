package org.wsn.solver.internal.parked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.solver.Exhaustive;
import org.wsn.solver.Make;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

/** The dual simplex against ojAlgo. */
class StayLpTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void warmStartsThroughRandomBoundsAgreeWithOjAlgo(int batch) {
        for (int seed = 40 * batch; seed < 40 * batch + RandomProblems.count(40); seed++) {
            Problem problem = RandomProblems.of(seed, 40);
            Clock clock = Clock.endless();
            ParkedModel model = new ParkedModel(problem, new Trees(problem, clock), Set.of(), clock, () -> false);
            Trees trees = new Trees(problem, clock);
            double[][] power = IntStream.range(0, model.candidates())
                    .mapToObj(site -> trees.power(model.place(site)).orElseThrow())
                    .toArray(double[][]::new);
            StayMatrix withoutShares = new StayMatrix(problem, power, site -> 0, power.length);
            StayLp lp = new StayLp(model, withoutShares, clock);
            Basis basis = new Basis(withoutShares);
            Exhaustive reference = new Exhaustive(problem);
            SplittableRandom random = new SplittableRandom(seed);
            for (int step = 0; step < 10 && model.candidates() > 0; step++) {
                int[] allowed = IntStream.range(0, model.candidates())
                        .filter(site -> site == 0 || random.nextInt(3) > 0)
                        .toArray();
                int[] required = Arrays.stream(allowed)
                        .filter(site -> random.nextInt(6) == 0)
                        .toArray();
                OptionalDouble expected =
                        reference.lifetime(sensors(model, allowed), sensors(model, required), required.length);
                double early = lp.solve(
                        basis, model.legs().set(allowed), required, required.length, expected.orElse(0) * 1.05);
                double bound = lp.solve(basis, model.legs().set(allowed), required, required.length, -1);
                assertThat(early).isGreaterThanOrEqualTo(bound < 0 ? bound : bound * (1 - 1e-9));
                if (expected.isEmpty()) {
                    assertThat(bound).isEqualTo(Double.NEGATIVE_INFINITY);
                } else {
                    assertThat(bound)
                            .as("seed %d", seed)
                            .isCloseTo(expected.getAsDouble(), within(1e-6 * bound + 1e-3));
                    assertThat(lp.solution(new int[0]).lifetime()).isCloseTo(bound, within(1e-8 * bound + 1e-3));
                }
            }
        }
    }

    @Test
    void theStaysOfAnUnfinishedSolveAreRepairedToKeepEveryBattery() {
        int overdrawn = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.of(seed, 40);
            Clock clock = Clock.endless();
            ParkedModel model = new ParkedModel(problem, new Trees(problem, clock), Set.of(), clock, () -> false);
            StayLp lp = new StayLp(model, clock);
            double optimum = lp.solve(lp.newStart(), model.usable(), new int[0], 0, -1);
            if (optimum > 0) {
                lp.solve(lp.newStart(), model.usable(), new int[0], 0, 2 * optimum);
                overdrawn += mostDrained(model, lp) > 1.01 ? 1 : 0;
                lp.repairStays();
                assertThat(mostDrained(model, lp)).as("seed %d", seed).isLessThan(1 + 1e-9);
                assertThat(lp.solution(new int[0]).lifetime()).isPositive().isLessThan(optimum * (1 + 1e-9));
            }
        }
        assertThat(overdrawn).isGreaterThan(20);
    }

    private static double mostDrained(ParkedModel model, StayLp lp) {
        return IntStream.range(0, model.problem().network().size())
                .mapToDouble(j -> IntStream.of(Bits.list(model.usable()))
                        .mapToDouble(site -> lp.stay(site) * model.matrix().drain(j, site))
                        .sum())
                .max()
                .orElseThrow();
    }

    /** On a lattice many sites drain a battery exactly alike, and an unperturbed simplex cycles. */
    @ParameterizedTest
    @EnumSource(Receiver.class)
    void tiesAreSolvedExactly(Receiver receiver) {
        List<Sensor> lattice = IntStream.range(0, 192)
                .mapToObj(j -> Sensor.at("n" + j, j % 16 * 12.24, j / 16 * 12.24))
                .toList();
        Radio radio = Make.radio(35, 50e-9, 10e-12, 0.0013e-12, 0, receiver);
        Problem problem = new Problem(new Network(new Point(150, 100), radio, lattice), Mission.of(200));
        Clock clock = Clock.endless();
        ParkedModel model = new ParkedModel(problem, new Trees(problem, clock), Set.of(), clock, () -> false);
        StayLp lp = new StayLp(model, clock);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 3000; trial++) {
            long[] allowed =
                    model.legs().set(random.ints(25, 0, model.candidates()).toArray());
            assertThat(lp.solve(new Basis(model.matrix()), allowed, new int[0], 1, -1))
                    .isCloseTo(lp.solution(new int[0]).lifetime(), withinPercentage(1e-7));
        }
    }

    @Test
    void noTourOutlivesALifetimeWithoutASiteThatIsNeededForIt() {
        int widened = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.of(seed, 40);
            Clock clock = Clock.endless();
            ParkedModel model = new ParkedModel(problem, new Trees(problem, clock), Set.of(), clock, () -> false);
            if (model.candidates() < 4) {
                continue;
            }
            StayLp lp = new StayLp(model, clock);
            long[] few = model.legs()
                    .set(new SplittableRandom(seed)
                            .ints(3, 0, model.candidates())
                            .toArray());
            double lifetime = 1.1 * lp.solve(new Basis(model.matrix()), few, new int[0], 2, -1);
            Optional<long[]> needed = lp.neededToOutlive(lifetime);
            if (needed.isPresent()) {
                long[] others = model.legs()
                        .set(IntStream.range(0, model.candidates())
                                .filter(site -> !Bits.has(needed.get(), site))
                                .toArray());
                assertThat(lp.solve(new Basis(model.matrix()), others, new int[0], 2, -1))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(lifetime * (1 + 1e-9));
                widened += Bits.count(others) > Bits.count(few) ? 1 : 0;
            }
        }
        assertThat(widened).isGreaterThan(50);
    }

    @Test
    void theTourLimitCapsTheFullStays() {
        List<Sensor> ring = IntStream.range(0, 10)
                .mapToObj(j -> Sensor.at("n" + j, 10 * Math.cos(j), 10 * Math.sin(j)))
                .toList();
        Problem problem = new Problem(new Network(new Point(0, 0), Radio.DEFAULT, ring), Mission.of(100));
        double[][] eachDrainsOnlyItself = new double[10][10];
        IntStream.range(0, 10).forEach(j -> Arrays.setAll(eachDrainsOnlyItself[j], other -> other == j ? 1 : 1e-12));
        StayMatrix matrix = new StayMatrix(problem, eachDrainsOnlyItself, site -> 0.25, 10);
        assertThat(new StayLp(null, matrix, Clock.endless())
                        .solve(
                                new Basis(matrix),
                                Bits.of(10, IntStream.range(0, 10).toArray()),
                                new int[0],
                                1,
                                -1))
                .isCloseTo(4 * 50, withinPercentage(1e-6));
    }

    @Test
    void aCorruptedBasisIsSolvedAgainAndNotBelieved() {
        Problem problem = RandomProblems.field(36, 300);
        Clock clock = Clock.endless();
        ParkedModel model = new ParkedModel(problem, new Trees(problem, clock), Set.of(), clock, () -> false);
        StayLp lp = new StayLp(model, clock);
        Basis basis = new Basis(model.matrix());
        double optimum = lp.solve(basis, model.usable(), new int[0], 1, -1);
        for (double factor : new double[] {0.5, -3, 1e12, Double.NaN}) {
            Arrays.setAll(basis.inverse[0], q -> basis.inverse[0][q] * factor);
            basis.prices[1] *= factor;
            assertThat(lp.solve(basis, model.usable(), new int[0], 1, 0.99 * optimum))
                    .isCloseTo(optimum, withinPercentage(1e-6));
            assertThat(lp.solution(new int[0]).lifetime()).isCloseTo(optimum, withinPercentage(1e-6));
        }
    }

    private static List<Integer> sensors(ParkedModel model, int[] sites) {
        return Arrays.stream(sites).map(model::place).boxed().toList();
    }
}
