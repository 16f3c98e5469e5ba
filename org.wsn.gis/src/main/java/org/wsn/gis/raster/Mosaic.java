package org.wsn.gis.raster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.gis.GdalCommand;
import org.wsn.gis.GisException;

/** Tiles on one grid as one raster. Where they overlap, the last that has data counts. */
final class Mosaic {
    /** The share of a cell by which a tile may lie off the grid. */
    private static final double SLIP = 0.01;

    final Georeference georeference;
    private final List<Tile> tiles;

    /** The cells that each tile covers. */
    private final List<Window> places = new ArrayList<>();

    Mosaic(List<Tile> tiles) throws GisException {
        this.tiles = tiles;
        Georeference first = tiles.get(0).raster.georeference();
        for (Tile tile : tiles) {
            places.add(tile.equals(tiles.get(0)) ? first.all() : place(tile.raster.georeference(), first));
        }
        int left = places.stream().mapToInt(Window::column).min().orElseThrow();
        int top = places.stream().mapToInt(Window::row).min().orElseThrow();
        places.replaceAll(place -> place.moved(-left, -top));
        georeference = new Georeference(
                places.stream()
                        .mapToInt(place -> place.column() + place.width())
                        .max()
                        .orElseThrow(),
                places.stream()
                        .mapToInt(place -> place.row() + place.height())
                        .max()
                        .orElseThrow(),
                first.system(),
                new Coordinate(
                        first.corner().x + left * first.columnStep().x, first.corner().y + top * first.rowStep().y),
                first.columnStep(),
                first.rowStep());
    }

    private static Window place(Georeference tile, Georeference first) throws GisException {
        double column = (tile.corner().x - first.corner().x) / first.columnStep().x;
        double row = (tile.corner().y - first.corner().y) / first.rowStep().y;
        double drift = tile.columnStep().distance(first.columnStep()) * tile.columns()
                + tile.rowStep().distance(first.rowStep()) * tile.rows();
        if (!tile.system().toString().equals(first.system().toString())
                || first.columnStep().y != 0
                || first.rowStep().x != 0
                || !(Math.abs(column) + Math.abs(row) < 1e8)
                || Math.hypot(column - Math.rint(column), row - Math.rint(row)) > SLIP
                || drift > SLIP * Math.abs(first.columnStep().x)) {
            throw new GisException("Its tiles differ in their coordinate systems or their grids. Join them with "
                    + GdalCommand.TO_DEGREES + ", where IN is all of them.");
        }
        return tile.all().moved((int) Math.rint(column), (int) Math.rint(row));
    }

    /** The metres of some cells, row by row from the top; NaN where no tile has data. */
    float[] read(Window window) throws IOException, GisException {
        if (tiles.size() == 1 && window.cells() > 0) {
            return tiles.get(0).read(window);
        }
        float[] cells = window.blank();
        for (int i = 0; i < tiles.size(); i++) {
            Window place = places.get(i);
            Window part = place.within(window);
            if (part.cells() > 0) {
                part.copy(tiles.get(i).read(part.moved(-place.column(), -place.row())), window, cells);
            }
        }
        return cells;
    }
}
