package org.wsn.formats.positions.readers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.columns.Header;
import org.wsn.formats.positions.source.Source;

/** Splits a text into rows and cells, by whichever separator makes the most of it a table of numbers. */
public final class Separators {
    private static final Pattern COMMENT = Pattern.compile("\\s*(#(?!\\d)|//|%).*", Pattern.DOTALL);
    private static final int SAMPLE = 200;

    private Separators() {}

    static Table split(String text, Source source) throws InputException {
        return split(text, source, Separators::score);
    }

    /**
     * The same by the separator that another score prefers, given the first lines. Of equals, the rarer character wins.
     */
    public static Table split(String text, Source source, ToLongFunction<Table> score) throws InputException {
        NavigableMap<Integer, String> comments = new TreeMap<>();
        List<String> lines = new ArrayList<>();
        boolean quoted = false;
        for (String line : (Iterable<String>) Cells.plain(text).lines()::iterator) {
            boolean comment = !quoted && COMMENT.matcher(line).matches();
            if (comment) {
                comments.put(
                        lines.size() + 1, line.replaceFirst("^\\s*[#/%]+", "").strip());
            }
            quoted ^= !comment
                    && line.chars().filter(character -> character == '"').count() % 2 == 1;
            lines.add(comment || line.matches("(?i)\"?sep=.\"?") ? "" : line);
            if (lines.size() > Table.MAX_LINES) {
                throw source.fault(
                        "",
                        "The table has more than " + Table.MAX_LINES + " lines, far more than the limit of "
                                + Model.MAX_SENSORS + " sensors or " + Model.MAX_LINKS
                                + " links needs. Split it, or average its repeated rows.");
            }
        }
        List<String> sample =
                lines.stream().filter(line -> !line.isBlank()).limit(SAMPLE).toList();
        char separator = Stream.of('\t', ';', '|', ' ', ',')
                .max(Comparator.comparingLong(each -> {
                    List<Row> tried = new ArrayList<>();
                    split(sample, each, tried);
                    tried.removeIf(row -> row.cells().size() > Table.MAX_COLUMNS);
                    return score.applyAsLong(new Table(tried, comments, each));
                }))
                .orElseThrow();
        List<Row> rows = new ArrayList<>();
        int stoppedAt = split(lines, separator, rows);
        if (stoppedAt > 0) {
            throw source.fault(
                    Source.line(stoppedAt),
                    "A quote opens here and is not closed properly. Close it, and double any quote inside a cell.");
        }
        for (Row row : rows) {
            if (row.cells().size() > Table.MAX_COLUMNS) {
                throw source.fault(
                        row.place(),
                        "This row has more than " + Table.MAX_COLUMNS
                                + " cells, which is the limit. Save only the columns about the sensors.");
            }
        }
        return new Table(rows, comments, separator);
    }

    /**
     * The rows with two numbers or more count double, and those of the usual width once more. A row of words as wide as
     * they are breaks a tie, and a header that names the coordinates, or a whole polygon in a cell, settles the matter.
     */
    private static long score(Table sample) {
        List<Row> rows = sample.rows();
        Map<Integer, Long> byWidth = rows.stream()
                .filter(row -> row.numbers() >= 2)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
        long numeric = byWidth.values().stream().mapToLong(count -> count).sum();
        List<Row> top = sample.separator() == ' ' ? List.of() : rows.subList(0, Math.min(5, rows.size()));
        boolean named = top.stream().anyMatch(row -> Header.namesCoordinates(row.cells()));
        boolean drawn = top.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell ->
                        cell.endsWith(")") && GisReader.POLYGON.matcher(cell).lookingAt());
        boolean headed = top.stream()
                .anyMatch(row ->
                        row.numbers() == 0 && byWidth.containsKey(row.cells().size()));
        return 2 * numeric
                + byWidth.values().stream().mapToLong(count -> count).max().orElse(0)
                + (named || headed ? 1 : 0)
                + ((named && numeric > 0) || drawn ? 3 * SAMPLE : 0);
    }

    /** Adds the rows, and returns the line where a quote stopped it, or 0. */
    private static int split(List<String> lines, char separator, List<Row> rows) {
        if (separator == ' ') {
            for (int i = 0; i < lines.size(); i++) {
                Row.of(i + 1, Cells.words(lines.get(i))).ifPresent(rows::add);
            }
            return 0;
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(String.join("\n", lines), format)) {
            for (CSVRecord record : parser) {
                Row.of(line, record.toList()).ifPresent(rows::add);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return line;
        }
    }
}
