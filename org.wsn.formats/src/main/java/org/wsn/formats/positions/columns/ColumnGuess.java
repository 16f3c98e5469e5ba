package org.wsn.formats.positions.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.cells.Angle;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;

/** Works out the columns of a table without a header, and refuses where two readings are plausible. */
final class ColumnGuess {
    private ColumnGuess() {}

    static Columns of(Columns columns, List<Row> rows, Source source) throws InputException {
        int width = rows.get(0).cells().size();
        refuseShortFirstRow(rows, source);
        List<Integer> numeric = new ArrayList<>();
        for (int place = 0; place < width; place++) {
            List<String> cells = column(rows, place);
            if (columns.roleAt(place).isPresent()) {
                continue;
            }
            if (2
                            * cells.stream()
                                    .filter(cell -> Cells.isNumeric(cell) || Angle.isEvident(cell))
                                    .count()
                    >= cells.size()) {
                numeric.add(place);
            } else if (cells.stream().allMatch(cell -> cell.matches("\\d{1,2}[C-X]"))
                    && rows.get(0).cell(place + 1).matches("\\d{6}\\b.*")) {
                columns.places.put(Role.ZONE, place);
            } else if (cells.stream().allMatch(cell -> cell.matches("[NSEW]")) && numeric.contains(place - 1)) {
                throw source.fault(
                        rows.get(0).place(),
                        "The table has no header, and its sides of the globe stand in columns of their own. Name the columns, as in --columns id,lat,ns,lon,ew.");
            } else if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                columns.places.putIfAbsent(Role.ID, place);
            }
        }
        if (columns.has(Role.PAIR)) {
            return columns;
        }
        boolean named = columns.has(Role.ID) && !numeric.isEmpty() && columns.place(Role.ID) < numeric.get(0);
        if (numeric.size() > 2 && !named && areIds(rows, numeric, source)) {
            columns.places.put(Role.ID, numeric.remove(0));
        }
        if (numeric.size() < 2 || numeric.size() > 3) {
            throw source.fault(
                    rows.get(0).place(),
                    "The table has no header that names x and y or lat and lon, and "
                            + Figures.count(numeric.size(), "column")
                            + " of numbers could be coordinates. Add a header, or name them in order, as in --columns id,x,y,z or --columns id,lat,lon,-,energy with - for one to skip.");
        }
        List<Role> axes = List.of(Role.X, Role.Y, Role.Z);
        IntStream.range(0, numeric.size()).forEach(i -> columns.places.put(axes.get(i), numeric.get(i)));
        List<String> order = new ArrayList<>(Collections.nCopies(width, "-"));
        columns.places.forEach((role, place) -> order.set(place, role.word()));
        source.notes.add(
                "The table has no header that names its columns; they were read as " + String.join(",", order) + ".");
        return columns;
    }

    /** Whether the first column of numbers counts the rows. Coordinates would be written like the other columns. */
    private static boolean areIds(List<Row> rows, List<Integer> numeric, Source source) throws InputException {
        List<String> first = column(rows, numeric.get(0));
        if (!areWhole(first) || Set.copyOf(first).size() < first.size()) {
            return false;
        }
        LongSummaryStatistics ids = first.stream().mapToLong(Long::parseLong).summaryStatistics();
        boolean counts = ids.getMax() - ids.getMin() < 2L * ids.getCount();
        if (counts || !areWhole(column(rows, numeric.get(1))) || !areWhole(column(rows, numeric.get(2)))) {
            return true;
        }
        throw source.fault(
                rows.get(0).place(),
                "The table has no header, and its first column could be ids or x. Add a header, or say which with --columns id,x,y or --columns x,y,z.");
    }

    private static boolean areWhole(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.matches("\\d{1,18}"));
    }

    private static List<String> column(List<Row> rows, int place) {
        return rows.stream().map(row -> row.cell(place)).toList();
    }

    private static void refuseShortFirstRow(List<Row> rows, Source source) throws InputException {
        int width = rows.get(0).cells().size();
        if (rows.size() > 2
                && rows.get(0).numbers() >= 2
                && rows.stream().skip(1).allMatch(row -> row.cells().size() > width)) {
            throw source.fault(
                    rows.get(0).place(),
                    "This line has fewer columns than all the others, so it may be the base. Fill it up,"
                            + " and add a header with a column 'type' in which it says 'base'; or remove it.");
        }
    }
}
