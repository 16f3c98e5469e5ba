package org.wsn.solver.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.solver.Make;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.rounds.FixedSink;
import org.wsn.solver.internal.rounds.RoundsModel;
import org.wsn.solver.internal.routing.RouteLp;
import org.wsn.solver.internal.routing.RouterTest;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.search.Trial;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Tour;

/** What steers the search for rounds, against the exact LP. */
class ForecastTest {
    private static final int HARD = 20;

    @ParameterizedTest
    @ValueSource(ints = {3, 7})
    void aCutIsExactForItsTourAndRulesOutNoOther(int stops) {
        RoundsModel model = RouterTest.field(120, Receiver.SINK, 1e9, false);
        Forecast forecast = new Forecast(model, 1, Clock.endless());
        forecast.shape(HARD, Double.POSITIVE_INFINITY);
        int surprises = 0;
        for (int seed = 0; seed < 12; seed++) {
            int[] tour = RouterTest.stops(model, stops, seed);
            RouteLp lp = new RouteLp(model.net(), 0, 0, Clock.endless());
            double lifetime = lp.solve(Opening.of(model.legs().set(tour)), 0);
            forecast.learn(tour, new CheapestRoutes(model.net()), 0, lifetime);
            assertThat(forecast.of(tour)).as("seed %d", seed).isGreaterThan(0.9999 * lifetime);
            surprises += forecast.of(tour) > 1.02 * lifetime ? 1 : 0;

            forecast.learn(tour, lp.prices(), lifetime, lifetime);

            assertThat(forecast.of(tour)).as("seed %d", seed).isCloseTo(lifetime, withinPercentage(0.1));
        }
        assertThat(surprises).isPositive();
    }

    /** The uploads take 346 s, and a trip may take 130 s. The work is counted, so every run ends alike. */
    @ParameterizedTest
    @EnumSource(Receiver.class)
    void uploadsThatNeedSeveralTripsAreSharedOutAmongThem(Receiver receiver) {
        Network field = RandomProblems.field(100, 300).network();
        Problem problem = new Problem(
                new Network(field.base(), RouterTest.radio(receiver, false), field.sensors()),
                Make.mission(2000, OptionalDouble.empty(), 5, 4)
                        .withEvery(21_600)
                        .withSorties(new Sorties(4, 130, 60)));
        RoundsModel model = new RoundsModel(problem, Clock.endless());

        Tour tour = Trial.best(model, Incumbent.longestLife(1e-6, Clock.endless()), 20_000, Clock.endless())
                .orElseThrow()
                .tour();

        assertThat(new PlanChecker(problem).check(tour).violations()).isEmpty();
        assertThat(tour.trips()).hasSize(4);
        assertThat(tour.lifetime())
                .isGreaterThan(2.5
                        * FixedSink.lifetime(model, () -> false, Clock.endless())
                                .orElseThrow());
    }
}
