package org.wsn.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wsn.dsl.text.Diagnostic;

/** One pass of the automaton over the tokens. It gives each its place in the grammar, and reports and skips errors. */
final class Reading {
    private static final int MAX_ERRORS = 50;

    /** After tokens were skipped, an error this close is taken for an after-effect. */
    private static final int QUIET = 3;

    final List<Diagnostic> errors = new ArrayList<>();

    /** The state after the last token. */
    State state;

    private final String text;
    private final List<Token> tokens;
    private final Repairs repairs;
    private final SyntaxMessages messages;
    private final List<State> before = new ArrayList<>();
    private int index;
    private int earliest;
    private int quietUntil;

    /** Reads tokens without comments, the last of which is the end. */
    Reading(String text, List<Token> tokens, Automaton automaton) {
        this.text = text;
        this.tokens = tokens;
        repairs = new Repairs(text, tokens);
        messages = new SyntaxMessages(text, tokens, automaton);
        state = automaton.start;
        while (index < tokens.size() - 1 && errors.size() < MAX_ERRORS) {
            note();
            State next = state.after(tokens.get(index));
            if (next == null) {
                recover();
            } else {
                tokens.get(index++).state = next;
                state = next;
            }
        }
        if (!state.last && errors.size() < MAX_ERRORS && index > 0) {
            finish();
        }
    }

    private void note() {
        while (before.size() <= index) {
            before.add(state);
        }
        before.set(index, state);
    }

    private void recover() {
        Token token = tokens.get(index);
        boolean toEndOfLine = token.text().equals("#");
        Optional<Repair> found = toEndOfLine || SyntaxMessages.isUnclosed(token)
                ? Optional.empty()
                : repairs.find(before, index, earliest);
        if (found.isEmpty()) {
            report(messages.unexpected(index, state));
            skip(toEndOfLine);
        } else {
            Repair repair = found.get();
            State start = before.get(repair.index());
            report(messages.repaired(repair, start));
            state = repair.inserted() == null ? start : repair.inserted();
            for (index = repair.index(); index < repair.index() + repair.removed(); index++) {
                tokens.get(index).state = index == repair.index() ? repair.inserted() : null;
            }
        }
        earliest = index;
    }

    private void report(Diagnostic error) {
        if (index >= quietUntil) {
            errors.add(error);
        }
    }

    /** Skips to where the block that is being read goes on. */
    private void skip(boolean onlyTheLine) {
        int error = index;
        if (onlyTheLine) {
            do {
                index++;
            } while (index < tokens.size() - 1 && !startsLine(index));
            return;
        }
        State resume = betweenItems();
        int depth = 0;
        while (index < tokens.size() - 1) {
            Token token = tokens.get(index);
            State next = resume.after(token);
            if (depth <= 0 && next != null && (token.text().equals("}") || (next.startsItem() && index > error))) {
                break;
            }
            depth += Repairs.nesting(token.text());
            index++;
        }
        state = resume;
        // What is left of a line with an open quote says nothing about the braces.
        quietUntil = SyntaxMessages.isUnclosed(tokens.get(error)) || state.next.size() < 2
                ? Integer.MAX_VALUE
                : index + QUIET;
    }

    private boolean startsLine(int place) {
        String space = text.substring(
                tokens.get(place - 1).span().end(), tokens.get(place).span().start());
        return space.contains("\n") || space.contains("\r");
    }

    /** The last state in which an item could start. */
    private State betweenItems() {
        for (int place = index; place >= 0; place--) {
            State earlier = before.get(place);
            if (earlier.last || earlier.next.stream().anyMatch(State::startsItem)) {
                return earlier;
            }
        }
        return state;
    }

    private void finish() {
        int braces = 0;
        Token brace = new Token(Token.Kind.SIGN, "}", 0);
        for (State closed = state.after(brace); closed != null; closed = closed.after(brace)) {
            braces++;
        }
        report(braces > 0 ? messages.unclosedBlock(index, braces) : messages.unexpected(index, state));
    }
}
