package org.wsn.dsl.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Numbers and quantities as text, the same in every locale. */
public final class Figures {
    private static final int SHOWN = 3;

    private static final double YEAR = 365.25 * 86_400;

    private Figures() {}

    /** A number with at most so many significant digits and no trailing zeros. */
    public static String number(double value, int digits, RoundingMode rounding) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value < 0 ? "-infinity" : "infinity";
        }
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(digits, rounding))
                .stripTrailingZeros();
        double size = Math.abs(value);
        return value == 0 || (size >= 1e-6 && size < 1e15)
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "E").replace('E', 'e');
    }

    public static String number(double value, int digits) {
        return number(value, digits, RoundingMode.HALF_UP);
    }

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        return number(value, 17);
    }

    /** The same with an exponent where that is shorter, as people write very large numbers. */
    public static String brief(double value) {
        String plain = exact(value);
        String raised = Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toString().replace("E+", "e")
                : plain;
        return raised.length() < plain.length() ? raised : plain;
    }

    /** A number with at most so many decimals. */
    public static String decimals(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** An SI value in the unit that suits its size. */
    public static String quantity(double value, Dimension dimension, int digits, RoundingMode rounding) {
        String unit = unitFor(value, dimension);
        return number(counted(value, unit), digits, rounding) + " " + unit;
    }

    /** A conversion error in the last bit must not decide which way a round number is rounded. */
    private static double counted(double value, String unit) {
        return Double.parseDouble(
                number(value / Unit.parse(unit).orElseThrow().factor(), 15).replace("infinity", "Infinity"));
    }

    /** With at least so many digits, and with all those before the point up to a million. */
    private static String shown(double value, String unit, int digits) {
        double number = counted(value, unit);
        return number(
                        number,
                        Math.abs(number) < 1e6
                                ? Math.max(
                                        digits,
                                        Long.toString((long) Math.abs(number)).length())
                                : digits)
                + " " + unit;
    }

    /** An SI value for a person, with about three digits. */
    public static String quantity(double value, Dimension dimension) {
        return shown(value, unitFor(value, dimension), SHOWN);
    }

    /** A value in the unit that it shares with another in the same sentence, unless they are too far apart for one. */
    public static String beside(double value, double other, Dimension dimension) {
        return shown(value, sharedUnit(value, other, dimension), SHOWN);
    }

    private static String sharedUnit(double value, double other, Dimension dimension) {
        double least = Math.min(value, other);
        String larger = unitFor(Math.max(value, other), dimension);
        return Math.max(value, other) > 100 * least
                ? unitFor(value, dimension)
                : counted(least, larger) >= 0.5 ? larger : unitFor(least, dimension);
    }

    /** What writes the values of a table's column, all in one unit and with as many decimals as give the largest three digits. */
    public static DoubleFunction<String> column(DoubleStream values, Dimension dimension) {
        double largest = values.filter(Double::isFinite).max().orElse(0);
        String unit = unitFor(largest, dimension);
        int places = largest == 0
                ? 0
                : Math.max(0, Math.min(6, SHOWN - 1 - (int) Math.floor(Math.log10(counted(largest, unit)))));
        return value -> (Double.isFinite(value)
                        ? BigDecimal.valueOf(counted(value, unit))
                                .setScale(places, RoundingMode.HALF_UP)
                                .toPlainString()
                        : number(value, 1))
                + " " + unit;
    }

    /** A time as a stopwatch shows it: m:ss, or from an hour on h:mm:ss. */
    public static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    /** A value with enough digits to tell it from another, such as the limit that it only just breaks. */
    public static String apart(double value, double other, Dimension dimension) {
        String unit = sharedUnit(value, other, dimension);
        int digits = SHOWN;
        while (digits < 14 && shown(value, unit, digits).equals(shown(other, unit, digits))) {
            digits++;
        }
        return shown(value, unit, digits);
    }

    /** A round value of at least this much, to suggest as a setting. */
    public static String atLeast(double value, Dimension dimension) {
        return quantity(value, dimension, 3, RoundingMode.CEILING);
    }

    /** A round value of at most this much, to suggest as a setting. */
    public static String atMost(double value, Dimension dimension) {
        return quantity(value, dimension, 3, RoundingMode.FLOOR);
    }

    public static String metres(double value) {
        return quantity(Math.abs(value) < 1 ? Math.rint(value * 1000) / 1000 : value, Dimension.LENGTH);
    }

    public static String time(double seconds) {
        return quantity(seconds, Dimension.TIME);
    }

    public static String joules(double value) {
        return quantity(value, Dimension.ENERGY);
    }

    public static String percent(double share) {
        return number(100 * share, 3) + "%";
    }

    /** A count with its noun, such as "1 stop" or "7 stops". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The unit in which a value of this size reads best. */
    public static String unitFor(double value, Dimension dimension) {
        return switch (dimension) {
            case TIME -> step(value, "s", 120, "min", 7200, value < 172_800 ? "h" : value < YEAR ? "d" : "y");
            case LENGTH -> value < 10_000 ? "m" : "km";
            case ENERGY -> value == 0 ? "J" : step(value, "mJ", 1, "J", 10_000, "kJ");
            case POWER -> step(value, "uW", 1e-3, "mW", 1, "W");
            case FREQUENCY -> value < 1e9 ? "MHz" : "GHz";
            case DATA -> value < 8000 ? "B" : "kB";
            default -> dimension.usualUnits().get(0);
        };
    }

    private static String step(double value, String small, double first, String middle, double second, String large) {
        return value < first ? small : value < second ? middle : large;
    }
}
