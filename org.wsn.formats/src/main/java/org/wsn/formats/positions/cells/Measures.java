package org.wsn.formats.positions.cells;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.source.Words;

/** Units as surveys spell them: those of the language, in any letter case where no prefix is at stake, and US feet. */
public final class Measures {
    static final double US_FOOT = 1200.0 / 3937;
    private static final Pattern US_FEET = Pattern.compile("(us|ussurvey|survey)(ft|feet|foot)|(ft|feet|foot)us|sft");
    private static final List<String> ANY_CASE = List.of(
            "m", "km", "cm", "mm", "ft", "feet", "meter", "meters", "metre", "metres", "J", "kJ", "Wh", "mWh", "mAh",
            "Ah", "V", "mV", "bit/s", "kbit/s", "bps", "kbps");
    private static final Map<String, String> SPELT_OUT = Map.of(
            "foot", "ft", "metros", "m", "metri", "m", "joule", "J", "joules", "J", "volt", "V", "volts", "V", "masl",
            "m", "msnm", "m");

    private Measures() {}

    public static Optional<Unit> unit(String text) {
        String plain = Words.plain(text);
        if (US_FEET.matcher(plain).matches()) {
            return Optional.of(new Unit(Dimension.LENGTH, US_FOOT));
        }
        return Unit.parse(text)
                .or(() -> ANY_CASE.stream()
                        .filter(text.strip()::equalsIgnoreCase)
                        .findFirst()
                        .flatMap(Unit::parse))
                .or(() -> Optional.ofNullable(SPELT_OUT.get(plain)).flatMap(Unit::parse));
    }

    /** The unit of a dimension in a qualifier such as "m", "m above sea level" or "UTM 32N, US ft". */
    public static Optional<Unit> unit(String qualifier, Dimension dimension) {
        if (qualifier.isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(
                        Stream.of(qualifier),
                        Stream.of(qualifier.split("[,;]", -1)),
                        Stream.of(qualifier.split("[ ,;_.]+", -1)))
                .flatMap(parts -> parts)
                .flatMap(part -> unit(part).stream())
                .filter(unit -> unit.dimension() == dimension)
                .findFirst();
    }
}
