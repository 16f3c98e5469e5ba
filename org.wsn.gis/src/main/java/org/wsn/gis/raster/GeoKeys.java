package org.wsn.gis.raster;

import java.io.EOFException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.gis.GdalCommand;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;
import org.wsn.gis.crs.Datum;
import org.wsn.gis.crs.Definition;
import org.wsn.gis.crs.Definition.Method;
import org.wsn.gis.crs.Definition.Parameter;

/** What the GeoTIFF tags say of where an image lies, and of the unit of its heights. The numbers are those of the standard. */
final class GeoKeys {
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINT = 33_922;
    private static final int TRANSFORMATION = 34_264;
    private static final int DIRECTORY = 34_735;
    private static final int NUMBERS = 34_736;
    private static final int TEXTS = 34_737;

    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int ANGLE_UNIT = 2054;
    private static final int RADIUS = 2057;
    private static final int POLAR_RADIUS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int MERIDIAN = 2061;
    private static final int SHIFT = 2062;
    private static final int PROJECTED = 3072;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int PLANE_UNIT = 3076;
    private static final int PLANE_UNIT_SIZE = 3077;
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32_767;

    private static final Map<Integer, Double> UNITS = Map.of(9001, 1.0, 9002, Crs.FOOT, 9003, Crs.US_FOOT);

    /** The EPSG register's systems of heights in feet. All its others are in metres. */
    private static final Set<Integer> IN_FEET = Set.of(5614, 5754, 6130, 6131, 6132, 8050, 8051, 8228, 8897);

    private static final Set<Integer> IN_US_FEET = Set.of(5702, 6358, 6359, 6360, 8052, 8053);

    private static final Map<Integer, Method> METHODS = Map.ofEntries(
            Map.entry(1, Method.TRANSVERSE_MERCATOR),
            Map.entry(7, Method.MERCATOR),
            Map.entry(8, Method.LAMBERT_CONIC),
            Map.entry(9, Method.LAMBERT_CONIC),
            Map.entry(10, Method.LAMBERT_AZIMUTHAL),
            Map.entry(11, Method.ALBERS),
            Map.entry(12, Method.EQUIDISTANT),
            Map.entry(15, Method.POLAR_STEREOGRAPHIC),
            Map.entry(16, Method.OBLIQUE_STEREOGRAPHIC),
            Map.entry(18, Method.CASSINI),
            Map.entry(26, Method.NEW_ZEALAND),
            Map.entry(27, Method.SOUTH_ORIENTATED),
            Map.entry(9815, Method.SWISS));

    /** The keys that may hold each parameter. Which of them a file uses depends on its method and its writer. */
    private static final Map<Parameter, List<Integer>> PARAMETERS = Map.of(
            Parameter.LAT_1,
            List.of(3078),
            Parameter.LAT_2,
            List.of(3079),
            Parameter.LON_0,
            List.of(3080, 3084, 3088, 3095),
            Parameter.LAT_0,
            List.of(3081, 3085, 3089),
            Parameter.X_0,
            List.of(3082, 3086, 3090),
            Parameter.Y_0,
            List.of(3083, 3087, 3091),
            Parameter.K_0,
            List.of(3092, 3093),
            Parameter.AZIMUTH,
            List.of(3094));

    private final TiffTags tags;
    private final Map<Integer, List<Double>> keys = new HashMap<>();

    GeoKeys(TiffTags tags) throws EOFException {
        this.tags = tags;
        for (int at = 4; at + 3 < tags.count(DIRECTORY); at += 4) {
            List<Double> values = new ArrayList<>();
            int first = (int) tags.number(DIRECTORY, at + 3);
            for (int i = 0; tags.number(DIRECTORY, at + 1) == NUMBERS && i < tags.number(DIRECTORY, at + 2); i++) {
                values.add(tags.number(NUMBERS, first + i));
            }
            keys.put(
                    (int) tags.number(DIRECTORY, at),
                    tags.number(DIRECTORY, at + 1) == 0 ? List.of((double) first) : values);
        }
    }

    private Optional<Double> number(int key) {
        return keys.getOrDefault(key, List.of()).stream().findFirst();
    }

    /** A key's code; that for "user-defined" if it is not there. */
    private int code(int key) {
        return number(key).map(Double::intValue).filter(code -> code != 0).orElse(USER_DEFINED);
    }

    /** The metres in one unit of height, if the keys state that. */
    OptionalDouble heightUnit() {
        int system = code(VERTICAL_SYSTEM);
        if (UNITS.containsKey(code(VERTICAL_UNIT))) {
            return OptionalDouble.of(UNITS.get(code(VERTICAL_UNIT)));
        }
        // The first version of the standard had codes for mere datums, from 5001 to 5199, which have no unit.
        return system == USER_DEFINED || (system > 5000 && system < 5200)
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        IN_FEET.contains(system) ? Crs.FOOT : IN_US_FEET.contains(system) ? Crs.US_FOOT : 1);
    }

    Georeference georeference(int columns, int rows, Optional<Crs> given) throws EOFException, GisException {
        boolean matrix = tags.count(TRANSFORMATION) == 16;
        if (!matrix && (tags.count(PIXEL_SCALE) < 2 || tags.count(TIE_POINT) < 6)) {
            throw new GisException(
                    "This TIFF does not say where it lies. With its world file beside it, make a GeoTIFF of it with "
                            + GdalCommand.ASSIGN_SYSTEM + ".");
        }
        Coordinate across = matrix ? point(TRANSFORMATION, 0, 4) : new Coordinate(point(PIXEL_SCALE, 0, 1).x, 0);
        Coordinate down = matrix ? point(TRANSFORMATION, 1, 5) : new Coordinate(0, -point(PIXEL_SCALE, 0, 1).y);
        Coordinate cell = matrix ? new Coordinate(0, 0) : point(TIE_POINT, 0, 1);
        Coordinate at = matrix ? point(TRANSFORMATION, 3, 7) : point(TIE_POINT, 3, 4);
        // Where a pixel is a point, whole numbers are the centres of the cells, and not their corners.
        double half = code(RASTER_TYPE) == 2 ? 0.5 : 0;
        Coordinate corner = new Coordinate(
                at.x - (cell.x + half) * across.x - (cell.y + half) * down.x,
                at.y - (cell.x + half) * across.y - (cell.y + half) * down.y);
        if (given.isEmpty() && !keys.containsKey(MODEL) && !keys.containsKey(PROJECTED)) {
            throw new GisException("It names no coordinate system.", GisException.Need.SYSTEM);
        }
        try {
            return new Georeference(columns, rows, given.isPresent() ? given.get() : system(), corner, across, down);
        } catch (GisException e) {
            throw Raster.unusable(e);
        }
    }

    private Coordinate point(int tag, int x, int y) throws EOFException {
        if (!(Math.abs(tags.number(tag, x)) + Math.abs(tags.number(tag, y)) < 1e12)) {
            throw new EOFException();
        }
        return new Coordinate(tags.number(tag, x), tags.number(tag, y));
    }

    private Crs system() throws GisException {
        boolean degrees = code(MODEL) == 2;
        int code = code(degrees ? GEOGRAPHIC : PROJECTED);
        String texts = tags.text(TEXTS);
        if (!Crs.isRegistered(code) && texts.contains("PROJCS[")) {
            return Crs.described(texts.substring(texts.indexOf("PROJCS[")));
        }
        double unit = Optional.ofNullable(UNITS.get(code(PLANE_UNIT)))
                .or(() -> number(PLANE_UNIT_SIZE))
                .orElse(Double.NaN);
        if (code != USER_DEFINED && (!degrees || Crs.isRegistered(code))) {
            Crs system = Crs.of(code);
            if (!degrees && Math.abs(unit / system.unit() - 1) > 1e-4) {
                throw new GisException("Its plane is in another unit than that of " + system + ".");
            }
            return system;
        }
        if (!Set.of(USER_DEFINED, 9102, 9122).contains(code(ANGLE_UNIT))) {
            throw new GisException("Its angles are not in degrees.");
        }
        double metres = Double.isNaN(unit) ? 1 : unit;
        return (degrees ? new Definition(Method.DEGREES) : plane(metres))
                .on(datum(texts), number(MERIDIAN).orElse(0.0), metres, "the raster's own system");
    }

    private Definition plane(double unit) throws GisException {
        int projection = code(PROJECTION);
        if (projection > 16_000 && projection < 16_200 && projection % 100 <= 60) {
            return Definition.utm(projection % 100, projection > 16_100);
        }
        Definition definition = new Definition(Optional.ofNullable(METHODS.get(code(METHOD)))
                .orElseThrow(() ->
                        Definition.unsupported("number " + (keys.containsKey(METHOD) ? code(METHOD) : projection))));
        PARAMETERS.forEach((parameter, holders) -> holders.stream()
                .flatMap(key -> number(key).stream())
                .filter(value -> value != 0)
                .findFirst()
                .ifPresent(value -> definition.with(parameter, parameter.isLength() ? value * unit : value)));
        return definition;
    }

    /** A datum's code is that of its system of degrees plus 2000. Without either, GDAL cites "GCS Name = ...|Datum = ...". */
    private Datum datum(String texts) throws GisException {
        Optional<Datum> coded = Datum.of(code(GEOGRAPHIC)).or(() -> Datum.of(code(DATUM) - 2000));
        if (coded.isPresent() && !keys.containsKey(SHIFT)) {
            return coded.get();
        }
        if (number(RADIUS).isEmpty()) {
            return coded.orElseThrow(() -> new GisException("Its datum is not known here."));
        }
        double radius = number(RADIUS).orElseThrow();
        double flattening = 1 - number(POLAR_RADIUS).orElse(radius) / radius;
        return Datum.described(
                List.of(texts.replaceAll("(GCS Name|Datum) = ", "").split("\\|", -1)),
                radius,
                number(INVERSE_FLATTENING).orElse(flattening == 0 ? 0 : 1 / flattening),
                keys.getOrDefault(SHIFT, List.of()));
    }
}
