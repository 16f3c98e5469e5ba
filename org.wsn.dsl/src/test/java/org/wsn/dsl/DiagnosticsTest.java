package org.wsn.dsl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;

/** Pins the text and range of every diagnostic, and checks that each first fix leaves a clean file. */
class DiagnosticsTest {
    private static final List<String> BLOCKS = read();

    private static List<String> read() {
        try {
            return List.of(Files.readString(Path.of("src/test/resources/diagnostics.txt"))
                    .strip()
                    .split("\n\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String source(String block) {
        String text = Samples.FARM;
        for (String line : block.lines().filter(each -> each.contains(" =>")).toList()) {
            String[] sides =
                    line.replace("\\n", "\n").replace("\\u00A0", "\u00A0").split(" => ?", -1);
            assertThat(text).contains(sides[0]);
            text = text.replaceFirst(Pattern.quote(sides[0]), Matcher.quoteReplacement(sides[1]));
        }
        return text;
    }

    private static String render(String block) {
        String text = source(block);
        Lines lines = new Lines(text);
        Analysis analysis = Samples.analyse(text);
        List<String> out = new ArrayList<>(block.lines()
                .filter(line -> !line.startsWith("|"))
                .map(String::stripTrailing)
                .toList());
        for (Diagnostic found : analysis.diagnostics()) {
            int start = found.span().start();
            out.add("| " + (lines.line(start) + 1) + ":" + (lines.column(start) + 1) + " «"
                    + found.span().in(text) + "» " + found.severity().word() + " "
                    + found.code().id() + (analysis.blocker().isPresent() ? "" : ", solvable"));
            out.add("| " + found.message());
            found.fixes().forEach(fix -> out.add("|   " + fix.title()));
        }
        return String.join("\n", out);
    }

    @BeforeAll
    static void writeWhatThereIs() throws IOException {
        Files.writeString(
                Path.of("target/diagnostics.txt"),
                BLOCKS.stream().map(DiagnosticsTest::render).collect(joining("\n\n", "", "\n")));
    }

    @TestFactory
    Stream<DynamicTest> eachCase() {
        return BLOCKS.stream()
                .skip(1)
                .map(block -> DynamicTest.dynamicTest(block.lines().findFirst().orElseThrow(), () -> {
                    String text = source(block);
                    List<Diagnostic> found = Samples.analyse(text).diagnostics();
                    assertThat(found).hasSize(1);
                    // Keeping the stops is a solve, which has no edits yet.
                    for (Fix fix : found.get(0).fixes().stream()
                            .filter(each -> !each.equals(Fix.KEEP_STOPS))
                            .toList()) {
                        List<Diagnostic> left =
                                Samples.analyse(Edit.apply(text, fix.edits())).diagnostics();
                        // A choice of units cannot all be right: 35 ft is a poor range.
                        boolean guess = fix != found.get(0).fixes().get(0)
                                && Set.of(Code.MISSING_UNIT, Code.WRONG_UNIT)
                                        .contains(found.get(0).code());
                        assertThat(left)
                                .as(fix.title())
                                .noneMatch(diagnostic -> !guess
                                        || diagnostic.code() == found.get(0).code());
                    }
                    assertThat(render(block)).isEqualTo(block);
                }));
    }

    @Test
    void everyCodeHasACase() {
        Set<Code> codes = BLOCKS.stream()
                .flatMap(block -> Samples.analyse(source(block)).diagnostics().stream())
                .map(Diagnostic::code)
                .collect(Collectors.toSet());
        assertThat(EnumSet.complementOf(EnumSet.copyOf(codes)))
                .containsExactly(Code.EMPTY_FILE, Code.TOO_LARGE, Code.UNCHECKED);
    }

    /** Checking this tour would take a tree of 4,000 sensors for each of as many stops. */
    @Test
    void quickFindingsComeFirstAndTheSlowCheckCanBeCancelled() {
        String text = "network n { base at (0, 0) radio { freeSpace 10 nJ/bit/m2 }"
                + IntStream.range(0, 4000)
                        .mapToObj(j -> " node n" + j + " at (" + j + ", 0)")
                        .collect(joining())
                + " mission m { maxTour 9 km maxLeg 5 km tour {"
                + IntStream.range(0, 4000)
                        .mapToObj(j -> " stop n" + j + " for 1 s")
                        .collect(joining()) + " } } }";
        List<Diagnostic> early = new ArrayList<>();
        int[] asked = {0};
        assertThat(Wsn.analyseInSteps(text, Optional.empty(), early::addAll, () -> ++asked[0] > 9))
                .isEmpty();
        assertThat(early).extracting(Diagnostic::code).containsExactly(Code.UNUSUAL_RADIO);
        assertThat(asked[0]).isLessThan(20);
    }

    @Test
    void emptyAndOversizedTextsAreRefused() {
        assertThat(Samples.analyse(" // nothing\n").diagnostics())
                .containsExactly(Diagnostic.of(
                        Code.EMPTY_FILE,
                        Span.at(0),
                        "The file holds no network. Start with 'network NAME {', or import positions."));
        assertThat(Samples.analyse("{".repeat(2_000_000)).diagnostics())
                .containsExactly(Diagnostic.of(
                        Code.TOO_LARGE,
                        Span.at(0),
                        "The file has more than two million words and numbers, which is the limit. Split it."));
        assertThat(Samples.analyse("network n {" + "node a at (0, 0)\n".repeat(20_001) + "}")
                        .diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("The file has 20001 sensors, but the limit is 20000. Split it.");
    }

    @Test
    void theFixesForWhatIsMissingBuildAValidFile() {
        String text = "network n {\n}\n";
        for (int fixes = 0; fixes < 3; fixes++) {
            text = Edit.apply(
                    text,
                    Samples.analyse(text).diagnostics().get(0).fixes().get(0).edits());
        }
        assertThat(Samples.analyse(text).diagnostics()).isEmpty();
    }
}
