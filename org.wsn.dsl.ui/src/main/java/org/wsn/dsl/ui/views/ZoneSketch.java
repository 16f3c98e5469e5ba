package org.wsn.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.pictures.Picture;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Theme;
import org.wsn.pictures.Viewport;
import org.wsn.solver.model.Point;

/** A zone that is being drawn on the map, before it is in the text. */
final class ZoneSketch {
    private static final double GRIP = 8;
    private static final String HELP = "Click the corners. Enter or a double click ends the zone, and Esc drops it.";

    private final List<Point> corners = new ArrayList<>();
    private Point pointer;

    ZoneSketch(Point first) {
        corners.add(first);
        pointer = first;
    }

    List<Point> corners() {
        return List.copyOf(corners);
    }

    void add(Point corner) {
        if (!corners.contains(corner)) {
            corners.add(corner);
        }
    }

    void aim(Point place) {
        pointer = place;
    }

    /** Whether a pixel is on the first corner. */
    boolean closesAt(Viewport view, int x, int y) {
        return Math.hypot(view.x(corners.get(0)) - x, view.y(corners.get(0)) - y) < GRIP;
    }

    Picture over(Picture map, Viewport view, Theme theme) {
        List<Shape> shapes = new ArrayList<>(map.shapes());
        shapes.add(new Shape.Area(
                Stream.concat(corners.stream(), Stream.of(pointer))
                        .flatMap(corner -> Stream.of(view.x(corner), view.y(corner)))
                        .toList(),
                Shape.NONE,
                theme.accent(),
                ""));
        corners.forEach(corner ->
                shapes.add(new Shape.Disc(view.x(corner), view.y(corner), 3, theme.accent(), Shape.NONE, 0, "")));
        return withHelp(new Picture(map.width(), map.height(), map.background(), shapes), HELP, theme);
    }

    /** A map with a text in the place of its caption. */
    static Picture withHelp(Picture map, String help, Theme theme) {
        List<Shape> shapes = new ArrayList<>(map.shapes());
        List<String> lines = Shape.Label.wrap(help, map.width() - 16);
        shapes.add(new Shape.Box(0, 0, map.width(), 8 + 16 * Math.max(2, lines.size()), theme.paper(), Shape.NONE));
        IntStream.range(0, lines.size())
                .forEach(line ->
                        shapes.add(new Shape.Label(8, 12 + 16 * line, lines.get(line), theme.accent(), 0, false)));
        return new Picture(map.width(), map.height(), map.background(), shapes);
    }
}
