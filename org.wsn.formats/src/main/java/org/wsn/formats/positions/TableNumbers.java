package org.wsn.formats.positions;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.Cells.Row;

/** Reads the numbers of a table, which all use either a decimal point or a decimal comma. */
final class TableNumbers {
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,6},\\d+");

    private final Survey survey;
    private final boolean comma;

    TableNumbers(Survey survey, List<Row> rows, Collection<Integer> columns, boolean commaExpected)
            throws InputException {
        this.survey = survey;
        boolean points = false;
        boolean commas = false;
        Row doubtful = null;
        for (Row row : rows) {
            for (int column : columns) {
                String cell = row.cell(column);
                points |= cell.lastIndexOf('.') > cell.lastIndexOf(',');
                if (cell.lastIndexOf(',') > cell.lastIndexOf('.')) {
                    commas |= !COMMA_GROUPS.matcher(cell).matches();
                    doubtful = doubtful == null ? row : doubtful;
                }
            }
        }
        if (doubtful != null && points && (commas || commaExpected)) {
            throw survey.fault(
                    Survey.line(doubtful.line()),
                    "This row has a decimal comma, while other numbers have a decimal point. Use one of them throughout.");
        }
        if (doubtful != null && !commas && !commaExpected) {
            throw survey.fault(
                    Survey.line(doubtful.line()),
                    "The commas in the numbers could mark decimals or thousands. Add --decimal-comma, or save the table without thousands separators.");
        }
        comma = doubtful != null;
    }

    double read(Row row, int column, String what) throws InputException {
        String cell = row.cell(column);
        String plain = cell;
        if (comma) {
            plain = (POINT_GROUPS.matcher(cell).matches() ? cell.replace(".", "") : cell).replace(',', '.');
        } else if (COMMA_GROUPS.matcher(cell).matches()) {
            plain = cell.replace(",", "");
        }
        return survey.number(Survey.line(row.line()), what, Survey.isNumber(plain) ? plain : cell);
    }
}
