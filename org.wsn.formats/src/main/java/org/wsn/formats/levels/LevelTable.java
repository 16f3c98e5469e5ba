package org.wsn.formats.levels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.SensorNames;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.columns.Heading;
import org.wsn.formats.positions.readers.Content;
import org.wsn.formats.positions.readers.Separators;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;

/** Reads a table with a row for each sensor: its name, and what its battery has left or whether it is dead. */
final class LevelTable {
    private static final String VOLTAGE_ALONE =
            "A voltage does not say how much is left: a cell's curve is nearly flat, and moves with the temperature and the load. Give the share, the energy or the charge that is left.";
    /** Bare numbers over 1 and up to this are more likely volts than per cent. */
    private static final double MOST_VOLTS = 4.5;

    private final Table table;
    private final Source source;
    private final int nameColumn;
    private final List<Row> rows;
    private final List<LevelColumn> columns;

    /**
     * What one row says.
     *
     * @param left in SI units; 0 for a dead sensor, and nothing if the row does not say
     */
    record Level(Row row, String name, OptionalDouble left, Dimension dimension) {}

    private LevelTable(Table table, SensorNames names, Source source) throws InputException {
        this.table = table;
        this.source = source;
        int width =
                table.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        nameColumn = nameColumn(table, names, width);
        int first = IntStream.range(0, table.rows().size())
                .filter(i -> names.indexOf(table.rows().get(i).cell(nameColumn)).isPresent())
                .findFirst()
                .orElseThrow(() -> source.fault(
                        "",
                        "No row names a sensor of the network. Use its names, such as "
                                + Names.show(names.all().get(0)) + "."));
        int header = IntStream.range(0, first)
                .filter(i -> isHeader(table.rows().get(i)))
                .max()
                .orElse(-1);
        List<String> headings = !source.options.columns().isBlank()
                ? List.of(source.options.columns().split(",", -1))
                : header < 0 ? List.of() : table.rows().get(header).cells();
        rows = table.rows().subList(header + 1, table.rows().size()).stream()
                .filter(row -> row.cells().size() > 1
                        || names.indexOf(row.cell(nameColumn)).isPresent())
                .toList();
        for (Row row : rows) {
            if (table.separator() == ','
                    && row.cell(headings.isEmpty() ? 2 : headings.size()).matches("\\d+ *%?")) {
                throw source.fault(
                        row.place(),
                        "This row has more cells than there are headings. If it has a decimal comma, save the table with points or with semicolons; otherwise head each column.");
            }
        }
        columns = IntStream.range(0, width)
                .filter(i -> i != nameColumn
                        && !(i < headings.size() && headings.get(i).equals("-")))
                .mapToObj(i -> LevelColumn.of(i, i < headings.size() ? headings.get(i) : "", rows))
                .toList();
    }

    static List<Level> read(Content content, SensorNames names, Source source) throws InputException {
        if (content instanceof Content.Layer) {
            throw source.fault("", "This file holds shapes. Save the levels as a table of name and battery.");
        }
        Table table = content instanceof Content.Sheet sheet
                ? sheet.table()
                : Separators.split(((Content.Text) content).text(), source, sample -> score(sample, names));
        return new LevelTable(table, names, source).levels();
    }

    /** The rows in which a name stands beside something. Blanks part a table only where nothing else does as well. */
    private static long score(Table sample, SensorNames names) {
        return 2
                        * sample.rows().stream()
                                .filter(row -> row.cells().size() > 1
                                        && row.cells().stream()
                                                .anyMatch(cell ->
                                                        names.indexOf(cell).isPresent()))
                                .count()
                - (sample.separator() == ' ' ? 1 : 0);
    }

    /** Sensors may have numbers for names, so a column that is headed as one of names wins, and then the first. */
    private static int nameColumn(Table table, SensorNames names, int width) {
        double[] scores = IntStream.range(0, width)
                .mapToDouble(column -> {
                    long known = table.rows().stream()
                            .flatMapToInt(row -> names.indexOf(row.cell(column)).stream())
                            .distinct()
                            .count();
                    boolean headed = table.rows().stream()
                            .limit(10)
                            .anyMatch(row -> Heading.of(row.cell(column)).role().equals(Optional.of(Role.ID)));
                    return known * (headed ? 10.0 : 1) - 1e-4 * column;
                })
                .toArray();
        return IntStream.range(0, width)
                .boxed()
                .max(Comparator.comparingDouble(column -> scores[column]))
                .orElse(0);
    }

    private static boolean isHeader(Row row) {
        return row.cells().size() > 1
                && row.cells().stream().noneMatch(cell -> Cells.isNumeric(TableNumbers.figure(cell)))
                && (row.cells().stream().noneMatch(cell -> Words.means("dead", cell))
                        || row.cells().stream().anyMatch(cell -> Words.means("id", cell)));
    }

    private List<Level> levels() throws InputException {
        Optional<LevelColumn> column = levelColumn();
        TableNumbers numbers = new TableNumbers(
                source,
                rows,
                row -> column.map(found -> row.cell(found.index())).stream(),
                source.options.decimalComma() || table.separator() != ',');
        Unit unit = column.isEmpty()
                ? new Unit(Dimension.SHARE, 1)
                : column.get().unit().isPresent() ? column.get().unit().get() : unitOfBare(column.get());
        List<Level> levels = new ArrayList<>();
        for (Row row : inOrderOfTime()) {
            String cell = column.map(found -> row.cell(found.index())).orElse("");
            Optional<Unit> own = LevelColumn.unitIn(TableNumbers.suffix(cell));
            if (own.filter(known -> known.dimension() == Dimension.VOLTAGE).isPresent()) {
                throw source.fault(row.place(), VOLTAGE_ALONE);
            }
            OptionalDouble left = isDead(row)
                    ? OptionalDouble.of(0)
                    : Words.isMissing(cell)
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(own.orElse(unit)
                                    .toSi(numbers.read(
                                            row.place(),
                                            "The level",
                                            own.isPresent() ? TableNumbers.figure(cell) : cell)));
            levels.add(
                    new Level(row, row.cell(nameColumn), left, own.orElse(unit).dimension()));
        }
        return levels;
    }

    /** Nothing if the table only says which sensors are dead. */
    private Optional<LevelColumn> levelColumn() throws InputException {
        List<LevelColumn> numeric = columns.stream()
                .filter(column ->
                        rows.stream().anyMatch(row -> Cells.isNumeric(TableNumbers.figure(row.cell(column.index()))))
                                && !column.says("dead")
                                && !column.says("alive"))
                .toList();
        int highest = numeric.stream().mapToInt(LevelColumn::rank).max().orElse(0);
        List<LevelColumn> best = numeric.stream()
                .filter(column -> highest > 0 && column.rank() == highest)
                .toList();
        if (best.size() > 1) {
            throw source.fault(
                    "",
                    "More than one column could hold what is left. List the columns in order, as in --columns name,-,battery.");
        }
        if (best.isEmpty() && numeric.stream().anyMatch(LevelColumn::isVoltage)) {
            throw source.fault("", VOLTAGE_ALONE);
        }
        if (best.isEmpty() && rows.stream().noneMatch(this::isDead)) {
            throw source.fault("", "No column says what is left. Head it 'battery (%)', 'left (Wh)' or 'left (mAh)'.");
        }
        return best.stream().findFirst();
    }

    private Unit unitOfBare(LevelColumn column) throws InputException {
        double most = rows.stream()
                .map(row -> row.cell(column.index()).replace(',', '.'))
                .filter(Source::isNumber)
                .mapToDouble(Double::parseDouble)
                .max()
                .orElse(0);
        if (most > 1 && most <= MOST_VOLTS) {
            throw source.fault(
                    "",
                    "These levels look like volts. " + VOLTAGE_ALONE
                            + " If they are per cent, head the column 'battery (%)'.");
        }
        if (most > 100 || (column.says("energy") && !column.says("battery") && most > 1)) {
            throw source.fault(
                    "",
                    "The levels have no unit. Head the column 'battery (%)', 'left (J)', 'left (Wh)' or 'left (mAh)'.");
        }
        source.notes.add(most > 1 ? "The levels were read as per cent." : "The levels were read as shares of 1.");
        return new Unit(Dimension.SHARE, most > 1 ? 0.01 : 1);
    }

    private boolean isDead(Row row) {
        return columns.stream().anyMatch(column -> {
            String cell = row.cell(column.index());
            return Words.means("dead", cell)
                    || (column.says("dead") && Words.means("yes", cell))
                    || (column.says("alive") && Words.means("no", cell));
        });
    }

    /** A log has several rows for a sensor, of which the last counts. Only a date like 2027-01-31 sorts without doubt. */
    private List<Row> inOrderOfTime() throws InputException {
        Optional<LevelColumn> when = columns.stream()
                .filter(column -> column.says("when")
                        && rows.stream()
                                .allMatch(row -> row.cell(column.index())
                                        .matches("\\d{4}[-/]\\d\\d[-/]\\d\\d.*|\\d{10}|\\d{13}")))
                .findFirst();
        if (when.isPresent()) {
            return rows.stream()
                    .sorted(Comparator.comparing(row -> row.cell(when.get().index())))
                    .toList();
        }
        Map<String, List<String>> seen = new HashMap<>();
        for (Row row : rows) {
            if (!row.cells().equals(seen.computeIfAbsent(row.cell(nameColumn), name -> row.cells()))) {
                throw source.fault(
                        row.place(),
                        Names.show(row.cell(nameColumn))
                                + " has an earlier row that differs. Keep only its latest, or add a column 'date' like 2027-01-31.");
            }
        }
        return rows;
    }
}
