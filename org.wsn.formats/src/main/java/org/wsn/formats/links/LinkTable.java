package org.wsn.formats.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.SensorNames;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.columns.Header;
import org.wsn.formats.positions.readers.Content;
import org.wsn.formats.positions.readers.Separators;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;

/** Reads a list of links, with or without a header, or a matrix with the senders in its rows. */
final class LinkTable {
    private static final int LINES_ABOVE = 30;
    private static final int SAMPLE = 200;
    private static final Pattern JSON_LINE = Pattern.compile("\\A\\s*+\\{[^\\r\\n]*");

    private final Table table;
    private final Source source;
    private final SensorNames names;

    private LinkTable(Table table, SensorNames names, Source source) {
        this.table = table;
        this.names = names;
        this.source = source;
    }

    /** Nothing for a file of shapes. */
    static Optional<LinkTable> of(Content content, SensorNames names, Source source) throws InputException {
        if (content instanceof Content.Text text) {
            // A k7 file has a line of JSON above its table.
            return Optional.of(new LinkTable(
                    Separators.split(JSON_LINE.matcher(text.text()).replaceFirst(""), source, LinkTable::score),
                    names,
                    source));
        }
        return content instanceof Content.Sheet sheet
                ? Optional.of(new LinkTable(sheet.table(), names, source))
                : Optional.empty();
    }

    /** The rows of three cells or more. Blanks part a table only where nothing else does as well. */
    private static long score(Table sample) {
        return 2 * sample.rows().stream().filter(row -> row.cells().size() >= 3).count()
                - (sample.separator() == ' ' ? 1 : 0)
                + (header(sample).isPresent() && sample.separator() != ' ' ? 1000 : 0);
    }

    private static OptionalInt header(Table table) {
        return IntStream.range(0, Math.min(LINES_ABOVE, table.rows().size()))
                .filter(i -> new LinkColumns(table.rows().get(i).cells()).namesLinks())
                .findFirst();
    }

    /** A row of headings that names a measure will do, if two columns below it hold the sensors' names. */
    private OptionalInt header() {
        return IntStream.range(0, Math.min(LINES_ABOVE, table.rows().size()))
                .filter(i -> new LinkColumns(table.rows().get(i).cells()).namesLinks()
                        || (columnsAt(i).hasMeasure() && columnsAt(i).namesLinks()))
                .findFirst();
    }

    private LinkColumns columnsAt(int header) {
        return new LinkColumns(table.rows().get(header).cells())
                .withEndsIn(place ->
                        holdsNames(table.rows().subList(header + 1, table.rows().size()), place));
    }

    private boolean holdsNames(List<Row> rows, int place) {
        return 2
                        * rows.stream()
                                .limit(SAMPLE)
                                .filter(row -> names.indexOf(row.cell(place)).isPresent())
                                .count()
                > Math.min(SAMPLE, rows.size());
    }

    /** Whether it has no header, but two columns of the sensors' names beside a third, as no table of positions is likely to. */
    boolean looksLikeLinks() {
        List<Row> rows = table.rows().stream()
                .dropWhile(row -> names.indexOf(row.cell(0)).isEmpty())
                .toList();
        return !rows.isEmpty()
                && table.rows().stream().limit(LINES_ABOVE).noneMatch(row -> Header.namesCoordinates(row.cells()))
                && rows.stream().allMatch(row -> row.cells().size() >= 3)
                && holdsNames(rows, 0)
                && holdsNames(rows, 1);
    }

    /** The row of a matrix that names its columns. The rows below it start with the same names. */
    private OptionalInt matrixHeader() {
        List<Row> rows = table.rows();
        return IntStream.range(0, Math.min(LINES_ABOVE, rows.size() - 2))
                .filter(i -> {
                    List<String> firsts = rows.subList(i + 1, rows.size()).stream()
                            .map(row -> row.cell(0))
                            .toList();
                    Set<String> distinct = Set.copyOf(firsts);
                    return rows.subList(0, i).stream()
                                    .allMatch(title -> title.cells().size() < 3)
                            && distinct.size() == firsts.size()
                            && Set.copyOf(rows.get(i).cells()).containsAll(distinct)
                            && firsts.stream()
                                    .anyMatch(name -> names.indexOf(name).isPresent())
                            && (table.rows().size() > 3 || !Cells.isNumeric(firsts.get(0)));
                })
                .findFirst();
    }

    /** Whether the table itself says that it is one of links. */
    boolean isEvident() {
        return matrixHeader().isPresent()
                || header().stream()
                        .anyMatch(i ->
                                !Header.namesCoordinates(table.rows().get(i).cells()));
    }

    List<Measurement> read() throws InputException {
        List<Row> rows = table.rows();
        OptionalInt matrix = matrixHeader();
        OptionalInt header = header();
        if (source.options.columns().isBlank() && matrix.isPresent()) {
            List<String> top = rows.get(matrix.getAsInt()).cells();
            List<Row> below = rows.subList(matrix.getAsInt() + 1, rows.size());
            boolean corner =
                    below.stream().noneMatch(row -> row.cell(0).equals(top.get(0))) || top.lastIndexOf(top.get(0)) > 0;
            return matrix(top.subList(corner ? 1 : 0, top.size()), below);
        }
        if (!source.options.columns().isBlank() || header.isPresent()) {
            List<Row> below = rows.subList(header.orElse(-1) + 1, rows.size());
            return list(
                    source.options.columns().isBlank()
                            ? columnsAt(header.getAsInt())
                            : new LinkColumns(List.of(source.options.columns().split(",", -1))),
                    below);
        }
        List<Row> figures = rows.stream()
                .dropWhile(row ->
                        row.cells().stream().skip(2).noneMatch(cell -> Cells.isNumeric(TableNumbers.figure(cell))))
                .toList();
        int above = rows.size() - figures.size() - 1;
        // A heading that is not understood could mean the opposite of delivery.
        if (above >= 0
                && !figures.isEmpty()
                && rows.get(above).cells().size() == 3
                && figures.get(0).cells().size() == 3
                && new LinkColumns(rows.get(above).cells())
                        .measure()
                        .filter(LinkColumns.Role.DELIVERY::equals)
                        .isEmpty()) {
            return list(new LinkColumns(rows.get(above).cells()).withEndsIn(place -> place < 2), figures);
        }
        return headless(figures);
    }

    private List<Measurement> headless(List<Row> rows) throws InputException {
        boolean square = rows.size() == names.all().size()
                && rows.stream().allMatch(row -> row.cells().size() == rows.size());
        if (square
                && (rows.size() != 3
                        || rows.stream()
                                .anyMatch(row -> names.indexOf(row.cell(0)).isEmpty()
                                        || names.indexOf(row.cell(1)).isEmpty()))) {
            source.notes.add("The matrix has no names, so it was taken to list the sensors in the network's order.");
            return matrix(
                    names.all(),
                    IntStream.range(0, rows.size())
                            .mapToObj(i -> new Row(
                                    rows.get(i).line(),
                                    Stream.concat(Stream.of(names.all().get(i)), rows.get(i).cells().stream())
                                            .toList()))
                            .toList());
        }
        if (rows.isEmpty() || rows.stream().anyMatch(row -> row.cells().size() > 3)) {
            throw source.fault(
                    "",
                    "No links were found. Head the columns from, to and delivery, or list them in order, as in --columns from,to,-,delivery; sent and received will do for delivery. A matrix needs the sensors' names above and beside it.");
        }
        source.notes.add("The columns were taken for sender, receiver and delivery.");
        return list(new LinkColumns(List.of("from", "to", "delivery")), rows);
    }

    private List<Measurement> matrix(List<String> receivers, List<Row> rows) throws InputException {
        Shares shares = new Shares(rows, row -> row.cells().stream().skip(1), "", table, source);
        List<Measurement> upper = new ArrayList<>();
        List<Measurement> lower = new ArrayList<>();
        for (Row row : rows) {
            int own = receivers.indexOf(row.cell(0));
            for (int i = 0; i < receivers.size(); i++) {
                if (i != own && !Words.isMissing(row.cell(i + 1))) {
                    (i > own ? upper : lower)
                            .add(new Measurement(row.cell(0), receivers.get(i), shares.read(row, row.cell(i + 1))));
                }
            }
        }
        // A triangle of nothing but zeros was not measured.
        List<Measurement> all = Stream.of(upper, lower)
                .filter(half -> half.stream().anyMatch(each -> each.delivery() > 0)
                        || source.options.oneWay() == ImportOptions.OneWay.ZERO)
                .flatMap(List::stream)
                .toList();
        source.notes.add("The rows of the matrix were taken for the senders.");
        return all;
    }

    private void requireClear(LinkColumns columns, LinkColumns.Role measure, List<Row> rows) throws InputException {
        for (Row row : rows) {
            if (source.options.columns().isBlank()
                    && table.separator() == ','
                    && row.cell(columns.size()).matches("\\d+ *%?")) {
                throw source.fault(
                        row.place(),
                        "This row has more cells than there are headings. If it has a decimal comma, save the table with points or with semicolons; otherwise head each column.");
            }
        }
        if (measure == LinkColumns.Role.LOSS
                && columns.has(LinkColumns.Role.SENT)
                && columns.heading(measure).matches("(?i)(packets?.?)?(loss|verlust)")
                && rows.stream().allMatch(row -> columns.cell(row, measure).matches("\\d+"))) {
            throw source.fault(
                    "",
                    Names.show(columns.heading(measure))
                            + " could be a number of packets or a percentage. Head it lost, or loss %.");
        }
    }

    /** Whether a column says yes or no, as in a log with a row for each packet. A blank counts as no. */
    private static boolean hasOutcomes(LinkColumns columns, LinkColumns.Role measure, List<Row> rows) {
        return measure != LinkColumns.Role.TRIES
                && rows.stream()
                        .map(row -> columns.cell(row, measure))
                        .allMatch(cell -> cell.isEmpty()
                                || (cell.matches("\\w+") && (Words.means("yes", cell) || Words.means("no", cell))))
                && (measure.isCount()
                        || rows.stream()
                                .anyMatch(row -> columns.cell(row, measure).matches("\\D+")));
    }

    private List<Measurement> packets(LinkColumns columns, LinkColumns.Role measure, List<Row> rows) {
        source.notes.add("Each row was taken for one packet.");
        boolean losses = measure == LinkColumns.Role.LOST || measure == LinkColumns.Role.LOSS;
        return rows.stream()
                .map(row -> new Measurement(
                        columns.cell(row, LinkColumns.Role.FROM),
                        columns.cell(row, LinkColumns.Role.TO),
                        Words.means("yes", columns.cell(row, measure)) == losses ? 0 : 1))
                .toList();
    }

    private List<Measurement> list(LinkColumns columns, List<Row> given) throws InputException {
        boolean packets = columns.measure()
                .filter(role -> !columns.has(LinkColumns.Role.SENT) && hasOutcomes(columns, role, given))
                .isPresent();
        LinkColumns.Role measure = columns.measure()
                .filter(role -> columns.has(LinkColumns.Role.FROM, LinkColumns.Role.TO)
                        && (packets || !role.isCount() || columns.has(LinkColumns.Role.SENT)))
                .orElseThrow(
                        () -> source.fault(
                                "",
                                columns.has(LinkColumns.Role.SIGNAL)
                                        ? Shares.SIGNAL_ALONE
                                        : "No column says how many packets arrived. Head it delivery, or give two columns sent and received; --columns from,to,delivery names them in order."));
        if (!columns.unused().isEmpty() && source.options.columns().isBlank()) {
            source.notes.add("Delivery is from " + Names.show(columns.heading(measure)) + ". Columns not used: "
                    + Names.list(columns.unused(), "and", 8) + ".");
        }
        if (packets) {
            return packets(columns, measure, given);
        }
        Predicate<Row> whole = row -> !columns.cell(row, LinkColumns.Role.FROM).isEmpty()
                && !columns.cell(row, LinkColumns.Role.TO).isEmpty()
                && columns.cell(row, measure).matches(".*\\d.*")
                && (!measure.isCount()
                        || columns.cell(row, LinkColumns.Role.SENT).matches(".*[1-9].*"));
        List<Row> rows = given.stream().filter(whole).toList();
        requireClear(columns, measure, rows);
        if (rows.size() < given.size()) {
            source.warnings.add("Left out " + Figures.count(given.size() - rows.size(), "row")
                    + " without both sensors and a value: "
                    + Names.list(
                            given.stream()
                                    .filter(whole.negate())
                                    .map(row -> "line " + row.line())
                                    .toList(),
                            "and",
                            6)
                    + ".");
        }
        Shares shares = new Shares(
                rows,
                row -> Stream.of(columns.cell(row, measure), columns.cell(row, LinkColumns.Role.BACK)),
                columns.heading(measure),
                table,
                source);
        List<Measurement> all = new ArrayList<>();
        for (Row row : rows) {
            String from = columns.cell(row, LinkColumns.Role.FROM);
            String to = columns.cell(row, LinkColumns.Role.TO);
            String cell = columns.cell(row, measure);
            all.add(new Measurement(
                    from,
                    to,
                    switch (measure) {
                        case RECEIVED -> shares.counted(row, cell, columns.cell(row, LinkColumns.Role.SENT));
                        case LOST -> 1 - shares.counted(row, cell, columns.cell(row, LinkColumns.Role.SENT));
                        case LOSS -> 1 - shares.read(row, cell);
                        case TRIES -> shares.ofTries(row, cell);
                        default -> shares.read(row, cell);
                    },
                    columns.cell(row, LinkColumns.Role.SENT).matches(".*[1-9].*")
                            ? shares.count(row, columns.cell(row, LinkColumns.Role.SENT))
                            : columns.cell(row, LinkColumns.Role.SENT).matches("0+") ? Double.MIN_NORMAL : 1));
            if (measure == LinkColumns.Role.DELIVERY && !Words.isMissing(columns.cell(row, LinkColumns.Role.BACK))) {
                all.add(new Measurement(to, from, shares.read(row, columns.cell(row, LinkColumns.Role.BACK))));
            }
        }
        return all;
    }
}
