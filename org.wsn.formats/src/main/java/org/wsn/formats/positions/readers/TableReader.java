package org.wsn.formats.positions.readers;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.cells.Angle;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Pair;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.columns.Attributes;
import org.wsn.formats.positions.columns.Columns;
import org.wsn.formats.positions.columns.Header;
import org.wsn.formats.positions.columns.Heading;
import org.wsn.formats.positions.frames.Frame;
import org.wsn.formats.positions.frames.Frames;
import org.wsn.formats.positions.source.ImportOptions.Axes;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.StudyArea;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;

/** Reads the positions in a table, with or without a title and a header. */
final class TableReader {
    private static final Set<Role> MUST_BE_SINGLE =
            EnumSet.of(Role.X, Role.Y, Role.Z, Role.LAT, Role.LON, Role.ENERGY, Role.BATTERY, Role.RATE);

    private final Source source;
    private final Table table;
    private final Header header;
    private final List<Row> rows;
    private final Columns columns;

    private TableReader(Table table, Source source) throws InputException {
        this.source = source;
        this.table = table;
        header = new Header(table, source);
        rows = header.rows;
        columns = header.columns;
    }

    static Survey read(Table table, Source source) throws InputException {
        return new TableReader(table, source).readRows();
    }

    private Survey readRows() throws InputException {
        int below = table.comments().tailMap(rows.get(0).line()).size();
        if (below > 0) {
            source.notes.add("Skipped " + Figures.count(below, "comment line") + " among the rows, the first at line "
                    + table.comments().higherKey(rows.get(0).line()) + ".");
        }
        skipTotals();
        skipNotesBeside();
        pick();
        if (rows.size() > Model.MAX_SENSORS + 1 && source.area().isEmpty()) {
            throw source.tooMany(rows.get(Model.MAX_SENSORS).place());
        }
        columns.keepOnePosition(source.system(OptionalInt.empty())
                        .filter(system -> !system.inDegrees())
                        .isPresent()
                || source.options.axes() == Axes.METRES);
        if (columns.has(Role.ID) && source.options.columns().isBlank()) {
            columns.names(rows).stream().findFirst().ifPresent(best -> columns.assign(Role.ID, best));
        }
        columns.show(rows, source);
        requireSingle(columns, source);
        checkShape();
        skipWithoutPosition();
        IdentityHashMap<Row, Pair> pairs = new IdentityHashMap<>();
        for (Row row : rows) {
            pairs.put(row, pair(row));
        }
        Frame frame = new Frames(rows, rows.stream().map(pairs::get).toList(), columns, header.named, source)
                .choose(header.above.toString());
        TableNumbers numbers = new TableNumbers(
                source,
                rows,
                row -> Stream.concat(frame.numeric(requireNonNull(pairs.get(row))), Attributes.numeric(row, columns)),
                source.options.decimalComma() || table.separator() == ';');
        Attributes attributes = new Attributes(rows, columns, numbers, source);
        columns.show(rows, source);
        SurveyBuilder survey = new SurveyBuilder(source, frame.isOnEarth());
        for (Row row : rows) {
            frame.add(row, requireNonNull(pairs.get(row)), numbers, attributes, survey);
        }
        noteUnused("Columns", columns, source);
        return survey.build();
    }

    private void pick() throws InputException {
        if (source.options.selection().where().isBlank()) {
            return;
        }
        StudyArea area = new StudyArea(source);
        rows.removeIf(row -> {
            Map<String, String> cells = new LinkedHashMap<>();
            IntStream.range(0, columns.headings.size())
                    .forEach(place -> cells.put(columns.headings.get(place).text(), row.cell(place)));
            return !area.matches(cells);
        });
        area.report();
    }

    private Pair pair(Row row) throws InputException {
        if (columns.has(Role.PAIR)) {
            String cell = columns.cell(row, Role.PAIR);
            return Pair.in(cell)
                    .orElseThrow(() -> source.fault(
                            row.place(),
                            "The position is " + (cell.isEmpty() ? "empty" : Names.show(cell))
                                    + ", which is not one point with two coordinates. Correct it or remove the row."));
        }
        return inTwoCells(row);
    }

    private Pair inTwoCells(Row row) {
        boolean degrees = columns.has(Role.LAT);
        return Pair.of(columns.cell(row, degrees ? Role.LON : Role.X), columns.cell(row, degrees ? Role.LAT : Role.Y));
    }

    static void requireSingle(Columns columns, Source source) throws InputException {
        for (Role role : columns.contested) {
            if (columns.has(role) && MUST_BE_SINGLE.contains(role)) {
                List<String> rivals = columns.headings.stream()
                        .filter(heading -> heading.role().equals(Optional.of(role)))
                        .map(Heading::shown)
                        .toList();
                throw source.fault(
                        "",
                        "Two columns could be " + role.word() + ": " + Names.list(rivals, "and", 4)
                                + ". Say which with --columns, such as --columns id,x,y,-,-.");
            }
        }
    }

    static void noteUnused(String kind, Columns columns, Source source) {
        if (!columns.unused().isEmpty() && source.options.columns().isBlank()) {
            source.notes.add(kind + " not used: " + Names.list(columns.unused(), "and", 8) + ".");
        }
    }

    /** The sums under a spreadsheet's table would pass for a sensor. */
    private void skipTotals() {
        while (rows.size() > 2
                && rows.get(rows.size() - 1)
                        .cell(0)
                        .matches(
                                "(?i)((grand )?total[se]?|sum|summe|gesamt|somme|suma|soma|totaal|toplam|average|mean):?")) {
            Row row = rows.remove(rows.size() - 1);
            source.notes.add("Line " + row.line() + " was taken for a row of totals: " + Names.show(row.cell(0)) + ".");
        }
    }

    /** On a sheet, what stands past an empty column is no part of the table. */
    private void skipNotesBeside() {
        int width = columns.headings.size();
        if (table.separator() == '\t'
                && header.named
                && rows.stream().allMatch(row -> row.cell(width).isEmpty())
                && rows.stream().anyMatch(row -> row.cells().size() > width)) {
            rows.replaceAll(row -> new Row(
                    row.line(),
                    row.place(),
                    row.cells().subList(0, Math.min(width, row.cells().size()))));
            source.notes.add("Cells beside the table were passed over.");
        }
    }

    /** On a plane, -999 is a position like any other. Where many positions are unreadable, the columns are in doubt. */
    private void skipWithoutPosition() {
        Predicate<Row> missing = row -> Stream.of(Role.LAT, Role.LON, Role.X, Role.Y, Role.PAIR)
                .filter(columns::has)
                .map(role -> columns.cell(row, role))
                .anyMatch(cell -> Words.isMissing(cell) && (columns.has(Role.LAT) || !cell.contains("9")));
        List<Row> filled = rows.stream().filter(missing.negate()).toList();
        boolean fewUnreadable = 4 * filled.stream().filter(this::isUnreadable).count() <= filled.size();
        Predicate<Row> lacks = fewUnreadable ? missing.or(this::isUnreadable) : missing;
        if (rows.stream().allMatch(lacks)) {
            return;
        }
        List<String> left = rows.stream()
                .filter(lacks)
                .filter(row -> !Words.plain(String.join("", row.cells())).isEmpty())
                .map(row -> new Mark(row.place(), columns.cell(row, Role.ID), 0, 0, OptionalDouble.empty()).shown())
                .toList();
        rows.removeIf(lacks);
        if (!left.isEmpty()) {
            source.warnings.add("Left out " + Figures.count(left.size(), "row") + " without a position: "
                    + Names.list(left, "and", 6) + ".");
        }
    }

    private boolean isUnreadable(Row row) {
        if (columns.has(Role.PAIR)) {
            return Pair.in(columns.cell(row, Role.PAIR)).isEmpty();
        }
        Pair pair = inTwoCells(row);
        return Stream.of(pair.first(), pair.second())
                .anyMatch(cell -> Angle.of(cell).isEmpty()
                        && !Cells.isNumeric(cell)
                        && !(Cells.isNumeric(TableNumbers.figure(cell))
                                && TableNumbers.suffix(cell).matches("\\D*")));
    }

    /** Rows wider than the header mostly come from unquoted commas, which would shift the coordinates. */
    private void checkShape() throws InputException {
        int width = columns.headings.size();
        boolean listed = !source.options.columns().isBlank();
        if (header.named
                && !listed
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cells().size() == width + 1
                                && rows.get(i).cell(0).equals(Integer.toString(i + 1)))) {
            // R writes no heading above its row numbers.
            rows.replaceAll(row -> new Row(row.line(), row.cells().subList(1, width + 1)));
        }
        for (Row row : rows) {
            int size = row.cells().size();
            if ((size > width && !listed) || (size < width && table.separator() == ' ')) {
                throw source.fault(
                        row.place(),
                        "This row has " + Figures.count(size, "cell") + ", but "
                                + (header.named ? "the header" : "the first row") + " has " + width
                                + ". Put quotes around cells that hold the separator or a decimal comma, and fill empty ones.");
            }
        }
    }
}
