package org.wsn.dsl.syntax;

import java.util.List;
import java.util.Locale;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;

/** Says what a syntax error is, in the user's words. */
final class SyntaxMessages {
    private static final int LISTED = 9;

    private final String text;
    private final List<Token> tokens;
    private final Automaton automaton;

    SyntaxMessages(String text, List<Token> tokens, Automaton automaton) {
        this.text = text;
        this.tokens = tokens;
        this.automaton = automaton;
    }

    /** The message for an error that a repair explains; {@code before} is the state where the repair starts. */
    Diagnostic repaired(Repair repair, State before) {
        Token token = tokens.get(repair.index());
        State wanted = repair.inserted();
        if (token.isUnclosed()) {
            return unexpected(repair.index(), before);
        }
        if (wanted == null) {
            return Diagnostic.of(
                    Code.SYNTAX,
                    token.span(),
                    describe(token) + " does not belong here. Remove it.",
                    Fix.of("Remove " + describe(token), Edit.delete(text, token.span())));
        }
        if (repair.kind() == Repair.Kind.INSERT) {
            return missing(repair.index(), wanted, before);
        }
        Span span = token.span()
                .to(tokens.get(repair.index() + repair.removed() - 1).span());
        String written = span.in(text);
        if (repair.kind() == Repair.Kind.QUOTE) {
            return Diagnostic.of(
                    Code.NAME_NEEDS_QUOTES,
                    span,
                    "A name that starts with a digit or holds spaces or signs needs quotes. Write "
                            + Names.write(written) + ".",
                    Fix.changeTo(span, Names.write(written)));
        }
        if (repair.kind() == Repair.Kind.RESPELL) {
            String message = written.equalsIgnoreCase(wanted.symbol())
                    ? "Letter case matters in keywords. Write " + wanted.phrase() + ", not " + Names.show(written) + "."
                    : Names.show(written) + " is not a keyword here. Did you mean " + wanted.phrase() + "?";
            return Diagnostic.of(Code.MISSPELT_KEYWORD, span, message, Fix.changeTo(span, wanted.symbol()));
        }
        boolean evident = wanted.isEvidentAfter(before);
        return evident
                ? Diagnostic.of(
                        Code.SYNTAX,
                        span,
                        "Expected " + wanted.phrase() + " here, but found " + describe(token) + ".",
                        Fix.changeTo(span, wanted.symbol()))
                : unexpected(repair.index(), before);
    }

    private Diagnostic missing(int index, State wanted, State before) {
        if (wanted.symbol().equals("}")) {
            return unclosedBlock(index, 1);
        }
        Token next = tokens.get(index);
        if (index == 0) {
            return unexpected(index, before);
        }
        if (wanted.startsItem()) {
            return Diagnostic.of(
                    Code.SYNTAX,
                    next.span(),
                    wanted.phrase() + " is missing before " + describe(next) + ".",
                    Fix.of("Add " + wanted.phrase(), Edit.insert(next.span().start(), wanted.symbol() + " ")));
        }
        Token previous = tokens.get(index - 1);
        Code code = wanted.symbol().equals("{") ? Code.MISSING_BRACE : Code.SYNTAX;
        boolean evident = wanted.isEvidentAfter(before);
        String message =
                "Expected " + (evident ? wanted.phrase() : choices(before)) + " after " + describe(previous) + ".";
        if (!evident) {
            return Diagnostic.of(code, previous.span(), message);
        }
        Edit edit = wanted.symbol().equals("(")
                ? Edit.insert(next.span().start(), "(")
                : Edit.insert(previous.span().end(), (",)".contains(wanted.symbol()) ? "" : " ") + wanted.symbol());
        return Diagnostic.of(code, previous.span(), message, Fix.of("Add " + wanted.phrase(), edit));
    }

    /** The message for so many closing braces missing before a token. It points at the innermost open block. */
    Diagnostic unclosedBlock(int index, int count) {
        int open = index - 1;
        for (int depth = 0; open > 0; open--) {
            depth += Repairs.nesting(tokens.get(open).text());
            if (depth > 0) {
                break;
            }
        }
        while (open > 0 && !tokens.get(open).startsItem()) {
            open--;
        }
        Token block = tokens.get(open);
        Token next = tokens.get(index);
        Lines lines = new Lines(text);
        int end = tokens.get(index - 1).span().end();
        boolean oneLine = lines.line(end) == lines.line(block.span().start())
                || lines.line(end) == lines.line(next.span().start());
        boolean commentFollows = lines.span(lines.line(end)).in(text).contains("/*");
        Edit edit = oneLine || commentFollows
                ? Edit.insert(end, " }".repeat(count))
                : Edit.insert(
                        lines.span(lines.line(end)).end(),
                        (Lines.ending(text)
                                        + Lines.indentation(text, block.span().start()) + "}")
                                .repeat(count));
        String where = next.kind() == Token.Kind.END
                ? "at the end of the file"
                : "before " + describe(next) + " on line "
                        + (lines.line(next.span().start()) + 1);
        return Diagnostic.of(
                Code.MISSING_BRACE,
                block.span(),
                "This " + block.text() + " block is not closed. Add '}' " + where + ".",
                Fix.of("Add '}'", edit));
    }

    /** The message for a token that no small repair explains. */
    Diagnostic unexpected(int index, State before) {
        Token token = tokens.get(index);
        if (token.isUnclosed()) {
            boolean comment = token.text().startsWith("/*");
            Span opening = new Span(token.span().start(), token.span().start() + (comment ? 2 : 1));
            return Diagnostic.of(
                    Code.SYNTAX,
                    opening,
                    comment
                            ? "This comment is never closed. Add */ where it ends."
                            : "This quote is not closed on its line. Add the closing quote.");
        }
        if (token.text().equals("#")) {
            return Diagnostic.of(
                    Code.SYNTAX, token.span(), "Comments start with //, not with #.", Fix.changeTo(token.span(), "//"));
        }
        if (before.last) {
            return Diagnostic.of(
                    Code.SYNTAX,
                    token.span(),
                    "The network has already been closed, and a file holds only one. Move " + describe(token)
                            + " inside its braces, or remove it.");
        }
        if (index == 0) {
            return Diagnostic.of(
                    Code.SYNTAX,
                    token.span(),
                    "A file starts with 'network NAME {', but this one starts with " + describe(token)
                            + ". To turn a table of positions into a network, import it.");
        }
        List<String> homes = automaton.scopesOf(token.text());
        if (token.kind() == Token.Kind.KEYWORD
                && !homes.isEmpty()
                && before.next.stream().anyMatch(State::startsItem)) {
            List<String> places = homes.stream().map(SyntaxMessages::place).toList();
            return Diagnostic.of(
                    Code.MISPLACED_KEYWORD,
                    token.span(),
                    describe(token) + " belongs " + Names.list(places, "or", LISTED) + ". Move it there.");
        }
        Span span = token.kind() == Token.Kind.END ? tokens.get(index - 1).span() : token.span();
        return Diagnostic.of(Code.SYNTAX, span, "Expected " + choices(before) + ", but found " + describe(token) + ".");
    }

    private static String place(String scope) {
        return switch (scope) {
            case "" -> "at the start of the file";
            case "node" -> "after a node's position";
            case "network" -> "directly in the network block";
            default -> "in a " + scope + " block";
        };
    }

    /** What may follow. The rarer continuations of a complete setting are left out. */
    private static String choices(State before) {
        boolean complete = before.next.stream().anyMatch(State::startsItem);
        List<String> phrases = before.next.stream()
                .filter(state ->
                        !complete || state.startsItem() || state.symbol().equals("}"))
                .map(State::phrase)
                .distinct()
                .toList();
        return Names.list(phrases, "or", 2 * LISTED);
    }

    private static String describe(Token token) {
        if (token.kind() == Token.Kind.END) {
            return "the end of the file";
        }
        boolean invisible = token.text().length() == 1 && token.text().matches("[\\p{C}\\p{Z}]");
        return invisible
                ? String.format(Locale.ROOT, "U+%04X", token.text().codePointAt(0))
                : Names.show(token.text().strip());
    }
}
