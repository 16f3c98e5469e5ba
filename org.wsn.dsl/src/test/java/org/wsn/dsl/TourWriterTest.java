package org.wsn.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.solve.Missions;
import org.wsn.dsl.solve.TourWriter;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Problem;

/** Writing tours back. */
class TourWriterTest {
    @ParameterizedTest
    @ValueSource(strings = {"plain", "crlf", "cr", "tabs", "one line", "no final newline"})
    void onlyInsertsAndThenChangesNothing(String layout) throws InputException {
        String text =
                switch (layout) {
                    case "crlf" -> Samples.FARM.replace("\n", "\r\n");
                    case "cr" -> Samples.FARM.replace("\n", "\r");
                    case "tabs" -> Samples.FARM.replaceAll("(?m)^    ", "\t\t").replaceAll("(?m)^  ", "\t");
                    case "one line" ->
                        Samples.FARM
                                .replace("{\n    max", "{ max")
                                .replace("\n    min", "  min")
                                .replace("min\n  }", "min }");
                    case "no final newline" -> Samples.FARM.strip();
                    default -> Samples.FARM;
                };
        String solved = Samples.solved(text);
        assertThat(Edit.between(text, solved).span().length()).isZero();
        assertThat(Wsn.analyse(solved).diagnostics()).isEmpty();
        assertThat(Samples.mission(solved).current().orElseThrow().status()).isEqualTo("optimal");
        assertThat(Samples.solved(solved)).isEqualTo(solved);
        assertThat(solved.replace(Lines.ending(text), "")).doesNotContain("\r", "\n");
        assertThat(solved)
                .contains(Lines.ending(text) + (layout.equals("tabs") ? "\t\t\t" : "      ") + "status optimal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stop deleted for 1 d",
                "stop gate for 999 d",
                "stop gate for",
                "stop gate for 1,5 d",
                "status great",
                "stop gate for 1 m",
                "",
                "stop gate for -1 d",
                "stop ; ("
            })
    void aBrokenTourIsReplacedAndItsCommentsKept(String content) throws InputException {
        String solved = Samples.solved(
                Samples.FARM.replace("10 min", "10 min\n    tour { // mind the cows\n " + content + "\n }"));
        assertThat(solved).isEqualTo(Samples.solved(Samples.FARM).replace("tour {", "tour {\n      // mind the cows"));
    }

    @Test
    void onlyWhatDecidesTheAnswerMakesATourStale() throws InputException {
        String solved = Samples.solved(Samples.FARM);
        assertThat(Wsn.analyse(solved.replace("oak", "elm")
                                .replace("200 m", "0.2 km // same")
                                .replace("10 min\n    tour", "600 s\n    tour"))
                        .diagnostics())
                .isEmpty();
        assertThat(Samples.mission(solved.replace("200 m", "201 m"))
                        .written()
                        .orElseThrow()
                        .status())
                .isEqualTo("stale");
        assertThat(Wsn.analyse(solved.replaceFirst("gate for [\\d.]+", "gate for 1"))
                        .diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly(
                        "This tour has been edited since it was solved, so its 'optimal' no longer holds. Solve again.");
    }

    @Test
    void aTourIsNotWrittenForOtherInputs() throws InputException {
        Problem problem = Samples.mission(Samples.FARM).problem();
        Itinerary tour = Missions.requireTour(problem, Solver.solve(problem));
        assertThatThrownBy(() -> TourWriter.write(Wsn.analyse(Samples.FARM.replace("50 J", "51 J")), "patrol", tour))
                .hasMessageContaining("changed during the solve");
    }

    @Test
    void anAwkwardMinimumStayIsNotRoundedBelowItself() throws Exception {
        String text = Samples.examples().get(0).replace("10 min", "601.123456789123 s");
        assertThat(Wsn.analyse(Samples.solved(text)).diagnostics()).isEmpty();
        assertThat(Samples.solved(text)).contains("for 601.123456789123 s");
    }
}
