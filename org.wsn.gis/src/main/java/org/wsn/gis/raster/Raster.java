package org.wsn.gis.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wsn.gis.GdalCommand;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** A file of heights, of which only the head has been read. */
interface Raster {
    /**
     * How a raster's values become heights: each is multiplied by the scale, and the offset is added.
     *
     * @param unit the metres in one unit of the result, if the file states that
     * @param marksGaps whether the file declares a value for cells without data
     * @param picture whether the values are plain bytes, as those of a hillshade are
     */
    record Scaling(double scale, double offset, OptionalDouble unit, boolean marksGaps, boolean picture) {}

    /** Where its cells lie. */
    Georeference georeference();

    Scaling scaling();

    /** The values of some cells, row by row from the top; NaN where the file says that there are no data. */
    float[] read(Window window) throws IOException, GisException;

    /**
     * Recognises the format by the content, or where that says nothing by the name.
     *
     * @param system the coordinate system that the user gives, in the place of the file's own
     */
    static Raster open(Path path, Optional<Crs> system) throws IOException, GisException {
        String start;
        try (InputStream stream = Files.newInputStream(path)) {
            start = new String(stream.readNBytes(2000), StandardCharsets.ISO_8859_1);
        }
        if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return new GeoTiff(path, system);
        }
        if (AsciiGrid.recognises(start)) {
            return new AsciiGrid(path, system);
        }
        if (start.startsWith("PK\3\4") || start.startsWith("\37\213")) {
            throw new GisException("It is an archive. Unpack it, and name the raster in it.");
        }
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".hgt")) {
            return new SrtmTile(path);
        }
        throw new GisException(
                "It is no GeoTIFF, SRTM .hgt or ESRI ASCII grid. Convert it with " + GdalCommand.TO_GEOTIFF + ".");
    }

    /** Adds the remedy to the cause for which a raster's coordinate system cannot be used. */
    static GisException unusable(GisException system) {
        return new GisException(system.getMessage() + " Convert it with " + GdalCommand.TO_DEGREES
                + ", and say so if its heights are in feet.");
    }
}
