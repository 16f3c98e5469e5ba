package org.wsn.formats.levels;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.cells.Measures;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.source.Words;

/**
 * What the heading of a column says about batteries.
 *
 * @param unit that of the heading, or else of the cells; a share's is a per cent
 */
record LevelColumn(int index, String heading, Optional<Unit> unit) {
    private static final List<Dimension> MEASURES =
            List.of(Dimension.SHARE, Dimension.ENERGY, Dimension.CHARGE, Dimension.VOLTAGE);

    static LevelColumn of(int index, String heading, List<Row> rows) {
        return new LevelColumn(
                index,
                heading,
                Stream.concat(Stream.of(heading), rows.stream().map(row -> TableNumbers.suffix(row.cell(index))))
                        .flatMap(text -> unitIn(text).stream())
                        .findFirst());
    }

    /** The unit that a heading or the end of a cell names. */
    static Optional<Unit> unitIn(String text) {
        String words = text.matches("(?i).*(%|percent|prozent|pct).*") ? "%" : text.replaceAll("[()\\[\\]/-]", " ");
        return MEASURES.stream()
                .flatMap(dimension -> Measures.unit(words.strip(), dimension).stream())
                .findFirst();
    }

    boolean says(String meaning) {
        return Words.means(meaning, heading) || Words.in(heading).anyMatch(word -> Words.means(meaning, word));
    }

    boolean isVoltage() {
        return unit.map(known -> known.dimension() == Dimension.VOLTAGE).orElseGet(() -> says("voltage"));
    }

    /** Higher for a column that is likelier to hold what is left; 0 for one that does not. */
    int rank() {
        boolean battery = says("battery") || says("energy");
        boolean bare = Stream.of(heading.split("[\\s_()\\[\\]/-]+"))
                .allMatch(word -> word.isEmpty() || unitIn(word).isPresent() || Words.means("left", word));
        if (isVoltage()
                || says("spent")
                || !(battery || bare || Words.in(heading).anyMatch("soc"::equals))) {
            return 0;
        }
        return 1
                + (says("left") ? 2 : 0)
                + (unit.filter(known -> known.dimension() == Dimension.SHARE).isPresent() ? 4 : 0);
    }
}
