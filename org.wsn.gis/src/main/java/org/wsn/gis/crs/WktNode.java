package org.wsn.gis.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A keyword of well-known text with what stands in its brackets.
 *
 * @param values its texts and numbers
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final Pattern TOKEN = Pattern.compile("(\\w++)\\s*+[\\[(]|\"([^\"]*+)\"|([-+.\\w]++)|[\\])]");
    private static final int DEEPEST = 20;

    /** Nothing unless its brackets match. */
    static Optional<WktNode> parse(String text) {
        Deque<WktNode> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < DEEPEST; ) {
            if (token.group(1) != null) {
                open.push(new WktNode(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(2) != null || token.group(3) != null) {
                open.element().values.add(token.group(token.group(2) != null ? 2 : 3));
            } else if (open.size() == 1) {
                return Optional.of(open.pop());
            } else {
                WktNode done = open.pop();
                open.element().children.add(done);
            }
        }
        return Optional.empty();
    }

    /** Its own children whose keyword matches. */
    Stream<WktNode> all(String pattern) {
        return children.stream().filter(child -> child.keyword.matches(pattern));
    }

    /** The first at any depth, itself included, whose keyword matches. */
    Optional<WktNode> find(String pattern) {
        return keyword.matches(pattern)
                ? Optional.of(this)
                : children.stream()
                        .flatMap(child -> child.find(pattern).stream())
                        .findFirst();
    }

    String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    /** It throws {@link NumberFormatException} for anything else. */
    double number(int index) {
        return Double.parseDouble(value(index));
    }
}
