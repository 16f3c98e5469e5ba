package org.wsn.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.model.Field;
import org.wsn.pictures.Shape.Box;
import org.wsn.pictures.Shape.Disc;
import org.wsn.pictures.Shape.Label;
import org.wsn.pictures.Shape.Line;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Site;
import org.wsn.solver.model.Stop;

/** Draws a scene. The workbench's map and the exported one are both this picture. */
public final class MapPicture {
    private static final int LINE = 16;

    /** Two lines are kept free for the caption, so that the map does not jump as it changes. */
    static final int CAPTION_ROOM = 8 + 2 * LINE;

    /** At most so many zones are labelled. Sensors are labelled only if each spot in view has so many pixels, and otherwise only the stops. */
    private static final int MOST_NAMED = 60;

    private static final int ROOM_FOR_A_NAME = 4000;

    private final Scene scene;
    private final Viewport view;
    private final Theme theme;
    private final Network network;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Shape> images;
    private final Labels labels;
    private final int[] visible;
    private final boolean named;
    private final double dot;

    /** The radius of each stop, in driving order. */
    private final Map<Integer, Double> stops = new LinkedHashMap<>();

    private MapPicture(Scene scene, Viewport view, Theme theme) {
        this.scene = scene;
        this.view = view;
        this.theme = theme;
        network = scene.model().network();
        images = GroundPicture.images(scene, view, theme);
        labels = new Labels(view.width(), view.height());
        visible = IntStream.range(0, network.size())
                .filter(j -> view.shows(scene.place(j)))
                .toArray();
        int most = view.width() * view.height() / ROOM_FOR_A_NAME;
        named = IntStream.of(visible)
                        .mapToObj(this::spot)
                        .distinct()
                        .limit(most + 1L)
                        .count()
                <= most;
        dot = Math.max(
                1.5,
                Math.min(5, 0.11 * Math.sqrt((double) view.width() * view.height() / Math.max(1, visible.length))));
        List<Stop> tour =
                scene.itinerary().map(itinerary -> itinerary.tour().stops()).orElse(List.of());
        double longest = tour.stream().mapToDouble(Stop::stay).max().orElse(0);
        // Where stops stand close together, their discs shrink so that they do not hide the tour.
        double spacing = scene.itinerary()
                .map(itinerary -> itinerary.audit().length() * view.scale() / (tour.size() + 1))
                .orElse(0.0);
        double largest = Math.max(dot + 1.5, Math.min(3 + 2 * dot, 0.3 * spacing));
        tour.forEach(stop -> stops.put(
                stop.place(), Math.max(dot + 0.5, largest * Math.sqrt(longest > 0 ? stop.stay() / longest : 0))));
    }

    /** Draws a map; with {@code tips}, each sensor carries its facts for the pointer to show. */
    public static Picture draw(Scene scene, Viewport view, Theme theme, boolean tips) {
        MapPicture map = new MapPicture(scene, view, theme);
        map.shapes.addAll(map.images.isEmpty() ? GroundPicture.plain(scene, view, theme) : map.images);
        map.shapes.addAll(TerrainPicture.zones(scene, view, theme, tips, !map.images.isEmpty()));
        map.links();
        map.blocked();
        map.shapes.addAll(TourPicture.draw(scene, view, theme, map.labels, map::radius));
        map.sites(tips);
        map.sensors(tips);
        map.marks();
        map.service();
        map.names();
        map.shapes.addAll(GroundPicture.marginalia(
                scene,
                view,
                theme,
                captionHeight(scene, view.width()),
                view.height() - Legend.height(scene, view.width())));
        map.caption();
        map.shapes.addAll(Legend.draw(scene, view, theme));
        return new Picture(view.width(), view.height(), theme.paper(), map.shapes);
    }

    private void blocked() {
        scene.overlay()
                .blocked()
                .forEach(pair -> line(scene.place(pair.from()), scene.place(pair.to()), theme.alarm(), 1, true));
    }

    /** The dead sensors, and what the last solve changed. */
    private void service() {
        for (Site dead : scene.model().dead()) {
            double x = view.x(dead.position());
            double y = view.y(dead.position());
            shapes.addAll(cross(x, y, dot, theme.muted()));
            labels.reserve(x - dot, y - dot, 2 * dot, 2 * dot);
        }
        scene.overlay()
                .changes()
                .ifPresent(changes -> Map.of(
                                ChangeMark.ADDED,
                                changes.added(),
                                ChangeMark.DROPPED,
                                changes.dropped(),
                                ChangeMark.REROUTED,
                                changes.rerouted())
                        .entrySet()
                        .stream()
                        .sorted(Map.Entry.comparingByKey())
                        .forEach(kind -> kind.getValue()
                                .forEach(place -> shapes.addAll(kind.getKey()
                                        .draw(view.x(place.position()), view.y(place.position()), theme)))));
    }

    private void links() {
        if (scene.routing().isPresent()) {
            routes(scene.routing().get());
            return;
        }
        if (scene.tree().isEmpty()) {
            scene.links()
                    .forEach(link -> line(
                            scene.place(link.from()),
                            scene.place(link.to()),
                            theme.lossy(
                                    scene.relief().isPresent()
                                            ? Theme.mix(theme.muted(), theme.paper(), 0.45)
                                            : theme.faint(),
                                    link.delivery()),
                            1,
                            false));
            return;
        }
        int colour = visible.length > 1000 ? Theme.mix(theme.accent(), theme.paper(), 0.5) : theme.accent();
        for (int j = 0; j < network.size(); j++) {
            if (j != scene.selected()) {
                int parent = scene.tree().get().parent(j);
                line(scene.place(j), scene.place(parent < 0 ? scene.selected() : parent), colour, 1, false);
            }
        }
    }

    /** Routes are as wide as the root of their load. An upload to the sink's own radio is dashed. */
    private void routes(Routing routing) {
        double most = Stream.concat(routing.routes().stream(), routing.uploads().stream())
                .mapToDouble(Flow::rate)
                .max()
                .orElse(0);
        ToDoubleFunction<Flow> width =
                flow -> 0.6 + 0.8 * dot * Math.sqrt(flow.rate() / Math.max(most, Double.MIN_NORMAL));
        int colour = Theme.mix(theme.accent(), theme.paper(), 0.35);
        Map<Scene.Link, Double> deliveries = scene.deliveries();
        routing.routes()
                .forEach(flow -> line(
                        scene.place(flow.from()),
                        scene.place(flow.to()),
                        theme.lossy(colour, deliveries.getOrDefault(Scene.Link.between(flow.from(), flow.to()), 1.0)),
                        width.applyAsDouble(flow),
                        false));
        routing.uploads().stream()
                .filter(flow -> flow.from() != flow.to())
                .forEach(flow -> line(
                        scene.place(flow.from()), scene.place(flow.to()), colour, width.applyAsDouble(flow), true));
    }

    private void line(Point from, Point to, int colour, double width, boolean dashed) {
        view.line(from, to, colour, width, dashed).ifPresent(shapes::add);
    }

    private double radius(int sensor) {
        return sensor == Scene.BASE ? 6 : stops.getOrDefault(sensor, dot);
    }

    /** Sites, and the free stops. */
    private void sites(boolean tips) {
        int free = scene.itinerary()
                .map(itinerary -> itinerary.tour().points().size())
                .orElse(0);
        for (int place = network.size(); place < network.places() + free; place++) {
            double x = view.x(scene.place(place));
            double y = view.y(scene.place(place));
            if (stops.containsKey(place)) {
                shapes.add(new Disc(x, y, radius(place), theme.paper(), theme.ink(), 1.5, ""));
            }
            if (place < network.places()) {
                shapes.add(TerrainPicture.diamond(
                        x, y, dot + 1, theme, tips ? network.place(place).name() : ""));
            }
            labels.reserve(x - radius(place), y - radius(place), 2 * radius(place), 2 * radius(place));
        }
    }

    private void sensors(boolean tips) {
        Stream<Integer> others = Arrays.stream(visible).boxed().filter(j -> !stops.containsKey(j));
        Stream<Integer> largestFirst = stops.keySet().stream()
                .filter(j -> j < network.size() && view.shows(scene.place(j)))
                .sorted(Comparator.comparingDouble(j -> -radius(j)));
        Stream.concat(others, largestFirst).forEach(j -> {
            double x = view.x(scene.place(j));
            double y = view.y(scene.place(j));
            double radius = radius(j);
            int fill = scene.itinerary()
                    .map(itinerary -> Theme.battery(itinerary.share(j)))
                    .orElse(theme.accent());
            boolean stop = stops.containsKey(j);
            int outline = stop ? theme.ink() : visible.length > 1000 ? Shape.NONE : theme.muted();
            String tip = tips
                    ? network.sensor(j).name()
                            + scene.itinerary()
                                    .map(itinerary -> ": " + Hovers.use(itinerary, j))
                                    .orElse("")
                    : "";
            shapes.add(
                    network.sensor(j).stoppable()
                            ? new Disc(x, y, radius, fill, outline, stop ? 1.5 : 0.7, tip)
                            : new Box(x - dot, y - dot, 2 * dot, 2 * dot, fill, outline));
            if (stop || named) {
                labels.reserve(x - radius, y - radius, 2 * radius, 2 * radius);
            }
        });
    }

    private void marks() {
        scene.routing().stream()
                .flatMap(routing -> routing.uploads().stream())
                .map(Flow::from)
                .distinct()
                .forEach(j -> shapes.add(new Disc(
                        view.x(scene.place(j)),
                        view.y(scene.place(j)),
                        0.4 * dot,
                        theme.ink(),
                        theme.paper(),
                        0.7,
                        "")));
        for (int j : scene.itinerary()
                .map(itinerary -> itinerary.audit().firstToDie())
                .orElse(List.of())) {
            ring(j, 2.5, theme.alarm());
        }
        for (int j : new TreeSet<>(scene.model().unserved())) {
            shapes.addAll(cross(view.x(scene.place(j)), view.y(scene.place(j)), dot + 3, theme.alarm()));
        }
        double x = view.x(network.base());
        double y = view.y(network.base());
        shapes.add(new Box(x - 6, y - 6, 12, 12, theme.ink(), theme.paper()));
        labels.reserve(x - 6, y - 6, 12, 12);
        if (scene.selected() != Scene.NOTHING && !Scene.isZone(scene.selected())) {
            ring(scene.selected(), 6, theme.accent());
        }
    }

    private void ring(int sensor, double margin, int colour) {
        shapes.add(new Disc(
                view.x(scene.place(sensor)),
                view.y(scene.place(sensor)),
                radius(sensor) + margin,
                Shape.NONE,
                colour,
                Math.min(2, dot / 2),
                ""));
    }

    static List<Shape> cross(double x, double y, double arm, int colour) {
        return List.of(
                new Line(x - arm, y - arm, x + arm, y + arm, colour, 2, false),
                new Line(x - arm, y + arm, x + arm, y - arm, colour, 2, false));
    }

    /** The pixel of a sensor. Those on one mast share it, and get one name. */
    private List<Long> spot(int sensor) {
        return List.of(Math.round(view.x(scene.place(sensor))), Math.round(view.y(scene.place(sensor))));
    }

    private void names() {
        labels.reserve(0, 0, view.width(), captionHeight(scene, view.width()));
        labels.reserve(0, view.height() - Legend.height(scene, view.width()), view.width(), view.height());
        int number = 0;
        for (int j : stops.keySet()) {
            number++;
            if (scene.overlay()
                            .shows(scene.itinerary()
                                    .orElseThrow()
                                    .tour()
                                    .stops()
                                    .get(number - 1)
                                    .sortie())
                    && !(named && j < network.places() && name(j, number + " " + shortName(j), theme.ink(), true))) {
                name(j, Integer.toString(number), theme.ink(), true);
            }
        }
        if (!scene.overlay().legend()) {
            labels.place(view.x(network.base()), view.y(network.base()), dot + 2, "base", theme.ink(), false)
                    .ifPresent(shapes::add);
        }
        Set<List<Long>> spots = new HashSet<>();
        for (int j : visible) {
            if (!stops.containsKey(j) && (j == scene.selected() || (named && spots.add(spot(j))))) {
                name(j, shortName(j), theme.muted(), false);
            }
        }
        IntStream.range(network.size(), network.places())
                .filter(place -> named && !stops.containsKey(place))
                .forEach(place -> name(place, shortName(place), theme.muted(), false));
        scene.model().dead().stream()
                .filter(dead -> named)
                .forEach(dead -> labels.place(
                                view.x(dead.position()),
                                view.y(dead.position()),
                                dot,
                                shortened(dead.name()),
                                theme.muted(),
                                false)
                        .ifPresent(shapes::add));
        scene.model().zones().stream()
                .filter(zone -> !zone.corners().isEmpty())
                .limit(MOST_NAMED)
                .forEach(zone -> {
                    Field box = Field.around(zone.corners());
                    // The middle of a boundary is where everything else is, and may be in a hole.
                    Point middle = zone.holes().isEmpty()
                                    && !zone.isAmong(scene.terrain().within())
                            ? new Point(box.west() + box.width() / 2, box.south() + box.height() / 2)
                            : Collections.max(zone.corners(), Comparator.comparingDouble(Point::y));
                    DoubleStream.of(6, -12, 24)
                            .mapToObj(down -> labels.place(
                                    view.x(middle),
                                    view.y(middle) + down,
                                    -6,
                                    shortened(zone.name()),
                                    theme.muted(),
                                    false))
                            .flatMap(Optional::stream)
                            .findFirst()
                            .ifPresent(shapes::add);
                });
    }

    private String shortName(int place) {
        return shortened(network.place(place).name());
    }

    private static String shortened(String name) {
        return name.length() > 16 ? name.substring(0, 7) + "…" + name.substring(name.length() - 7) : name;
    }

    private boolean name(int sensor, String text, int colour, boolean bold) {
        Optional<Label> placed = view.shows(scene.place(sensor))
                ? labels.place(
                        view.x(scene.place(sensor)), view.y(scene.place(sensor)), radius(sensor), text, colour, bold)
                : Optional.empty();
        placed.ifPresent(label -> {
            if (!named || bold || !images.isEmpty()) {
                double width = Label.width(text, bold) + 2;
                shapes.add(new Box(label.x() - width / 2, label.y() - 6, width, 12, theme.paper(), Shape.NONE));
            }
            shapes.add(label);
        });
        return placed.isPresent();
    }

    private void caption() {
        List<String> lines = Label.wrap(scene.caption(), view.width() - 16);
        shapes.add(new Box(0, 0, view.width(), captionHeight(scene, view.width()), theme.paper(), Shape.NONE));
        for (int i = 0; i < lines.size(); i++) {
            shapes.add(new Label(8, 4 + LINE * (i + 0.5), lines.get(i), theme.ink(), 0, false));
        }
    }

    private static double captionHeight(Scene scene, int width) {
        return 8 + LINE * Label.wrap(scene.caption(), width - 16).size();
    }
}
