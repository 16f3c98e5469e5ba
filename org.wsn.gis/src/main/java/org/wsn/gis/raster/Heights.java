package org.wsn.gis.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.wsn.gis.crs.Crs;
import org.wsn.gis.crs.LatLon;

/** The cells of a raster that have been read, and the surface between their centres. Thread-safe. */
public final class Heights {
    /** The lowest and highest of each square of so many cells a side are kept, and so on for squares of those. */
    private static final int SHIFT = 3;

    final Georeference georeference;
    final Window window;
    private final float[] cells;
    private final OptionalDouble statedUnit;
    private final List<Level> levels = new ArrayList<>();
    private Map.Entry<Window, Long> digest = Map.entry(new Window(0, 0, 0, 0), 0L);

    /** Where any cell of a square has no data, {@code gaps} has NaN. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Level(int width, float[] lowest, float[] highest, float[] gaps) {}

    /**
     * Limits on some heights.
     *
     * @param whole whether all of the cells have data
     */
    public record Span(double lowest, double highest, boolean whole) {}

    Heights(Georeference georeference, Window window, float[] cells, OptionalDouble statedUnit) {
        this.statedUnit = statedUnit;
        this.georeference = georeference;
        this.window = window;
        this.cells = cells;
        levels.add(new Level(window.width(), cells, cells, cells));
        while (levels.get(levels.size() - 1).gaps.length > 1) {
            levels.add(coarser(levels.get(levels.size() - 1)));
        }
    }

    private static Level coarser(Level fine) {
        int rows = fine.gaps.length / fine.width;
        int width = ((fine.width - 1) >> SHIFT) + 1;
        int size = width * (((rows - 1) >> SHIFT) + 1);
        Level coarse = new Level(width, new float[size], new float[size], new float[size]);
        Arrays.fill(coarse.lowest, Float.POSITIVE_INFINITY);
        Arrays.fill(coarse.highest, Float.NEGATIVE_INFINITY);
        for (int row = 0, from = 0; row < rows; row++) {
            for (int column = 0; column < fine.width; column++, from++) {
                int to = (row >> SHIFT) * width + (column >> SHIFT);
                coarse.lowest[to] = fine.lowest[from] < coarse.lowest[to] ? fine.lowest[from] : coarse.lowest[to];
                coarse.highest[to] = fine.highest[from] > coarse.highest[to] ? fine.highest[from] : coarse.highest[to];
                coarse.gaps[to] += fine.gaps[from];
            }
        }
        return coarse;
    }

    /** Whether a column and row of the raster, with room around them, are on the cells that were read. */
    public boolean covers(double column, double row, double room) {
        return column - room >= window.column() - 0.5
                && column + room < window.column() + window.width() - 0.5
                && row - room >= window.row() - 0.5
                && row + room < window.row() + window.height() - 0.5;
    }

    /** Past the outermost centres, the surface goes on level. */
    private float cell(double column, double row) {
        return cells[
                index(row, window.row(), window.height()) * window.width()
                        + index(column, window.column(), window.width())];
    }

    private static int index(double cell, int first, int count) {
        return (int) Math.max(0, Math.min(count - 1, cell - first));
    }

    /** Bilinear among those of the four nearest cells that have data; NaN on one that has none. */
    public double at(double column, double row) {
        if (!covers(column, row, 0) || Float.isNaN(cell(column + 0.5, row + 0.5))) {
            return Double.NaN;
        }
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < 4; i++) {
            double across = Math.floor(column) + (i & 1);
            double down = Math.floor(row) + (i >> 1);
            double weight = (1 - Math.abs(column - across)) * (1 - Math.abs(row - down));
            if (!Float.isNaN(cell(across, down))) {
                sum += weight * cell(across, down);
                weights += weight;
            }
        }
        return sum / weights;
    }

    /** Limits on the surface within so many cells of a column and row, each way. */
    public Span span(double column, double row, double reach) {
        if (cells.length == 0 || !covers(column, row, -reach)) {
            return new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);
        }
        int depth = 0;
        while (depth + 1 < levels.size() && reach > 1 << (SHIFT * (depth + 1))) {
            depth++;
        }
        Level level = levels.get(depth);
        int shift = SHIFT * depth;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        boolean whole = covers(column, row, reach);
        for (int down = index(row - reach, window.row(), window.height()) >> shift;
                down <= index(row + reach + 1, window.row(), window.height()) >> shift;
                down++) {
            for (int across = index(column - reach, window.column(), window.width()) >> shift;
                    across <= index(column + reach + 1, window.column(), window.width()) >> shift;
                    across++) {
                int at = down * level.width + across;
                lowest = level.lowest[at] < lowest ? level.lowest[at] : lowest;
                highest = level.highest[at] > highest ? level.highest[at] : highest;
                whole &= !Float.isNaN(level.gaps[at]);
            }
        }
        // From one centre to the next, the surface changes by no more than all of these cells differ.
        double change = 2 * reach * (highest - lowest);
        return whole && reach < 0.5
                ? new Span(
                        Math.max(lowest, at(column, row) - change), Math.min(highest, at(column, row) + change), true)
                : new Span(lowest, highest, whole);
    }

    /** The column and row of a place, which are whole at the centres of the cells. */
    public double[] cellOf(LatLon place) {
        return georeference.cellOf(place);
    }

    public Crs system() {
        return georeference.system();
    }

    /** The metres in the unit that the file itself states for its heights, if it does. */
    public OptionalDouble statedUnit() {
        return statedUnit;
    }

    /** A hash of the cells within an outline. */
    public synchronized long digest(List<LatLon> outline) {
        Window part = georeference.under(outline, 0);
        if (!digest.getKey().equals(part)) {
            long hash = 0;
            for (int row = 0; row < part.height(); row++) {
                int start = (part.row() + row - window.row()) * window.width() + part.column() - window.column();
                for (int at = start; at < start + part.width(); at++) {
                    hash = Long.rotateLeft((hash + Float.floatToIntBits(cells[at])) * 0x9E3779B97F4A7C15L, 29);
                }
            }
            digest = Map.entry(part, hash);
        }
        return digest.getValue();
    }
}
