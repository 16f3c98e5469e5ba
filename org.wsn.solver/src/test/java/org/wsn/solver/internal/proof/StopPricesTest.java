package org.wsn.solver.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.internal.parked.ParkedModel;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.Relaxation;

/** What the proofs conclude from one LP's prices, against solving the LPs that they spare. */
class StopPricesTest {
    private static double bound(ParkedModel model, long[] allowed, int... required) {
        Relaxation lp = model.relaxation(Clock.endless());
        return lp.solve(lp.newStart(), allowed, required, Math.max(2, required.length), -1);
    }

    @Test
    void aFurtherStopLowersTheBoundByAtLeastItsCost() {
        int tight = 0;
        for (int seed = 0; seed < 400; seed++) {
            ParkedModel model = ProofsTest.prepare(RandomProblems.of(seed, 12));
            int[] usable = Bits.list(model.usable());
            Relaxation lp = model.relaxation(Clock.endless());
            double before = usable.length < 3
                    ? 0
                    : lp.solve(lp.newStart(), model.usable(), new int[] {usable[0], usable[1]}, 2, -1);
            for (int i = 2; i < usable.length && before > 0; i++) {
                double fall = before - bound(model, model.usable(), usable[0], usable[1], usable[i]);
                assertThat(lp.stopCost(usable[i])).as("seed %d", seed).isLessThanOrEqualTo(fall + 1e-8 * before);
                tight += lp.stayCost(usable[i]) > 0.1 * fall
                                && lp.rebuildCost() > 0.1 * fall
                                && lp.stopCost(usable[i]) > 0.999 * fall
                        ? 1
                        : 0;
            }
        }
        assertThat(tight).isPositive();
    }

    @Test
    void noTourOutlivesTheAimWithoutOneOfTheNeededCandidates() {
        int learnt = 0;
        for (int seed = 0; seed < 400; seed++) {
            ParkedModel model = ProofsTest.prepare(RandomProblems.of(seed, 12));
            long[] some = Bits.both(model.usable(), new long[] {0b10101010101});
            Relaxation lp = model.relaxation(Clock.endless());
            double aim = 1.000_01 * lp.solve(lp.newStart(), some, new int[0], 2, -1);
            Optional<long[]> needed = aim > 0 ? lp.neededToOutlive(aim) : Optional.empty();
            if (needed.isPresent()) {
                long[] others = Bits.without(model.usable(), needed.get());
                assertThat(bound(model, others)).as("seed %d", seed).isLessThanOrEqualTo(aim * (1 + 1e-8));
                learnt += Bits.count(others) > Bits.count(some) ? 1 : 0;
            }
        }
        assertThat(learnt).isGreaterThan(20);
    }
}
