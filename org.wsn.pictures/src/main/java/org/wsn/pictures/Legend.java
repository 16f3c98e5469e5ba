package org.wsn.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.units.Figures;
import org.wsn.pictures.Shape.Arrow;
import org.wsn.pictures.Shape.Box;
import org.wsn.pictures.Shape.Disc;
import org.wsn.pictures.Shape.Label;
import org.wsn.pictures.Shape.Line;
import org.wsn.solver.model.Routing;

/** The band under a map: the scale bar and what the marks mean, wrapped to its width. */
final class Legend {
    private static final int ROW = 19;
    private static final int MARGIN = 8;
    private static final int BAR = 60;
    private static final int MOST_SORTIES = 6;

    private final List<Shape> shapes = new ArrayList<>();
    private final Theme theme;
    private final int width;
    private double left = MARGIN;
    private double x;
    private double y;

    private Legend(Scene scene, Theme theme, int width, double top, double scale) {
        this.theme = theme;
        this.width = width;
        y = top + 3 + ROW / 2.0;
        double decade = Math.pow(10, Math.floor(Math.log10(BAR / scale)));
        double metres = decade * (5 * decade * scale <= BAR ? 5 : 2 * decade * scale <= BAR ? 2 : 1);
        double bar = metres * scale;
        shapes.add(new Line(left, y + 3, left + bar, y + 3, theme.ink(), 1.5, false));
        DoubleStream.of(left, left + bar)
                .forEach(end -> shapes.add(new Line(end, y - 3, end, y + 4, theme.ink(), 1, false)));
        shapes.add(new Label(left + bar + 5, y, Figures.metres(metres), theme.ink(), 0, false));
        left += BAR + 48;
        scene.overlay()
                .changes()
                .ifPresent(any -> Stream.of(ChangeMark.values()).forEach(mark -> {
                    entry(mark.title, 16);
                    shapes.addAll(mark.draw(x + 8, y, theme));
                }));
        if (!scene.overlay().blocked().isEmpty()) {
            entry("blocked by the ground", 22);
            shapes.add(new Line(x, y, x + 22, y, theme.alarm(), 1, true));
        }
        if (scene.overlay().legend()) {
            addAll(scene);
        }
    }

    private void addAll(Scene scene) {
        entry("base", 10);
        shapes.add(new Box(x, y - 5, 10, 10, theme.ink(), Shape.NONE));
        if (scene.routing().isPresent()) {
            addRoutes(scene.routing().get());
        } else {
            entry(scene.allLinks() ? "link" : "shortest links", 16);
            shapes.add(new Line(x, y, x + 16, y, theme.faint(), 2, false));
        }
        if (!scene.model().network().links().isEmpty()) {
            entry("100 to 50% delivered", 24);
            int perfect = scene.routing().isPresent() ? Theme.mix(theme.accent(), theme.paper(), 0.35) : theme.faint();
            for (int step = 0; step < 8; step++) {
                shapes.add(new Box(x + 3 * step, y - 1, 3, 3, theme.lossy(perfect, 1 - step / 14.0), Shape.NONE));
            }
        }
        scene.itinerary().ifPresent(tour -> addTour(tour.tour().trips().size(), scene.overlay()));
        if (scene.second().isPresent()) {
            entry("second tour", 20);
            shapes.add(new Line(x, y, x + 20, y, TourPicture.SECOND, 3, true));
        }
        addTerrain(scene);
        if (!scene.model().dead().isEmpty()) {
            entry("dead", 10);
            shapes.addAll(MapPicture.cross(x + 5, y, 4, theme.muted()));
        }
        if (!scene.model().unserved().isEmpty()) {
            entry("cut off", 12);
            shapes.addAll(MapPicture.cross(x + 6, y, 5, theme.alarm()));
        }
        if (scene.model().network().sensors().stream().anyMatch(sensor -> !sensor.stoppable())) {
            entry("noStop", 9);
            shapes.add(new Box(x, y - 4, 8, 8, theme.paper(), theme.muted()));
        }
    }

    private void addTerrain(Scene scene) {
        if (!scene.model().network().sites().isEmpty()) {
            entry("site", 10);
            shapes.add(TerrainPicture.diamond(x + 5, y, 5, theme, ""));
        }
        for (TerrainPicture.Use use : TerrainPicture.Use.values()) {
            if (scene.model().zones().stream().anyMatch(zone -> TerrainPicture.Use.of(scene, zone) == use)) {
                entry(use.title, 14);
                shapes.add(new Box(
                        x,
                        y - 5,
                        14,
                        10,
                        use.fill(scene, theme) == Shape.NONE ? theme.paper() : use.fill(scene, theme),
                        use.edge(theme)));
            }
        }
        scene.relief()
                .filter(shown ->
                        scene.model().origin().isEmpty() || scene.backdrop().equals(Backdrop.NONE))
                .ifPresent(relief -> {
                    entry(
                            "ground, " + Figures.decimals(relief.lowest(), 0) + " to "
                                    + Figures.decimals(relief.highest(), 0) + " m",
                            24);
                    for (int step = 0; step < 8; step++) {
                        shapes.add(new Box(
                                x + 3 * step,
                                y - 5,
                                3,
                                10,
                                Theme.mix(Theme.mix(Relief.LOW, Relief.HIGH, step / 7.0), theme.paper(), 0.5),
                                Shape.NONE));
                    }
                });
    }

    private void addRoutes(Routing routing) {
        int colour = Theme.mix(theme.accent(), theme.paper(), 0.35);
        entry("route, by load", 16);
        shapes.add(new Line(x, y, x + 16, y, colour, 3, false));
        if (routing.uploads().stream().anyMatch(upload -> upload.from() != upload.to())) {
            entry("upload", 22);
            shapes.add(new Line(x, y, x + 22, y, colour, 2, true));
        }
        entry("collector", 6);
        shapes.add(new Disc(x + 3, y, 2, theme.ink(), theme.paper(), 0.7, ""));
    }

    private void addTour(int trips, Overlay overlay) {
        IntStream.rangeClosed(1, trips)
                .filter(overlay::shows)
                .limit(MOST_SORTIES)
                .forEach(sortie -> {
                    int colour = trips > 1 ? theme.sortie(sortie) : theme.ink();
                    entry(trips > 1 ? "sortie " + sortie : "tour", 20);
                    shapes.add(new Line(x, y, x + 20, y, colour, 2, false));
                    shapes.add(new Arrow(x + 10, y, 0, 5, colour));
                });
        entry("stop, area = stay", 13);
        shapes.add(new Disc(x + 6, y, 6, theme.paper(), theme.ink(), 1.5, ""));
        entry("dies first", 13);
        shapes.add(new Disc(x + 6, y, 6, Shape.NONE, theme.alarm(), 2, ""));
        entry("100% of battery used", 62);
        shapes.add(new Label(x, y, "0", theme.muted(), 0, false));
        for (int step = 0; step < 25; step++) {
            shapes.add(new Box(x + 11 + 2 * step, y - 5, 3, 10, Theme.battery(step / 24.0), Shape.NONE));
        }
    }

    /** Writes a text, and leaves {@code x} at the room for its symbol. */
    private void entry(String text, double symbol) {
        double needed = symbol + 5 + Label.width(text, false);
        if (left + needed > width - MARGIN && left > MARGIN) {
            left = MARGIN;
            y += ROW;
        }
        x = left;
        shapes.add(new Label(x + symbol + 5, y, text, theme.muted(), 0, false));
        left += needed + 12;
    }

    static double height(Scene scene, int width) {
        return new Legend(scene, Theme.LIGHT, width, 0, 1).y + ROW / 2.0 + 3;
    }

    static List<Shape> draw(Scene scene, Viewport view, Theme theme) {
        double height = height(scene, view.width());
        List<Shape> band = new ArrayList<>(
                List.of(new Box(0, view.height() - height, view.width(), height, theme.paper(), Shape.NONE)));
        band.addAll(new Legend(scene, theme, view.width(), view.height() - height, view.scale()).shapes);
        return band;
    }
}
