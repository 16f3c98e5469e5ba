package org.wsn.dsl.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;

/** Finds and renames the uses of a name. It works on tokens, so also in a text with errors. */
public final class References {
    private References() {}

    /** The name under the caret. */
    public static Optional<Token> nameAt(Syntax syntax, int offset) {
        return syntax.tokenAt(offset).filter(token -> token.role().isName());
    }

    /** Where the node, site or zone under the caret is declared. */
    public static Optional<Span> definition(Syntax syntax, int offset) {
        return uses(syntax, offset)
                .filter(token -> token.role() == Role.NODE || token.role() == Role.ZONE)
                .map(Token::span)
                .findFirst();
    }

    /** Every place where the name under the caret stands for the same thing. */
    public static List<Span> occurrences(Syntax syntax, int offset) {
        return uses(syntax, offset).map(Token::span).toList();
    }

    /**
     * Renames what is named under the caret.
     *
     * @throws InputException if there is no name there, or the new one is blank or taken
     */
    public static List<Edit> rename(Syntax syntax, int offset, String wanted) throws InputException {
        Token old = nameAt(syntax, offset)
                .orElseThrow(() -> new InputException(
                        "There is no name here. Put the caret on the name of a node, site, zone, mission or network."));
        String name = wanted.matches("\".*\"") ? Names.read(wanted) : Names.read(Names.write(wanted.strip()));
        if (name.isBlank()) {
            throw new InputException("A name cannot be empty.");
        }
        if (old.role().declared() == Role.ZONE
                && name.equals(Names.ALL) != Names.read(old.text()).equals(Names.ALL)
                && (name.equals(Names.ALL) || definition(syntax, offset).isEmpty())) {
            throw new InputException("'avoid all' stands for every zone, so "
                    + (name.equals(Names.ALL)
                            ? "none should be called all. Choose another name."
                            : "there is nothing here to rename."));
        }
        Stream<String> kinds =
                switch (old.role().declared()) {
                    case NODE -> Stream.of("node", "site");
                    case ZONE -> Stream.of("zone");
                    default -> Stream.of(syntax.itemsAt(offset).size() > 1 ? "mission" : "network");
                };
        Optional<String> taken = kinds.filter(kind -> syntax.all(kind).stream()
                        .flatMap(item -> item.name().stream())
                        .anyMatch(other -> Names.read(other.text()).equals(name)))
                .findFirst();
        if (taken.isPresent() && !name.equals(Names.read(old.text()))) {
            throw new InputException(
                    "There is already a " + taken.get() + " called " + Names.show(name) + ". Choose another name.");
        }
        return occurrences(syntax, offset).stream()
                .map(span -> new Edit(span, Names.write(name)))
                .toList();
    }

    private static Stream<Token> uses(Syntax syntax, int offset) {
        return nameAt(syntax, offset).stream()
                .flatMap(name -> name.role() != Role.TITLE
                        ? syntax.tokens().stream()
                                .filter(token ->
                                        token.role().declared() == name.role().declared()
                                                && Names.read(token.text()).equals(Names.read(name.text())))
                        : Stream.of(name));
    }
}
