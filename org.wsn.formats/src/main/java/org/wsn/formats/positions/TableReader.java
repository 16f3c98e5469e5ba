package org.wsn.formats.positions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.Cells.Row;
import org.wsn.formats.positions.Columns.Role;
import org.wsn.formats.positions.ImportOptions.Axes;
import org.wsn.solver.model.Point;

/** Reads a table of positions with any usual separator, with or without a title and a header. */
final class TableReader {
    private static final int LINES_ABOVE = 30;
    private static final Map<Role, Dimension> DIMENSIONS = Map.of(
            Role.X,
            Dimension.LENGTH,
            Role.Y,
            Dimension.LENGTH,
            Role.Z,
            Dimension.LENGTH,
            Role.ENERGY,
            Dimension.ENERGY,
            Role.RATE,
            Dimension.DATA_RATE);

    private final Survey survey;
    private final ImportOptions options;
    private final Cells cells;
    private final List<Row> rows;
    private boolean headed;

    private TableReader(String text, ImportOptions options, Survey survey) throws InputException {
        this.survey = survey;
        this.options = options;
        cells = new Cells(text, survey);
        rows = new ArrayList<>(cells.rows);
    }

    static void read(String text, ImportOptions options, Survey survey) throws InputException {
        TableReader reader = new TableReader(text, options, survey);
        reader.readRows(reader.findColumns());
    }

    /** Takes the title and the header off the rows. */
    private Columns findColumns() throws InputException {
        Optional<Columns> named = Optional.empty();
        for (int i = 0; i < Math.min(LINES_ABOVE, rows.size()) && named.isEmpty(); i++) {
            named = header(rows.get(i).cells());
            if (named.isPresent()) {
                skip(i);
                rows.remove(0);
            }
        }
        if (named.isEmpty()) {
            int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).cells().size();
            skip((int) rows.stream()
                    .limit(LINES_ABOVE)
                    .takeWhile(row -> row.numbers() == 0
                            || (row.numbers() == 1 && row.cells().size() != width && !Cells.isNumeric(row.cell(0))))
                    .count());
        }
        if (rows.isEmpty()) {
            throw survey.fault(
                    "",
                    "No positions were found. Expected a table with two numbers in each row, or GeoJSON, KML, TSPLIB or a Cooja simulation.");
        }
        if (named.isEmpty()) {
            named = cells.comments.headMap(rows.get(0).line(), false).descendingMap().values().stream()
                    .limit(3)
                    .flatMap(line -> header(List.of(line)).stream())
                    .findFirst();
        }
        int below = cells.comments.tailMap(rows.get(0).line()).size();
        if (below > 0) {
            survey.notes.add("Skipped " + Figures.count(below, "comment line") + " among the rows, the first at line "
                    + cells.comments.higherKey(rows.get(0).line()) + ".");
        }
        headed = named.isPresent() || !options.columns().isBlank();
        if (!options.columns().isBlank()) {
            return Columns.fromHeader(List.of(options.columns().split("\\s*,\\s*", -1)))
                    .orElseThrow(
                            () -> survey.fault(
                                    "",
                                    "--columns must name x and y, or lat and lon. It may also name id, z, energy and rate, with - for a column to skip."));
        }
        return named.isPresent() ? named.get() : ColumnGuess.of(rows, survey);
    }

    /** A header may be separated in another way than the rows are. */
    private static Optional<Columns> header(List<String> headings) {
        String line = String.join(" ", headings);
        return Columns.fromHeader(headings)
                .or(() -> headings.size() > 1
                        ? Optional.empty()
                        : Columns.fromHeader(List.of(line.split("\\s*[,;\\t]\\s*", -1)))
                                .or(() -> Columns.fromHeader(Cells.words(line))));
    }

    private void skip(int count) {
        for (Row row : rows.subList(0, count)) {
            survey.notes.add("Line " + row.line() + " was taken for a title or header: "
                    + Names.show(String.join(" ", row.cells())) + ".");
        }
        rows.subList(0, count).clear();
    }

    /** The sums under a spreadsheet's table would pass for a sensor. */
    private void skipTotals() {
        while (rows.size() > 2
                && rows.get(rows.size() - 1).cell(0).matches("(?i)((grand )?totals?|sum|average|mean):?")) {
            Row row = rows.remove(rows.size() - 1);
            survey.notes.add("Line " + row.line() + " was taken for a row of totals: " + Names.show(row.cell(0)) + ".");
        }
    }

    private void readRows(Columns columns) throws InputException {
        skipTotals();
        checkShape(columns);
        List<Integer> numeric = columns.places.entrySet().stream()
                .filter(entry -> entry.getKey() != Role.ID)
                .map(Map.Entry::getValue)
                .toList();
        TableNumbers numbers =
                new TableNumbers(survey, rows, numeric, options.decimalComma() || cells.separator == ';');
        survey.degrees = columns.has(Role.LAT) || options.axes() == Axes.LATLON || options.axes() == Axes.LONLAT;
        boolean swapped = !columns.has(Role.LAT) && options.axes() == Axes.LATLON;
        Role east = columns.has(Role.LON) ? Role.LON : swapped ? Role.Y : Role.X;
        Role north = columns.has(Role.LAT) ? Role.LAT : swapped ? Role.X : Role.Y;
        Map<Role, Unit> units = units(columns);
        for (Row row : rows) {
            Map<Role, Double> values = values(row, columns, numbers, units);
            Point position = new Point(
                    values.getOrDefault(east, 0.0), values.getOrDefault(north, 0.0), values.getOrDefault(Role.Z, 0.0));
            survey.add(
                    Survey.line(row.line()),
                    columns.has(Role.ID) ? row.cell(columns.place(Role.ID)) : "",
                    position,
                    settings(row, values));
        }
        if (!survey.degrees && options.axes() == Axes.AUTO && !units.containsKey(Role.X)) {
            requireMetres();
        }
        if (!columns.unused().isEmpty() && options.columns().isBlank()) {
            survey.notes.add("Columns not used: " + Names.list(columns.unused(), "and", 8) + ".");
        }
    }

    /** The numbers of a row. Its two coordinates must be there; an empty cell elsewhere means the default. */
    private static Map<Role, Double> values(Row row, Columns columns, TableNumbers numbers, Map<Role, Unit> units)
            throws InputException {
        Map<Role, Double> values = new EnumMap<>(Role.class);
        for (Role role : columns.places.keySet()) {
            boolean optional = role == Role.Z || role == Role.ENERGY || role == Role.RATE;
            if (role != Role.ID && !(optional && row.cell(columns.place(role)).isEmpty())) {
                double number =
                        numbers.read(row, columns.place(role), role.name().toLowerCase(Locale.ROOT));
                values.put(role, units.containsKey(role) ? units.get(role).toSi(number) : number);
            }
        }
        return values;
    }

    private Map<Key, Double> settings(Row row, Map<Role, Double> values) throws InputException {
        Map<Key, Double> settings = new EnumMap<>(Key.class);
        for (Key key : List.of(Key.ENERGY, Key.RATE)) {
            Double value = values.get(Role.valueOf(key.name()));
            if (value != null && (value < 0 || (value == 0 && !key.allowsZero()))) {
                throw survey.fault(
                        Survey.line(row.line()),
                        key.word() + " is " + Figures.exact(value)
                                + ", but must be above 0. Correct it, or leave it empty for the default.");
            } else if (value != null) {
                settings.put(key, value);
            }
        }
        return settings;
    }

    /** Rows wider than the header mostly come from unquoted commas, which would shift the coordinates. */
    private void checkShape(Columns columns) throws InputException {
        Optional<Role> contested =
                columns.contested.stream().filter(columns::has).findFirst();
        if (contested.isPresent()) {
            throw survey.fault(
                    "",
                    "Two columns could be " + contested.get().name().toLowerCase(Locale.ROOT)
                            + ". Say which with --columns, such as --columns id,x,y,-,-.");
        }
        int width = columns.headings.size();
        if (headed
                && options.columns().isBlank()
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cells().size() == width + 1
                                && rows.get(i).cell(0).equals(Integer.toString(i + 1)))) {
            // R writes no heading above its row numbers.
            rows.replaceAll(row -> new Row(row.line(), row.cells().subList(1, width + 1)));
        }
        for (Row row : rows) {
            int size = row.cells().size();
            boolean shifted = size < width && cells.separator == ' ';
            if ((size > width && options.columns().isBlank()) || shifted) {
                throw survey.fault(
                        Survey.line(row.line()),
                        "This row has " + Figures.count(size, "cell") + ", but "
                                + (headed ? "the header" : "the first row") + " has " + width
                                + ". Put quotes around cells that hold the separator or a decimal comma, and fill empty ones.");
            }
        }
    }

    private Map<Role, Unit> units(Columns columns) throws InputException {
        Map<Role, Unit> units = new EnumMap<>(Role.class);
        for (Role role : List.copyOf(columns.places.keySet())) {
            Dimension dimension = DIMENSIONS.get(role);
            String written = columns.units.getOrDefault(role, "");
            boolean horizontal = role == Role.X || role == Role.Y;
            if (dimension == null || (horizontal && survey.degrees)) {
                continue;
            }
            Optional<Unit> unit = Columns.unit(written).filter(found -> found.dimension() == dimension);
            String heading = Names.show(columns.headings.get(columns.place(role)));
            if (unit.isPresent()) {
                units.put(role, unit.get());
            } else if (written.isEmpty() && dimension != Dimension.LENGTH) {
                survey.notes.add("Column " + heading + " names no unit, and was read as " + dimension.si() + ".");
            } else if (!written.isEmpty() && horizontal) {
                throw survey.fault(
                        "", "Column " + heading + " is not in a unit of length. For degrees add --coordinates lonlat.");
            } else if (!written.isEmpty()) {
                columns.places.remove(role);
                if (Unit.parse(written)
                        .filter(found -> found.dimension() == Dimension.CHARGE)
                        .isPresent()) {
                    survey.notes.add(
                            "Column " + heading
                                    + " needs a voltage. Give it in J or Wh, or write a line such as: sensors { energy 2400 mAh at 3 V }");
                }
            }
        }
        return units;
    }

    /** Degrees of one deployment lie close together and have many decimals. */
    private void requireMetres() throws InputException {
        List<Point> points = survey.entries.stream().map(Survey.Entry::position).toList();
        Field box = Field.around(points);
        double x = Math.max(Math.abs(box.west()), Math.abs(box.east()));
        double y = Math.max(Math.abs(box.south()), Math.abs(box.north()));
        double spread = Math.max(box.width(), box.height());
        boolean fine = 2
                        * points.stream()
                                .filter(point -> BigDecimal.valueOf(point.x()).scale() >= 4)
                                .count()
                >= points.size();
        boolean close = headed
                ? spread > 0 && spread < 0.5 && Math.max(x, y) > 1
                : (spread > 0 && spread < 2) || (spread < 15 && fine);
        if (close && Math.max(x, y) <= 180 && Math.min(x, y) <= 90) {
            throw survey.fault(
                    Survey.line(rows.get(0).line()),
                    "These numbers could be degrees or metres, and "
                            + (headed ? "the columns' names do not say" : "there is no header to say")
                            + " which. Add --coordinates latlon, lonlat or metres.");
        }
    }
}
