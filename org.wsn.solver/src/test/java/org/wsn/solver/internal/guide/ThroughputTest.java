package org.wsn.solver.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.Make;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.routing.RouterTest;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.travel.StopLists;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sorties;

/** The maximum flow that steers the search for rounds, against the exact LP. */
class ThroughputTest {
    /** All hops cost the same, so that the flow is exact. A buffer holds the data of so many sensors. */
    private static RoundsModel field(Receiver receiver, double buffer, int trips) {
        Network field = RandomProblems.field(100, 300).network();
        Radio radio = Make.radio(Radio.DEFAULT.range(), 50e-9, 1e-30, 1e-40, 0, receiver, 250_000);
        return new RoundsModel(
                new Problem(
                        new Network(
                                field.base(),
                                radio,
                                field.sensors().stream()
                                        .map(sensor -> sensor.withBuffer(buffer * 40 * 21_600))
                                        .toList()),
                        Make.mission(5000, OptionalDouble.empty(), 0, 100)
                                .withEvery(21_600)
                                .withSorties(new Sorties(trips, trips > 1 ? 200 : 1000, 60))),
                Clock.endless());
    }

    private static int[] tour(RoundsModel model, int seed) {
        int[] stops = RouterTest.stops(model, 8, seed);
        return model.limits().trips() > 1
                ? StopLists.insert(stops, 2, model.legs().base())
                : stops;
    }

    private static double lifetime(RoundsModel model, int[] tour) {
        return model.solution(tour, Clock.endless()).map(Solution::lifetime).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"NODE, 1e9, 1", "SINK, 1e9, 1", "NODE, 14, 1", "SINK, 3.5, 1", "NODE, 1e9, 2", "SINK, 1e9, 2"})
    void aTourMissesDataExactlyIfItLivesShorterThanIsAsked(Receiver receiver, double buffer, int trips) {
        RoundsModel model = field(receiver, buffer, trips);
        Throughput flow = new Throughput(model, Clock.endless());
        for (int seed = 0; seed < 4; seed++) {
            int[] tour = tour(model, seed);
            double lifetime = lifetime(model, tour);

            flow.start(tour(model, seed + 1), 0.99 * lifetime);
            assertThat(flow.missed(tour, 1)).as("seed %d", seed).isZero();
            flow.start(tour(model, seed + 1), 1.01 * lifetime);
            assertThat(flow.missed(tour, 1)).as("seed %d", seed).isStrictlyBetween(0.0, 0.011);
        }
    }

    @Test
    void anAimRisesPastATourThatMeetsItAndKeepsItsEstimate() {
        RoundsModel model = field(Receiver.NODE, 1e9, 1);
        int[] few = RouterTest.stops(model, 2, 0);
        int[] many = RouterTest.stops(model, 8, 0);
        FlowAim aim = new FlowAim(
                model, new Throughput(model, Clock.endless()), few, lifetime(model, few), FlowSettings.FIRST);
        double poor = aim.estimate(few, -1);
        double good = aim.estimate(many, -1);

        aim.accept(many);

        assertThat(good).isGreaterThan(poor);
        assertThat(aim.estimate(many, -1)).isCloseTo(good, withinPercentage(1e-3));
        assertThat(aim.lifetime()).isGreaterThan(0.9 * lifetime(model, many));
        assertThat(aim.estimate(RouterTest.stops(model, 20, 0), -1)).isGreaterThan(good);
    }
}
