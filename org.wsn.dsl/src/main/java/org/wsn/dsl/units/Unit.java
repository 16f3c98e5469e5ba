package org.wsn.dsl.units;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit as people spell it. Letter case matters, since mJ is not MJ and b is not B.
 *
 * @param factor the SI units in one of it
 */
public record Unit(Dimension dimension, double factor) {
    private static final Map<String, Unit> SIMPLE = new LinkedHashMap<>();
    private static final Map<String, Double> PREFIXES = Map.of(
            "f", 1e-15, "p", 1e-12, "n", 1e-9, "u", 1e-6, "m", 1e-3, "", 1.0, "k", 1e3, "K", 1e3, "M", 1e6, "G", 1e9);
    private static final MathContext DIGITS = new MathContext(15);

    static {
        define(
                Dimension.LENGTH,
                "m metre metres meter meters=1, km=1000, cm=0.01, mm=0.001, ft feet=0.3048, yd=0.9144,"
                        + " mi=1609.344, nmi=1852");
        define(
                Dimension.TIME,
                "ms=0.001, s sec second seconds=1, min minute minutes=60, h hr hour hours=3600,"
                        + " d day days=86400, week weeks=604800, month months=2629800, y yr year years=31557600");
        define(Dimension.SPEED, "mph=0.44704");
        define(Dimension.DATA, "bits=1, byte bytes=8, KiB=8192, MiB=8388608, GiB=8589934592");
        define(Dimension.CHARGE, "C=1");
        define(Dimension.SHARE, "% percent=0.01");
        define(Dimension.TIME, "us=0.000001");
        prefixed(Dimension.CURRENT, "num", "A", 1);
        List.of("kmh", "kph").forEach(name -> SIMPLE.put(name, new Unit(Dimension.SPEED, 1 / 3.6)));
        List.of("kn", "kt", "knots").forEach(name -> SIMPLE.put(name, new Unit(Dimension.SPEED, 1852 / 3600.0)));
        prefixed(Dimension.ENERGY, "fpnumkMG", "J", 1);
        prefixed(Dimension.ENERGY, "umk", "Wh", 3600);
        prefixed(Dimension.POWER, "pnumk", "W", 1);
        prefixed(Dimension.CHARGE, "um", "Ah", 3600);
        prefixed(Dimension.FREQUENCY, "kMG", "Hz", 1);
        prefixed(Dimension.VOLTAGE, "m", "V", 1);
        prefixed(Dimension.DATA, "kKMG", "bit", 1);
        prefixed(Dimension.DATA, "kKMG", "b", 1);
        prefixed(Dimension.DATA, "kKMG", "B", 8);
        prefixed(Dimension.DATA_RATE, "kKM", "bps", 1);
        prefixed(Dimension.DATA_RATE, "kKM", "Bps", 8);
    }

    private static void define(Dimension dimension, String table) {
        for (String entry : table.split(", ", -1)) {
            String[] sides = entry.split("=", -1);
            for (String name : sides[0].split(" ", -1)) {
                SIMPLE.put(name, new Unit(dimension, Double.parseDouble(sides[1])));
            }
        }
    }

    private static void prefixed(Dimension dimension, String prefixes, String name, double factor) {
        for (String prefix : prefixes.split("", -1)) {
            SIMPLE.put(prefix + name, new Unit(dimension, factor * requireNonNull(PREFIXES.get(prefix))));
        }
    }

    /** Reads a unit such as {@code km/h} or {@code pJ/bit/m²}. */
    public static Optional<Unit> parse(String text) {
        String plain = text.replaceAll("[\\s^]", "")
                .replace('µ', 'u')
                .replace('μ', 'u')
                .replace('²', '2')
                .replace('⁴', '4');
        String[] parts = plain.split("/", -1);
        Optional<Unit> unit = Optional.ofNullable(SIMPLE.get(parts[0]));
        for (int i = 1; i < parts.length; i++) {
            String divisor = parts[i];
            unit = unit.flatMap(above -> above.per(divisor));
        }
        return unit;
    }

    private Optional<Unit> per(String divisor) {
        if (dimension == Dimension.ENERGY_PER_BIT && (divisor.equals("m2") || divisor.equals("m4"))) {
            return Optional.of(new Unit(divisor.equals("m2") ? Dimension.FREE_SPACE : Dimension.MULTIPATH, factor));
        }
        if (dimension == Dimension.LENGTH && divisor.equals("s2")) {
            return Optional.of(new Unit(Dimension.ACCELERATION, factor));
        }
        Map<List<Dimension>, Dimension> quotients = Map.of(
                List.of(Dimension.LENGTH, Dimension.TIME),
                Dimension.SPEED,
                List.of(Dimension.SPEED, Dimension.TIME),
                Dimension.ACCELERATION,
                List.of(Dimension.SHARE, Dimension.TIME),
                Dimension.SHARE_PER_TIME,
                List.of(Dimension.DATA, Dimension.TIME),
                Dimension.DATA_RATE,
                List.of(Dimension.ENERGY, Dimension.TIME),
                Dimension.POWER,
                List.of(Dimension.ENERGY, Dimension.DATA),
                Dimension.ENERGY_PER_BIT);
        return Optional.ofNullable(SIMPLE.get(divisor))
                .flatMap(below -> Optional.ofNullable(quotients.get(List.of(dimension, below.dimension)))
                        .map(quotient -> new Unit(quotient, factor / below.factor)));
    }

    /** The spellings of a dimension: the usual ones, then all that are a single word. */
    public static List<String> spellings(Dimension dimension) {
        return Stream.concat(
                        dimension.usualUnits().stream(),
                        SIMPLE.entrySet().stream()
                                .filter(entry -> entry.getValue().dimension == dimension)
                                .map(Map.Entry::getKey))
                .distinct()
                .toList();
    }

    /** Reads a number with an optional unit, such as "35m" or "2 min", into SI units. A bare number is in SI units. */
    public static OptionalDouble quantity(String text, Dimension dimension) {
        Matcher parts = Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(\\S*)\\s*")
                .matcher(text);
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        return parse(parts.group(2).isEmpty() ? dimension.si() : parts.group(2))
                .filter(unit -> unit.dimension == dimension)
                .map(unit -> OptionalDouble.of(unit.toSi(Double.parseDouble(parts.group(1)))))
                .orElse(OptionalDouble.empty());
    }

    /** Reads a share of at least 0 and under 1, such as "0.01%" or "1e-4". */
    public static OptionalDouble share(String text) {
        String number = text.strip().replaceFirst("\\s*%$", "");
        double share = number.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                ? Double.parseDouble(number) / (text.contains("%") ? 100 : 1)
                : 1;
        return share < 1 ? OptionalDouble.of(share) : OptionalDouble.empty();
    }

    /** The value in SI units, rid of the conversion's rounding error, so that 0.2 km is exactly 200 m. */
    public double toSi(double number) {
        double value = number * factor;
        // Most values have few digits, and need no decimal arithmetic to get the same result.
        double billionths = Math.rint(value * 1e9);
        if (factor != 1
                && Math.abs(billionths) < 1e12
                && Math.abs(value * 1e9 - billionths) <= 2.3e-16 * Math.abs(billionths)) {
            return billionths / 1e9;
        }
        return factor == 1 || !Double.isFinite(value)
                ? value
                : new BigDecimal(value).round(DIGITS).doubleValue();
    }
}
