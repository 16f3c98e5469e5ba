package org.wsn.gis.crs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;

/**
 * An ellipsoid with its shift to WGS 84.
 *
 * @param parameters as PROJ writes them
 * @param error the metres by which that shift is off at worst, where that is known to be more than 3; else 0
 */
public record Datum(String parameters, double error) {
    public static final Datum WGS84 = new Datum("+datum=WGS84", 0);

    /** It is loaded only once a datum is looked up. */
    private static final class Names {
        private static final Map<String, Integer> CODES = new HashMap<>();
        private static final Map<Integer, Double> ERRORS = new HashMap<>();

        static {
            try {
                for (String line : Resources.readLines(
                        requireNonNull(Datum.class.getResource("datums.txt")), StandardCharsets.UTF_8)) {
                    List<String> words = List.of(line.split(" ", -1));
                    if (!line.startsWith("#")) {
                        int code = Integer.parseInt(words.get(0));
                        ERRORS.put(code, Double.valueOf(words.get(1)));
                        words.stream().skip(2).forEach(key -> CODES.putIfAbsent(key, code));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Register.inDegrees().forEach(entry -> CODES.putIfAbsent(key(entry.name()), entry.code()));
        }
    }

    /** That of the system of degrees with an EPSG code, counted from Greenwich; nothing if the register lacks it. */
    public static Optional<Datum> of(int code) {
        return Register.entry(code)
                .filter(entry -> entry.parameters().startsWith("+proj=longlat"))
                .map(entry -> new Datum(
                        entry.parameters()
                                .replaceAll("\\+(proj|pm|no_defs)\\S*", "")
                                .strip(),
                        Names.ERRORS.getOrDefault(code, 0.0)));
    }

    /** The same by any of its names: those of EPSG or of ESRI, for the datum or for its system of degrees. */
    public static Optional<Datum> named(String name) {
        return Optional.ofNullable(Names.CODES.get(key(name))).flatMap(Datum::of);
    }

    /**
     * A datum as a file describes it. A shift that the file gives wins, and otherwise a name must tell.
     *
     * @param inverseFlattening 0 for a sphere
     * @param shift the 3 or 7 parameters of a Helmert transformation, or none
     */
    public static Datum described(List<String> names, double radius, double inverseFlattening, List<Double> shift) {
        // Proj4J mistakes +rf for the flattening itself.
        String ellipsoid =
                "+a=" + radius + " +b=" + (inverseFlattening == 0 ? radius : radius * (1 - 1 / inverseFlattening));
        if (!shift.isEmpty()) {
            return new Datum(
                    ellipsoid + " +towgs84="
                            + shift.stream().map(Object::toString).collect(joining(",")),
                    0);
        }
        return names.stream()
                .flatMap(name -> named(name).stream())
                .filter(known -> known.fits(radius, inverseFlattening))
                .findFirst()
                .orElseGet(() -> new Datum(
                        ellipsoid,
                        names.stream().mapToDouble(name -> errorOf(name)).max().orElse(0)));
    }

    /** The error of the datum with a name; 0 if there is none. */
    private static double errorOf(String name) {
        return Names.ERRORS.getOrDefault(Names.CODES.getOrDefault(key(name), 0), 0.0);
    }

    /** The error of an entry of the register, which names a plane as "datum / projection" where it names the datum at all. */
    static double errorOf(Register.Entry system) {
        String name = system.name().replaceFirst(" (/|\\+|\\(deprecated).*", "");
        if (Names.CODES.containsKey(key(name))) {
            return errorOf(name);
        }
        return Stream.of(system.parameters().split(" ", -1))
                .filter(word -> word.matches("\\+towgs84=.*[1-9].*"))
                .flatMap(shift -> Register.inDegrees().stream()
                        .filter(entry -> entry.parameters().contains(shift)))
                .mapToDouble(entry -> Names.ERRORS.getOrDefault(entry.code(), 0.0))
                .max()
                .orElse(0);
    }

    private boolean fits(double radius, double inverseFlattening) {
        org.locationtech.proj4j.datum.Ellipsoid own = new CRSFactory()
                .createFromParameters("", "+proj=longlat " + parameters)
                .getDatum()
                .getEllipsoid();
        return Math.abs(own.getA() - radius) < 1
                && Math.abs(own.getB() - (inverseFlattening == 0 ? radius : radius * (1 - 1 / inverseFlattening))) < 1;
    }

    /** A name without what differs between those who write it. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^(gcs|d)_", "").replaceAll("[^a-z0-9+]", "");
    }
}
