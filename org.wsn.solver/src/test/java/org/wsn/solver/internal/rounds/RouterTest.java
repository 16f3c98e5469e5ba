package org.wsn.solver.internal.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.Solver;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;

/** The first-order router and the bound by capacity, against the exact LP. */
class RouterTest {
    private static RoundsModel field(int size, Receiver receiver, double buffer, boolean overheard) {
        Problem plain = RandomProblems.field(size, 300);
        Radio old = Radio.DEFAULT;
        Radio radio = new Radio(
                old.range(),
                old.electronics(),
                old.freeSpace(),
                old.multipath(),
                0,
                receiver,
                250_000,
                Optional.of(new Datasheet(0.05, 0.06, 400, 200, 88, 0, 0, true)).filter(sheet -> overheard));
        return new RoundsModel(
                new Problem(
                        new Network(
                                plain.network().base(),
                                radio,
                                plain.network().sensors().stream()
                                        .map(sensor -> sensor.withBuffer(buffer * 40 * 3600))
                                        .toList()),
                        Mission.of(300).withEvery(3600)),
                Clock.endless());
    }

    /** A buffer holds the data of so many sensors. */
    @ParameterizedTest
    @CsvSource({
        "NODE, 1e9, false",
        "SINK, 1e9, false",
        "NODE, 13.5, false",
        "SINK, 2.5, false",
        "NODE, 1e9, true",
        "SINK, 3, true"
    })
    void itsRoutesComeWithinOnePercentOfTheBestAndItsBoundHolds(Receiver receiver, double buffer, boolean overheard) {
        RoundsModel model = field(150, receiver, buffer, overheard);
        Router router = new Router(model.net, Clock.endless());
        for (int seed = 0; seed < 3; seed++) {
            Opening open = Opening.of(model.legs()
                    .set(new SplittableRandom(seed)
                            .ints(0, model.candidates().size())
                            .distinct()
                            .limit(12)
                            .toArray()));
            double best = new RouteLp(model.net, 0, 0, Clock.endless()).solve(open, 0);
            router.open(open, router.progress()).improve(Integer.MAX_VALUE);
            assertThat(best).as("seed %d", seed).isPositive();
            assertThat(router.routes().orElseThrow().flows().lifetime)
                    .as("seed %d", seed)
                    .isBetween(0.99 * best, best);
            assertThat(router.bound()).isGreaterThanOrEqualTo(best * (1 - 1e-6));
        }
    }

    @Test
    void theBoundByCapacityHoldsAndKnowsTheLength() {
        RoundsModel wide = field(100, Receiver.NODE, 1e9, false);
        Problem problem = wide.problem().with(Mission.of(90).withEvery(3600));
        RoundsModel model = new RoundsModel(problem, Clock.endless());
        CapacityBound bound = new CapacityBound(model, Clock.endless());
        IntStream.range(0, 4).forEach(step -> bound.improve());
        double everywhere = new RouteLp(model.net, 0, 0, Clock.endless()).solve(Opening.of(model.usable()), 0);
        assertThat(bound.bound()).isBetween(Solver.solve(problem).lifetime().orElseThrow(), everywhere / 2);
    }
}
