package org.wsn.dsl.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wsn.dsl.syntax.Repair.Kind;
import org.wsn.dsl.text.Spelling;

/**
 * Chooses the repair for a syntax error as Burke and Fisher do: it tries each small change at the offending token and
 * the few before it, and takes the one after which the most text reads without error.
 */
final class Repairs {
    private static final int LOOK_BACK = 3;
    private static final int LOOK_AHEAD = 10;
    private static final int ENOUGH = 2;
    private static final int LONGEST_NAME = 12;

    /** What other tools call a setting. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "altitude",
            "height",
            "interval",
            "every",
            "period",
            "every",
            "velocity",
            "speed",
            "flighttime",
            "endurance",
            "battery",
            "energy",
            "trips",
            "sorties",
            "home",
            "base");

    private final String text;
    private final List<Token> tokens;

    /** The opening braces that the file has more than closing ones, repairs included. */
    private int unclosed;

    Repairs(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = tokens;
        tokens.forEach(token -> unclosed += nesting(token.text()));
    }

    static int nesting(String symbol) {
        return symbol.equals("{") ? 1 : symbol.equals("}") ? -1 : 0;
    }

    /**
     * The best repair for an error at a token, if any gets far enough.
     *
     * @param before the state before each token up to that one
     * @param earliest the first token that may be changed
     */
    Optional<Repair> find(List<State> before, int error, int earliest) {
        List<Repair> candidates = new ArrayList<>();
        for (int index = error; index >= Math.max(earliest, error - LOOK_BACK); index--) {
            propose(before.get(index), index, candidates);
        }
        candidates.sort(Comparator.comparing(Repair::kind));
        Repair best = null;
        int furthest = 0;
        for (Repair repair : candidates) {
            int from = repair.index() + repair.removed();
            State state = repair.inserted() == null ? before.get(repair.index()) : repair.inserted();
            int reach = reach(state, from, error + LOOK_AHEAD);
            // A word that is nearly a keyword is believed even if another error follows at once.
            int needed =
                    repair.kind() == Kind.RESPELL && repair.index() == error ? from : Math.max(from, error) + ENOUGH;
            if (reach >= needed && reach > furthest && Math.abs(unclosed + braces(repair)) <= Math.abs(unclosed)) {
                best = repair;
                furthest = reach;
            }
        }
        if (best != null) {
            unclosed += braces(best);
        }
        return Optional.ofNullable(best);
    }

    private int braces(Repair repair) {
        return (repair.inserted() == null ? 0 : nesting(repair.inserted().symbol()))
                - (repair.removed() == 0
                        ? 0
                        : nesting(tokens.get(repair.index()).text()));
    }

    private void propose(State state, int index, List<Repair> candidates) {
        Token token = tokens.get(index);
        boolean atEnd = token.kind() == Token.Kind.END;
        if (!atEnd && !token.isWord() && token.kind() != Token.Kind.NUMBER) {
            candidates.add(new Repair(Kind.DELETE, index, 1, null));
        }
        for (State next : state.next) {
            if (next.role() == Role.KEYWORD && token.isWord()) {
                respell(next, index, candidates);
            }
            if (next.symbol().equals(State.NAME)) {
                quote(next, index, candidates);
            }
            if (next.role() == Role.UNIT || (next.startsItem() && !next.symbol().equals("node"))) {
                continue;
            }
            // In "node at (1, 2)" the name is missing, not a second "at".
            if (index == 0 || !next.symbol().equals(tokens.get(index - 1).text()) || next.role() == Role.SIGN) {
                candidates.add(new Repair(Kind.INSERT, index, 0, next));
            }
            if (!atEnd && !next.startsItem() && !token.text().equals(next.symbol())) {
                candidates.add(new Repair(Kind.REPLACE, index, 1, next));
            }
        }
    }

    private void respell(State keyword, int index, List<Repair> candidates) {
        String word = tokens.get(index).text();
        if (!word.equals(keyword.symbol())
                && (Spelling.isNear(word, keyword.symbol())
                        || keyword.symbol().equals(SYNONYMS.get(word.toLowerCase(Locale.ROOT))))) {
            candidates.add(new Repair(Kind.RESPELL, index, 1, keyword));
        }
        // As in "max tour" and "no-stop".
        for (int count = 2; count <= 3 && index + count < tokens.size(); count++) {
            if (tokens.get(index + count - 1).isWord()
                    && (word + tokens.get(index + count - 1).text()).equalsIgnoreCase(keyword.symbol())) {
                candidates.add(new Repair(Kind.RESPELL, index, count, keyword));
            }
        }
    }

    /** Tries the rest of the line, up to the word or brace that must follow the name, as a name without its quotes. */
    private void quote(State name, int index, List<Repair> candidates) {
        for (int end = index; end < Math.min(tokens.size() - 1, index + LONGEST_NAME); end++) {
            Token last = tokens.get(end);
            String written = tokens.get(index).span().to(last.span()).in(text);
            if (written.chars().anyMatch(character -> "\r\n\"'{}(".indexOf(character) >= 0)) {
                return;
            }
            if (name.after(tokens.get(end + 1)) != null) {
                candidates.add(new Repair(Kind.QUOTE, index, end + 1 - index, name));
                return;
            }
        }
    }

    /** The first token that does not fit; the horizon if all up to it do, or all up to the end of the file. */
    private int reach(State start, int from, int horizon) {
        State state = start;
        for (int index = from; index < horizon; index++) {
            if (tokens.get(index).kind() == Token.Kind.END) {
                return state.last || state.symbol().equals("}") ? horizon : index;
            }
            state = state.after(tokens.get(index));
            if (state == null) {
                return index;
            }
        }
        return horizon;
    }
}
