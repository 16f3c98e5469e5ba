package org.wsn.gis.raster;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.gis.crs.Crs;
import org.wsn.gis.crs.LatLon;

/**
 * Where the cells of a raster lie. Its coordinates are those of the outer corner of the first cell, plus a step for
 * each column and one for each row. Thread-safe.
 */
record Georeference(int columns, int rows, Crs system, Coordinate corner, Coordinate columnStep, Coordinate rowStep) {
    /** A raster with north at the top. */
    static Georeference upright(int columns, int rows, Crs system, Coordinate corner, double width, double height) {
        return new Georeference(columns, rows, system, corner, new Coordinate(width, 0), new Coordinate(0, -height));
    }

    /** The column and row of a place, which are whole at the centres of the cells. */
    synchronized double[] cellOf(LatLon place) {
        double[] at = system.fromDegrees(place);
        double east = at[0] - corner.x;
        if (system.inDegrees()) {
            // Longitudes count on past the date line, in whichever direction the raster does.
            east -= 360 * Math.rint((east - columnStep.x * columns / 2) / 360);
        }
        double north = at[1] - corner.y;
        double area = columnStep.x * rowStep.y - columnStep.y * rowStep.x;
        return new double[] {
            (east * rowStep.y - north * rowStep.x) / area - 0.5,
            (north * columnStep.x - east * columnStep.y) / area - 0.5
        };
    }

    /** The cells that give the heights within an outline, and so many more on each side. */
    Window under(List<LatLon> outline, int more) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        for (LatLon place : outline) {
            double[] cell = cellOf(place);
            across.accept(cell[0]);
            down.accept(cell[1]);
        }
        int column = clamp(across.getMin() - more - 1, columns);
        int row = clamp(down.getMin() - more - 1, rows);
        return new Window(
                column,
                row,
                clamp(across.getMax() + more + 3, columns) - column,
                clamp(down.getMax() + more + 3, rows) - row);
    }

    Window all() {
        return new Window(0, 0, columns, rows);
    }

    private static int clamp(double cell, int count) {
        return (int) Math.max(0, Math.min(count, cell));
    }
}
