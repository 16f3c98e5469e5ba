package org.wsn.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Completion;
import org.wsn.dsl.assist.Formatter;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.assist.Outline;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Span;
import org.wsn.solver.Solver;

/** No text makes the language or its services throw. */
class MutationTest {
    private static final int ROUNDS = Boolean.getBoolean("wsn.all") ? 1500 : 250;
    private static final List<String> PIECES = List.of(
            "{", "}", "(", ")", ",", "\"", "'", "/*", "*/", "//", "\n", "\r", " ", "-", ".", "e", "1e400", "0", "-0",
            "1e-320", "9", "^", "/", "*", "node", "tour", "stop", "mission", "at", "for", "noStop", "status", "radio",
            "network", "energy", "m", "mAh", "µ", "“", "\u00A0", "\uFEFF", "😀", "\uD800", "\\", "#", "\0");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void mutantsGiveALocatedMessageOrAValidModel(int seed) throws Exception {
        List<String> originals = List.of(
                Samples.solved(Samples.FARM),
                Samples.solved(Samples.examples().stream()
                        .filter(text -> text.contains("network lake"))
                        .findFirst()
                        .orElseThrow()));
        SplittableRandom random = new SplittableRandom(seed);
        int valid = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = originals.get(random.nextInt(5) / 4);
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                text = mutate(text, random);
            }
            try {
                valid += exercise(text, random.nextInt(text.length() + 1)) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(valid).isBetween(ROUNDS / 15, ROUNDS * 14 / 15);
    }

    private static String mutate(String text, SplittableRandom random) {
        List<Token> tokens = Wsn.scan(text).tokens();
        if (tokens.isEmpty()) {
            return text;
        }
        Span token = tokens.get(random.nextInt(tokens.size())).span();
        int offset = random.nextInt(text.length());
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        Edit edit =
                switch (random.nextInt(7)) {
                    case 0 -> new Edit(token, "");
                    case 1 -> new Edit(token, piece);
                    case 2 ->
                        new Edit(
                                token, tokens.get(random.nextInt(tokens.size())).text());
                    case 3 -> Edit.insert(token.start(), piece + " ");
                    case 4 -> Edit.insert(offset, piece);
                    case 5 -> new Edit(new Span(offset, offset + 1), "");
                    default -> new Edit(new Span(offset, Math.min(text.length(), offset + random.nextInt(200))), "");
                };
        return Edit.apply(text, List.of(edit));
    }

    private static boolean exercise(String text, int caret) throws InputException {
        Analysis analysis = Wsn.analyse(text);
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            assertThat(new Span(0, text.length()).contains(diagnostic.span())
                            && diagnostic.span().length() >= 0)
                    .isTrue();
            assertThat(diagnostic.message()).doesNotContain("RULE_", "viable", "null", "Exception", "\n");
            diagnostic.fixes().forEach(fix -> Edit.apply(text, fix.edits()));
        }
        assertThat(analysis.model().isPresent()).isEqualTo(analysis.blocker().isEmpty());
        Completion.at(analysis.syntax(), caret).forEach(proposal -> Edit.apply(text, List.of(proposal.edit())));
        Hovers.at(analysis, caret).ifPresent(hover -> assertThat(hover).isNotBlank());
        assertThat(Outline.of(analysis.syntax()).isPresent()
                        || analysis.blocker().isPresent())
                .isTrue();
        assertThat(Outline.folds(analysis.syntax())).allMatch(span -> span.length() > 0);
        String formatted = Formatter.format(analysis.syntax());
        assertThat(Formatter.format(Wsn.scan(formatted))).isEqualTo(formatted);
        assertThat(Wsn.scan(formatted).errors()).hasSameSizeAs(analysis.syntax().errors());
        if (analysis.model().isPresent()
                && Solver.infeasibilities(Samples.mission(text).problem()).isEmpty()) {
            assertThat(Samples.mission(Samples.solved(text)).current()).isPresent();
        }
        return analysis.model().isPresent();
    }
}
