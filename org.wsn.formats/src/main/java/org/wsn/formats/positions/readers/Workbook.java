package org.wsn.formats.positions.readers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.columns.Header;
import org.wsn.formats.positions.source.Source;

/** Reads an xlsx workbook: its first visible sheet whose header names coordinates, or else its first with numbers. */
final class Workbook {
    private static final long MAX_CELLS = 2_000_000;
    private static final int HEADER_ROWS = 30;

    private final Source source;
    private long cells;

    private Workbook(Source source) {
        this.source = source;
    }

    static Table read(byte[] bytes, Source source) throws InputException {
        Map<String, List<Row>> sheets = new Workbook(source).sheets(bytes);
        Optional<String> chosen = Stream.<Predicate<List<Row>>>of(
                        rows -> rows.stream().limit(HEADER_ROWS).anyMatch(row -> Header.namesCoordinates(row.cells())),
                        rows -> rows.stream().limit(HEADER_ROWS).anyMatch(row -> row.numbers() >= 2),
                        rows -> true)
                .flatMap(test -> sheets.entrySet().stream().filter(sheet -> test.test(sheet.getValue())))
                .map(Map.Entry::getKey)
                .findFirst();
        List<Row> rows = chosen.map(sheets::remove).orElse(List.of());
        if (!sheets.isEmpty()) {
            source.notes.add("Read sheet " + Names.show(chosen.orElseThrow()) + ", and not "
                    + Names.list(sheets.keySet().stream().map(Names::show).toList(), "or", 6) + ".");
        }
        return new Table(rows, new TreeMap<>(), '\t');
    }

    private Map<String, List<Row>> sheets(byte[] bytes) throws InputException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (Sheet sheet : workbook.getSheets()
                    .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                List<Row> rows = rows(sheet);
                if (!rows.isEmpty()) {
                    sheets.put(sheet.getName(), rows);
                }
            }
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part by whatever exception it runs into.
            throw source.fault(
                    "", "This workbook is damaged or of a kind that cannot be read. Save it again as xlsx, or as CSV.");
        }
        return sheets;
    }

    private List<Row> rows(Sheet sheet) throws IOException, InputException {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (org.dhatim.fastexcel.reader.Row row : (Iterable<org.dhatim.fastexcel.reader.Row>) stream::iterator) {
                cells += 1 + row.getCellCount();
                if (cells > MAX_CELLS) {
                    throw source.fault(
                            "",
                            "The workbook has more than 2 million cells, which is the limit. Save only the sheet with the positions.");
                }
                Row.of(row.getRowNum(), row.stream().map(Workbook::text).toList())
                        .ifPresent(rows::add);
            }
        }
        // A table need not start in column A.
        int margin = rows.stream()
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        rows.replaceAll(row ->
                new Row(row.line(), row.cells().subList(margin, row.cells().size())));
        return rows;
    }

    /** A cell's value; a formula's is the one stored with it, and without that the formula shows in the message. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return Figures.number(number.doubleValue(), 15);
        }
        return cell.getType() == CellType.FORMULA
                        && cell.getValue() == null
                        && (cell.getRawValue() == null || cell.getRawValue().isEmpty())
                        && !cell.getFormula().contains("\"\"")
                ? "=" + cell.getFormula()
                : Cells.plain(cell.getText());
    }
}
