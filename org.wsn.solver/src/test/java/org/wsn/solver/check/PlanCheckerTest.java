package org.wsn.solver.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.wsn.solver.Make;
import org.wsn.solver.check.Violation.Rule;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Tour;

/** The checker against figures worked out by hand. */
class PlanCheckerTest {
    private static final Sensor FAR = Make.sensor("c", new Point(60, 0), 50, 40, 0, Double.POSITIVE_INFINITY, false);
    private static final Network LINE =
            new Network(new Point(0, 21), Radio.DEFAULT, List.of(Sensor.at("a", 0, 0), Sensor.at("b", 28, 0), FAR));

    private static Audit check(double maxTour, Stop... stops) {
        return new PlanChecker(new Problem(LINE, Make.mission(maxTour, OptionalDouble.empty(), 10, 1)))
                .check(new Tour(List.of(stops)));
    }

    @Test
    void energyFollowsTheRadioModel() {
        Audit audit = check(100, new Stop(0, 1000));
        assertThat(audit.energyUsed().get(0)).isCloseTo(1000 * (50e-9 * 120 + 50e-9 * 80), within(1e-12));
        assertThat(audit.energyUsed().get(1))
                .isCloseTo(1000 * ((50e-9 + 10e-12 * 28 * 28) * 80 + 50e-9 * 40), within(1e-12));
        assertThat(audit.energyUsed().get(2)).isCloseTo(1000 * (50e-9 + 10e-12 * 32 * 32) * 40, within(1e-12));
        assertThat(audit.firstToDie()).containsExactly(0);
    }

    @Test
    void eachStopCostsEverySensorARebuild() {
        Radio costly = Make.radio(35, 50e-9, 10e-12, 0.0013e-12, 2, Receiver.NODE);
        PlanChecker checker =
                new PlanChecker(new Problem(new Network(LINE.base(), costly, LINE.sensors()), Mission.of(100)));
        Tour tour = new Tour(List.of(new Stop(0, 1000), new Stop(1, 0)));
        double joules = 2 * 2 + 1000 * (50e-9 + 10e-12 * 32 * 32) * 40;

        assertThat(checker.check(tour).energyUsed().get(2)).isCloseTo(joules, within(1e-12));
        assertThat(checker.use(tour).joules().get(2).total()).isCloseTo(joules, within(1e-12));
    }

    @Test
    void theHostSendsUpToASinkInTheAir() {
        Mission flying = Mission.of(100).withTerrain(new Terrain(List.of(), 0, StopAt.BOTH, 30));

        Audit audit = new PlanChecker(new Problem(LINE, flying)).check(new Tour(List.of(new Stop(0, 1000))));

        assertThat(audit.energyUsed().get(0))
                .isCloseTo(1000 * ((50e-9 + 10e-12 * 30 * 30) * 120 + 50e-9 * 80), within(1e-12));
    }

    @Test
    void aTriangleExactlyAtItsLimitsIsValid() {
        assertThat(check(84, new Stop(0, 10), new Stop(1, 10)).violations()).isEmpty();
    }

    @Test
    void findsEachBrokenRule() {
        assertThat(check(100).violations()).extracting(Violation::rule).containsExactly(Rule.NO_STOPS);
        assertThat(check(83.99, new Stop(0, 10), new Stop(1, 10)).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.TOUR_TOO_LONG);
        assertThat(check(100, new Stop(0, 10), new Stop(0, 9)).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.REPEATED_STOP, Rule.STAY_TOO_SHORT);
        assertThat(check(200, new Stop(1, 10), new Stop(2, 10)).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.FORBIDDEN_STOP, Rule.LEG_TOO_LONG);
        assertThat(check(100, new Stop(0, 5.0001e6)).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.BATTERY_OVERDRAWN);
    }

    @Test
    void theFirstDeclaredWinsATieBetweenParents() {
        Network square = new Network(
                new Point(0, 0),
                Radio.DEFAULT,
                List.of(Sensor.at("a", 0, 0), Sensor.at("b", 0, 30), Sensor.at("c", 30, 0), Sensor.at("d", 30, 30)));
        assertThat(new ForwardingTree(square, 0).parent(3)).isEqualTo(1);
    }
}
