package org.wsn.gis.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Definition.Method;
import org.wsn.gis.crs.Definition.Parameter;

/** Reads ArcInfo's .prj file: a keyword with its value on each line, and then the projection's parameters in a fixed order. */
final class ArcInfoPrj {
    private static final List<Parameter> CONIC =
            List.of(Parameter.LAT_1, Parameter.LAT_2, Parameter.LON_0, Parameter.LAT_0, Parameter.X_0, Parameter.Y_0);
    private static final Map<Method, List<Parameter>> ORDERS = Map.of(
            Method.DEGREES,
            List.of(),
            Method.ALBERS,
            CONIC,
            Method.LAMBERT_CONIC,
            CONIC,
            Method.TRANSVERSE_MERCATOR,
            List.of(Parameter.K_0, Parameter.LON_0, Parameter.LAT_0, Parameter.X_0, Parameter.Y_0));

    /** ArcInfo's own names for datums, and for the ellipsoids that are as good as WGS 84. */
    private static final Map<String, String> DATUMS =
            Map.of("NAR_C", "NAD83", "NAS_C", "NAD27", "EUR", "ED50", "GRS80", "WGS84", "GRS1980", "WGS84");

    private final Map<String, String> keys = new HashMap<>();
    private final List<String> parameters;

    private ArcInfoPrj(String text) {
        List<String> lines = text.toUpperCase(Locale.ROOT)
                .lines()
                .map(line -> line.replaceFirst("/\\*.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
        lines.stream()
                .map(line -> line.split("\\s+", 2))
                .filter(words -> words.length == 2)
                .forEach(words -> keys.putIfAbsent(words[0], words[1]));
        parameters = lines.stream()
                .dropWhile(line -> !line.startsWith("PARAMETERS"))
                .skip(1)
                .toList();
    }

    static boolean recognises(String text) {
        return text.matches("(?is)\\s*projection\\s.*");
    }

    static Crs system(String text) throws GisException {
        try {
            return new ArcInfoPrj(text).system();
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw Crs.malformed();
        }
    }

    private Crs system() throws GisException {
        String datum =
                keys.getOrDefault("DATUM", keys.getOrDefault("SPHEROID", "")).replace(" ", "_");
        Crs system = definition()
                .on(
                        Datum.named(DATUMS.getOrDefault(datum, datum))
                                .orElseThrow(() -> new GisException(
                                        "Its datum " + GisException.quoted(datum) + " is not known here.")),
                        0,
                        metres(keys.getOrDefault("UNITS", "METERS")),
                        GisException.quoted(keys.getOrDefault("PROJECTION", "") + " on " + datum));
        String heights = keys.getOrDefault("ZUNITS", "NO");
        return heights.equals("NO") ? system : system.withHeightUnit(metres(heights));
    }

    /** A number says how many units make a metre. */
    private static double metres(String unit) {
        return switch (unit) {
            case "METERS", "METRES", "DD" -> 1;
            case "FEET" -> Crs.US_FOOT;
            default -> 1 / Double.parseDouble(unit);
        };
    }

    private Definition definition() throws GisException {
        String name = keys.getOrDefault("PROJECTION", "");
        double east = Double.parseDouble(keys.getOrDefault("XSHIFT", "0"));
        double north = Double.parseDouble(keys.getOrDefault("YSHIFT", "0"));
        if (name.equals("UTM") && east == 0 && (north == 0 || north == 1e7)) {
            int zone = (int) Double.parseDouble(keys.getOrDefault("ZONE", ""));
            return Definition.utm(Math.abs(zone), zone < 0 || north > 0);
        }
        Method method = Method.named(name);
        List<Parameter> order = ORDERS.get(method);
        if (order == null || east != 0 || north != 0) {
            throw Definition.unsupported(name);
        }
        Definition definition = new Definition(method);
        for (int i = 0; i < order.size(); i++) {
            definition.with(order.get(i), value(parameters.get(i)));
        }
        return definition;
    }

    /** An angle has degrees, minutes and seconds. */
    private static double value(String line) {
        double[] parts = Stream.of(line.split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return parts.length < 3
                ? parts[0]
                : Math.copySign(Math.abs(parts[0]) + parts[1] / 60 + parts[2] / 3600, parts[0]);
    }
}
