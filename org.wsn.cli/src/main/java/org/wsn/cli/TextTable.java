package org.wsn.cli;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Aligns text in columns for a terminal. */
final class TextTable {
    private TextTable() {}

    /** The same under a row of headings. */
    static String of(List<String> headings, Stream<List<String>> rows, String alignment) {
        return of(Stream.concat(Stream.of(headings), rows).toList(), alignment);
    }

    /** The rows, indented; {@code alignment} has an l or an r for each column. */
    static String of(List<List<String>> rows, String alignment) {
        int[] widths = IntStream.range(0, alignment.length())
                .map(column -> rows.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - width(row.get(column)));
                line.append("  ")
                        .append(
                                alignment.charAt(column) == 'r'
                                        ? padding + row.get(column)
                                        : row.get(column) + padding);
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        return table.toString();
    }

    /** The cells that a text takes: two for East Asian characters, none for accents. */
    static int width(String text) {
        return text.codePoints()
                .map(point -> {
                    boolean wide = (point >= 0x2E80 && point <= 0xD7A3)
                            || (point >= 0xFF01 && point <= 0xFF60)
                            || point >= 0x1F300;
                    return Character.getType(point) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
                })
                .sum();
    }
}
