package org.wsn.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.xtext.Grammar;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Span;

/** A text as tokens and items, with its syntax errors. Any text has one. */
public final class Syntax {
    private static final Pattern THOUSANDS = Pattern.compile(",\\d{3}(?!\\d)");

    private final String text;
    private final List<Span> unsure;
    private final Automaton automaton;
    private final List<Token> tokens;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final String plainText;
    private final List<Patch> patches = new ArrayList<>();
    private final Optional<Item> network;
    private final State end;

    /** Makes the syntax of texts in one grammar. Thread-safe. */
    public static final class Scanner {
        private final Automaton automaton;

        public Scanner(Grammar grammar) {
            automaton = new Automaton(grammar);
        }

        public Syntax scan(String text) {
            return new Syntax(text, automaton);
        }
    }

    private Syntax(String text, Automaton automaton) {
        this.text = text;
        this.automaton = automaton;
        List<Token> read = Tokenizer.split(text);
        if (read.size() > Tokenizer.MAX_TOKENS) {
            errors.add(Diagnostic.of(
                    Code.TOO_LARGE,
                    Span.at(0),
                    "The file has more than two million words and numbers, which is the limit. Split it."));
            read = Tokenizer.split("");
        }
        String plain = replace(text, Lookalikes.characters(read));
        read = plain.equals(text) ? read : Tokenizer.split(plain);
        List<Diagnostic> commas = Lookalikes.decimalCommas(text, read);
        plainText = replace(plain, commas);
        tokens = plainText.equals(plain) ? read : Tokenizer.split(plainText);
        List<Token> code = tokens.stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
        Reading reading = new Reading(text, code, automaton);
        errors.addAll(reading.errors);
        patches.addAll(reading.patches);
        unsure = commas.stream()
                .flatMap(found -> found.fixes().get(0).edits().stream())
                .map(Edit::span)
                .filter(comma -> THOUSANDS
                        .matcher(text)
                        .region(comma.start(), text.length())
                        .lookingAt())
                .toList();
        end = reading.state;
        network = IntStream.range(0, code.size())
                .filter(i -> code.get(i).startsItem())
                .mapToObj(i -> Item.read(code, i))
                .findFirst();
        if (code.size() == 1 && errors.isEmpty()) {
            errors.add(Diagnostic.of(
                    Code.EMPTY_FILE,
                    Span.at(0),
                    "The file holds no network. Start with 'network NAME {', or import positions."));
        }
    }

    /** Reports lookalikes, and returns the text with each replaced by one plain character. */
    private String replace(String source, List<Diagnostic> lookalikes) {
        errors.addAll(lookalikes);
        return lookalikes.isEmpty()
                ? source
                : Edit.apply(
                        source,
                        lookalikes.stream()
                                .flatMap(found -> found.fixes().get(0).edits().stream())
                                .toList());
    }

    public String text() {
        return text;
    }

    /** All tokens and comments in order. */
    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens.subList(0, tokens.size() - 1));
    }

    public List<Diagnostic> errors() {
        return Collections.unmodifiableList(errors);
    }

    /** The text with plain characters and decimal points in the place of their lookalikes. It has the same offsets. */
    public String plainText() {
        return plainText;
    }

    /** The changes to the plain text that take it past its errors, in order. Past 50 errors they do not suffice. */
    public List<Patch> patches() {
        return Collections.unmodifiableList(patches);
    }

    /** The commas that were read as decimal points but may mark thousands. */
    public List<Span> doubtfulCommas() {
        return unsure;
    }

    /** The tour blocks of all missions. */
    public List<Item> tours() {
        return all("mission").stream()
                .flatMap(mission -> mission.all("tour").stream())
                .toList();
    }

    /** The outermost item. */
    public Optional<Item> network() {
        return network;
    }

    /** The items directly in the network with this keyword. */
    public List<Item> all(String keyword) {
        return network.map(item -> item.all(keyword)).orElse(List.of());
    }

    /** The token under a caret; between two that touch, the one that is not a sign. */
    public Optional<Token> tokenAt(int offset) {
        return tokens().stream()
                .filter(token -> token.span().touches(offset))
                .min(Comparator.comparing(token -> token.kind() == Token.Kind.SIGN));
    }

    /** The items around an offset, the outermost first. */
    public List<Item> itemsAt(int offset) {
        List<Item> path = new ArrayList<>();
        Optional<Item> item = network.filter(outer -> outer.span().touches(offset));
        while (item.isPresent()) {
            path.add(item.get());
            item = item.get().children().stream()
                    .filter(child -> child.span().touches(offset))
                    .findFirst();
        }
        return path;
    }

    /** The syntax of the text before an offset. */
    public Syntax upTo(int offset) {
        return new Syntax(text.substring(0, offset), automaton);
    }

    /** The place in the grammar after the last token. */
    public State end() {
        return end;
    }
}
