package org.wsn.formats.positions.frames;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.cells.Pair;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.columns.Attributes;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.SurveyBuilder;

/** What the coordinates of a table are measured in. */
public interface Frame {
    /** The cells of a position that follow the table's decimal mark. */
    Stream<String> numeric(Pair pair);

    /** Whether its coordinates are degrees. */
    boolean isOnEarth();

    /** Reads a row's position and adds its mark to a survey. */
    void add(Row row, Pair pair, TableNumbers numbers, Attributes attributes, SurveyBuilder survey)
            throws InputException;

    /** The height that stands in one cell with the coordinates. */
    static OptionalDouble height(Row row, Pair pair, Source source) throws InputException {
        return source.optionalNumber(row.place(), "z", pair.height()).stream()
                .map(z -> z * source.heightUnit())
                .findFirst();
    }
}
