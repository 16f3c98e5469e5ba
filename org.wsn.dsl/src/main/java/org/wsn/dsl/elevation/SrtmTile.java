package org.wsn.dsl.elevation;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsn.dsl.geo.Crs;
import org.wsn.dsl.text.InputException;
import org.wsn.solver.model.Point;

/** An SRTM .hgt file: a square degree in big-endian 16-bit metres, named after its south-west corner. */
final class SrtmTile implements Raster {
    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})");

    private final Georeference georeference;

    SrtmTile(String name, long bytes) throws InputException {
        Matcher corner = NAME.matcher(name);
        if (!corner.find()) {
            throw new InputException(
                    "Only its name says where an SRTM tile lies. Give it its own again, such as N46E006.hgt.");
        }
        int side = (int) Math.round(Math.sqrt(bytes / 2.0));
        if (side < 2 || 2L * side * side != bytes) {
            throw new InputException("Its " + bytes
                    + " bytes are no square of heights, so it is cut short or no SRTM tile. Download it again.");
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("N") ? 1 : -1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("E") ? 1 : -1);
        double step = 1.0 / (side - 1);
        georeference = Georeference.upright(
                side, side, Crs.wgs84(), new Point(west - step / 2, south + 1 + step / 2), step, step);
    }

    @Override
    public Georeference georeference() {
        return georeference;
    }

    @Override
    public float[] read(FileChannel file, Window window) throws IOException {
        float[] cells = new float[(int) window.cells()];
        for (int row = 0; row < window.height(); row++) {
            ByteBuffer line = Raster.bytes(
                    file,
                    2 * ((long) (window.row() + row) * georeference.columns() + window.column()),
                    2L * window.width());
            for (int column = 0; column < window.width(); column++) {
                cells[row * window.width() + column] = Raster.metres(line.getShort());
            }
        }
        return cells;
    }
}
