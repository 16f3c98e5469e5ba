package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;

/** ojAlgo on our matrices and loop rows, with no search to cover for it. */
class PapersMethodTest {
    private static final SolveOptions MILP =
            SolveOptions.defaults().withThreads(1).withMethod(Method.MILP);

    /** The search that confirms ojAlgo's word takes the credit as soon as it finds a better tour. */
    private static void assertOjAlgoFindsTheOptimum(
            LongFunction<Problem> problems, Loops loops, ToDoubleFunction<Problem> exhaustive) {
        int credited = 0;
        for (long seed = 1; seed < RandomProblems.count(260); seed += seed % 3 == 2 ? 2 : 1) {
            Problem problem = problems.apply(seed);
            Plan plan = Solver.solve(problem, MILP.withLoops(loops));
            if (plan.tour().filter(tour -> tour.stops().size() > 1).isPresent()) {
                assertThat(plan.ending()).as("seed %d", seed).isEqualTo(Ending.ORDINARY);
                assertThat(plan.credit().finder()).as("seed %d", seed).isEqualTo(Credit.Source.MILP);
                assertThat(plan.lifetime().orElseThrow())
                        .as("seed %d", seed)
                        .isCloseTo(exhaustive.applyAsDouble(problem), withinPercentage(1e-4));
                credited++;
            }
        }
        assertThat(credited).isGreaterThan(RandomProblems.count(260) / 13);
    }

    @ParameterizedTest
    @EnumSource(Loops.class)
    void ojAlgoFindsTheBestParkedTour(Loops loops) {
        assertOjAlgoFindsTheOptimum(
                seed -> RandomProblems.of(seed, 7),
                loops,
                problem -> new Exhaustive(problem).best().orElseThrow());
    }

    @ParameterizedTest
    @EnumSource(Loops.class)
    void ojAlgoFindsTheBestRound(Loops loops) {
        assertOjAlgoFindsTheOptimum(RoundsTest::problem, loops, ExhaustiveRounds::lifetime);
    }
}
