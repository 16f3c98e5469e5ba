package org.wsn.dsl.assist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;

/** The comments in a tour block, each with the stop or setting that it stands above or beside. */
final class TourComments {
    private static final String OPENING = "{";
    private static final String CLOSING = "}";
    private static final Pattern FIGURE = Pattern.compile("(.*) [-+.\\d][^\")]*");

    private final Map<String, List<String>> above = new HashMap<>();
    private final Map<String, List<String>> beside = new HashMap<>();

    /** Every comment with its owner, in the order of the text. */
    private final List<Map.Entry<String, String>> all = new ArrayList<>();

    TourComments(Syntax syntax, Optional<Item> tour) {
        tour.ifPresent(block -> read(syntax, block));
    }

    private void read(Syntax syntax, Item block) {
        Lines lines = new Lines(syntax.text());
        List<Item> items = block.flatten().skip(1).toList();
        int next = 0;
        int codeEnd = block.span().start();
        for (Token token : syntax.tokens()) {
            if (!block.span().contains(token.span())) {
                continue;
            }
            if (token.role() != Role.COMMENT) {
                codeEnd = token.span().end();
                next += next < items.size() && items.get(next).span().start() < codeEnd ? 1 : 0;
                continue;
            }
            boolean trailing = lines.line(codeEnd) == lines.line(token.span().start())
                    || (next > 0 && items.get(next - 1).span().contains(token.span()));
            int place = trailing ? next - 1 : next;
            String owner = place < 0 ? OPENING : place == items.size() ? CLOSING : owner(items.get(place));
            (trailing ? beside : above)
                    .computeIfAbsent(owner, key -> new ArrayList<>())
                    .add(token.text());
            all.add(Map.entry(owner, token.text()));
        }
    }

    private static String owner(Item item) {
        StringBuilder line = new StringBuilder();
        for (Token token : item.isBlock() ? item.tokens().subList(0, 1) : item.tokens()) {
            boolean tight = line.isEmpty() || token.is(",") || token.is(")") || line.charAt(line.length() - 1) == '(';
            line.append(tight ? "" : " ")
                    .append(token.role().isName() ? Names.write(Names.read(token.text())) : token.text());
        }
        return key(line.toString());
    }

    /** What the comments of a line are kept under: its words without the figure that a new solve may change. */
    static String key(String line) {
        String words = line.strip().replaceFirst(" sortie [-+.\\deE]+$", "");
        Matcher figure = FIGURE.matcher(words);
        return !words.matches("(?s)(stop|send|upload) .*")
                ? words.split(" ", -1)[0].replace(CLOSING, "end")
                : figure.matches() ? figure.group(1) : words;
    }

    /**
     * The opening line of a new block and the lines inside it. Comments whose owner has gone come first.
     *
     * @param content the lines by what they are the lines of, in order
     */
    List<String> around(Map<String, String> content) {
        List<String> lines = new ArrayList<>(withComments(OPENING, "tour {"));
        all.stream()
                .filter(comment -> !content.containsKey(comment.getKey())
                        && !Set.of(OPENING, CLOSING).contains(comment.getKey()))
                .forEach(comment -> lines.add(comment.getValue()));
        content.forEach((owner, line) -> {
            lines.addAll(above.getOrDefault(owner, List.of()));
            lines.addAll(withComments(owner, line));
        });
        lines.addAll(above.getOrDefault(CLOSING, List.of()));
        return lines;
    }

    /** A line with its comments beside it. One that follows a line comment needs a line of its own. */
    private List<String> withComments(String owner, String line) {
        List<String> lines = new ArrayList<>(List.of(line));
        boolean ended = false;
        for (String comment : beside.getOrDefault(owner, List.of())) {
            lines.add(ended ? comment : lines.remove(lines.size() - 1) + " " + comment);
            ended |= comment.startsWith("//");
        }
        return lines;
    }
}
