package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsn.solver.Loops;
import org.wsn.solver.Method;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** Both methods against answers that were computed independently. The slow cases are in the benchmark. */
class CasesTest {
    private static final SolveOptions PATIENT =
            SolveOptions.defaults().withWorkLimit(1_000_000).withThreads(2);

    static Stream<Case> upTo(int sensors) {
        return Case.all().stream().filter(each -> !each.status().equals("at least") && each.sensors() <= sensors);
    }

    static Stream<Case> upTo200() {
        return upTo(200);
    }

    static Stream<Case> small() {
        return upTo(Checkout.ALL ? 15 : 8);
    }

    static Stream<Case> tiny() {
        return upTo(Checkout.ALL ? 12 : 8);
    }

    @ParameterizedTest
    @MethodSource("upTo200")
    void search(Case known) {
        check(known, PATIENT);
    }

    @ParameterizedTest
    @MethodSource("small")
    void milpWithLazyLoops(Case known) {
        check(known, PATIENT.withMethod(Method.MILP));
    }

    @ParameterizedTest
    @MethodSource("tiny")
    void milpWithAllLoops(Case known) {
        check(known, PATIENT.withMethod(Method.MILP).withLoops(Loops.ALL));
    }

    static Stream<Case> beyondThePaper() {
        return Stream.of("sorties/", "wanted/", "links/", "ground/", "airtime/")
                .flatMap(folder -> Case.in(folder).stream());
    }

    @ParameterizedTest
    @MethodSource
    void beyondThePaper(Case known) {
        check(known, PATIENT);
    }

    @Test
    void theGroundBlocksThePairsThatWereCountedIndependently() {
        List<Long> expected = Checkout.read(Checkout.RESOURCES.resolve("cases/ground/expected.tsv"))
                .lines()
                .skip(1)
                .map(line -> Long.valueOf(line.substring(line.lastIndexOf('\t') + 1)))
                .toList();
        assertThat(Case.in("ground/").stream().map(known -> {
                    Network network = known.problem().network();
                    Reach reach = new Reach(network);
                    return IntStream.range(0, network.places())
                            .mapToLong(place -> IntStream.of(
                                            reach.shadowed(network.place(place).position()))
                                    .filter(j -> j < place)
                                    .count())
                            .sum();
                }))
                .isNotEmpty()
                .isEqualTo(expected);
    }

    /** Free stops have no proof, so each solve ends once it has the right lifetime. */
    @ParameterizedTest
    @CsvSource({
        "anywhere_nan_height_equals_range, 4696423.2",
        "anywhere_nan_sensor_at_base, 20947981",
        "anywhere_settles_at_a_third, 496774.28"
    })
    void freeStopsReachTheOptimum(String name, double seconds) {
        AtomicBoolean reached = new AtomicBoolean();
        Plan plan = Solver.solve(
                fault(name),
                PATIENT.withThreads(1),
                reached::get,
                state -> reached.set(state.lifetime().orElse(0) >= seconds * (1 - 1e-4)));
        assertThat(plan.lifetime().orElseThrow()).isBetween(seconds * (1 - 1e-4), seconds * (1 + 1e-5));
    }

    @Test
    void aNeedlessStopIsDropped() {
        assertThat(Solver.solve(fault("rounds_droppable_stop")).length().orElseThrow())
                .isBetween(31.29, 31.31);
    }

    @Test
    void adviceIsEnoughForATourThatLives() {
        assertThat(Solver.infeasibilities(fault("advice_bitrate_not_enough")))
                .extracting(Infeasibility::limit, Infeasibility::needed)
                .containsExactly(tuple(Infeasibility.Limit.BITRATE, 80.0), tuple(Infeasibility.Limit.MAX_TOUR, 40.0));
        assertThat(Solver.infeasibilities(fault("advice_rebuild_zero_lifetime")))
                .extracting(Infeasibility::needed)
                .containsExactly(25.0);
    }

    private static Problem fault(String name) {
        return new Case("faults/" + name, "", 0, 0).problem();
    }

    private static void check(Case known, SolveOptions options) {
        assertThat(Solver.solve(known.problem(), options))
                .matches(known::isMetBy, known.status() + " at " + known.lifetime());
    }

    /** ojAlgo calls a shorter lifetime optimal here in some runs, as its threads happen to go. */
    @Test
    void theMilpIsRightWhateverOjAlgoClaims() {
        Case wide = Case.named("wide_ranges");
        Plan plan = Solver.solve(wide.problem(), SolveOptions.defaults().withMethod(Method.MILP));
        assertThat(wide.isMetBy(plan)).as(plan.toString()).isTrue();
        assertThat(Shell.wsn("solve", wide.file(), "--method", "milp")).contains("Lifetime      77 d");
    }
}
