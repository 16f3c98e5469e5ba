package org.wsn.dsl.geo;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * A coordinate system, mostly one of the EPSG register. Its first coordinate is always the easting or longitude. Not
 * thread-safe.
 */
public final class Crs {
    private static final Pattern CODE =
            Pattern.compile("(?i)\\b(?:EPSG|SRID)(?:[:/][\\d.]*[:/]|[:=_ ] ?)?(\\d{4,6})(?!\\d)");
    private static final int WGS84 = 4326;

    private final String name;
    private final CoordinateReferenceSystem system;
    private final CoordinateTransform toWgs84;

    private final CoordinateTransform fromWgs84;

    private Crs(String name, CoordinateReferenceSystem system) {
        this.name = name;
        this.system = system;
        CoordinateReferenceSystem wgs84 = new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
        toWgs84 = new CoordinateTransformFactory().createTransform(system, wgs84);
        fromWgs84 = new CoordinateTransformFactory().createTransform(wgs84, system);
    }

    /** Latitude and longitude as GPS has them. */
    public static Crs wgs84() {
        return of("EPSG:" + WGS84, "+proj=longlat +datum=WGS84").orElseThrow();
    }

    /** The system that the text of a .prj file describes; nothing if that is not understood. */
    public static Optional<Crs> described(String wkt) {
        return PrjFile.system(wkt);
    }

    static Optional<Crs> of(String name, String parameters) {
        try {
            return Optional.of(new Crs(name, new CRSFactory().createFromParameters(name, parameters)));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The code in a text such as "EPSG:25832", "SRID=4326" or an OGC address. */
    public static OptionalInt codeIn(String text) {
        Matcher code = CODE.matcher(text);
        if (code.find()) {
            return OptionalInt.of(Integer.parseInt(code.group(1)));
        }
        return text.matches("(?i).*CRS:?84h?") ? OptionalInt.of(WGS84) : OptionalInt.empty();
    }

    /** The system with a code; nothing if the register lacks it, or it has no plane or no degrees. */
    public static Optional<Crs> of(int code) {
        try {
            // The register's copy has no entry for WGS 84 with heights.
            CoordinateReferenceSystem system = new CRSFactory().createFromName("EPSG:" + (code == 4979 ? WGS84 : code));
            return system.getParameterString().contains("+proj=geocent")
                    ? Optional.empty()
                    : Optional.of(new Crs("EPSG:" + code, system));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            return Optional.empty();
        }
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

    /**
     * Whether its datum lies apart from WGS 84 by a shift that is not known here, for lack of its grid or parameters.
     */
    public boolean lacksShift() {
        Datum datum = system.getDatum();
        return !datum.hasTransformToWGS84() && Math.abs(datum.getEllipsoid().getA() - Ellipsoid.WGS84.getA()) > 1;
    }

    /** The place of two coordinates; nothing if they lie outside what the system can describe. */
    public Optional<LatLon> toDegrees(double east, double north) {
        try {
            ProjCoordinate place = toWgs84.transform(new ProjCoordinate(east, north, 0), new ProjCoordinate());
            return Math.abs(place.y) <= 90 && Math.abs(place.x) <= 360
                    ? Optional.of(new LatLon(place.y, place.x))
                    : Optional.empty();
        } catch (Proj4jException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
