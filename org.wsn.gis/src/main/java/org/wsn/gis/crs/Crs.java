package org.wsn.gis.crs;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.wsn.gis.GisException;

/**
 * A coordinate system, mostly one of the EPSG register. Its first coordinate is always the easting or longitude. Not
 * thread-safe.
 */
public final class Crs {
    private static final Pattern CODE =
            Pattern.compile("(?i)\\b(?:EPSG|SRID)(?:[:/][\\d.]*[:/]|[:=_ ] ?)?(\\d{4,6})(?!\\d)");
    private static final Pattern METHOD = Pattern.compile("\\+proj=(\\w+)");
    private static final int WGS84 = 4326;
    private static final double WORST_SHIFT = 2000;
    private static final int WGS84_3D = 4979;

    /** The metres in an international foot, and in a US survey foot. */
    public static final double FOOT = 0.3048;

    public static final double US_FOOT = 1200 / 3937.0;

    private final String name;
    private final CoordinateReferenceSystem system;
    private final double datumError;
    private final OptionalDouble heightUnit;
    private final CoordinateTransform toWgs84;

    private final CoordinateTransform fromWgs84;

    private Crs(String name, CoordinateReferenceSystem system, double datumError, OptionalDouble heightUnit) {
        this.datumError = datumError;
        this.heightUnit = heightUnit;
        this.name = name;
        this.system = system;
        CoordinateReferenceSystem wgs84 = parsed("+proj=longlat +datum=WGS84");
        toWgs84 = new CoordinateTransformFactory().createTransform(system, wgs84);
        fromWgs84 = new CoordinateTransformFactory().createTransform(wgs84, system);
    }

    /** Latitude and longitude as GPS has them. */
    public static Crs wgs84() {
        return new Crs("EPSG:" + WGS84, parsed("+proj=longlat +datum=WGS84"), 0, OptionalDouble.empty());
    }

    /** The system that a .prj file describes, in well-known text or in ArcInfo's keywords. An exception has the cause and no remedy. */
    public static Crs described(String text) throws GisException {
        return ArcInfoPrj.recognises(text) ? ArcInfoPrj.system(text) : Wkt.system(text);
    }

    static Crs of(String name, String parameters, double datumError, OptionalDouble heightUnit) throws GisException {
        if (parameters.contains("+proj=cass ") && parameters.contains("+pm=")) {
            // Such grids count south and west, which neither the register's copy nor a .prj says.
            throw Definition.unsupported("Cassini from a meridian other than Greenwich");
        }
        if (datumError > WORST_SHIFT) {
            throw new GisException("The shift of its datum to WGS 84 that is known here is wrong by kilometres.");
        }
        try {
            CoordinateReferenceSystem system = parsed(parameters);
            double parallel = system.getProjection().getTrueScaleLatitude();
            if (parameters.startsWith("+proj=merc ") && parallel != 0) {
                // Proj4J's Mercator passes over the latitude of true scale.
                double squared = system.getDatum().getEllipsoid().getEccentricitySquared();
                system = parsed(parameters + " +k_0="
                        + Math.cos(parallel) / Math.sqrt(1 - squared * Math.pow(Math.sin(parallel), 2)));
            }
            return new Crs(name, system, datumError, heightUnit);
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            throw malformed();
        }
    }

    private static CoordinateReferenceSystem parsed(String parameters) {
        return new CRSFactory().createFromParameters("", parameters);
    }

    static GisException malformed() {
        return new GisException("The description of its coordinate system cannot be read.");
    }

    /** The code in a text such as "EPSG:25832", "SRID=4326" or an OGC address. */
    public static OptionalInt codeIn(String text) {
        Matcher code = CODE.matcher(text);
        if (code.find()) {
            return OptionalInt.of(Integer.parseInt(code.group(1)));
        }
        return text.matches("(?i).*CRS:?84h?") ? OptionalInt.of(WGS84) : OptionalInt.empty();
    }

    /** Whether the copy of the register that comes with this program has a code. */
    public static boolean isRegistered(int code) {
        return code == WGS84 || code == WGS84_3D || Register.entry(code).isPresent();
    }

    /** The system with an EPSG code. An exception has the cause and no remedy. */
    public static Crs of(int code) throws GisException {
        if (code == WGS84 || code == WGS84_3D) {
            return wgs84();
        }
        Register.Entry entry = Register.entry(code)
                .orElseThrow(() -> new GisException(
                        "EPSG:" + code + " is not among the codes that are known here, which date from 2017."));
        String method = METHOD.matcher(entry.parameters())
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
        if (!Definition.Method.includes(method)) {
            throw method.equals("geocent")
                    ? new GisException("EPSG:" + code + " is neither in degrees nor on a map's plane.")
                    : Definition.unsupported(method);
        }
        return of(
                "EPSG:" + code,
                entry.parameters()
                        .replaceAll("\\+(vunits|geoidgrids)\\S*", "")
                        .replace("+units=link", "+to_meter=0.201168"),
                Datum.errorOf(entry),
                entry.parameters().contains("+vunits=")
                        ? OptionalDouble.of(entry.parameters().contains("+vunits=m") ? 1 : US_FOOT)
                        : OptionalDouble.empty());
    }

    /** The same with heights in a unit of so many metres. */
    public Crs withHeightUnit(double metres) {
        return new Crs(name, system, datumError, OptionalDouble.of(metres));
    }

    /** The metres in one unit of its heights, if it states that. */
    public OptionalDouble heightUnit() {
        return heightUnit;
    }

    /** The code of a UTM zone on WGS 84. */
    public static int utm(int zone, boolean south) {
        return (south ? 32_700 : 32_600) + zone;
    }

    /** The easting and northing of a place; NaN if the system cannot describe it. */
    public double[] fromDegrees(LatLon place) {
        try {
            ProjCoordinate point = fromWgs84.transform(
                    new ProjCoordinate(place.longitude(), place.latitude(), 0), new ProjCoordinate());
            return new double[] {point.x, point.y};
        } catch (Proj4jException | IllegalStateException e) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    /** Its code in the register; 0 if it has none. */
    public int code() {
        return name.startsWith("EPSG:") ? Integer.parseInt(name.substring("EPSG:".length())) : 0;
    }

    public boolean inDegrees() {
        return system.isGeographic();
    }

    /** The metres in one unit of a projected system. */
    public double unit() {
        return 1 / system.getProjection().getFromMetres();
    }

    /** How far its places may be off, as in "by up to 20 m", if the shift from its datum to WGS 84 is not known to 3 m. */
    public Optional<String> doubt() {
        org.locationtech.proj4j.datum.Datum datum = system.getDatum();
        if (!datum.hasTransformToWGS84() && Math.abs(datum.getEllipsoid().getA() - Ellipsoid.WGS84.getA()) > 1) {
            return Optional.of("by hundreds of metres");
        }
        return datumError > 0 ? Optional.of("by up to " + Math.round(datumError) + " m") : Optional.empty();
    }

    /** The place of two coordinates; nothing if they lie outside what the system can describe. */
    public Optional<LatLon> toDegrees(double east, double north) {
        try {
            ProjCoordinate place = toWgs84.transform(new ProjCoordinate(east, north, 0), new ProjCoordinate());
            return Math.abs(place.y) <= 90 && Math.abs(place.x) <= 360
                    ? Optional.of(new LatLon(place.y, place.x))
                    : Optional.empty();
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
