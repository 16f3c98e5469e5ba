package org.wsn.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;

/** A syntax error hides no other error, and causes none. */
class RecoveryTest {
    private static List<String> found(String text) {
        return Wsn.analyse(text).diagnostics().stream()
                .map(diagnostic ->
                        diagnostic.code().id() + " " + diagnostic.span().in(text))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "range|rnage",
                "range|rnge",
                "node oak|nod oak",
                "node oak|node old oak",
                "(10, 0)|(10 0)",
                "range 35|range = 35",
                "(10, 0)|(10,5, 0)",
                "node gate|node “gate”",
                "base at|# the barn\\n base at",
                "node }|node",
                "maxTour 200 m|maxTour 200 m,"
            })
    void whatIsEvidentIsReadOn(String right, String wrong) {
        String text = Samples.FARM
                .replace("(30, 30)", "(30, 90)")
                .replace("10 min", "10 kg")
                .replace(right, wrong.replace("\\n", "\n"));
        assertThat(found(text)).hasSize(3).contains("disconnected pond", "wrong-unit kg");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "range 60 m|range", "range 60 m|distance is 60 m", "(30, 0)|(30, )", "node oak at|oak is near",
                "base at (0, 0)|home (0, 0)", "range 60 m|range 0,060 km", "node oak|node", "maxTour 200 m|maxTour",
                "maxTour 200 m|far 200 m", "receiver node|receiver boat"
            })
    void whatIsLostCausesNothingAndHidesNoLocalFault(String right, String wrong) throws InputException {
        String solved = Samples.solved(Samples.FARM.replace("35 m", "60 m").replace("(30, 30)", "(80, 0)"));
        String text = solved.replace(right, wrong);
        assertThat(Wsn.analyse(text).diagnostics())
                .isNotEmpty()
                .isEqualTo(Wsn.scan(text).errors());
        assertThat(found(text.replace("10 min", "10 kg")))
                .containsAll(found(text))
                .contains("wrong-unit kg");
    }

    @Test
    void aFixBehindAnErrorChangesTheRightText() {
        String text = Samples.FARM
                .replace("range", "rng")
                .replace("node oak", "node old oak")
                .replace("200 m", "200");
        for (int fixes = 0; fixes < 3; fixes++) {
            List<Diagnostic> left = Wsn.analyse(text).diagnostics();
            text = Edit.apply(text, left.get(left.size() - 1).fixes().get(0).edits());
        }
        assertThat(text).isEqualTo(Samples.FARM.replace("oak", "\"old oak\""));
    }

    @Test
    void aTourIsCheckedPastItsOwnSlipAndStillPreventsNoSolve() {
        String text = Samples.FARM.replace("10 min", "10 min tour { stpo gate for 1 d  stop elm for 1 d }");
        assertThat(found(text)).containsExactly("misspelt-keyword stpo", "unknown-stop elm");
        assertThat(Samples.mission(text).written()).isEmpty();
    }

    @Test
    void aTextThatBreaksOffIsCheckedAsFarAsItGoes() {
        assertThat(found("network n { radio { range 35 kg } node a at (1, "))
                .containsExactly("wrong-unit kg", "syntax ,");
    }

    @Test
    void removingAnyOneWordOrSignCausesOneDiagnosticAtMost() throws InputException {
        String solved = Samples.solved(Samples.FARM);
        for (Token token : Wsn.scan(solved).tokens()) {
            String text = Edit.apply(solved, List.of(new Edit(token.span(), "")));
            List<Diagnostic> errors = Wsn.scan(text).errors();
            if (!errors.isEmpty()) {
                assertThat(Wsn.analyse(text).diagnostics()).as(text).containsExactlyInAnyOrderElementsOf(errors);
            }
        }
    }
}
