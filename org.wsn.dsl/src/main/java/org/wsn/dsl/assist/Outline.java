package org.wsn.dsl.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;

/**
 * One entry of a file's outline.
 *
 * @param keyword the kind of declaration
 * @param label its name, or its keyword if it has none
 * @param detail its position or stay
 * @param headline the part to select
 */
public record Outline(String keyword, String label, String detail, Span span, Span headline, List<Outline> children) {
    /** The network's entry. */
    public static Optional<Outline> of(Syntax syntax) {
        return syntax.network().map(item -> of(item, syntax.text()));
    }

    private static Outline of(Item item, String text) {
        List<Token> tokens = item.tokens();
        int from = item.name().isPresent() ? 2 : 1;
        String detail = item.isBlock() || from >= tokens.size()
                ? ""
                : tokens.get(from).span().to(item.span()).in(text).replaceAll("\\s+", " ");
        String label = item.name()
                .map(name -> Names.read(name.text()))
                .filter(name -> !name.isBlank())
                .orElse(item.keyword());
        List<Outline> children = item.children().stream()
                .filter(child -> !Set.of("routes", "zone").contains(item.keyword())
                        && !child.keyword().equals("link")
                        && Setting.named(child.keyword())
                                .filter(Setting::isValue)
                                .isEmpty())
                .map(child -> of(child, text))
                .toList();
        return new Outline(item.keyword(), label, detail, item.span(), item.headline(), children);
    }

    /** The blocks, comments and runs of nodes or links that span several lines and can be folded away. */
    public static List<Span> folds(Syntax syntax) {
        List<Span> spans = new ArrayList<>();
        syntax.network().stream().flatMap(Item::flatten).filter(Item::isBlock).forEach(item -> spans.add(item.span()));
        syntax.tokens().stream()
                .filter(token -> token.role() == Role.COMMENT)
                .forEach(comment -> spans.add(comment.span()));
        String run = "";
        for (Item item : syntax.network().map(Item::children).orElse(List.of())) {
            if (Set.of("node", "link").contains(item.keyword())) {
                spans.add(
                        run.equals(item.keyword())
                                ? spans.remove(spans.size() - 1).to(item.span())
                                : item.span());
            }
            run = item.keyword();
        }
        Lines lines = new Lines(syntax.text());
        return spans.stream()
                .filter(span -> lines.line(span.start()) < lines.line(span.end()))
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }
}
