package org.wsn.solver.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.wsn.solver.Make;
import org.wsn.solver.check.Violation.Rule;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Tour;
import org.wsn.solver.model.Zone;

/**
 * A round worked out by hand that meets every limit exactly, and each way to break it. Sensor b sends to a. One trip
 * goes 30 m to a and stays 13 s, and the other 40 m to c and stays 9 s, at 2 m/s with 8 s between them.
 */
class RoundsCheckTest {
    private static final double PERIOD = 100;
    private static final Radio RADIO = Make.radio(35, 50e-9, 10e-12, 0.0013e-12, 0, Receiver.NODE, 1000);
    private static final Sensor A = Sensor.at("a", 30, 0).withBuffer(8000);
    private static final Sensor B = Sensor.at("b", 65, 0);
    private static final Sensor C = Sensor.at("c", 0, 40);
    private static final Sorties SORTIES = new Sorties(2, 49, 8);
    private static final Mission MISSION =
            Make.mission(80, OptionalDouble.of(40), 5, 2).withEvery(PERIOD).withSorties(SORTIES);
    private static final List<Stop> STOPS = List.of(new Stop(0, 13, 1), new Stop(2, 9, 2));
    private static final List<Flow> ROUTES = List.of(new Flow(1, 0, 40));
    private static final List<Flow> UPLOADS = List.of(new Flow(0, 0, 80), new Flow(2, 2, 40));
    /** Sensor a receives 40 bit/s and sends 80. */
    private static final double LIFETIME = 50 / (120 * 50e-9);

    private static final Tour TOUR = tour(STOPS, ROUTES, UPLOADS, LIFETIME);

    private static Tour tour(List<Stop> stops, List<Flow> routes, List<Flow> uploads, double lifetime) {
        return new Tour(stops, Optional.of(new Routing(routes, uploads, lifetime)));
    }

    private static PlanChecker checker(Mission mission, Radio radio, Sensor... sensors) {
        return new PlanChecker(new Problem(new Network(new Point(0, 0), radio, List.of(sensors)), mission));
    }

    private static List<Violation> broken(Mission mission, Tour tour) {
        Audit audit = checker(mission, RADIO, A, B, C).check(tour);
        assertThat(audit.valid()).isFalse();
        return audit.violations();
    }

    @Test
    void theRoundKeepsEveryRuleAndEmptiesItsFirstBattery() {
        PlanChecker checker = checker(MISSION.withMinLifetime(LIFETIME), RADIO, A, B, C);

        Audit audit = checker.check(TOUR);

        assertThat(audit.violations()).isEmpty();
        assertThat(audit.length()).isEqualTo(140);
        assertThat(audit.firstToDie()).containsExactly(0);
        assertThat(audit.energyUsed().get(1))
                .isCloseTo(LIFETIME * 40 * (50e-9 + 10e-12 * 35 * 35), withinPercentage(1e-9));
        assertThat(checker.untilEmpty(tour(STOPS, ROUTES, UPLOADS, 1)).lifetime())
                .isCloseTo(LIFETIME, withinPercentage(1e-9));
    }

    @Test
    void eachLimitOfTheMissionCountsFromItsFirstThousandth() {
        assertThat(broken(MISSION.withMaxTour(79.99), TOUR))
                .containsExactly(new Violation.OfTrip(Rule.TOUR_TOO_LONG, 1, 80, 79.99));
        assertThat(broken(MISSION.withSorties(new Sorties(2, 48.99, 8)), TOUR))
                .containsExactly(new Violation.OfTrip(Rule.SORTIE_TOO_LONG, 1, 49, 48.99));
        assertThat(broken(MISSION.withSorties(new Sorties(2, 49, 8.0625)), TOUR))
                .containsExactly(new Violation.OfTour(Rule.ROUND_TOO_LONG, 100.0625, PERIOD));
        assertThat(broken(MISSION.withSorties(SORTIES.withMost(1)), TOUR))
                .containsExactly(new Violation.OfTour(Rule.TOO_MANY_SORTIES, 2, 1));
        assertThat(broken(MISSION.withMinLifetime(LIFETIME * 1.0001), TOUR))
                .containsExactly(new Violation.OfTour(Rule.LIFETIME_TOO_SHORT, LIFETIME, LIFETIME * 1.0001));
    }

    @Test
    void soDoesEachLimitOfTheSensors() {
        Sensor further = Sensor.at("b", 65.0625, 0);
        Sensor logger = new Sensor("a", A.position(), 50, 40, 0, 8000, true, false);

        assertThat(checker(MISSION, RADIO, A.withBuffer(7999), B, C).check(TOUR).violations())
                .containsExactly(new Violation.OfSensor(Rule.BUFFER_OVERFLOWS, 0, 8000, 7999));
        assertThat(checker(MISSION, RADIO, A, further, C).check(TOUR).violations())
                .containsExactly(new Violation.OfRoute(Rule.LINK_TOO_LONG, 0, 35.0625, 35));
        assertThat(checker(MISSION, RADIO, logger, B, C).check(TOUR).violations())
                .containsExactly(new Violation.OfRoute(Rule.FORBIDDEN_RELAY, 0, 40, 0));
        assertThat(broken(MISSION, tour(STOPS, ROUTES, UPLOADS, LIFETIME * 1.0001)))
                .extracting(Violation::rule)
                .containsExactly(Rule.BATTERY_OVERDRAWN);
    }

    @Test
    void dataMustBalanceAndBeHandedOverInTimeWhereItIsHeard() {
        List<Flow> less = List.of(new Flow(0, 0, 80), new Flow(2, 2, 39.99));
        List<Stop> hurried = List.of(new Stop(0, 12.99, 1), STOPS.get(1));
        List<Flow> direct = List.of(new Flow(0, 0, 40), new Flow(1, 0, 40), new Flow(2, 2, 40));
        Radio listening = Make.radio(35, 50e-9, 10e-12, 0.0013e-12, 0, Receiver.SINK, 1000);

        assertThat(broken(MISSION, tour(STOPS, ROUTES, less, 1)))
                .containsExactly(new Violation.OfSensor(Rule.UNBALANCED, 2, 39.99, 40));
        assertThat(broken(MISSION, tour(hurried, ROUTES, UPLOADS, 1)))
                .containsExactly(new Violation.OfStop(Rule.UPLOAD_UNFINISHED, 0, 12.99, 13));
        assertThat(broken(MISSION, tour(STOPS.subList(0, 1), ROUTES, UPLOADS, 1)))
                .containsExactly(new Violation.OfUpload(Rule.UPLOAD_UNHEARD, 1, 0, 35));
        assertThat(broken(MISSION, tour(STOPS, List.of(), direct, 1)))
                .containsExactly(new Violation.OfUpload(Rule.UPLOAD_UNHEARD, 1, 35, 0));
        assertThat(checker(MISSION, listening, A, B, C)
                        .check(tour(STOPS, List.of(), direct, 1))
                        .violations())
                .isEmpty();
    }

    @Test
    void aStopMustBeHeardAndHaveAWay() {
        Zone pond = new Zone("pond", List.of(new Point(-9, 30), new Point(9, 30), new Point(9, 50), new Point(-9, 50)));

        assertThat(broken(MISSION.withTerrain(new Terrain(List.of(), 0, StopAt.BOTH, 35.01)), TOUR))
                .extracting(Violation::rule)
                .contains(Rule.SILENT_STOP, Rule.UPLOAD_UNHEARD);
        assertThat(broken(MISSION.withTerrain(new Terrain(List.of(pond), 0, StopAt.BOTH, 0)), TOUR))
                .extracting(Violation::rule)
                .containsExactly(Rule.NO_WAY, Rule.NO_WAY);
    }

    /** Packets of 400 bits take 500 on the air and an acknowledgement of 100, at 1,000 bit/s. */
    @Test
    void aDatasheetRadioPaysForWhatItOverhearsOfSensorsAndSink() {
        PlanChecker checker =
                checker(MISSION, RADIO.with(new Datasheet(0.05, 0.06, 400, 100, 100, 0, 0, true)), A, B, C);

        RadioUse use = checker.use(tour(STOPS, ROUTES, UPLOADS, 1));

        // Sensor b hears a's 80 bit/s, and the sink's acknowledgements of them. Those of a are its own.
        assertThat(use.joules().get(1).overhearing()).isCloseTo(0.06 * (0.1 + 0.02), withinPercentage(1e-9));
        assertThat(use.joules().get(0).relaying()).isCloseTo(0.05 * 0.04 + 0.06 * 0.04, withinPercentage(1e-9));
        assertThat(use.busy().get(1)).isCloseTo(0.05 + 0.1 + 0.01 + 0.02, withinPercentage(1e-9));
    }
}
