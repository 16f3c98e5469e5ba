package org.wsn.pictures;

import java.util.Optional;
import org.wsn.dsl.model.Field;
import org.wsn.solver.model.Point;

/**
 * Which part of the ground a map shows, north up.
 *
 * @param centre the place in the middle
 * @param scale pixels per metre
 */
public record Viewport(int width, int height, Point centre, double scale) {
    private static final double SMALLEST = 1e-6;
    private static final double LARGEST = 1e4;

    /** Shows a whole field, keeping margins in pixels free at the top, the bottom and the sides. */
    static Viewport fit(Field field, int width, int height, double top, double bottom, double side) {
        double extent = Math.max(1e-3, Math.max(field.width(), field.height()));
        double scale = Math.min(
                Math.max(20, width - 2 * side) / Math.max(field.width(), extent / 100),
                Math.max(20, height - top - bottom) / Math.max(field.height(), extent / 100));
        scale = field.width() + field.height() == 0 ? 5 : scale;
        Point middle = new Point(
                field.west() + field.width() / 2, field.south() + field.height() / 2 + (top - bottom) / 2 / scale);
        return new Viewport(width, height, middle, scale);
    }

    public double x(Point place) {
        return width / 2.0 + (place.x() - centre.x()) * scale;
    }

    public double y(Point place) {
        return height / 2.0 - (place.y() - centre.y()) * scale;
    }

    /** The place under a pixel, with no more decimals than a pixel can tell apart. */
    public Point place(double x, double y) {
        double step = Math.pow(10, Math.max(0, Math.ceil(Math.log10(scale))));
        Point exact = exactly(x, y);
        return new Point(Math.rint(exact.x() * step) / step, Math.rint(exact.y() * step) / step);
    }

    /** Zooms, keeping the place under a pixel where it is. */
    public Viewport zoom(double factor, double x, double y) {
        double zoomed = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
        return new Viewport(width, height, exactly(x, y), zoomed).pan(x - width / 2.0, y - height / 2.0);
    }

    /** Moves the ground by some pixels. */
    public Viewport pan(double right, double down) {
        return new Viewport(width, height, exactly(width / 2.0 - right, height / 2.0 - down), scale);
    }

    public Viewport resize(int newWidth, int newHeight) {
        return new Viewport(newWidth, newHeight, centre, scale);
    }

    /** Whether a place is in view. */
    public boolean shows(Point place) {
        return x(place) >= 0 && x(place) <= width && y(place) >= 0 && y(place) <= height;
    }

    /** The line between two places, unless it lies wholly to one side of the view. */
    Optional<Shape> line(Point from, Point to, int colour, double thickness, boolean dashed) {
        boolean seen = Math.max(x(from), x(to)) >= 0
                && Math.min(x(from), x(to)) <= width
                && Math.max(y(from), y(to)) >= 0
                && Math.min(y(from), y(to)) <= height;
        return seen
                ? Optional.of(new Shape.Line(x(from), y(from), x(to), y(to), colour, thickness, dashed))
                : Optional.empty();
    }

    private Point exactly(double x, double y) {
        return new Point(centre.x() + (x - width / 2.0) / scale, centre.y() - (y - height / 2.0) / scale);
    }
}
