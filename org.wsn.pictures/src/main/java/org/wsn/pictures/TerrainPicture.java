package org.wsn.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Region;
import org.wsn.solver.model.Point;

/** The zones and sites of a map. */
final class TerrainPicture {
    private static final int MOST_HANDLES = 200;

    private TerrainPicture() {}

    /** What a zone is to the mission shown. */
    enum Use {
        AVOIDED("avoided zone"),
        BOUNDARY("boundary"),
        NONE("zone");

        final String title;

        Use(String title) {
            this.title = title;
        }

        static Use of(Scene scene, Region zone) {
            return zone.isAmong(scene.terrain().avoid())
                    ? AVOIDED
                    : zone.isAmong(scene.terrain().within()) ? BOUNDARY : NONE;
        }

        /** A boundary is not tinted over a relief, which would be hidden. */
        int fill(Scene scene, Theme theme) {
            return this == AVOIDED
                    ? Theme.mix(theme.alarm(), theme.paper(), 0.84)
                    : this == BOUNDARY && scene.relief().isEmpty()
                            ? Theme.mix(theme.accent(), theme.paper(), 0.9)
                            : Shape.NONE;
        }

        int edge(Theme theme) {
            return this == AVOIDED
                    ? Theme.mix(theme.alarm(), theme.paper(), 0.35)
                    : this == BOUNDARY ? theme.accent() : theme.muted();
        }
    }

    /** A picture with tips is exported, and needs no handles to drag. */
    static List<Shape> zones(Scene scene, Viewport view, Theme theme, boolean tips, boolean overImages) {
        List<Shape> shapes = new ArrayList<>();
        for (Region zone : scene.model().zones().stream()
                .sorted(Comparator.comparing(each -> Use.of(scene, each) != Use.BOUNDARY))
                .toList()) {
            Use use = Use.of(scene, zone);
            List<List<Double>> holes =
                    zone.holes().stream().map(hole -> pixels(hole, view)).toList();
            shapes.add(
                    overImages
                            ? new Shape.Area(
                                    pixels(zone.corners(), view),
                                    holes,
                                    use == Use.AVOIDED ? theme.alarm() : Shape.NONE,
                                    use == Use.NONE ? theme.ink() : use.edge(theme),
                                    tips ? zone.name() : "",
                                    0.25)
                            : new Shape.Area(
                                    pixels(zone.corners(), view),
                                    holes,
                                    use.fill(scene, theme),
                                    use.edge(theme),
                                    tips ? zone.name() : ""));
            if (Scene.isZone(scene.selected()) && zone.equals(scene.zoneOf(scene.selected()))) {
                List<Point> ring = zone.corners();
                IntStream.range(0, ring.size())
                        .forEach(i -> shapes.add(new Shape.Line(
                                view.x(ring.get(i)),
                                view.y(ring.get(i)),
                                view.x(ring.get((i + 1) % ring.size())),
                                view.y(ring.get((i + 1) % ring.size())),
                                theme.accent(),
                                3,
                                false)));
            }
            List<Point> seen = zone.rings().stream()
                    .flatMap(List::stream)
                    .filter(view::shows)
                    .toList();
            if (!tips && seen.size() <= MOST_HANDLES) {
                seen.forEach(corner -> shapes.add(
                        new Shape.Box(view.x(corner) - 2, view.y(corner) - 2, 4, 4, use.edge(theme), Shape.NONE)));
            }
        }
        if (scene.terrain().clearance() > 0) {
            scene.terrain()
                    .outlines()
                    .forEach(ring -> shapes.add(new Shape.Area(
                            pixels(ring, view), Shape.NONE, Theme.mix(theme.alarm(), theme.paper(), 0.7), "")));
        }
        return shapes;
    }

    private static List<Double> pixels(List<Point> corners, Viewport view) {
        return corners.stream()
                .flatMap(corner -> Stream.of(view.x(corner), view.y(corner)))
                .toList();
    }

    /** The mark of a site. */
    static Shape diamond(double x, double y, double radius, Theme theme, String tip) {
        return new Shape.Area(
                List.of(x - radius, y, x, y - radius, x + radius, y, x, y + radius), theme.paper(), theme.ink(), tip);
    }
}
