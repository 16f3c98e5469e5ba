package org.wsn.dsl.elevation;

import java.util.DoubleSummaryStatistics;
import org.locationtech.jts.geom.Envelope;
import org.wsn.dsl.geo.Crs;
import org.wsn.dsl.geo.LatLon;
import org.wsn.dsl.geo.Projection;
import org.wsn.solver.model.Point;

/**
 * Where the cells of a raster lie. Its coordinates are those of the outer corner of the first cell, plus a step for
 * each column and one for each row. Thread-safe.
 */
record Georeference(int columns, int rows, Crs system, Point corner, Point columnStep, Point rowStep) {
    /** A raster with north at the top. */
    static Georeference upright(int columns, int rows, Crs system, Point corner, double width, double height) {
        return new Georeference(columns, rows, system, corner, new Point(width, 0), new Point(0, -height));
    }

    /** The column and row of a place, which are whole at the centres of the cells. */
    synchronized double[] cellOf(LatLon place) {
        double[] at = system.fromDegrees(place);
        double east = at[0] - corner.x();
        if (system.inDegrees()) {
            // Longitudes count on past the date line, in whichever direction the raster does.
            east -= 360 * Math.rint((east - columnStep.x() * columns / 2) / 360);
        }
        double north = at[1] - corner.y();
        double area = columnStep.x() * rowStep.y() - columnStep.y() * rowStep.x();
        return new double[] {
            (east * rowStep.y() - north * rowStep.x()) / area - 0.5,
            (north * columnStep.x() - east * columnStep.y()) / area - 0.5
        };
    }

    /** The cells that give the heights in a box of a local plane, and so many more on each side. */
    Window under(Projection plane, Envelope box, int more) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        for (int i = 0; i < 9; i++) {
            double[] cell = cellOf(plane.toDegrees(new Point(
                    box.getMinX() + i % 3 * box.getWidth() / 2,
                    box.getMinY() + Math.floorDiv(i, 3) * box.getHeight() / 2)));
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

    private static int clamp(double cell, int count) {
        return (int) Math.max(0, Math.min(count, cell));
    }
}
