package org.wsn.gis.raster;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.OptionalDouble;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** One file of a raster, read as metres. What cannot be ground becomes NaN, whether or not the file declares it. */
final class Tile {
    /** No land is lower or higher than this. Files mark missing data with values past them, and do not always say so. */
    private static final double LOWEST = -500;

    private static final double HIGHEST = 9000;

    /** Zeros that meet ground so many metres higher in the next cell are a fill, such as gdalwarp leaves. */
    private static final double CLIFF = 50;

    /** To find where a patch of zeros ends, up to so many cells around a window are read. */
    private static final long MOST_SEARCHED = 4_000_000;

    final Raster raster;
    private final double unit;

    /** Takes the metres in one unit of height, if the user gives those. */
    Tile(Raster raster, OptionalDouble given) throws GisException {
        this.raster = raster;
        Raster.Scaling scaling = raster.scaling();
        Crs system = raster.georeference().system();
        if (given.isEmpty() && scaling.picture()) {
            throw new GisException(
                    "Its cells are bytes, as those of a hillshade or another picture are. Name the raster of heights that it was made from.",
                    GisException.Need.HEIGHT_UNIT);
        }
        if (given.isEmpty() && scaling.unit().isEmpty() && !system.inDegrees() && Math.abs(system.unit() - 1) > 0.01) {
            throw new GisException(
                    "Its plane is in feet, and it does not say whether its heights are.",
                    GisException.Need.HEIGHT_UNIT);
        }
        unit = given.orElse(scaling.unit().orElse(1));
    }

    /** The metres of some cells, row by row from the top. */
    float[] read(Window window) throws IOException, GisException {
        Window around = window;
        while (true) {
            float[] cells = raster.read(around);
            BitSet zeros = toMetres(cells);
            boolean settled = clearFills(cells, zeros, around);
            Window wider = around.grown(Math.max(around.width(), around.height()))
                    .within(raster.georeference().all());
            if (settled || wider.equals(around) || wider.cells() > MOST_SEARCHED) {
                float[] wanted = around.equals(window) ? cells : window.blank();
                around.copy(cells, window, wanted);
                return wanted;
            }
            around = wider;
        }
    }

    /** Returns the cells that held a 0 which could be a fill. */
    private BitSet toMetres(float[] cells) {
        Raster.Scaling scaling = raster.scaling();
        double scale = unit * scaling.scale();
        double offset = unit * scaling.offset();
        BitSet zeros = new BitSet();
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] == 0 && !scaling.marksGaps()) {
                zeros.set(i);
            }
            double metres = cells[i] * scale + offset;
            cells[i] = metres >= LOWEST && metres <= HIGHEST ? (float) metres : Float.NaN;
        }
        return zeros;
    }

    /** Takes the data from each patch of zeros that meets a cliff. False if a patch that meets none goes on past the window. */
    private static boolean clearFills(float[] cells, BitSet zeros, Window window) {
        boolean settled = true;
        BitSet patch = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int first = zeros.nextSetBit(0); first >= 0; first = zeros.nextSetBit(first)) {
            boolean cliff = false;
            boolean open = false;
            zeros.clear(first);
            waiting.add(first);
            while (!waiting.isEmpty()) {
                int cell = waiting.remove();
                patch.set(cell);
                for (int side = 0; side < 9; side++) {
                    int column = cell % window.width() + side % 3 - 1;
                    int row = cell / window.width() + side / 3 - 1;
                    int next = row * window.width() + column;
                    if (column < 0 || row < 0 || column >= window.width() || row >= window.height()) {
                        open = true;
                    } else if (zeros.get(next)) {
                        zeros.clear(next);
                        waiting.add(next);
                    } else {
                        cliff |= cells[next] - cells[cell] >= CLIFF;
                    }
                }
            }
            if (cliff) {
                patch.stream().forEach(cell -> cells[cell] = Float.NaN);
            }
            patch.clear();
            settled &= cliff || !open;
        }
        return settled;
    }
}
