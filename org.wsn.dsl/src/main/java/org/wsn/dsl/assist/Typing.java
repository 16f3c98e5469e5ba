package org.wsn.dsl.assist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;

/**
 * What a key does beyond adding its character: brackets and quotes are closed, a closer steps over its twin, and a new
 * line is indented. Whoever types every closer gets the same words on the same lines as without this help.
 */
public final class Typing {
    private static final Map<String, String> CLOSERS = Map.of("{", "}", "(", ")", "\"", "\"");

    private final Syntax syntax;
    private final String text;
    private final int caret;

    /**
     * The effect of a key.
     *
     * @param caret where the caret stands afterwards
     */
    public record Effect(Edit edit, int caret) {}

    private Typing(Syntax syntax, int caret) {
        this.syntax = syntax;
        this.caret = caret;
        text = syntax.text();
    }

    /** Whether typing this can have an effect, which saves scanning the text for all other keys. */
    public static boolean isSpecial(String typed) {
        return typed.matches("[{}()\"]|\r?\n|\r");
    }

    /** The effect of a character or line break at the caret; nothing if it is simply inserted. */
    public static Optional<Effect> of(Syntax syntax, int caret, String typed) {
        Typing typing = new Typing(syntax, caret);
        if (typed.isBlank()) {
            return Optional.of(typing.breakLine(typed));
        }
        Optional<Token> around = syntax.tokens().stream()
                .filter(token -> token.span().start() < caret && typing.holdsCaret(token))
                .findFirst();
        if (around.isPresent()) {
            boolean closes = typed.equals("\"")
                    && around.get().kind() == Token.Kind.STRING
                    && around.get().span().end() == caret + 1
                    && syntax.text().startsWith("\"", caret)
                    && !syntax.text()
                            .substring(around.get().span().start(), caret)
                            .replace("\\\\", "")
                            .endsWith("\\");
            return closes ? Optional.of(replace(new Span(caret, caret + 1), typed, "")) : Optional.empty();
        }
        return CLOSERS.containsKey(typed) ? typing.open(typed) : typing.close(typed);
    }

    /** The effect of Backspace between an opener and its closer: both go. */
    public static Optional<Effect> ofBackspace(String text, int caret) {
        return Stream.of("{}", "()", "\"\"")
                .filter(pair -> text.startsWith(pair, caret - 1) && !text.startsWith("\\", caret - 2))
                .map(pair -> replace(new Span(caret - 1, caret + 1), "", ""))
                .findFirst();
    }

    /** Whether the caret is in a comment or a quote, where signs are just text. */
    private boolean holdsCaret(Token token) {
        boolean open = token.text().startsWith("//") || token.isUnclosed();
        return (open || token.kind() == Token.Kind.COMMENT || token.kind() == Token.Kind.STRING)
                && (caret < token.span().end()
                        || (open && caret == token.span().end() && caret != Lines.startOfLine(text, caret)));
    }

    private Optional<Effect> open(String opener) {
        String closer = requireNonNull(CLOSERS.get(opener));
        boolean free = caret == text.length() || " \t\r\n})".indexOf(text.charAt(caret)) >= 0;
        return free && surplus(opener, closer) >= 0
                ? Optional.of(replace(Span.at(caret), opener, closer))
                : Optional.empty();
    }

    private Optional<Effect> close(String closer) {
        String opener = closer.equals("}") ? "{" : "(";
        int next = skipBlanks();
        boolean twin = text.startsWith(closer, next) && surplus(opener, closer) <= 0;
        int end = twin ? next + 1 : caret;
        int line = Lines.startOfLine(text, caret);
        if (closer.equals("}") && text.substring(line, caret).isBlank()) {
            return Optional.of(replace(new Span(line, end), blockIndentation().orElse("") + closer, ""));
        }
        return twin ? Optional.of(replace(new Span(caret, end), closer, "")) : Optional.empty();
    }

    private Effect breakLine(String lineEnd) {
        int line = Lines.startOfLine(text, caret);
        String own = Lines.indentation(text, caret);
        own = own.substring(0, Math.min(own.length(), caret - line));
        int next = caret;
        while (text.startsWith(" ", next) || text.startsWith("\t", next)) {
            next++;
        }
        if (text.substring(line, caret).isBlank()) {
            // The line that is left behind is empty, so it keeps no indentation.
            return replace(new Span(line, caret), lineEnd + own, "");
        }
        boolean opensBlock =
                openBraces().stream().anyMatch(brace -> brace.span().start() >= line);
        String outer = blockIndentation().orElse("");
        String inner = opensBlock ? outer + Formatter.indentationOf(syntax) : own;
        boolean closes = text.startsWith("}", next) && opensBlock;
        return replace(new Span(caret, next), lineEnd + inner, closes ? lineEnd + outer : "");
    }

    /** How many more openers than closers there are: in the whole text for braces, and else in the caret's line. */
    private long surplus(String opener, String closer) {
        Lines lines = new Lines(text);
        Span scope = opener.equals("{") ? new Span(0, text.length()) : lines.span(lines.line(caret));
        return syntax.tokens().stream()
                .filter(token ->
                        token.span().start() >= scope.start() && token.span().start() < scope.end())
                .mapToLong(token -> opener.equals("\"")
                        ? (token.isUnclosed() ? -1 : 0)
                        : token.text().equals(opener) ? 1 : token.text().equals(closer) ? -1 : 0)
                .sum();
    }

    /** The braces that are open at the caret, the innermost first. */
    private Deque<Token> openBraces() {
        Deque<Token> open = new ArrayDeque<>();
        syntax.tokens().stream().takeWhile(token -> token.span().end() <= caret).forEach(token -> {
            if (token.text().equals("{")) {
                open.push(token);
            } else if (token.text().equals("}")) {
                open.poll();
            }
        });
        return open;
    }

    private Optional<String> blockIndentation() {
        return Optional.ofNullable(openBraces().peek())
                .map(brace -> Lines.indentation(text, brace.span().start()));
    }

    private int skipBlanks() {
        int next = caret;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return next;
    }

    private static Effect replace(Span span, String beforeCaret, String afterCaret) {
        return new Effect(new Edit(span, beforeCaret + afterCaret), span.start() + beforeCaret.length());
    }
}
