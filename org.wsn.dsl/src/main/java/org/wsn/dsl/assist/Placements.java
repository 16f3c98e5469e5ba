package org.wsn.dsl.assist;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Point;

/** The edits behind gestures on a map. */
public final class Placements {
    private Placements() {}

    /** Moves a node or the base over the ground. Its height and the rest of its line stay as they are. */
    public static List<Edit> move(Item item, Point to) {
        List<Token> numbers = item.tokens().stream()
                .filter(token -> token.role() == Role.NUMBER)
                .limit(2)
                .toList();
        return List.of(
                new Edit(numbers.get(0).span(), Figures.exact(to.x())),
                new Edit(numbers.get(1).span(), Figures.exact(to.y())));
    }

    /** Removes a node, with its line if that holds nothing else. A comment beside it stays. */
    public static Edit remove(Syntax syntax, Item node) {
        return Edit.delete(syntax.text(), node.span());
    }

    /** Marks a node as no stop, or takes the mark away. */
    public static Edit toggleStop(Syntax syntax, Item node) {
        return node.all("noStop").stream()
                .findFirst()
                .map(mark -> Edit.delete(syntax.text(), mark.span()))
                .orElse(Edit.insert(node.span().end(), " noStop"));
    }

    /** Adds a node with an unused name after the last one, in a text that has at least one. */
    public static Edit addNode(Syntax syntax, Point at) {
        String text = syntax.text();
        List<Item> nodes = syntax.all("node");
        Set<String> taken = nodes.stream()
                .flatMap(node -> node.name().stream())
                .map(name -> Names.read(name.text()))
                .collect(Collectors.toSet());
        String name = IntStream.iterate(nodes.size() + 1, number -> number + 1)
                .mapToObj(number -> "n" + number)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        Span last = nodes.get(nodes.size() - 1).span();
        Lines lines = new Lines(text);
        Span rest = new Span(last.end(), lines.span(lines.line(last.end())).end());
        int offset = rest.in(text).stripLeading().startsWith("//") ? rest.end() : last.end();
        return Edit.insert(
                offset,
                Lines.ending(text) + Lines.indentation(text, last.start()) + "node " + name + " at "
                        + Snippets.position(at));
    }
}
