package org.wsn.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.graph.RadioPath;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/** A link, a blocked pair or a handover of a map, and the ground under it. */
public record RadioHop(String title, Point from, Point to) {
    private static final double GRIP = 5;
    private static final int HEIGHT = 190;

    /** The one whose line passes nearest to a pixel, if it is near enough to be meant and the network has a raster. */
    public static Optional<RadioHop> at(Scene scene, Viewport view, double x, double y) {
        Network network = scene.model().network();
        Stream<Scene.Link> links = Stream.concat(
                scene.overlay().blocked().stream(),
                scene.routing()
                        .map(routing ->
                                routing.routes().stream().map(flow -> Scene.Link.between(flow.from(), flow.to())))
                        .orElse(scene.links().stream()));
        Stream<RadioHop> handovers = scene.itinerary().stream()
                .flatMap(tour -> scene.routing().stream()
                        .flatMap(routing -> routing.uploads().stream())
                        .map(upload -> new RadioHop(
                                network.sensor(upload.from()).name() + " to the sink at stop "
                                        + (scene.turnOf(upload.to()) + 1),
                                scene.place(upload.from()),
                                tour.problem().antenna(scene.place(upload.to())))));
        return Stream.concat(
                        handovers,
                        links.map(link -> new RadioHop(
                                network.sensor(link.from()).name() + " to "
                                        + network.sensor(link.to()).name(),
                                scene.place(link.from()),
                                scene.place(link.to()))))
                .filter(hop -> network.ground().isMeasured() && hop.pixelsFrom(view, x, y) < GRIP)
                .min(Comparator.comparingDouble(hop -> hop.pixelsFrom(view, x, y)));
    }

    private double pixelsFrom(Viewport view, double x, double y) {
        double dx = view.x(to) - view.x(from);
        double dy = view.y(to) - view.y(from);
        double share = Math.max(
                0,
                Math.min(1, ((x - view.x(from)) * dx + (y - view.y(from)) * dy) / Math.max(1e-9, dx * dx + dy * dy)));
        return Math.hypot(view.x(from) + share * dx - x, view.y(from) + share * dy - y);
    }

    /** A map with this hop drawn strongly, and its profile over the half that it is not in. */
    public Picture over(Picture map, Scene scene, Viewport view, Theme theme) {
        List<Shape> shapes = new ArrayList<>(map.shapes());
        view.line(from, to, theme.ink(), 4, false).ifPresent(shapes::add);
        double top = view.y(from) + view.y(to) > map.height()
                ? MapPicture.CAPTION_ROOM
                : map.height() - Legend.height(scene, map.width()) - HEIGHT;
        shapes.add(new Shape.Box(4, top, map.width() - 8, HEIGHT, theme.paper(), theme.muted()));
        profile(scene.model().network()).draw(shapes, new Point(4, top), map.width() - 8, HEIGHT, theme);
        return new Picture(map.width(), map.height(), map.background(), shapes);
    }

    /** The ground, the line of sight and the lower edge of the first Fresnel zone, under the margin in decibels. */
    private Chart profile(Network network) {
        RadioPath path = new Reach(network).path(from, to);
        Function<IntToDoubleFunction, List<Point>> line = height -> IntStream.rangeClosed(0, RadioPath.STEPS)
                .filter(step -> Double.isFinite(height.applyAsDouble(step)))
                .mapToObj(step -> new Point(path.length() * step / RadioPath.STEPS, height.applyAsDouble(step)))
                .toList();
        String margin = Double.isInfinite(path.margin())
                ? "the ground is not known"
                : path.isOpen()
                        ? Figures.decimals(Math.max(0, path.margin()), 1) + " dB to spare"
                        : "blocked by " + Figures.decimals(-path.margin(), 1) + " dB";
        return new Chart(
                "distance and height (m)",
                title + ": " + margin,
                List.of(
                        new Chart.Series(
                                "line of sight",
                                Chart.Style.PLAIN,
                                line.apply(path::sight),
                                Optional.of(theme -> path.isOpen() ? theme.accent() : theme.alarm())),
                        new Chart.Series(
                                "Fresnel zone",
                                Chart.Style.DASHED,
                                line.apply(step -> path.sight(step) - path.fresnel(step)),
                                Optional.of(theme -> Theme.mix(theme.accent(), theme.paper(), 0.5))),
                        new Chart.Series(
                                "ground", Chart.Style.FILLED, line.apply(path::ground), Optional.of(Theme::muted))),
                false,
                List.of());
    }
}
