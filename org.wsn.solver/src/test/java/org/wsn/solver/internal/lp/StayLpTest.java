package org.wsn.solver.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.solver.Exhaustive;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.prepare.Trees;
import org.wsn.solver.model.Problem;

/** The dual simplex against ojAlgo. */
class StayLpTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void warmStartsThroughRandomBoundsAgreeWithOjAlgo(int batch) {
        for (int seed = 40 * batch; seed < 40 * batch + 40; seed++) {
            Problem problem = RandomProblems.of(seed, 40);
            Clock clock = Clock.endless();
            Instance instance =
                    new Instance(problem, new Trees(problem.network(), clock), Set.of(), clock, () -> false);
            StayLp lp = new StayLp(instance.matrix(), clock);
            Basis basis = new Basis(instance.matrix());
            Exhaustive reference = new Exhaustive(problem);
            SplittableRandom random = new SplittableRandom(seed);
            for (int step = 0; step < 10 && instance.sites() > 0; step++) {
                int[] allowed = IntStream.range(0, instance.sites())
                        .filter(site -> site == 0 || random.nextInt(3) > 0)
                        .toArray();
                int[] required = Arrays.stream(allowed)
                        .filter(site -> random.nextInt(6) == 0)
                        .toArray();
                OptionalDouble expected =
                        reference.lifetime(sensors(instance, allowed), sensors(instance, required), required.length);
                double early = lp.solve(
                        basis, instance.legs().set(allowed), required, required.length, expected.orElse(0) * 1.05);
                double bound = lp.solve(basis, instance.legs().set(allowed), required, required.length, -1);
                assertThat(early).isGreaterThanOrEqualTo(bound < 0 ? bound : bound * (1 - 1e-9));
                if (expected.isEmpty()) {
                    assertThat(bound).isEqualTo(Double.NEGATIVE_INFINITY);
                } else {
                    assertThat(bound)
                            .as("seed %d", seed)
                            .isCloseTo(expected.getAsDouble(), within(1e-6 * bound + 1e-3));
                    assertThat(lp.lifetime()).isCloseTo(bound, within(1e-8 * bound + 1e-3));
                }
            }
        }
    }

    @Test
    void aCorruptedBasisIsSolvedAgainAndNotBelieved() {
        Problem problem = RandomProblems.field(36, 300);
        Clock clock = Clock.endless();
        Instance instance = new Instance(problem, new Trees(problem.network(), clock), Set.of(), clock, () -> false);
        StayLp lp = new StayLp(instance.matrix(), clock);
        Basis basis = new Basis(instance.matrix());
        double optimum = lp.solve(basis, instance.usable(), new int[0], 1, -1);
        for (double factor : new double[] {0.5, -3, 1e12, Double.NaN}) {
            Arrays.setAll(basis.inverse[0], q -> basis.inverse[0][q] * factor);
            basis.prices[1] *= factor;
            assertThat(lp.solve(basis, instance.usable(), new int[0], 1, 0.99 * optimum))
                    .isCloseTo(optimum, withinPercentage(1e-6));
            assertThat(lp.lifetime()).isCloseTo(optimum, withinPercentage(1e-6));
        }
    }

    private static List<Integer> sensors(Instance instance, int[] sites) {
        return Arrays.stream(sites).map(instance::sensor).boxed().toList();
    }
}
