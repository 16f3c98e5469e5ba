package org.wsn.dsl.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wsn.dsl.syntax.Patch.Doubt;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;

/** One pass of the automaton over the tokens. It gives each its place in the grammar, and reports and skips errors. */
final class Reading {
    private static final int MAX_ERRORS = 50;

    /** After tokens were skipped, an error this close is taken for an after-effect. */
    private static final int QUIET = 3;

    final List<Diagnostic> errors = new ArrayList<>();

    /** The changes that take the text past its errors, in order. */
    final List<Patch> patches = new ArrayList<>();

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
        Optional<Repair> found =
                toEndOfLine || token.isUnclosed() ? Optional.empty() : repairs.find(before, index, earliest);
        if (found.isEmpty()) {
            report(messages.unexpected(index, state));
            skip(toEndOfLine);
        } else {
            Repair repair = found.get();
            State start = before.get(repair.index());
            report(messages.repaired(repair, start));
            patches.add(patch(repair, start));
            state = repair.inserted() == null ? start : repair.inserted();
            for (index = repair.index(); index < repair.index() + repair.removed(); index++) {
                tokens.get(index).state = index == repair.index() ? repair.inserted() : null;
            }
        }
        earliest = index;
    }

    private Patch patch(Repair repair, State start) {
        Token first = tokens.get(repair.index());
        Span span = repair.removed() > 0
                ? first.span()
                        .to(tokens.get(repair.index() + repair.removed() - 1).span())
                : Span.at(
                        repair.index() == 0
                                ? 0
                                : tokens.get(repair.index() - 1).span().end());
        State wanted = repair.inserted();
        boolean evident =
                switch (repair.kind()) {
                    case RESPELL, QUOTE -> true;
                    case INSERT -> requireNonNull(wanted).isEvidentAfter(start);
                    case DELETE -> Set.of(";", "=", ":").contains(first.text());
                    case REPLACE -> false;
                };
        String word = repair.kind() == Repair.Kind.QUOTE
                ? Names.write(span.in(text))
                : wanted == null ? "" : wanted.sample(span.start());
        return new Patch(
                new Edit(span, " " + word + " "), index < quietUntil ? Doubt.ALL : evident ? Doubt.NONE : Doubt.ITEM);
    }

    /** Leaves out the tokens from one place up to the one being read, with any patches among them. */
    private void leaveOut(int first, Doubt doubt) {
        int start = tokens.get(first).span().start();
        patches.removeIf(patch ->
                patch.edit().span().start() >= start && patch.edit().span().end() > start);
        patches.add(Patch.blank(
                new Span(start, Math.max(start, tokens.get(index - 1).span().end())), doubt));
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
            leaveOut(error, Doubt.NONE);
            return;
        }
        int lastWhole = betweenItems();
        State resume = before.get(lastWhole);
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
        leaveOut(lastWhole, Doubt.ALL);
        // What is left of a line with an open quote says nothing about the braces.
        quietUntil = tokens.get(error).isUnclosed() || state.next.size() < 2 ? Integer.MAX_VALUE : index + QUIET;
    }

    private boolean startsLine(int place) {
        String space = text.substring(
                tokens.get(place - 1).span().end(), tokens.get(place).span().start());
        return space.contains("\n") || space.contains("\r");
    }

    /** The last place at which an item could start. */
    private int betweenItems() {
        for (int place = index; place >= 0; place--) {
            State earlier = before.get(place);
            if (earlier.last || earlier.next.stream().anyMatch(State::startsItem)) {
                return place;
            }
        }
        return index;
    }

    private void finish() {
        int braces = closingBraces(state);
        report(braces > 0 ? messages.unclosedBlock(index, braces) : messages.unexpected(index, state));
        if (braces == 0) {
            note();
            int lastWhole = betweenItems();
            leaveOut(lastWhole, Doubt.ALL);
            braces = closingBraces(before.get(lastWhole));
        }
        patches.add(new Patch(Edit.insert(text.length(), "\n" + "}".repeat(braces)), Doubt.NONE));
    }

    private static int closingBraces(State from) {
        int braces = 0;
        Token brace = new Token(Token.Kind.SIGN, "}", 0);
        for (State closed = from.after(brace); closed != null; closed = closed.after(brace)) {
            braces++;
        }
        return braces;
    }
}
