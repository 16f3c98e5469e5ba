package org.wsn.dsl.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts new text in the place of a span. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(Span.at(offset), text);
    }

    /** Deletes a span, and its line if nothing else is on it. */
    public static Edit delete(String source, Span span) {
        int start = span.start();
        while (start > 0 && isBlank(source.charAt(start - 1))) {
            start--;
        }
        int end = span.end();
        while (end < source.length() && isBlank(source.charAt(end))) {
            end++;
        }
        String lineEnd = Lines.ending(source);
        if (start != Lines.startOfLine(source, start)) {
            boolean glued = span.end() == end && end < source.length() && Character.isLetterOrDigit(source.charAt(end));
            return new Edit(new Span(start, span.end()), glued ? " " : "");
        }
        return new Edit(
                source.startsWith(lineEnd, end) ? new Span(start, end + lineEnd.length()) : new Span(span.start(), end),
                "");
    }

    /** One edit that turns a text into another, leaving their common start and end alone. */
    public static Edit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int start = 0;
        while (start < shorter && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        int tail = 0;
        while (tail < shorter - start
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new Edit(new Span(start, before.length() - tail), after.substring(start, after.length() - tail));
    }

    /** Applies edits that do not overlap, all given against the same text. */
    public static String apply(String source, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.span.start()))
                .toList()) {
            result.append(source, done, edit.span.start()).append(edit.text);
            done = edit.span.end();
        }
        return result.append(source, done, source.length()).toString();
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character == '\t';
    }

    /**
     * The same edits in order and without overlaps, since deletions on one line may both claim the blanks between them.
     */
    public static List<Edit> apart(List<Edit> edits) {
        List<Edit> apart = new ArrayList<>();
        int done = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().start()))
                .toList()) {
            apart.add(new Edit(
                    new Span(Math.max(done, edit.span().start()), edit.span().end()), edit.text()));
            done = edit.span().end();
        }
        return apart;
    }
}
