package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.check.ForwardingTree;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Spending;
import org.wsn.solver.check.Violation;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.MeasuredLinks;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Measured links, {@code awake} and the duty cycle. */
class LinksTest {
    private static final SolveOptions ALONE = SolveOptions.defaults().withThreads(1);
    private static final double[] SHARES = {0, 0.2, 0.5, 0.5, 0.8, 0.9, 1, 1};

    /** With links of any length, many of which tie, and for two in three a datasheet radio. */
    static Problem measured(Problem plain, long seed) {
        SplittableRandom random = new SplittableRandom(seed * 17 + 3);
        Network old = plain.network();
        List<Link> links = new ArrayList<>();
        for (int a = 1; a < old.size(); a++) {
            int joined = plain.inRounds() ? -1 : random.nextInt(a);
            for (int b = 0; b < a; b++) {
                int worst = b == joined ? 2 : 0;
                if (b == joined || random.nextInt(4) > 0) {
                    links.add(new Link(a, b, SHARES[random.nextInt(worst, 8)], SHARES[random.nextInt(worst, 8)]));
                }
            }
        }
        Radio radio = random.nextInt(3) == 0
                ? old.radio()
                : old.radio()
                        .with(new Datasheet(
                                0.05,
                                0.06,
                                800,
                                136,
                                88 * random.nextInt(2),
                                0,
                                0,
                                random.nextBoolean(),
                                2e-3 * random.nextInt(2),
                                1));
        return new Problem(
                new Network(old.base(), radio, old.sensors())
                        .with(new MeasuredLinks(links, random.nextBoolean() ? 0.5 : 0.2)),
                plain.mission());
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, true, 1500", "SEARCH, false, 1500", "MILP, true, 250", "MILP, false, 250"})
    void eachMethodAgreesWithExhaustiveSearch(Method method, boolean rounds, int networks) {
        int tours = 0;
        for (long seed = 0; seed < RandomProblems.count(networks); seed++) {
            Problem problem = measured(rounds ? RoundsTest.problem(seed, 5) : RandomProblems.of(seed, 6), seed);
            tours += FieldTest.requireTheExhaustiveOptimum(problem, ALONE.withMethod(method), seed) > 0 ? 1 : 0;
        }
        assertThat(tours).isGreaterThan(RandomProblems.count(networks) / 5);
    }

    private static Network kite(Radio radio, double direct) {
        return new Network(
                        new Point(0, 0),
                        radio,
                        List.of(Sensor.at("a", 0, 0), Sensor.at("b", 10, 0), Sensor.at("c", 20, 0)))
                .with(new MeasuredLinks(
                        List.of(new Link(0, 1, 1, 1), new Link(1, 2, 1, 1), new Link(0, 2, direct, 1)), 0.3));
    }

    @ParameterizedTest
    @CsvSource({"0.51, 0", "0.5, 1", "0.49, 1"})
    void aParentHasTheFewestTriesAndAmongEqualsIsTheNearest(double direct, int parent) {
        assertThat(new ForwardingTree(kite(Radio.DEFAULT, direct), 0).parent(2)).isEqualTo(parent);
    }

    @Test
    void theCheckerChargesRetriesAndRefusesALinkThatIsTooPoor() {
        Tour tour = new Tour(
                List.of(new Stop(0, 10)),
                Optional.of(
                        new Routing(List.of(new Flow(2, 0, 40), new Flow(1, 0, 40)), List.of(new Flow(0, 0, 120)), 1)));
        Mission mission = Mission.of(9).withEvery(1000);

        assertThat(new PlanChecker(new Problem(kite(Radio.DEFAULT, 0.4), mission))
                        .use(tour)
                        .joules())
                .extracting(Spending::retries)
                .satisfiesExactly(
                        a -> assertThat(a).isCloseTo(1.5 * 40 * 50e-9, within(1e-15)),
                        b -> assertThat(b).isZero(),
                        c -> assertThat(c).isCloseTo(1.5 * 40 * 54e-9, within(1e-15)));
        assertThat(new PlanChecker(new Problem(kite(Radio.DEFAULT, 0.2), mission))
                        .check(tour)
                        .violations())
                .containsExactly(new Violation.OfRoute(Violation.Rule.LINK_UNUSABLE, 0, 0.2, 0.3));
    }

    /** A packet of 20 B takes 0.1 s, and one is made every 4 s. */
    @ParameterizedTest
    @CsvSource({"21600, 540", "3600, 90", "1440, 108", "0, 90"})
    void theBusiestHourHoldsTheUploadsThatFallIntoIt(double every, double seconds) {
        Radio radio =
                Make.radio(35, 1, 1, 1, 0, Receiver.NODE, 1600).with(new Datasheet(0.1, 0.03, 160, 0, 0, 0, 0, false));
        Problem problem = new Problem(
                new Network(new Point(0, 0), radio, List.of(Sensor.at("a", 5, 0))),
                every > 0 ? Mission.of(20).withEvery(every) : Mission.of(20));

        assertThat(3600
                        * new PlanChecker(problem)
                                .use(Solver.solve(problem).tour().orElseThrow())
                                .sending()
                                .get(0))
                .isCloseTo(seconds, within(1e-6));
    }
}
