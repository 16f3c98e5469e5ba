package org.wsn.dsl.model;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wsn.solver.model.Point;

/** The rectangle in which the sensors should lie, in metres. */
public record Field(double west, double south, double east, double north) {
    /** The smallest field around some points. */
    public static Field around(Collection<Point> points) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Field(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    public double width() {
        return east - west;
    }

    public double height() {
        return north - south;
    }

    public List<Point> corners() {
        return List.of(new Point(west, south), new Point(east, south), new Point(east, north), new Point(west, north));
    }

    /** How far outside a point lies, seen from above; 0 inside. */
    public double distanceTo(Point point) {
        return Math.hypot(
                Math.max(0, Math.max(west - point.x(), point.x() - east)),
                Math.max(0, Math.max(south - point.y(), point.y() - north)));
    }
}
