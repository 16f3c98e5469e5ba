package org.wsn.formats.positions.cells;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.source.Source;

/** Reads the numbers of a table, which all use either a decimal point or a decimal comma. */
public final class TableNumbers {
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,6},\\d+");
    private static final Pattern WITH_UNIT = Pattern.compile("([-+]?[\\d.,]++(?:[eE][-+]?\\d++)?+)\\s*+(\\D.*)");

    private final Source source;
    private final boolean comma;

    /** Settles the decimal mark from the cells that each row has numbers in. */
    public TableNumbers(Source source, List<Row> rows, Function<Row, Stream<String>> numeric, boolean commaExpected)
            throws InputException {
        this.source = source;
        boolean points = false;
        boolean commas = false;
        Row doubtful = null;
        for (Row row : rows) {
            for (String cell : numeric.apply(row)
                    .map(TableNumbers::figure)
                    .filter(Cells::isNumeric)
                    .toList()) {
                points |= cell.lastIndexOf('.') > cell.lastIndexOf(',');
                if (cell.lastIndexOf(',') > cell.lastIndexOf('.')) {
                    commas |= !COMMA_GROUPS.matcher(cell).matches();
                    doubtful = doubtful == null ? row : doubtful;
                }
            }
        }
        if (doubtful != null && points && (commas || commaExpected)) {
            throw source.fault(
                    doubtful.place(),
                    "This row has a decimal comma, while other numbers have a decimal point. Use one of them throughout.");
        }
        if (doubtful != null && !commas && !commaExpected) {
            throw source.fault(
                    doubtful.place(),
                    "The commas in the numbers could mark decimals or thousands. Add --decimal-comma, or save the table without thousands separators.");
        }
        comma = doubtful != null;
    }

    /** A cell without the unit after its number. */
    public static String figure(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches() ? parts.group(1) : cell;
    }

    /** What follows the number in a cell. */
    public static String suffix(String cell) {
        return cell.substring(figure(cell).length()).strip();
    }

    public double read(String place, String what, String cell) throws InputException {
        String plain = cell;
        if (comma) {
            plain = (POINT_GROUPS.matcher(cell).matches() ? cell.replace(".", "") : cell).replace(',', '.');
        } else if (COMMA_GROUPS.matcher(cell).matches()) {
            plain = cell.replace(",", "");
        }
        return source.number(place, what, Source.isNumber(plain) ? plain : cell);
    }

    /** A value in SI units: in the cell's own unit if it has one of this kind, or else in the usual one. */
    public double read(String place, String what, String cell, Unit usual) throws InputException {
        Optional<Unit> own = Measures.unit(suffix(cell), usual.dimension());
        return own.orElse(usual).toSi(read(place, what, own.isPresent() ? figure(cell) : cell));
    }
}
