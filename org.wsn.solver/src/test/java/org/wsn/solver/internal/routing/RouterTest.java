package org.wsn.solver.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.wsn.solver.Make;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.Solver;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.rounds.CapacityBound;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.travel.LengthShares;
import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

/** The first-order router and the bound by capacity, against the exact LP. */
public class RouterTest {
    public static Radio radio(Receiver receiver, boolean overheard) {
        Radio old = Radio.DEFAULT;
        return new Radio(
                old.range(),
                old.electronics(),
                old.freeSpace(),
                old.multipath(),
                0,
                receiver,
                250_000,
                Optional.of(new Datasheet(0.05, 0.06, 400, 200, 88, 0, 0, true)).filter(sheet -> overheard),
                Channel.DEFAULT.withMaxBusy(1));
    }

    public static RoundsModel field(int size, Receiver receiver, double buffer, boolean overheard) {
        Problem plain = RandomProblems.field(size, 300);
        Radio radio = radio(receiver, overheard);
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

    public static int[] stops(RoundsModel model, int count, int seed) {
        return new SplittableRandom(seed)
                .ints(0, model.candidates().size())
                .distinct()
                .limit(count)
                .toArray();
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
        Router router = new Router(model.net(), Clock.endless());
        for (int seed = 0; seed < 3; seed++) {
            Opening open = Opening.of(model.legs().set(stops(model, 12, seed)));
            double best = new RouteLp(model.net(), 0, 0, Clock.endless()).solve(open, 0);
            router.open(open, router.progress()).improve(Integer.MAX_VALUE);
            assertThat(best).as("seed %d", seed).isPositive();
            assertThat(router.routes().orElseThrow().flows().lifetime)
                    .as("seed %d", seed)
                    .isBetween(0.99 * best, best);
            assertThat(router.bound()).isGreaterThanOrEqualTo(best * (1 - 1e-6));
        }
    }

    /** Each limit is a little above the least that these stops can keep, and under what their best routes would take. */
    @ParameterizedTest
    @CsvSource({"true, false", "false, false", "true, true", "false, true"})
    void itKeepsALimitOnTimeOnTheAirThatBinds(boolean overheard, boolean dutyCycle) {
        Problem plain = RandomProblems.field(150, 300);
        DoubleFunction<RoundsModel> limited = share -> new RoundsModel(
                new Problem(
                        plain.network()
                                .withEach(sensor -> Make.sensor(
                                        sensor.name(),
                                        sensor.position(),
                                        20 + sensor.position().x(),
                                        40,
                                        0,
                                        sensor.buffer(),
                                        true))
                                .with(Radio.DEFAULT
                                        .with(new Datasheet(
                                                0.05,
                                                0.06,
                                                400,
                                                200,
                                                dutyCycle ? 8 : 88,
                                                0,
                                                0,
                                                overheard,
                                                0,
                                                dutyCycle ? share : 1))
                                        .with(Channel.DEFAULT.withMaxBusy(dutyCycle ? 1 : share))),
                        Mission.of(300).withEvery(5400)),
                Clock.endless());
        RoundsModel free = limited.apply(1);
        Opening open = Opening.of(free.legs().set(stops(free, 12, 0)));
        DoubleUnaryOperator best =
                share -> new RouteLp(limited.apply(share).net(), 0, 0, Clock.endless()).solve(open, 0);
        double share = 0.05;
        while (best.applyAsDouble(share / 1.1) > 0) {
            share /= 1.03;
        }
        Router router = new Router(limited.apply(share).net(), Clock.endless())
                .open(open)
                .improve(Integer.MAX_VALUE);

        assertThat(best.applyAsDouble(share)).isBetween(1.0, 0.995 * best.applyAsDouble(1));
        assertThat(router.lifetime()).isBetween(0.92 * best.applyAsDouble(share), best.applyAsDouble(share));
        assertThat(router.bound()).isGreaterThanOrEqualTo(best.applyAsDouble(share) * (1 - 1e-6));
    }

    /** Too large for the LP, but the bound holds whatever the prices. */
    @ParameterizedTest
    @CsvSource({"NODE, 1", "SINK, 1", "SINK, 30"})
    void itClosesItsGapOnALargeFieldWithUnequalBatteries(Receiver receiver, double spread) {
        SplittableRandom random = new SplittableRandom(1);
        List<Sensor> sensors = IntStream.range(0, 2000)
                .mapToObj(j -> Make.sensor(
                        "n" + j,
                        new Point(random.nextDouble(600), random.nextDouble(450)),
                        50 * Math.pow(spread, random.nextDouble()),
                        40,
                        0,
                        Double.POSITIVE_INFINITY,
                        true))
                .toList();
        Network network = new Network(new Point(300, 225), radio(receiver, false), sensors);
        RoundsModel model = new RoundsModel(new Problem(network, Mission.of(800).withEvery(86_400)), Clock.endless());

        Router router = new Router(model.net(), Clock.endless())
                .open(Opening.of(model.legs().set(stops(model, 12, 0))))
                .improve(Integer.MAX_VALUE);

        assertThat(router.lifetime()).isBetween(0.99 * router.bound(), router.bound());
    }

    @Test
    void balancingBreaksCirclesAndFindsAWayForASilentSensor() {
        RoundsModel model = field(30, Receiver.NODE, 1e9, false);
        FlowNetwork net = model.net();
        int[] hops = IntStream.range(0, net.to.length)
                .filter(hop -> net.to[hop] >= -1)
                .toArray();
        double[] everywhere = IntStream.of(hops)
                .mapToDouble(hop -> net.from[hop] % 5 == 0 ? 0 : 1)
                .toArray();

        Flows flows = Balancing.of(net, hops, everywhere, 0);

        assertThat(flows.lifetime).isPositive();
        assertThat(flows.collected()[0]).isCloseTo(net.allData, withinPercentage(1e-9));
    }

    @Test
    void theBoundByCapacityIsWhereTheKnapsackLastHoldsAllData() {
        SplittableRandom random = new SplittableRandom(1);
        List<Sensor> sensors = RandomProblems.field(100, 300).network().sensors().stream()
                .map(old ->
                        Make.sensor(old.name(), old.position(), random.nextDouble(20, 200), 40, 0, old.buffer(), true))
                .toList();
        Network network = new Network(new Point(90, 90), Radio.DEFAULT, sensors);
        RoundsModel model = new RoundsModel(new Problem(network, Mission.of(150).withEvery(3600)), Clock.endless());
        CapacityBound bound = new CapacityBound(model, Clock.endless());
        IntStream.range(0, 4).forEach(step -> bound.improve());

        assertThat(mostData(model, bound.bound())).isBetween(0.999 * model.net().allData, model.net().allData);
    }

    /** By ojAlgo. A host receives and sends each bit at 50 nJ, and need not receive its own 40 bit/s. */
    private static double mostData(RoundsModel model, double seconds) {
        LengthShares shares = new LengthShares(model.legs(), model.limits().trip(1), Clock.endless());
        ExpressionsBasedModel knapsack = new ExpressionsBasedModel();
        Expression length = knapsack.addExpression().upper(1);
        for (int stop = 0; stop < model.candidates().size(); stop++) {
            double joules = model.net().energy[model.places()[stop]];
            length.set(
                    knapsack.addVariable().lower(0).upper(1).weight(joules / seconds / 100e-9 + 20),
                    shares.share(stop));
        }
        return knapsack.maximise().getValue();
    }

    @Test
    void theBoundByCapacityHoldsAndKnowsTheLength() {
        RoundsModel wide = field(100, Receiver.NODE, 1e9, false);
        Problem problem = wide.problem().with(Mission.of(90).withEvery(3600));
        RoundsModel model = new RoundsModel(problem, Clock.endless());
        CapacityBound bound = new CapacityBound(model, Clock.endless());
        IntStream.range(0, 4).forEach(step -> bound.improve());
        double everywhere = new RouteLp(model.net(), 0, 0, Clock.endless()).solve(Opening.of(model.usable()), 0);
        assertThat(bound.bound()).isBetween(Solver.solve(problem).lifetime().orElseThrow(), everywhere / 2);
    }
}
