package org.wsn.dsl.syntax;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.Span;

/** One word, number, sign or comment of a text. White space is not kept. */
public final class Token {
    /** What the lexer takes it for. */
    public enum Kind {
        KEYWORD,
        SIGN,
        ID,
        NUMBER,
        STRING,
        COMMENT,
        /** A stray character, or a quote or comment that is never closed. */
        BAD,
        END
    }

    private final Kind kind;
    private final String text;
    private final Span span;

    /** Its place in the grammar; null where a syntax error leaves it without one. */
    @Nullable
    State state;

    Token(Kind kind, String text, int start) {
        this.kind = kind;
        this.text = text;
        span = new Span(start, start + text.length());
    }

    public Kind kind() {
        return kind;
    }

    public String text() {
        return text;
    }

    public Span span() {
        return span;
    }

    /** Whether it is this keyword or sign, and not a name that is spelt the same. */
    public boolean is(String symbol) {
        return text.equals(symbol) && (role() == Role.KEYWORD || role() == Role.SIGN);
    }

    /** Whether it starts a declaration, a setting or a stop. */
    public boolean startsItem() {
        return state != null && state.startsItem();
    }

    /** The keyword of the block or node that it stands in; empty outside the network. */
    public String scope() {
        return state == null ? "" : state.scope();
    }

    public Role role() {
        if (state != null && (state.role() != Role.KEYWORD || kind == Kind.KEYWORD)) {
            return state.role();
        }
        return switch (kind) {
            case COMMENT -> Role.COMMENT;
            case KEYWORD -> Role.KEYWORD;
            case NUMBER -> Role.NUMBER;
            case STRING -> Role.TEXT;
            default -> Role.SIGN;
        };
    }

    /** Whether it is a quote or comment that is never closed. */
    public boolean isUnclosed() {
        return kind == Kind.BAD && Stream.of("\"", "'", "/*").anyMatch(text::startsWith);
    }

    boolean isWord() {
        return kind == Kind.ID || kind == Kind.KEYWORD;
    }

    boolean touches(Token next) {
        return span.end() == next.span.start();
    }
}
