package org.wsn.formats.links;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.source.Source;

/** Reads a table's deliveries, which are all shares or all percentages. */
final class Shares {
    static final String SIGNAL_ALONE =
            "This table gives signal strength, which does not say how many packets arrive: that depends on the noise and the chip. Count packets, and give their share or the numbers sent and received.";

    /** A share a little over 1 comes from packets that were counted twice, and makes no percentages of the others. */
    private static final double LEAST_PERCENTAGE = 2;

    private final TableNumbers numbers;
    private final Source source;
    private final boolean percent;

    Shares(List<Row> rows, Function<Row, Stream<String>> cells, String heading, Table table, Source source)
            throws InputException {
        this.source = source;
        // No share has thousands.
        numbers = new TableNumbers(
                source,
                rows,
                cells,
                source.options.decimalComma()
                        || table.separator() != ','
                        || rows.stream().flatMap(cells).anyMatch(cell -> cell.startsWith("0,")));
        percent = heading.matches("(?i).*(%|percent|pct).*")
                || rows.stream()
                        .flatMap(cells)
                        .map(cell -> cell.replace(',', '.'))
                        .anyMatch(cell -> Source.isNumber(cell) && Double.parseDouble(cell) >= LEAST_PERCENTAGE);
    }

    double read(Row row, String cell) throws InputException {
        boolean marked = TableNumbers.suffix(cell).equals("%");
        double value = numbers.read(row.place(), "The delivery", marked ? TableNumbers.figure(cell) : cell);
        if (value < -1) {
            throw source.fault(row.place(), SIGNAL_ALONE);
        }
        if (percent && !marked) {
            source.notes.add("The deliveries were read as percentages.");
        }
        return checked(
                row,
                percent || marked ? value / 100 : value,
                "The delivery is " + Names.show(cell) + ", but must be from 0 to 1, or from 0 to 100%.");
    }

    double counted(Row row, String received, String sent) throws InputException {
        return checked(
                row,
                numbers.read(row.place(), "received", received) / numbers.read(row.place(), "sent", sent),
                Names.show(received) + " packets cannot be counted of " + Names.show(sent) + ".");
    }

    double count(Row row, String cell) throws InputException {
        return numbers.read(row.place(), "sent", cell);
    }

    /** An expected number of transmissions counts both directions, which are taken to be alike. */
    double ofTries(Row row, String cell) throws InputException {
        source.notes.add("Each ETX was shared evenly between the two directions.");
        return checked(
                row,
                1 / Math.sqrt(numbers.read(row.place(), "ETX", cell)),
                "ETX is " + Names.show(cell) + ", but is never under 1.");
    }

    private double checked(Row row, double share, String otherwise) throws InputException {
        if (!(share >= 0 && share <= 1)) {
            throw source.fault(row.place(), otherwise + " Correct it or remove the row.");
        }
        return share;
    }
}
