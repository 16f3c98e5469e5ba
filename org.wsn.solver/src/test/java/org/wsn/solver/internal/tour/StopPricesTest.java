package org.wsn.solver.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wsn.solver.Make;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.internal.parked.ParkedModel;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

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

    /** Legs of 35 m lead out to a by m or n, and home from b by p and then by q or n. */
    @Test
    void longGapsCostTheirCheapestChains() {
        List<Sensor> sensors = List.of(
                Sensor.at("a", 60, 0),
                Sensor.at("b", 60, 30),
                Sensor.at("m", 30, 0),
                Sensor.at("n", 30, 10),
                Sensor.at("p", 40, 35),
                Sensor.at("q", 20, 20));
        Radio radio = Make.radio(35, 50e-9, 10e-12, 0.0013e-12, 0.1, Receiver.NODE);
        ParkedModel model = ProofsTest.prepare(new Problem(
                new Network(new Point(0, 0), radio, sensors), Make.mission(500, OptionalDouble.empty(), 3600, 1)));
        int[] at = new int[sensors.size()];
        Stream.of(0, 1, 2, 3, 4, 5).forEach(candidate -> at[model.place(candidate)] = candidate);
        int[] stops = {at[0], at[1]};
        Relaxation lp = model.relaxation(Clock.endless());
        lp.solve(lp.newStart(), model.legs().set(stops), stops, 2, -1);
        Insertions gaps = new Insertions(model.legs(), model.limits(), stops, Double.POSITIVE_INFINITY);
        GapFillingCost filling = new GapFillingCost(model.legs(), lp);
        long[] withoutP = Bits.without(model.usable(), model.legs().set(at[4]));

        double out = Math.min(lp.stopCost(at[2]), lp.stopCost(at[3]));
        double home = lp.stopCost(at[4]) + Math.min(lp.stopCost(at[5]), lp.stopCost(at[3]));
        assertThat(out).isPositive();
        assertThat(filling.cost(Subproblem.through(stops, model.usable()), gaps, 1e18))
                .isEqualTo(out + home);
        assertThat(filling.cost(Subproblem.through(stops, withoutP), gaps, 1e18))
                .isEqualTo(Double.MAX_VALUE);
    }
}
