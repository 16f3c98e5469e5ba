package org.wsn.dsl.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets and lines, both counted from 0. A line ends with LF, CRLF or CR. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        starts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0
                        || text.charAt(i - 1) == '\n'
                        || (text.charAt(i - 1) == '\r' && !text.startsWith("\n", i)))
                .toArray();
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** The UTF-16 units between the start of its line and an offset. */
    public int column(int offset) {
        return offset - starts[line(offset)];
    }

    /** The offset of a place; one past the end of a line or of the text counts as that end. */
    public int offset(int line, int column) {
        return line >= starts.length
                ? text.length()
                : starts[line] + Math.min(column, span(line).length());
    }

    /** A line without its ending. */
    public Span span(int line) {
        int end = line + 1 < starts.length ? starts[line + 1] : text.length();
        while (end > starts[line] && isBreak(text.charAt(end - 1))) {
            end--;
        }
        return new Span(starts[line], end);
    }

    /** The line ending that a text uses first; LF if it has none. */
    public static String ending(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isBreak(text.charAt(i))) {
                return text.startsWith("\r\n", i) ? "\r\n" : text.substring(i, i + 1);
            }
        }
        return "\n";
    }

    public static int startOfLine(String text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** The spaces and tabs at the start of the line that holds an offset. */
    public static String indentation(String text, int offset) {
        int start = startOfLine(text, offset);
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    private static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }
}
