package org.wsn.dsl.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.text.Span;

/**
 * A declaration, setting or stop, with the items inside it.
 *
 * @param tokens all of its tokens without comments, from its keyword on
 */
public record Item(List<Token> tokens, List<Item> children) {
    public String keyword() {
        return tokens.get(0).text();
    }

    public Span span() {
        return tokens.get(0).span().to(tokens.get(tokens.size() - 1).span());
    }

    /** The token that names it, if it has one. */
    public Optional<Token> name() {
        return tokens.stream()
                .skip(1)
                .limit(1)
                .filter(token -> token.role().isName())
                .findFirst();
    }

    /** The span of its name, or else of its keyword. */
    public Span headline() {
        return name().orElse(tokens.get(0)).span();
    }

    public boolean isBlock() {
        return tokens.stream().limit(3).anyMatch(token -> token.is("{"));
    }

    /** The items directly inside it with this keyword. */
    public List<Item> all(String keyword) {
        return children.stream()
                .filter(child -> child.keyword().equals(keyword))
                .toList();
    }

    /** The corners of a zone: its own, and then those of its holes. */
    public List<Item> corners() {
        return Stream.concat(Stream.of(this), all("hole").stream())
                .flatMap(ring -> ring.all("(").stream())
                .toList();
    }

    /** This item and all below it, in the order of the text. */
    public Stream<Item> flatten() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Item::flatten));
    }

    /** Builds the item that starts at a token. It ends with its closing brace or before an item that is not its own. */
    static Item read(List<Token> tokens, int start) {
        Token first = tokens.get(start);
        String scope = requireNonNull(first.state).symbol();
        List<Item> children = new ArrayList<>();
        boolean open = false;
        int end = start + 1;
        while (tokens.get(end).kind() != Token.Kind.END) {
            Token token = tokens.get(end);
            boolean closing = token.state != null && token.is("}");
            if ((token.startsItem() && !token.scope().equals(scope))
                    || (closing && !token.scope().equals(first.scope()))
                    || (closing && !open)) {
                break;
            }
            if (token.startsItem()) {
                Item child = read(tokens, end);
                children.add(child);
                end += child.tokens.size();
                open |= !scope.equals("node");
                continue;
            }
            open |= token.is("{");
            end++;
            if (closing) {
                break;
            }
        }
        return new Item(tokens.subList(start, end), children);
    }
}
