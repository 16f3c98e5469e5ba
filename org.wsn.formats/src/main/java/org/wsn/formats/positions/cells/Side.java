package org.wsn.formats.positions.cells;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.formats.positions.source.Words;

/** A side of the equator or of the prime meridian. */
public enum Side {
    NORTH,
    SOUTH,
    EAST,
    WEST,
    /** The letter O, which is east or west by the language. */
    O;

    public static Optional<Side> of(String word) {
        return Words.plain(word).equals("o")
                ? Optional.of(O)
                : Stream.of(values())
                        .filter(side -> Words.means(side.name().toLowerCase(Locale.ROOT), word))
                        .findFirst();
    }

    public static boolean isWord(String word) {
        return of(word).isPresent();
    }

    /** The one side that a qualifier such as "°S" or "degrees west" names. "N/S" and "d m s" name none. */
    public static Optional<Side> in(String qualifier) {
        List<String> words = Words.in(qualifier).toList();
        List<Side> sides =
                words.stream().flatMap(word -> of(word).stream()).distinct().toList();
        return sides.size() == 1 && !words.contains("m") && !words.contains("negative")
                ? Optional.of(sides.get(0))
                : Optional.empty();
    }

    public boolean isLatitude() {
        return this == NORTH || this == SOUTH;
    }

    public boolean isNegative() {
        return this == SOUTH || this == WEST;
    }
}
