package org.wsn.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wsn.dsl.geo.Projection;
import org.wsn.solver.model.Point;

/** What lies under a map's marks, and what says where on Earth that is. */
final class GroundPicture {
    /** So much of the paper lies over a background, which would otherwise drown the marks. */
    private static final double VEIL = 0.25;

    private GroundPicture() {}

    /** The background's images under a veil; none without an origin. */
    static List<Shape> images(Scene scene, Viewport view, Theme theme) {
        List<Shape> shapes = new ArrayList<>(scene.model()
                .origin()
                .map(origin -> scene.backdrop().draw(view, new Projection(origin)))
                .orElse(List.of()));
        double right = view.width();
        double bottom = view.height();
        if (!shapes.isEmpty()) {
            shapes.add(new Shape.Area(
                    List.of(0.0, 0.0, right, 0.0, right, bottom, 0.0, bottom),
                    List.of(),
                    theme.paper(),
                    Shape.NONE,
                    "",
                    theme.equals(Theme.DARK) ? 2 * VEIL : VEIL));
        }
        return shapes;
    }

    /** The field and the relief, for a map without images. */
    static List<Shape> plain(Scene scene, Viewport view, Theme theme) {
        Stream<Shape> box = scene.model().field().stream().map(field -> {
            Point corner = field.corners().get(3);
            double left = Math.max(-2, view.x(corner));
            double top = Math.max(-2, view.y(corner));
            double right = Math.min(view.width() + 2, view.x(corner) + field.width() * view.scale());
            double bottom = Math.min(view.height() + 2, view.y(corner) + field.height() * view.scale());
            return new Shape.Box(
                    left, top, Math.max(0, right - left), Math.max(0, bottom - top), theme.field(), theme.faint());
        });
        return Stream.concat(box, scene.relief().stream().map(relief -> relief.draw(view)))
                .toList();
    }

    /** The north arrow under the caption, and the background's attribution over the legend. */
    static List<Shape> marginalia(Scene scene, Viewport view, Theme theme, double top, double bottom) {
        if (scene.model().origin().isEmpty()) {
            return List.of();
        }
        double x = view.width() - 16;
        List<Shape> shapes = new ArrayList<>(List.of(
                new Shape.Line(x, top + 22, x, top + 36, theme.ink(), 1.5, false),
                new Shape.Arrow(x, top + 22, -Math.PI / 2, 6, theme.ink()),
                new Shape.Label(x, top + 8, "N", theme.ink(), 0.5, true)));
        String credit = scene.backdrop().credit();
        if (!credit.isEmpty()) {
            double width = Shape.Label.width(credit, false) + 8;
            shapes.add(new Shape.Box(view.width() - width, bottom - 16, width, 16, theme.paper(), Shape.NONE));
            shapes.add(new Shape.Label(view.width() - 4, bottom - 8, credit, theme.muted(), 1, false));
        }
        return shapes;
    }
}
