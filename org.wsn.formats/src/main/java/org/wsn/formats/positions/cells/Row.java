package org.wsn.formats.positions.cells;

import java.util.List;
import java.util.Optional;
import org.wsn.formats.positions.source.Source;

/**
 * A row that is not empty, without empty cells at its end.
 *
 * @param line its number in the file, from 1
 * @param place the same as a message names it
 */
public record Row(int line, String place, List<String> cells) {
    public Row(int line, List<String> cells) {
        this(line, Source.line(line), cells);
    }

    /** A row of these cells, if any of them holds something. */
    public static Optional<Row> of(int line, List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width == 0
                ? Optional.empty()
                : Optional.of(new Row(
                        line, cells.subList(0, width).stream().map(Cells::tidy).toList()));
    }

    /** How many numbers it has that could be coordinates. */
    public long numbers() {
        return cells.stream()
                .mapToLong(cell -> Pair.in(cell)
                                        .filter(pair -> pair.wkt() || cells.size() > 1)
                                        .isPresent()
                                && !Angle.isEvident(cell)
                        ? 2
                        : Cells.isNumeric(cell) || Angle.isEvident(cell) ? 1 : 0)
                .sum();
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
