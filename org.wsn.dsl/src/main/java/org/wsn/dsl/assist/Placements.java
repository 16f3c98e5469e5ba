package org.wsn.dsl.assist;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.analysis.ModelText;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Point;

/** The edits behind gestures on a map. */
public final class Placements {
    private Placements() {}

    /** Moves a node, site, corner or the base over the ground. Its height and the rest of its line stay as they are. */
    public static List<Edit> move(Item item, Point to) {
        List<Token> numbers = item.tokens().stream()
                .filter(token -> token.role() == Role.NUMBER)
                .limit(2)
                .toList();
        return List.of(
                new Edit(numbers.get(0).span(), Figures.exact(to.x())),
                new Edit(numbers.get(1).span(), Figures.exact(to.y())));
    }

    /** Removes an item, with its line if that holds nothing else. A comment beside it stays. */
    public static Edit remove(Syntax syntax, Item node) {
        return Edit.delete(syntax.text(), node.span());
    }

    /** The same with the links that name it. */
    public static List<Edit> removeWithLinks(Syntax syntax, Item node) {
        Stream<Item> links = syntax.all("link").stream()
                .filter(link -> node.keyword().equals("node")
                        && ends(link).contains(nameOf(node).orElse("")));
        return Edit.apart(Stream.concat(Stream.of(node), links)
                .map(item -> remove(syntax, item))
                .toList());
    }

    /** The names in a link. */
    public static List<String> ends(Item link) {
        return link.tokens().stream()
                .filter(token -> token.role() == Role.STOP)
                .map(token -> Names.read(token.text()))
                .toList();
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
        return add(syntax, "node", List.of("node " + unused(syntax, "n", "node") + " at " + Snippets.position(at)));
    }

    /** The same for a site. */
    public static Edit addSite(Syntax syntax, Point at) {
        return add(syntax, "site", List.of("site " + unused(syntax, "s", "site") + " at " + Snippets.position(at)));
    }

    /** Adds a zone with an unused name, which the mission of this name avoids if there is one. */
    public static List<Edit> addZone(Syntax syntax, List<Point> corners, String mission) {
        Region zone = new Region(unused(syntax, "z", "zone"), corners);
        Stream<Edit> avoid = Pointer.mission(syntax, mission).stream()
                .filter(item -> !avoidsAll(syntax, item))
                .map(item -> new ModelText(syntax).insertion(item, "avoid " + zone.name()));
        return Stream.concat(Stream.of(add(syntax, "zone", List.of(ModelToText.block(zone.element())))), avoid)
                .toList();
    }

    /** Whether a mission avoids every zone, and so needs no line for a new one. */
    public static boolean avoidsAll(Syntax syntax, Item mission) {
        return !zoneNames(syntax).contains(Names.ALL)
                && mission.all("avoid").stream().anyMatch(avoid -> nameOf(avoid).equals(Optional.of(Names.ALL)));
    }

    /** Adds a corner behind another. */
    public static Edit addCorner(Item corner, Point at) {
        return Edit.insert(corner.span().end(), " " + Snippets.position(at));
    }

    /** Removes the zone of a corner, and every avoid or within that names it. */
    public static List<Edit> removeZone(Syntax syntax, Item corner) {
        Item zone = syntax.all("zone").stream()
                .filter(item -> item.span().contains(corner.span()))
                .findFirst()
                .orElseThrow();
        Stream<Item> avoids = syntax.all("mission").stream()
                .flatMap(mission -> Stream.concat(mission.all("avoid").stream(), mission.all("within").stream()))
                .filter(avoid -> nameOf(avoid).equals(nameOf(zone)));
        return Stream.concat(Stream.of(zone), avoids)
                .map(item -> remove(syntax, item))
                .toList();
    }

    private static Optional<String> nameOf(Item item) {
        return item.name().map(name -> Names.read(name.text()));
    }

    static List<String> zoneNames(Syntax syntax) {
        return syntax.all("zone").stream()
                .flatMap(zone -> nameOf(zone).stream())
                .toList();
    }

    /** The names of all nodes, sites and zones. */
    public static Set<String> names(Syntax syntax) {
        return Stream.of("node", "site", "zone")
                .flatMap(keyword -> syntax.all(keyword).stream())
                .flatMap(item -> nameOf(item).stream())
                .collect(Collectors.toSet());
    }

    private static String unused(Syntax syntax, String prefix, String keyword) {
        Set<String> taken = names(syntax);
        return IntStream.iterate(syntax.all(keyword).size() + 1, number -> number + 1)
                .mapToObj(number -> prefix + number)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
    }

    /** Adds declarations after the last of their kind, or else after the last place. */
    public static Edit add(Syntax syntax, String keyword, List<String> declarations) {
        String text = syntax.text();
        List<Item> earlier = Stream.of(keyword, "site", "node")
                .map(syntax::all)
                .filter(items -> !items.isEmpty())
                .findFirst()
                .orElseThrow();
        Span last = earlier.get(earlier.size() - 1).span();
        Lines lines = new Lines(text);
        Span rest = new Span(last.end(), lines.span(lines.line(last.end())).end());
        String lineStart = Lines.ending(text) + Lines.indentation(text, last.start());
        return Edit.insert(
                rest.in(text).stripLeading().startsWith("//") ? rest.end() : last.end(),
                declarations.stream()
                        .flatMap(String::lines)
                        .map(line -> lineStart + line)
                        .collect(joining()));
    }
}
