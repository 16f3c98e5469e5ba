package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsn.solver.Loops;
import org.wsn.solver.Method;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Plan;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Shell;

/** Both methods against answers that were computed independently. The slow cases are in the benchmark. */
class CasesTest {
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5));

    static Stream<Case> upTo(int sensors) {
        return Case.all().stream().filter(each -> !each.status().equals("at least") && each.sensors() <= sensors);
    }

    static Stream<Case> upTo200() {
        return upTo(200);
    }

    static Stream<Case> upTo15() {
        return upTo(15);
    }

    static Stream<Case> upTo12() {
        return upTo(12);
    }

    @ParameterizedTest
    @MethodSource("upTo200")
    void search(Case known) {
        check(known, PATIENT);
    }

    @ParameterizedTest
    @MethodSource("upTo15")
    void milpWithLazyLoops(Case known) {
        check(known, PATIENT.withMethod(Method.MILP));
    }

    @ParameterizedTest
    @MethodSource("upTo12")
    void milpWithAllLoops(Case known) {
        check(known, PATIENT.withMethod(Method.MILP).withLoops(Loops.ALL));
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
        assertThat(Shell.wsn("solve", wide.file(), "--method", "milp")).contains("77.02 d");
    }
}
