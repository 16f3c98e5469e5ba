package org.wsn.dsl.geo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;

/**
 * Reads a coordinate system from well-known text. ESRI's form has no codes and no datum shifts, so those are looked up
 * by name.
 */
final class PrjFile {
    private static final Map<String, String> METHODS = Map.of(
            "transversemercator|gausskruger", "etmerc",
            "lambertconformalconic([12]sp)?", "lcc",
            "albers(conicequalarea)?", "aea",
            "lambertazimuthalequalarea", "laea",
            "(double|oblique)stereographic", "sterea",
            "hotineobliquemercatorazimuthcenter|swissobliquecylindrical", "somerc",
            "cassini(soldner)?", "cass");
    private static final Map<String, String> ANGLES = Map.of(
            "latitudeoforigin",
            "lat_0",
            "latitudeofcenter",
            "lat_0",
            "centralmeridian",
            "lon_0",
            "longitudeofcenter",
            "lon_0",
            "standardparallel1",
            "lat_1",
            "standardparallel2",
            "lat_2");

    /** Where ESRI's name for a datum is not the register's. */
    private static final Map<String, String> DATUMS = Map.of(
            "deutscheshauptdreiecksnetz",
            "dhdn",
            "european50",
            "ed50",
            "northamerican27",
            "nad27",
            "northamerican83",
            "nad83",
            "newzealand49",
            "nzgd49",
            "greek",
            "ggrs87");

    private static final int WEB_MERCATOR = 3857;

    private PrjFile() {}

    static Optional<Crs> system(String text) {
        try {
            return WktNode.parse(text)
                    .flatMap(root -> root.find("PROJCS|PROJCRS|GEOGCS|GEOGCRS"))
                    .flatMap(PrjFile::system);
        } catch (NumberFormatException | java.util.NoSuchElementException malformed) {
            return Optional.empty();
        }
    }

    private static Optional<Crs> system(WktNode system) {
        return Stream.concat(system.all("AUTHORITY"), system.all("ID"))
                .filter(id -> id.value(0).equalsIgnoreCase("EPSG"))
                .findFirst()
                .flatMap(id -> Crs.of((int) id.number(1)))
                .or(() -> system.all("PROJECTION")
                                .anyMatch(method -> plain(method.value(0)).equals("mercatorauxiliarysphere"))
                        ? Crs.of(WEB_MERCATOR)
                        : Crs.of(
                                Names.show(system.value(0)),
                                (system.keyword().equals("PROJCS") ? plane(system) : "+proj=longlat")
                                        + datum(system.find("GEOGCS").orElseThrow())));
    }

    private static String plane(WktNode system) {
        String method = plain(system.find("PROJECTION").orElseThrow().value(0));
        double metres =
                system.all("UNIT").findFirst().map(unit -> unit.number(1)).orElse(1.0);
        double degrees = Math.toDegrees(system.find("GEOGCS")
                .orElseThrow()
                .all("UNIT")
                .findFirst()
                .orElseThrow()
                .number(1));
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put(
                "proj",
                METHODS.entrySet().stream()
                        .filter(known -> method.matches(known.getKey()))
                        .findFirst()
                        .orElseThrow()
                        .getValue());
        for (WktNode parameter : system.all("PARAMETER").toList()) {
            String name = plain(parameter.value(0));
            double value = parameter.number(1);
            switch (name) {
                case "falseeasting" -> parameters.put("x_0", value * metres);
                case "falsenorthing" -> parameters.put("y_0", value * metres);
                case "scalefactor" -> parameters.put("k_0", value);
                // Only the Swiss case of an oblique Mercator is known.
                case "azimuth", "rectifiedgridangle" ->
                    parameters.putAll(value == 90 ? Map.of() : Map.of("proj", "unknown"));
                default ->
                    parameters.put(
                            Optional.ofNullable(ANGLES.get(name)).orElseThrow(), Figures.decimals(value * degrees, 12));
            }
        }
        if (method.startsWith("lambertconformal")) {
            parameters.putIfAbsent("lat_1", parameters.getOrDefault("lat_0", 0));
            parameters.putIfAbsent("lat_2", requireNonNull(parameters.get("lat_1")));
        }
        parameters.put("to_meter", metres);
        return parameters.entrySet().stream()
                .map(each -> "+" + each.getKey() + "=" + each.getValue())
                .collect(joining(" "));
    }

    private static String datum(WktNode system) {
        WktNode spheroid = system.find("SPHEROID").orElseThrow();
        String shape = " +a=" + spheroid.number(1)
                + (spheroid.number(2) == 0 ? " +b=" + spheroid.number(1) : " +rf=" + spheroid.number(2));
        double meridian = system.find("PRIMEM").map(prime -> prime.number(1)).orElse(0.0);
        String own = shape + (meridian == 0 ? "" : " +pm=" + meridian);
        return system.find("TOWGS84")
                .map(shift -> own + " +towgs84="
                        + IntStream.range(0, shift.values().size())
                                .mapToObj(i -> Double.toString(shift.number(i)))
                                .collect(joining(",")))
                .or(() -> registered(datumKey(system.value(0))))
                .orElse(own);
    }

    /**
     * The parameters of the register's system of degrees with a name. Each entry has its name on the line before it.
     */
    private static Optional<String> registered(String key) {
        try (InputStream stream = requireNonNull(CRSFactory.class.getResourceAsStream("/proj4/nad/epsg"))) {
            List<String> lines = new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .lines()
                    .toList();
            return IntStream.range(1, lines.size())
                    .filter(i -> lines.get(i).contains("> +proj=longlat")
                            && datumKey(lines.get(i - 1)).equals(key))
                    .mapToObj(i -> lines.get(i).replaceAll(".*longlat|<>", ""))
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String datumKey(String name) {
        String key = plain(name).replaceFirst("^gcs", "").replaceFirst("19(\\d\\d)$", "$1");
        return DATUMS.getOrDefault(key, key);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9+]", "");
    }
}
