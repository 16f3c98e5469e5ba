package org.wsn.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One place in the grammar: the token that was just read there, and those that may follow. */
public final class State {
    /** The symbol that stands for any name. */
    static final String NAME = "Name";

    final List<State> next = new ArrayList<>();
    boolean last;
    private final String symbol;
    private final Role role;
    private final String scope;
    private boolean startsItem;
    private boolean repeatable;

    State(String symbol, Role role, String scope) {
        this.symbol = symbol;
        this.role = role;
        this.scope = scope;
    }

    /** A keyword or sign, or the name of a rule such as NUMBER. */
    public String symbol() {
        return symbol;
    }

    public Role role() {
        return role;
    }

    /** The keyword of the block or node around it. */
    public String scope() {
        return scope;
    }

    public boolean startsItem() {
        return startsItem;
    }

    void markItemStart() {
        startsItem = true;
    }

    /** Whether a block may hold the item that starts here more than once. */
    public boolean isRepeatable() {
        return repeatable;
    }

    void markRepeatable() {
        repeatable = true;
    }

    public List<State> following() {
        return Collections.unmodifiableList(next);
    }

    /** Whether only one text fits here. */
    boolean isLiteral() {
        return role == Role.KEYWORD || role == Role.SIGN || symbol.length() == 1;
    }

    /** Whether nothing else can have been meant where this is missing. */
    boolean isEvidentAfter(State before) {
        return isLiteral() && (role == Role.SIGN || before.next.size() == 1);
    }

    /** A text that fits here; a name is made distinct by the number. */
    String sample(int number) {
        return switch (symbol) {
            case NAME, "STRING" -> "\"unnamed at " + number + "\"";
            case "NUMBER" -> "1";
            default -> symbol;
        };
    }

    @Nullable
    State after(Token token) {
        for (State state : next) {
            if (state.accepts(token)) {
                return state;
            }
        }
        return null;
    }

    private boolean accepts(Token token) {
        if (symbol.equals(NAME)) {
            return token.isWord() || token.kind() == Token.Kind.STRING;
        }
        return isLiteral()
                ? symbol.equals(token.text())
                : symbol.equals(token.kind().name());
    }

    /** What to call it in a message. */
    String phrase() {
        return switch (role) {
            case TITLE, NODE, ZONE -> "a name";
            case ZONE_USE -> "the name of a zone";
            case CHIP -> "the name of a chip";
            case STOP -> "the name of a node";
            case NUMBER -> "a number";
            case UNIT -> "a unit";
            case TEXT -> "a text in quotes";
            default -> "'" + symbol + "'";
        };
    }
}
