package org.wsn.formats.positions;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;

/** What the coordinates of a table are measured in. */
interface Frame {
    /** The cells of a position that follow the table's decimal mark. */
    Stream<String> numeric(Pair pair);

    /** Reads a row's position and adds its mark to the survey. */
    void add(Row row, Pair pair, TableNumbers numbers, Attributes attributes) throws InputException;

    /** The height that stands in one cell with the coordinates. */
    static OptionalDouble height(Row row, Pair pair, Survey survey) throws InputException {
        return survey.optionalNumber(row.place(), "z", pair.height()).stream()
                .map(z -> z * survey.planeUnit())
                .findFirst();
    }
}
