package org.wsn.pictures;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An element of HTML or SVG. Whatever is put into it is escaped unless it is itself an element, so users' text stays text
 * without any care by the caller. What it writes is also well-formed XML. Immutable.
 */
public final class Markup {
    /** The elements that HTML allows to be written without an end tag. In SVG, all may be. */
    private static final Set<String> SELF_CLOSING =
            Set.of("meta", "rect", "line", "circle", "polygon", "path", "image");

    /** The elements that have each child on a line of its own. */
    private static final Set<String> BLOCKS = Set.of("html", "head", "body", "section", "table", "dl", "ul", "svg");

    private static final Map<Character, String> ENTITIES =
            Map.of('&', "&amp;", '<', "&lt;", '>', "&gt;", '"', "&quot;");

    private final String name;
    private final String attributes;
    private final String content;

    private Markup(String name, String attributes, String content) {
        this.name = name;
        this.attributes = attributes;
        this.content = content;
    }

    /** An element with its {@link #containing content}. */
    public static Markup tag(String name, Object... content) {
        return new Markup(name, "", "").containing(content);
    }

    /** The same with one more attribute. */
    public Markup with(String attribute, Object value) {
        StringBuilder more =
                new StringBuilder(attributes).append(' ').append(attribute).append("=\"");
        escape(value.toString(), more);
        return new Markup(name, more.append('"').toString(), content);
    }

    /** The same with more content: elements, and streams, lists or optionals of them. Anything else is written as text. */
    public Markup containing(Object... more) {
        StringBuilder all = new StringBuilder(content);
        for (Object item : more) {
            append(item, all);
        }
        return new Markup(name, attributes, all.toString());
    }

    private void append(Object item, StringBuilder to) {
        if (item instanceof Markup element) {
            to.append(element).append(BLOCKS.contains(name) ? "\n" : "");
        } else if (item instanceof Stream<?> items) {
            items.forEachOrdered(each -> append(each, to));
        } else if (item instanceof Iterable<?> items) {
            items.forEach(each -> append(each, to));
        } else if (item instanceof Optional<?> maybe) {
            maybe.ifPresent(each -> append(each, to));
        } else {
            escape(item.toString(), to);
        }
    }

    /** A character that XML cannot hold becomes a question mark. */
    private static void escape(String text, StringBuilder to) {
        text.codePoints().forEach(point -> {
            int type = Character.getType(point);
            if ((type == Character.CONTROL && point != '\n')
                    || type == Character.SURROGATE
                    || point == 0xFFFE
                    || point == 0xFFFF) {
                to.append('?');
            } else if (point <= '>' && ENTITIES.containsKey((char) point)) {
                to.append(ENTITIES.get((char) point));
            } else {
                to.appendCodePoint(point);
            }
        });
    }

    @Override
    public String toString() {
        return content.isEmpty() && SELF_CLOSING.contains(name)
                ? "<" + name + attributes + "/>"
                : "<" + name + attributes + (BLOCKS.contains(name) ? ">\n" : ">") + content + "</" + name + ">";
    }
}
