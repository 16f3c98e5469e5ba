package org.wsn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.Wsn;
import org.wsn.formats.export.reports.SweepReport;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.planning.sweep.Sweep;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Status;

/** Sweeping the tour limit. */
class SweepTest {
    private static final Problem PROBLEM = Wsn.analyse(
                    Generator.of(15, 3, Layout.UNIFORM, 200, Receiver.NODE).text())
            .model()
            .orElseThrow()
            .missions()
            .get(0)
            .problem();

    private static Sweep sweep(String range) {
        return Sweep.run(PROBLEM, Sweep.limits(range), SolveOptions.defaults(), StopCondition.NEVER, done -> {});
    }

    private static List<Integer> stops(Sweep sweep, int step) {
        return sweep.steps().get(step).plan().tour().orElseThrow().sensors();
    }

    @Test
    void limitsAreReadWithUnits() {
        assertThat(Sweep.limits("100..350:100")).containsExactly(100.0, 200.0, 300.0);
        assertThat(Sweep.limits("0.1km..100.3m:10cm")).containsExactly(100.0, 100.1, 100.2, 100.3);
        Stream.of("100", "5..1:1", "1..5:0", "0..5:1", "1..5s:1", "1..1e9:1")
                .forEach(range -> assertThatThrownBy(() -> Sweep.limits(range)).hasMessageContaining(range));
    }

    @Test
    void eachStepEqualsASolveOfItsOwnAndThePlateauIsNamed() {
        Sweep sweep = sweep("1..901:100");
        assertThat(sweep.steps().get(0).plan().status()).isEqualTo(Status.INFEASIBLE);
        for (Sweep.Step step : sweep.steps()) {
            double alone = Solver.solve(
                            new Problem(PROBLEM.network(), PROBLEM.mission().withMaxTour(step.limit())))
                    .lifetime()
                    .orElse(0);
            assertThat(step.plan().lifetime().orElse(0)).isCloseTo(alone, withinPercentage(2e-4));
        }
        int plateau = sweep.steps().indexOf(sweep.plateau().orElseThrow());
        assertThat(stops(sweep, plateau)).isEqualTo(stops(sweep, 9)).isNotEqualTo(stops(sweep, plateau - 1));
        assertThat(sweep.conclusion())
                .startsWith("Nothing is gained past " + (1 + 100 * plateau) + " m, up to the 901 m swept.");
        assertThat(SweepReport.json("n", "m", sweep))
                .contains("\"lifetime_s\": null", "\"status\": \"optimal\"", "\"plateau_proven\": true");
        assertThat(SweepReport.svg(sweep)).contains("Lifetime (d)", "length");
    }

    @Test
    void aCurveThatStillRisesHasNoPlateau() {
        assertThat(sweep("1..101:100").conclusion()).startsWith("The lifetime has not levelled off by 101 m");
    }
}
