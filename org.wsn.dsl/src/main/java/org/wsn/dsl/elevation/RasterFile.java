package org.wsn.dsl.elevation;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.wsn.dsl.geo.LatLon;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.text.InputException;
import org.wsn.solver.model.Point;

/**
 * A raster on disk as it was at one moment. What has been read of the last few is kept, since an editor asks after
 * every key.
 *
 * @param stamp differs once the file has changed, come or gone
 */
public record RasterFile(Path path, String stamp) {
    /** The most cells that are read: three SRTM tiles, in 160 MB. */
    public static final long MAX_CELLS = 40_000_000;

    /** Moving a sensor by up to so many cells needs no new reading. */
    private static final int SPARE = 128;

    private static final int REMEMBERED = 3;
    private static final Map<RasterFile, Heights> RECENT = new LinkedHashMap<>(16, 0.75f, true);

    /** The file as it is now. */
    public static RasterFile at(Path path) {
        return new RasterFile(path, stampOf(path) + " " + stampOf(AsciiGrid.prjOf(path)));
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.size() + "," + facts.lastModifiedTime() + "," + facts.fileKey();
        } catch (IOException missing) {
            return "none";
        }
    }

    public boolean hasChanged() {
        return !equals(at(path));
    }

    /**
     * The ground around some places.
     *
     * @param reach the metres from a place within which the sink could stop
     * @param further the points that a path could also lead to
     * @throws InputException with the cause and a remedy, which speak of the file as "it"
     */
    public RasterGround ground(LatLon origin, List<Point> places, double reach, List<Point> further)
            throws InputException {
        Envelope stops = new Envelope();
        places.forEach(place -> stops.expandToInclude(place.x(), place.y()));
        stops.expandBy(reach);
        Envelope all = stops.copy();
        further.forEach(point -> all.expandToInclude(point.x(), point.y()));
        Projection plane = new Projection(origin);
        return new RasterGround(heights(plane, all), plane, stops);
    }

    private Heights heights(Projection plane, Envelope box) throws InputException {
        synchronized (RECENT) {
            Heights known = RECENT.get(this);
            if (known == null || !known.window.holds(known.georeference.under(plane, box, 1))) {
                RECENT.keySet().removeIf(other -> other.path.equals(path));
                known = read(plane, box);
                RECENT.put(this, known);
                if (RECENT.size() > REMEMBERED) {
                    RECENT.remove(RECENT.keySet().iterator().next());
                }
            }
            return known;
        }
    }

    private Heights read(Projection plane, Envelope box) throws InputException {
        if (!Files.isRegularFile(path)) {
            throw new InputException("There is no such file as " + path + ". Put it there, or correct the name.");
        }
        try (FileChannel file = FileChannel.open(path)) {
            Raster raster = Raster.open(path, file);
            Window window = raster.georeference().under(plane, box, SPARE);
            if (window.cells() > MAX_CELLS) {
                throw new InputException("The network and its zones cover " + window.cells() / 1_000_000
                        + " million of its cells, but the limit is " + MAX_CELLS / 1_000_000
                        + " million. Make them larger with gdalwarp -tr and -r max.");
            }
            return new Heights(
                    raster.georeference(), window, window.cells() == 0 ? new float[0] : raster.read(file, window));
        } catch (EOFException e) {
            throw new InputException("It is damaged or cut short. Download or export it again.");
        } catch (IOException e) {
            throw InputException.of(path, "read", e);
        }
    }
}
