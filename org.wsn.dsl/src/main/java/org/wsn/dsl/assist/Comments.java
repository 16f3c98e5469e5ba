package org.wsn.dsl.assist;

import java.util.List;
import java.util.stream.IntStream;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;

/** Turns lines into comments and back. */
public final class Comments {
    private Comments() {}

    /** Comments out the lines that a selection touches, or brings them back if all are comments. */
    public static List<Edit> toggle(String text, Span selection) {
        Lines lines = new Lines(text);
        List<Span> chosen = IntStream.rangeClosed(
                        lines.line(selection.start()), lines.line(Math.max(selection.start(), selection.end() - 1)))
                .mapToObj(lines::span)
                .filter(line -> !line.in(text).isBlank())
                .toList();
        if (chosen.stream().allMatch(line -> line.in(text).stripLeading().startsWith("//"))) {
            return chosen.stream()
                    .map(line -> text.indexOf("//", line.start()))
                    .map(start -> new Edit(new Span(start, start + (text.startsWith("// ", start) ? 3 : 2)), ""))
                    .toList();
        }
        int column = chosen.stream()
                .mapToInt(line -> Lines.indentation(text, line.start()).length())
                .min()
                .orElse(0);
        return chosen.stream()
                .map(line -> Edit.insert(line.start() + column, "// "))
                .toList();
    }
}
