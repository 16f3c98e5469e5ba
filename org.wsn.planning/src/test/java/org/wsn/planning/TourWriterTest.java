package org.wsn.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Claim;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.Solver;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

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
        assertThat(solved).isEqualTo(Samples.solved(Samples.FARM).replace("tour {", "tour { // mind the cows"));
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
        assertThatThrownBy(() ->
                        TourWriter.write(Wsn.analyse(Samples.FARM.replace("50 J", "51 J")), "patrol", tour, false))
                .hasMessageContaining("changed during the solve");
    }

    @Test
    void anAwkwardMinimumStayIsNotRoundedBelowItself() throws Exception {
        String text = Files.readString(Path.of(System.getProperty("wsn.root"), "examples/meadow.wsn"))
                .replace("10 min", "601.123456789123 s");
        assertThat(Wsn.analyse(Samples.solved(text)).diagnostics()).isEmpty();
        assertThat(Samples.solved(text)).contains("for 601.123456789123 s");
    }

    @Test
    void commentsStayWithTheirStops() throws InputException {
        String solved = Samples.solved(Samples.FARM
                .replace("node pond at (30, 30)", "node pond at (30, 30) noStop")
                .replace("10 min", """
                10 min
                    tour {
                      stop pond for 1 d // boggy
                      // ask the farmer
                      stop oak /* old */ for 1 d // shady
                      stop gate for 1 d // locked at night
                      // then home
                    }"""));
        assertThat(solved)
                .containsPattern("tour \\{\n +// boggy\n +status")
                .containsPattern("\n +// ask the farmer\n +stop oak for \\S+ d /\\* old \\*/ // shady\n")
                .containsPattern("stop gate for \\S+ d // locked at night\n")
                .containsPattern("\n +// then home\n +}");
        String again = Samples.solved(solved.replace("50 J", "60 J"));
        assertThat(again.replaceAll("[\\d.]+ d|\"\\w+\"|60 J", ""))
                .isEqualTo(solved.replaceAll("[\\d.]+ d|\"\\w+\"|50 J", ""));
    }

    @Test
    void aShortSolveKeepsTheTighterBoundUnlessItRefutesIt() throws InputException {
        Problem problem = Samples.mission(Samples.FARM).problem();
        Itinerary best = Missions.requireTour(problem, Solver.solve(problem));
        double days = best.lifetime() / 86_400;
        String first = write(Samples.FARM, cutShort(best, 0.5, 1.1));
        Itinerary better =
                Samples.mission(write(first, cutShort(best, 0.9, 2))).current().orElseThrow();
        assertThat(better.lifetime() / 86_400).isCloseTo(0.9 * days, within(1e-4));
        assertThat(better.bound().orElseThrow() / 86_400).isCloseTo(1.1 * days, within(1e-4));
        assertThat(write(first, cutShort(best, 0.4, 2))).isEqualTo(first);
        String wrong = write(Samples.FARM, cutShort(best, 0.5, 0.6));
        assertThat(Samples.mission(write(wrong, cutShort(best, 0.9, 2)))
                                .current()
                                .orElseThrow()
                                .bound()
                                .orElseThrow()
                        / 86_400)
                .isCloseTo(2 * days, within(1e-4));
    }

    @Test
    void aTourThatThereWasNoTimeToCheckIsNeitherShownNorLost() throws InputException {
        String solved = Samples.solved(Samples.FARM);
        Analysis hurried = Wsn.analyse(solved, Duration.ZERO);
        assertThat(hurried.diagnostics()).extracting(Diagnostic::code).containsExactly(Code.UNCHECKED);
        assertThat(hurried.model().orElseThrow().missions().get(0).written()).isEmpty();
        assertThat(TourWriter.write(
                        hurried,
                        "patrol",
                        cutShort(Samples.mission(solved).current().orElseThrow(), 0.5, 2),
                        false))
                .isEmpty();
        assertThat(Wsn.analyse(solved.replace("200 m", "30 m").replace("10 min", "1 y"), Duration.ZERO)
                        .diagnostics())
                .extracting(Diagnostic::code)
                .contains(Code.TOUR_TOO_LONG)
                .filteredOn(Code.UNCHECKED::equals)
                .hasSize(2);
    }

    private static Itinerary cutShort(Itinerary best, double lifetime, double bound) {
        Tour tour = new Tour(best.tour().stops().stream()
                .map(stop -> new Stop(stop.sensor(), stop.stay() * lifetime))
                .toList());
        Claim claim = new Claim(
                Status.FEASIBLE,
                OptionalDouble.of(best.lifetime() * bound),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        return new Itinerary(
                best.problem(), tour, new PlanChecker(best.problem()).check(tour), Optional.of(claim), false);
    }

    private static String write(String text, Itinerary tour) throws InputException {
        return Edit.apply(
                text,
                TourWriter.write(Wsn.analyse(text), "patrol", tour, false).stream()
                        .toList());
    }

    @Test
    void commentsStayWithTheirRoutesAndFreeStops() throws InputException {
        String rounds = Samples.solved(Samples.FARM.replace("minSojourn 10 min", "every 6 h  stopAt anywhere"));
        String noted = rounds.replaceFirst("(?m)(^ *upload gate .*)", "$1 // by the lane")
                .replaceFirst("(?m)(^ *stop .*)", "$1 // first")
                .replace("inputs \"", "inputs \"0");
        assertThat(Samples.solved(noted))
                .containsPattern("upload gate .* bit/s // by the lane")
                .containsPattern("stop .* s // first")
                .isNotEqualTo(noted);
    }
}
