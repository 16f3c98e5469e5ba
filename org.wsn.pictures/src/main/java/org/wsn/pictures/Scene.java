package org.wsn.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.model.Snippets;
import org.wsn.solver.check.ForwardingTree;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Site;
import org.wsn.solver.model.Terrain;

/**
 * What a map shows. Building one takes time on a large network; drawing it does not.
 *
 * @param links pairs of sensors
 * @param allLinks false where there are too many to see, and only each sensor's shortest are kept
 * @param caption the line above the map
 * @param selected a place's index, {@link #BASE}, {@link #NOTHING}, a {@link #corner} or a {@link #zone}
 * @param terrain that of the mission shown
 * @param tree the forwarding tree of the selected sensor
 * @param relief the ground, unless it is level
 * @param second another mission's tour, which is drawn dashed
 */
public record Scene(
        Model model,
        List<Link> links,
        boolean allLinks,
        Optional<Itinerary> itinerary,
        String caption,
        int selected,
        Optional<ForwardingTree> tree,
        Terrain terrain,
        Optional<Relief> relief,
        Optional<Itinerary> second,
        Backdrop backdrop,
        Overlay overlay) {
    /** Stands for the base where a sensor's index is expected. */
    public static final int BASE = -1;

    /** Stands for empty ground. */
    public static final int NOTHING = -2;

    private static final int MOST_LINKS = 1500;
    private static final double GRIP = 10;

    /** A radio link, and the share that it delivers in its worse direction. */
    public record Link(int from, int to, double delivery) {
        /** A perfect one, with its ends in rising order. */
        static Link between(int one, int other) {
            return new Link(Math.min(one, other), Math.max(one, other), 1);
        }
    }

    /** The bare network. */
    public static Scene of(Model model) {
        Network network = model.network();
        List<Link> links = network.links().isEmpty()
                ? inRange(network)
                : network.links().all().stream()
                        .filter(network.links()::isUsable)
                        .map(link -> new Link(link.from(), link.to(), Math.min(link.delivery(), link.back())))
                        .toList();
        boolean all = links.size() <= MOST_LINKS;
        return new Scene(
                model,
                all ? links : network.links().isEmpty() ? shortest(network) : shortestOf(links, network),
                all,
                Optional.empty(),
                "",
                NOTHING,
                Optional.empty(),
                Terrain.OPEN,
                Relief.of(network.ground(), Field.around(outline(model).toList())),
                Optional.empty(),
                Backdrop.NONE,
                Overlay.PLAIN);
    }

    /** It ends once there are too many. */
    private static List<Link> inRange(Network network) {
        Reach reach = new Reach(network);
        Set<Link> links = new LinkedHashSet<>();
        for (int j = 0; j < network.size() && links.size() <= MOST_LINKS; j++) {
            for (int other : reach.neighbours(j)) {
                links.add(Link.between(j, other));
            }
        }
        return List.copyOf(links);
    }

    /** Those of the measured links that are among the four shortest of one of their ends. */
    private static List<Link> shortestOf(List<Link> links, Network network) {
        int[] seen = new int[network.size()];
        List<Link> kept = new ArrayList<>();
        for (Link link : links.stream()
                .sorted(Comparator.comparingDouble(each -> network.sensor(each.from())
                        .position()
                        .distanceTo(network.sensor(each.to()).position())))
                .toList()) {
            if (Math.min(++seen[link.from()], ++seen[link.to()]) <= 4) {
                kept.add(link);
            }
        }
        return kept;
    }

    /** The points that a map of a model must show. */
    private static Stream<Point> outline(Model model) {
        Network network = model.network();
        return Stream.of(
                        Stream.of(network.base()),
                        IntStream.range(0, network.places())
                                .mapToObj(place -> network.place(place).position()),
                        model.dead().stream().map(Site::position),
                        model.zones().stream().flatMap(zone -> zone.corners().stream()),
                        model.field().stream().flatMap(field -> field.corners().stream()))
                .flatMap(some -> some);
    }

    private static List<Link> shortest(Network network) {
        List<Point> places = network.sensors().stream().map(Sensor::position).toList();
        Field box = Field.around(places);
        double spacing = Math.sqrt(box.width() * box.height() / places.size());
        Grid grid = new Grid(
                places,
                spacing > 0
                        ? Math.min(network.radio().range(), 3 * spacing)
                        : network.radio().range());
        Reach reach = new Reach(network);
        Set<Link> links = new LinkedHashSet<>();
        for (int j = 0; j < places.size(); j++) {
            int from = j;
            Arrays.stream(grid.neighbours(j))
                    .limit(200)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> places.get(from).distanceTo(places.get(other))))
                    .filter(other -> reach.reaches(other, places.get(from)))
                    .limit(places.size() > 1000 ? 2 : 4)
                    .forEach(other -> links.add(Link.between(from, other)));
        }
        return List.copyOf(links);
    }

    public Scene with(Optional<Itinerary> tour, String text) {
        return new Scene(
                model,
                links,
                allLinks,
                tour,
                text,
                selected,
                tree,
                tour.map(shown -> shown.problem().mission().terrain()).orElse(terrain),
                relief,
                second,
                backdrop,
                overlay);
    }

    /** The same for a mission that may have no tour yet. */
    public Scene in(Terrain ground) {
        return new Scene(
                model, links, allLinks, itinerary, caption, selected, tree, ground, relief, second, backdrop, overlay);
    }

    /** The same with a second tour or none, over a backdrop. */
    public Scene beside(Optional<Itinerary> other, Backdrop under) {
        return new Scene(
                model, links, allLinks, itinerary, caption, selected, tree, terrain, relief, other, under, overlay);
    }

    /** The same with what is shown on request. */
    public Scene with(Overlay shown) {
        return new Scene(
                model, links, allLinks, itinerary, caption, selected, tree, terrain, relief, second, backdrop, shown);
    }

    /** Turns the number of a corner, counted through all zones, into what stands for it among the places, and back. */
    public static int corner(int number) {
        return NOTHING - 1 - number;
    }

    public static boolean isCorner(int spot) {
        return spot < NOTHING && !isZone(spot);
    }

    /** Turns the number of a zone into what stands for it among the places, and back. */
    public static int zone(int number) {
        return number ^ Integer.MIN_VALUE;
    }

    public static boolean isZone(int spot) {
        return spot < Integer.MIN_VALUE / 2;
    }

    /** The zone under a point, or of several the one with the smallest outline; else {@link #NOTHING}. */
    public int zoneAt(Point point) {
        return IntStream.range(0, model.zones().size())
                .filter(i -> model.zones().get(i).contains(point))
                .boxed()
                .min(Comparator.comparingDouble(i -> {
                    Field box = Field.around(model.zones().get(i).corners());
                    return box.width() * box.height();
                }))
                .map(Scene::zone)
                .orElse(NOTHING);
    }

    /** A spot's turn in the tour, from 0; -1 if it is no stop. */
    public int turnOf(int spot) {
        return itinerary.map(shown -> shown.tour().places().indexOf(spot)).orElse(-1);
    }

    private int places() {
        return model.network().places()
                + itinerary.map(shown -> shown.tour().points().size()).orElse(0);
    }

    /** The zone that a spot stands for, or is a corner of. */
    public Region zoneOf(int spot) {
        return isZone(spot) ? model.zones().get(zone(spot)) : locate(spot).zone;
    }

    /** The middle of the edge that starts at a corner. */
    public Point after(int corner) {
        Corner found = locate(corner);
        Point next = found.ring.get((found.number + 1) % found.ring.size());
        return new Point((place(corner).x() + next.x()) / 2, (place(corner).y() + next.y()) / 2);
    }

    private record Corner(Region zone, List<Point> ring, int number) {}

    private Corner locate(int corner) {
        int number = corner(corner);
        for (Region zone : model.zones()) {
            for (List<Point> ring : zone.rings()) {
                if (number < ring.size()) {
                    return new Corner(zone, ring, number);
                }
                number -= ring.size();
            }
        }
        throw new IllegalArgumentException("There is no corner " + corner(corner));
    }

    private List<Point> corners() {
        return model.zones().stream()
                .flatMap(zone -> zone.rings().stream())
                .flatMap(List::stream)
                .toList();
    }

    /** Selects a spot, and builds its tree if the sink could stop there. */
    public Scene select(int spot) {
        return new Scene(
                model,
                links,
                allLinks,
                itinerary,
                caption,
                spot,
                treeAt(spot),
                terrain,
                relief,
                second,
                backdrop,
                overlay);
    }

    private Optional<ForwardingTree> treeAt(int spot) {
        Network network = model.network();
        boolean rooted = spot >= 0
                && spot < network.places()
                && model.cutOff().isEmpty()
                && network.sensors().stream().allMatch(Sensor::relays)
                && (spot >= network.size() || network.sensor(spot).stoppable());
        try {
            return rooted ? Optional.of(new ForwardingTree(network, spot, terrain.height())) : Optional.empty();
        } catch (IllegalArgumentException hearsNoOne) {
            return Optional.empty();
        }
    }

    /** The position of a place, a free stop, a corner or the base. */
    public Point place(int spot) {
        if (isCorner(spot)) {
            return locate(spot).ring.get(locate(spot).number);
        }
        if (spot >= model.network().places()) {
            return itinerary.orElseThrow().place(spot).position();
        }
        return spot == BASE
                ? model.network().base()
                : model.network().place(spot).position();
    }

    /** The facts about a sensor or the base, for a tool tip. */
    public String describe(int sensor) {
        if (sensor == BASE) {
            return "base at " + Snippets.position(place(BASE)) + Hovers.degrees(model, place(BASE));
        }
        if (sensor >= model.network().places()) {
            return Hovers.use(itinerary.orElseThrow(), sensor) + " at "
                    + Snippets.label(itinerary.orElseThrow().place(sensor)) + Hovers.degrees(model, place(sensor));
        }
        if (isCorner(sensor)) {
            return Hovers.zone(model, zoneOf(sensor)) + Hovers.degrees(model, place(sensor));
        }
        return Hovers.sensor(model, sensor, List.of())
                + itinerary.map(tour -> "\n" + Hovers.use(tour, sensor)).orElse("");
    }

    /** The view that shows everything. */
    public Viewport fit(int width, int height) {
        return Viewport.fit(extent(), width, height, MapPicture.CAPTION_ROOM + 14, Legend.height(this, width) + 14, 20);
    }

    /** The sortie that stands out, with the sensors that it hears, in a picture of a given size. */
    public Picture pictureOfSortie(int width, int height) {
        Itinerary trip = itinerary.orElseThrow().sorties().get(overlay.sortie() - 1);
        Stream<Point> heard = routing().stream()
                .flatMap(routing -> routing.uploads().stream())
                .filter(upload -> trip.tour().places().contains(upload.to()))
                .map(upload -> place(upload.from()));
        Field extent = Field.around(Stream.concat(heard, trip.paths().stream().flatMap(List::stream))
                .toList());
        return MapPicture.draw(
                this, Viewport.fit(extent, width, height, 40, Legend.height(this, width) + 40, 50), Theme.LIGHT, true);
    }

    /** The whole map in a picture that is as tall as its ground needs, within reason. */
    public Picture picture(int width) {
        Field extent = extent();
        int height = (int) (130 + width * Math.max(0.2, Math.min(1, extent.height() / Math.max(1e-9, extent.width()))));
        return MapPicture.draw(this, fit(width, height), Theme.LIGHT, true);
    }

    private Field extent() {
        return Field.around(Stream.concat(
                        outline(model),
                        itinerary.stream()
                                .flatMap(tour -> tour.paths().stream())
                                .flatMap(List::stream))
                .toList());
    }

    /** The place, free stop, corner or base nearest to a pixel, if it is near enough to be meant. */
    public int hit(Viewport view, double x, double y) {
        int nearest = NOTHING;
        double least = GRIP;
        List<Point> corners = corners();
        for (int i = -corners.size(); i <= places(); i++) {
            int sensor = i < 0 ? corner(~i) : i - 1;
            Point at = i < 0 ? corners.get(~i) : place(sensor);
            double pixels = Math.hypot(view.x(at) - x, view.y(at) - y);
            if (pixels < least) {
                least = pixels;
                nearest = sensor;
            }
        }
        return nearest;
    }

    /** The routes of a tour in rounds. */
    public Optional<Routing> routing() {
        return itinerary.flatMap(shown -> shown.tour().routing());
    }

    /** What the measured links that lose packets deliver, by their perfect twins. */
    Map<Link, Double> deliveries() {
        return model.network().links().all().stream()
                .filter(link -> link.delivery() * link.back() < 1)
                .collect(Collectors.toMap(
                        link -> Link.between(link.from(), link.to()), link -> Math.min(link.delivery(), link.back())));
    }
}
