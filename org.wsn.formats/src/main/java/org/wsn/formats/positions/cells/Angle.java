package org.wsn.formats.positions.cells;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsn.formats.positions.source.Source;

/**
 * Degrees as people write them: decimal, or with minutes and seconds, and with a sign or a side before or after.
 *
 * @param degrees with the sign, but without the side
 * @param marked whether it has a side or minutes or a degree sign, and so cannot be metres
 */
public record Angle(double degrees, Optional<Side> side, boolean marked) {
    private static final String NUMBER = "(\\d{1,10}(?:[.,]\\d*)?|[.,]\\d+)";
    private static final Pattern FORM = Pattern.compile("(\\p{L}{1,9})?\\s*([-+])?\\s*" + NUMBER
            + "(?:\\s*(?:[°º˚*:]|deg|d(?=\\s*\\d)|\\s|-(?=\\d))\\s*(?:" + NUMBER
            + "(?:\\s*(?:['′’´`:]|m|\\s|-(?=\\d))\\s*(?:" + NUMBER
            + "\\s*(?:[\"″”]|['′’´]{2}|(?<=m\\s?[\\d.,]{1,12})s)?)?)?)?)?\\s*(\\p{L}{1,9})?");
    private static final int LONGEST = 60;

    public static Optional<Angle> of(String text) {
        if (Source.isNumber(text)) {
            return Optional.of(new Angle(Double.parseDouble(text), Optional.empty(), false));
        }
        Matcher parts = FORM.matcher(text.length() > LONGEST ? "" : text.strip());
        if (!parts.matches() || (parts.group(1) != null && parts.group(6) != null)) {
            return Optional.empty();
        }
        String word = parts.group(1) != null ? parts.group(1) : parts.group(6);
        Optional<Side> side = Optional.ofNullable(word).flatMap(Side::of);
        double size = 0;
        for (int part = 0; part < 3 && parts.group(3 + part) != null; part++) {
            double value = Double.parseDouble(parts.group(3 + part).replace(',', '.'));
            boolean last = part == 2 || parts.group(4 + part) == null;
            if ((part > 0 && value >= 60) || (!last && value != Math.rint(value))) {
                return Optional.empty();
            }
            size += value / Math.pow(60, part);
        }
        boolean marked = word != null || parts.group(4) != null || text.matches(".*[°º˚].*");
        return word != null && side.isEmpty()
                ? Optional.empty()
                : Optional.of(new Angle("-".equals(parts.group(2)) ? -size : size, side, marked));
    }

    /** Whether a cell can only be degrees. "N1" and "12 B" are likelier to be names. */
    public static boolean isEvident(String cell) {
        return !Cells.isNumeric(cell)
                && cell.matches(".*([°º˚]|\\d[.,]\\d|\\d[ :]\\d.*\\p{L}|\\p{L}.*\\d[ :]\\d).*")
                && of(cell).filter(angle -> angle.marked && Math.abs(angle.degrees) <= 360)
                        .isPresent();
    }
}
