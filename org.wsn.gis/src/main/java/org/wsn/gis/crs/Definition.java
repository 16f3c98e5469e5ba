package org.wsn.gis.crs;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wsn.gis.GisException;

/** A coordinate system by its parts, however a file spells them. Only the methods that Proj4J gets right are among them. */
public final class Definition {
    /** The projection methods, each with its name in PROJ and its plain names in all dialects of well-known text. */
    public enum Method {
        DEGREES("longlat", "geographic"),
        TRANSVERSE_MERCATOR("etmerc", "transversemercator|gausskruger|transverse"),
        SOUTH_ORIENTATED("etmerc +axis=wsu", "transversemercatorsouthorientated"),
        LAMBERT_CONIC("lcc", "lambert(conformalconic|conicconformal)([12]sp)?|lambert"),
        ALBERS("aea", "albers((conic)?equalarea)?"),
        LAMBERT_AZIMUTHAL("laea", "lambertazimuthal(equalarea)?"),
        EQUIDISTANT("aeqd", "azimuthalequidistant"),
        OBLIQUE_STEREOGRAPHIC("sterea", "(double|oblique)stereographic"),
        POLAR_STEREOGRAPHIC("stere", "polarstereographic(variant[ab])?|stereographic(north|south)pole"),
        MERCATOR("merc", "mercator([12]sp|variant[ab])?"),
        SWISS("somerc", "hotineobliquemercator(azimuthcenter|variantb)|swissobliquecylindrical"),
        CASSINI("cass", "cassini(soldner)?"),
        NEW_ZEALAND("nzmg", "newzealandmapgrid");

        private final String proj;
        private final String names;

        Method(String proj, String names) {
            this.proj = proj;
            this.names = names;
        }

        static Method named(String name) throws GisException {
            return Stream.of(values())
                    .filter(method -> plain(name).matches(method.names))
                    .findFirst()
                    .orElseThrow(() -> unsupported(name));
        }

        /** Whether PROJ's name for a method stands for one of these. */
        static boolean includes(String proj) {
            return proj.matches("tmerc|utm") || Stream.of(values()).anyMatch(method -> method.proj.equals(proj));
        }
    }

    /** The parameters, in degrees and metres, each with its plain names. */
    public enum Parameter {
        LAT_0("latitudeof(origin|center|naturalorigin|falseorigin|projectioncentre)"),
        LON_0("centralmeridian|longitudeof(origin|center|naturalorigin|falseorigin|projectioncentre)"),
        LAT_1("standardparallel1|latitudeof(1st)?standardparallel"),
        LAT_2("standardparallel2|latitudeof2ndstandardparallel"),
        X_0("falseeasting|eastingat(falseorigin|projectioncentre)"),
        Y_0("falsenorthing|northingat(falseorigin|projectioncentre)"),
        K_0("scalefactor(atnaturalorigin|oninitialline|atprojectioncentre)?"),
        AZIMUTH("azimuth(ofinitialline|atprojectioncentre)?|rectifiedgridangle|anglefromrectifiedtoskewgrid");

        private final String names;

        Parameter(String names) {
            this.names = names;
        }

        static Optional<Parameter> named(String name) {
            return Stream.of(values())
                    .filter(parameter -> plain(name).matches(parameter.names))
                    .findFirst();
        }

        public boolean isLength() {
            return this == X_0 || this == Y_0;
        }

        public boolean isAngle() {
            return !isLength() && this != K_0;
        }
    }

    private final Method method;
    private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);

    public Definition(Method method) {
        this.method = method;
    }

    public static Definition utm(int zone, boolean south) {
        return new Definition(Method.TRANSVERSE_MERCATOR)
                .with(Parameter.LON_0, 6 * zone - 183)
                .with(Parameter.K_0, 0.9996)
                .with(Parameter.X_0, 500_000)
                .with(Parameter.Y_0, south ? 1e7 : 0);
    }

    public Definition with(Parameter parameter, double value) {
        values.put(parameter, value);
        return this;
    }

    /**
     * The system on a datum.
     *
     * @param meridian the degrees east of Greenwich from which its longitudes count
     * @param unit the metres in one unit of its plane
     */
    public Crs on(Datum datum, double meridian, double unit, String name) throws GisException {
        if (Stream.concat(values.values().stream(), Stream.of(meridian, unit))
                        .anyMatch(value -> !Double.isFinite(value))
                || !(unit > 0)) {
            throw Crs.malformed();
        }
        Map<Parameter, Double> all = new EnumMap<>(values);
        String proj = "+proj=" + method.proj + " " + complete(all) + " " + datum.parameters()
                + (meridian == 0 ? "" : " +pm=" + decimal(meridian))
                + (method == Method.DEGREES ? "" : " +to_meter=" + unit)
                + all.entrySet().stream()
                        .map(each ->
                                " +" + each.getKey().name().toLowerCase(Locale.ROOT) + "=" + decimal(each.getValue()))
                        .collect(joining());
        return Crs.of(name, proj, datum.error(), OptionalDouble.empty());
    }

    /** Turns the parameters into those that PROJ takes for the method, and returns any further ones. */
    private String complete(Map<Parameter, Double> all) throws GisException {
        Double azimuth = all.remove(Parameter.AZIMUTH);
        if (azimuth != null && Math.abs(azimuth - 90) > 1e-9) {
            throw unsupported("Hotine Oblique Mercator");
        }
        double origin = all.getOrDefault(Parameter.LAT_0, 0.0);
        double parallel = all.getOrDefault(Parameter.LAT_1, origin);
        switch (method) {
            case LAMBERT_CONIC -> {
                all.put(Parameter.LAT_1, parallel);
                all.putIfAbsent(Parameter.LAT_2, parallel);
                all.put(Parameter.LAT_0, origin);
            }
            case POLAR_STEREOGRAPHIC, MERCATOR -> {
                all.remove(Parameter.LAT_1);
                all.put(Parameter.LAT_0, method == Method.MERCATOR ? 0 : Math.copySign(90, parallel));
                return "+lat_ts=" + decimal(parallel);
            }
            case TRANSVERSE_MERCATOR -> {
                // ESRI turns a plane about by a negative scale.
                double scale = all.getOrDefault(Parameter.K_0, 1.0);
                all.put(Parameter.K_0, Math.abs(scale));
                return scale < 0 ? "+axis=wsu" : "";
            }
            default -> {}
        }
        return "";
    }

    /** Proj4J would take the E of an exponent for east. */
    private static String decimal(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    public static GisException unsupported(String method) {
        return new GisException(
                "Its projection method " + GisException.quoted(method) + " cannot be computed reliably here.");
    }

    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
