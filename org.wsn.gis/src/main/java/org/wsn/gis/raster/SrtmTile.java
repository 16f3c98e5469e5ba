package org.wsn.gis.raster;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** An SRTM .hgt file: a square degree in big-endian 16-bit metres, named after its south-west corner. */
final class SrtmTile implements Raster {
    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})");

    private final Path path;
    private final Georeference georeference;

    SrtmTile(Path path) throws IOException, GisException {
        this.path = path;
        long bytes = Files.size(path);
        Matcher corner = NAME.matcher(String.valueOf(path.getFileName()));
        if (!corner.find()) {
            throw new GisException(
                    "Only its name says where an SRTM tile lies. Give it its own again, such as N46E006.hgt.");
        }
        int side = (int) Math.round(Math.sqrt(bytes / 2.0));
        if (side < 2 || 2L * side * side != bytes) {
            throw new GisException("Its " + bytes
                    + " bytes are no square of heights, so it is cut short or no SRTM tile. Download it again.");
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("N") ? 1 : -1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("E") ? 1 : -1);
        double step = 1.0 / (side - 1);
        georeference = Georeference.upright(
                side, side, Crs.wgs84(), new Coordinate(west - step / 2, south + 1 + step / 2), step, step);
    }

    @Override
    public Georeference georeference() {
        return georeference;
    }

    /** Its mark for a void, -32768, is no height on Earth. */
    @Override
    public Scaling scaling() {
        return new Scaling(1, 0, OptionalDouble.of(1), true, false);
    }

    @Override
    public float[] read(Window window) throws IOException {
        float[] cells = new float[(int) window.cells()];
        byte[] line = new byte[2 * window.width()];
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            for (int row = 0; row < window.height(); row++) {
                file.seek(2 * ((long) (window.row() + row) * georeference.columns() + window.column()));
                file.readFully(line);
                ByteBuffer values = ByteBuffer.wrap(line);
                for (int column = 0; column < window.width(); column++) {
                    cells[row * window.width() + column] = values.getShort();
                }
            }
        }
        return cells;
    }
}
