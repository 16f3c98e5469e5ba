package org.wsn.dsl.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Names;

/** Links places in the text with the missions and sensors that they are about. */
public final class Pointer {
    private Pointer() {}

    /** The name of the mission around an offset. */
    public static Optional<String> missionAt(Syntax syntax, int offset) {
        return named(syntax, offset, Set.of("mission"));
    }

    /** The mission with this name. */
    public static Optional<Item> mission(Syntax syntax, String name) {
        return named(syntax, "mission", name);
    }

    /** The declaration with this keyword and name. */
    public static Optional<Item> named(Syntax syntax, String keyword, String name) {
        return syntax.all(keyword).stream()
                .filter(item -> item.name()
                        .filter(token -> Names.read(token.text()).equals(name))
                        .isPresent())
                .findFirst();
    }

    /** The name of the zone whose declaration is at an offset. */
    public static Optional<String> zoneAt(Syntax syntax, int offset) {
        return named(syntax, offset, Set.of("zone"));
    }

    /** The name of the node or site whose declaration or stop is at an offset. */
    public static Optional<String> nodeAt(Syntax syntax, int offset) {
        return named(syntax, offset, Set.of("node", "site", "stop", "send", "upload"));
    }

    /** The corners of all zones, in the order of the text. */
    public static List<Item> corners(Syntax syntax) {
        return syntax.all("zone").stream()
                .flatMap(zone -> zone.corners().stream())
                .toList();
    }

    public static boolean isAtBase(Syntax syntax, int offset) {
        return syntax.all("base").stream().anyMatch(base -> base.span().touches(offset));
    }

    /** The declaration of the node or site with this name, or without a name that of the base. */
    public static Optional<Item> declaration(Syntax syntax, Optional<String> node) {
        return (node.isPresent() ? Stream.of("node", "site") : Stream.of("base"))
                .flatMap(keyword -> syntax.all(keyword).stream())
                .filter(item -> item.name().map(name -> Names.read(name.text())).equals(node))
                .findFirst();
    }

    private static Optional<String> named(Syntax syntax, int offset, Set<String> keywords) {
        return syntax.itemsAt(offset).stream()
                .filter(item -> keywords.contains(item.keyword()))
                .flatMap(item -> item.name().stream())
                .map(name -> Names.read(name.text()))
                .findFirst();
    }
}
