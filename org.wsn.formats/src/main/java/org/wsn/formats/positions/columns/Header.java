package org.wsn.formats.positions.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Measures;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;

/** Takes the title and the header off a table's rows, and works out its columns. */
public final class Header {
    private static final int LINES_ABOVE = 30;

    public final List<Row> rows;
    public final Columns columns;

    /** Whether the columns have names, from the file or from the user. */
    public final boolean named;

    /** The title and the comments above the rows. */
    public final StringBuilder above = new StringBuilder();

    private final Table table;
    private final Source source;

    public Header(Table table, Source source) throws InputException {
        this.table = table;
        this.source = source;
        rows = new ArrayList<>(table.rows());
        List<String> headings = takeKnown().orElseGet(this::takeOther);
        if (rows.isEmpty()) {
            throw source.fault(
                    "",
                    "No positions were found"
                            + table.rows().stream()
                                    .findFirst()
                                    .map(first -> " under "
                                            + Names.list(
                                                    first.cells().stream()
                                                            .map(Names::show)
                                                            .toList(),
                                                    "and",
                                                    12))
                                    .orElse("")
                            + ". Expected a table with two coordinates in each row, or one of the formats that 'wsn help import' lists.");
        }
        List<String> comments = List.copyOf(table.comments()
                .headMap(rows.get(0).line(), false)
                .descendingMap()
                .values());
        comments.forEach(comment -> above.append(comment).append(' '));
        List<String> header = headings.isEmpty()
                ? comments.stream()
                        .limit(3)
                        .flatMap(line -> known(List.of(line)).stream())
                        .findFirst()
                        .orElse(headings)
                : headings;
        named = !header.isEmpty() || !source.options.columns().isBlank();
        columns = columns(header, comments);
    }

    private Columns columns(List<String> header, List<String> comments) throws InputException {
        int width = rows.get(0).cells().size();
        boolean listed = !source.options.columns().isBlank();
        Columns found = listed
                ? Columns.listed(source.options.columns(), header, source)
                : Columns.of(header.isEmpty() ? Collections.nCopies(width, "") : header);
        if (!found.hasPosition() && !listed) {
            found.findPair(rows);
        }
        found.show(rows, source);
        if (!named) {
            comments.stream()
                    .limit(1)
                    .forEach(last ->
                            source.notes.add("The comment " + Names.show(last) + " was not understood as a header."));
            return ColumnGuess.of(found, rows, source);
        }
        if (!found.hasPosition()) {
            throw source.fault(
                    "",
                    listed
                            ? "--columns must name x and y, lat and lon, or pair. It may also name id, z, energy, battery, voltage, rate, type and zone, with - for a column to skip."
                            : "The header "
                                    + Names.list(
                                            header.stream().map(Names::show).toList(), "and", 12)
                                    + " does not name two coordinates in words that are known here. Rename them to x and y or lat and lon,"
                                    + " or list the columns in order, as in --columns id,x,y with - for one to skip.");
        }
        return found;
    }

    /** A header that names the coordinates, under any title. */
    private Optional<List<String>> takeKnown() {
        for (int i = 0; i < Math.min(LINES_ABOVE, rows.size()); i++) {
            Optional<List<String>> headings = known(rows.get(i).cells());
            if (headings.isPresent()) {
                skip(i);
                rows.remove(0);
                return Optional.of(withUnitsBelow(headings.get()));
            }
        }
        return Optional.empty();
    }

    /** Loggers put the units in a row of their own. */
    private List<String> withUnitsBelow(List<String> headings) {
        if (rows.size() < 2
                || rows.get(0).cells().stream().anyMatch(cell -> cell.matches(".*\\d.*"))
                || rows.get(0).cells().stream()
                        .noneMatch(cell -> cell.matches("(?i).*(°|deg).*")
                                || Measures.unit(cell.replaceAll("[()\\[\\]]", ""))
                                        .isPresent())
                || rows.get(0).cells().stream().filter(cell -> !cell.isEmpty()).count() < 2) {
            return headings;
        }
        Row units = rows.remove(0);
        return IntStream.range(0, headings.size())
                .mapToObj(i -> units.cell(i).isEmpty()
                        ? headings.get(i)
                        : headings.get(i) + " (" + units.cell(i).replaceAll("[()\\[\\]]", "") + ")")
                .toList();
    }

    /** Any other header: a row of words right above the numbers, with a cell for each column. Empty without one. */
    private List<String> takeOther() {
        int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).cells().size();
        int words = (int) rows.stream()
                .limit(LINES_ABOVE)
                .takeWhile(row -> row.numbers() == 0
                        || (row.numbers() == 1 && row.cells().size() != width && !Cells.isNumeric(row.cell(0))))
                .count();
        List<String> last = words == 0 ? List.of() : rows.get(words - 1).cells();
        boolean header = words > 0
                && words < rows.size()
                && (last.size() == rows.get(words).cells().size() || (last.size() > 1 && table.separator() != ' '));
        skip(header ? words - 1 : words);
        return header ? rows.remove(0).cells() : List.of();
    }

    /** A header may be separated in another way than the rows are. */
    private static Optional<List<String>> known(List<String> cells) {
        Stream<List<String>> others = cells.size() > 1
                ? Stream.empty()
                : Stream.of(List.of(cells.get(0).split("\\s*[,;\\t]\\s*", -1)), Cells.words(cells.get(0)));
        return Stream.concat(Stream.of(cells), others)
                .filter(Header::namesCoordinates)
                .findFirst();
    }

    public static boolean namesCoordinates(List<String> headings) {
        if (headings.size() > Table.MAX_COLUMNS
                || headings.stream().filter(cell -> !Cells.isNumeric(cell)).count() < 2) {
            return false;
        }
        Columns columns = Columns.of(headings);
        // The N and E after a row's own degrees are no header.
        return columns.has(Role.LAT, Role.LON)
                || (columns.has(Role.X, Role.Y)
                        && ((columns.heading(Role.X).text().length() == 1
                                        && headings.stream().noneMatch(Cells::isNumeric))
                                || new Row(0, headings).numbers() < 2));
    }

    private void skip(int count) {
        for (Row row : rows.subList(0, count)) {
            String text = String.join(" ", row.cells());
            above.append(text).append(' ');
            source.notes.add("Line " + row.line() + " was taken for a title: " + Names.show(text) + ".");
        }
        rows.subList(0, count).clear();
    }
}
