package org.wsn.formats.positions.cells;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.formats.positions.source.Source;

/**
 * A position as a table gives it, in two cells or in one.
 *
 * @param zone a UTM zone that stands before the numbers, or else empty
 * @param wkt whether it was a point in well-known text, which puts the easting or longitude first
 */
public record Pair(String first, String second, String height, String zone, boolean wkt) {
    private static final Pattern WKT = Pattern.compile(
            "(?i)(?:SRID=\\d+;)?\\s*(?:MULTI)?POINT\\s*(Z|M|ZM)?\\s*\\(+\\s*([^\\s()]+)\\s+([^\\s()]+)(?:\\s+([^\\s()]+))?(?:\\s+[^\\s()]+)?\\s*\\)+");
    private static final Pattern ZONED = Pattern.compile("(\\d{1,2} ?\\p{Alpha})\\s*(\\d{6}.*)");
    private static final List<Pattern> DIVIDERS = Stream.of(
                    "\\s*[;|/]\\s*",
                    ",\\s+",
                    "\\s+",
                    ",",
                    "(?<=\\p{Lu})[\\s,]*(?=\\d)",
                    "(?<=[\\d°'′\"″])[\\s,]+(?=\\p{Lu}\\s*\\d)",
                    "(?<=[\"″'′])[\\s,]+(?=-?\\d+\\s*°)")
            .map(Pattern::compile)
            .toList();
    private static final int LONGEST = 200;

    public static Pair of(String first, String second) {
        Matcher zoned = ZONED.matcher(first);
        return zoned.matches()
                ? new Pair(zoned.group(2), second, "", zoned.group(1), false)
                : new Pair(first, second, "", "", false);
    }

    /** The coordinates in one cell. */
    public static Optional<Pair> in(String cell) {
        if (cell.length() > LONGEST || (Cells.isNumeric(cell) && !cell.matches(".*\\..*,.*\\..*"))) {
            return Optional.empty();
        }
        Matcher wkt = WKT.matcher(cell);
        if (wkt.matches()) {
            boolean height = wkt.group(4) != null && !"M".equalsIgnoreCase(wkt.group(1));
            return Optional.of(new Pair(wkt.group(2), wkt.group(3), height ? wkt.group(4) : "", "", true));
        }
        String bare = cell.replaceAll("^(geo:|[(\\[])\\s*|\\s*[)\\]]$", "");
        Matcher zoned = ZONED.matcher(bare);
        String zone = zoned.matches() ? zoned.group(1) : "";
        String numbers = zoned.matches() ? zoned.group(2) : bare;
        return DIVIDERS.stream()
                .map(divider -> divider.split(numbers, -1))
                .filter(parts -> (parts.length == 2
                                || (parts.length == 3 && Stream.of(parts).allMatch(Source::isNumber)))
                        && Stream.of(parts).allMatch(part -> Cells.isNumeric(part) || Angle.isEvident(part)))
                .findFirst()
                .map(parts ->
                        new Pair(parts[0].strip(), parts[1].strip(), parts.length == 3 ? parts[2] : "", zone, false));
    }
}
