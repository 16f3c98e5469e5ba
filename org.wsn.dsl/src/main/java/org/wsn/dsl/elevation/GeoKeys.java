package org.wsn.dsl.elevation;

import java.io.EOFException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wsn.dsl.geo.Crs;
import org.wsn.dsl.text.InputException;
import org.wsn.solver.model.Point;

/** What the GeoTIFF tags say of where an image lies, and of the unit of its heights. */
final class GeoKeys {
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINT = 33_922;
    private static final int TRANSFORMATION = 34_264;
    private static final int DIRECTORY = 34_735;
    private static final int TEXTS = 34_737;
    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int PROJECTED = 3072;
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final Map<Integer, Double> FEET =
            Map.of(9002, 0.3048, 8228, 0.3048, 9003, 1200 / 3937.0, 6360, 1200 / 3937.0, 5702, 1200 / 3937.0);

    private final TiffDirectory tags;
    private final Map<Integer, Integer> keys = new HashMap<>();

    GeoKeys(TiffDirectory tags) throws EOFException {
        this.tags = tags;
        for (int at = 4; at + 3 < tags.count(DIRECTORY); at += 4) {
            if (tags.number(DIRECTORY, at + 1L) == 0) {
                keys.put((int) tags.number(DIRECTORY, at), (int) tags.number(DIRECTORY, at + 3L));
            }
        }
    }

    /** The metres in one unit of height, if the keys name feet. */
    Optional<Double> verticalUnit() {
        return Optional.ofNullable(FEET.get(keys.getOrDefault(VERTICAL_UNIT, keys.getOrDefault(VERTICAL_SYSTEM, 0))));
    }

    Georeference georeference(int columns, int rows) throws EOFException, InputException {
        boolean matrix = tags.count(TRANSFORMATION) == 16;
        if (!matrix && (tags.count(PIXEL_SCALE) < 2 || tags.count(TIE_POINT) < 6)) {
            throw new InputException(
                    "This TIFF does not say where it lies. Make a GeoTIFF of it with gdal_translate -a_srs EPSG:CODE, with its world file beside it.");
        }
        Point across = matrix
                ? point(TRANSFORMATION, 0, 4)
                : new Point(point(PIXEL_SCALE, 0, 1).x(), 0);
        Point down = matrix
                ? point(TRANSFORMATION, 1, 5)
                : new Point(0, -point(PIXEL_SCALE, 0, 1).y());
        Point cell = matrix ? new Point(0, 0) : point(TIE_POINT, 0, 1);
        Point at = matrix ? point(TRANSFORMATION, 3, 7) : point(TIE_POINT, 3, 4);
        // Where a pixel is a point, whole numbers are the centres of the cells, and not their corners.
        double half = keys.getOrDefault(RASTER_TYPE, 1) == 2 ? 0.5 : 0;
        Point corner = new Point(
                at.x() - (cell.x() + half) * across.x() - (cell.y() + half) * down.x(),
                at.y() - (cell.x() + half) * across.y() - (cell.y() + half) * down.y());
        return new Georeference(columns, rows, system(), corner, across, down);
    }

    private Point point(int tag, int x, int y) throws EOFException {
        if (!(Math.abs(tags.number(tag, x)) + Math.abs(tags.number(tag, y)) < 1e12)) {
            throw new EOFException();
        }
        return new Point(tags.number(tag, x), tags.number(tag, y));
    }

    private Crs system() throws InputException {
        int code = keys.getOrDefault(keys.getOrDefault(MODEL, 1) == 2 ? GEOGRAPHIC : PROJECTED, 0);
        String texts = tags.text(TEXTS);
        return Crs.of(code)
                .or(() -> Crs.described(texts.substring(Math.max(0, texts.indexOf("PROJCS[")))))
                .orElseThrow(
                        () -> new InputException(
                                keys.isEmpty()
                                        ? "It names no coordinate system. Give it its own with gdal_translate -a_srs EPSG:CODE."
                                        : "Its coordinate system has no EPSG code that is known here. Convert it with gdalwarp -t_srs EPSG:4326 -r bilinear."));
    }
}
