package org.wsn.formats.positions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;

/** Splits a text into rows and cells, by whichever separator makes the most of it a table of numbers. */
final class Cells {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern NUMERIC = Pattern.compile("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)?");
    private static final Pattern COMMENT = Pattern.compile("\\s*(#(?!\\d)|//|%).*", Pattern.DOTALL);
    private static final int SAMPLE = 200;

    final List<Row> rows;
    final char separator;

    /** The comment lines without their marks, by line number. */
    final NavigableMap<Integer, String> comments = new TreeMap<>();

    /** A row that is not empty, without empty cells at its end. */
    record Row(int line, List<String> cells) {
        long numbers() {
            return cells.stream().filter(Cells::isNumeric).count();
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    Cells(String text, Survey survey) throws InputException {
        List<String> lines = new ArrayList<>();
        boolean quoted = false;
        for (String line : (Iterable<String>) text.replace('\u00A0', ' ')
                .replace('−', '-')
                .replace("\u001A", "")
                .lines()::iterator) {
            boolean comment = !quoted && COMMENT.matcher(line).matches();
            if (comment) {
                comments.put(
                        lines.size() + 1, line.replaceFirst("^\\s*[#/%]+", "").strip());
            }
            quoted ^= !comment
                    && line.chars().filter(character -> character == '"').count() % 2 == 1;
            lines.add(comment || line.matches("(?i)\"?sep=.\"?") ? "" : line);
            if (lines.size() > 20 * Model.MAX_SENSORS) {
                throw survey.fault(
                        "",
                        "The table has far more lines than the limit of " + Model.MAX_SENSORS + " sensors. Split it.");
            }
        }
        List<String> sample =
                lines.stream().filter(line -> !line.isBlank()).limit(SAMPLE).toList();
        separator = Stream.of('\t', ';', '|', ' ', ',')
                .max(Comparator.comparingLong(each -> score(sample, each)))
                .orElseThrow();
        rows = new ArrayList<>();
        int stoppedAt = split(lines, separator, rows);
        if (stoppedAt > 0) {
            throw survey.fault(
                    Survey.line(stoppedAt),
                    "A quote opens here and is not closed properly. Close it, and double any quote inside a cell.");
        }
    }

    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    /** The rows with two numbers or more count double, and those of the usual width once more. */
    private static long score(List<String> sample, char separator) {
        List<Row> rows = new ArrayList<>();
        split(sample, separator, rows);
        Collection<Long> byWidth = rows.stream()
                .filter(row -> row.numbers() >= 2)
                .collect(Collectors.groupingBy(row -> row.cells.size(), Collectors.counting()))
                .values();
        boolean header = separator != ' '
                && rows.stream()
                        .limit(5)
                        .anyMatch(row -> Columns.fromHeader(row.cells).isPresent());
        return 2 * byWidth.stream().mapToLong(count -> count).sum()
                + byWidth.stream().mapToLong(count -> count).max().orElse(0)
                + (header ? 1 : 0);
    }

    /** Adds the rows, and returns the line where a quote stopped it, or 0. */
    private static int split(List<String> lines, char separator, List<Row> rows) {
        if (separator == ' ') {
            for (int i = 0; i < lines.size(); i++) {
                add(i + 1, words(lines.get(i)), rows);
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
                add(line, record.toList(), rows);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return line;
        }
    }

    /** Splits at blanks. A unit in brackets belongs to the word before it. */
    static List<String> words(String line) {
        return WORD.matcher(line.replaceAll("(?<=\\p{L}) ([(\\[])", "$1"))
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toList();
    }

    private static void add(int line, List<String> cells, List<Row> rows) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        if (width > 0) {
            rows.add(new Row(
                    line, cells.subList(0, width).stream().map(String::strip).toList()));
        }
    }
}
