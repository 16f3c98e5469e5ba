package org.wsn.pictures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Snippets;
import org.wsn.solver.check.ForwardingTree;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Sensor;

/**
 * What a map shows. Building one takes time on a large network; drawing it does not.
 *
 * @param links pairs of sensors
 * @param allLinks false where there are too many to see, and only each sensor's shortest are kept
 * @param caption the line above the map
 * @param selected a sensor's index, {@link #BASE} or {@link #NOTHING}
 * @param tree the forwarding tree of the selected sensor
 */
public record Scene(
        Model model,
        List<Link> links,
        boolean allLinks,
        Optional<Itinerary> itinerary,
        String caption,
        int selected,
        Optional<ForwardingTree> tree) {
    /** Stands for the base where a sensor's index is expected. */
    public static final int BASE = -1;

    /** Stands for empty ground. */
    public static final int NOTHING = -2;

    private static final int MOST_LINKS = 1500;
    private static final double GRIP = 10;

    /** A radio link. */
    public record Link(int from, int to) {}

    /** The bare network. */
    public static Scene of(Model model) {
        Network network = model.network();
        Grid grid = Grid.links(network);
        Set<Link> links = new LinkedHashSet<>();
        for (int j = 0; j < network.size() && links.size() <= MOST_LINKS; j++) {
            for (int other : grid.neighbours(j)) {
                links.add(new Link(Math.min(j, other), Math.max(j, other)));
            }
        }
        boolean all = links.size() <= MOST_LINKS;
        return new Scene(
                model,
                all ? List.copyOf(links) : shortest(network),
                all,
                Optional.empty(),
                "",
                NOTHING,
                Optional.empty());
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
        Set<Link> links = new LinkedHashSet<>();
        for (int j = 0; j < places.size(); j++) {
            int from = j;
            Arrays.stream(grid.neighbours(j))
                    .limit(200)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> places.get(from).distanceTo(places.get(other))))
                    .limit(places.size() > 1000 ? 2 : 4)
                    .forEach(other -> links.add(new Link(Math.min(from, other), Math.max(from, other))));
        }
        return List.copyOf(links);
    }

    public Scene with(Optional<Itinerary> tour, String text) {
        return new Scene(model, links, allLinks, tour, text, selected, tree);
    }

    /** Selects a sensor, and builds its tree if the sink could stop there. */
    public Scene select(int sensor) {
        boolean rooted = sensor >= 0
                && model.cutOff().isEmpty()
                && model.network().sensors().stream().allMatch(Sensor::relays)
                && model.network().sensor(sensor).stoppable();
        return new Scene(
                model,
                links,
                allLinks,
                itinerary,
                caption,
                sensor,
                rooted ? Optional.of(new ForwardingTree(model.network(), sensor)) : Optional.empty());
    }

    /** The position of a sensor or the base. */
    public Point place(int sensor) {
        return sensor == BASE
                ? model.network().base()
                : model.network().sensor(sensor).position();
    }

    /** The facts about a sensor or the base, for a tool tip. */
    public String describe(int sensor) {
        if (sensor == BASE) {
            return "base at " + Snippets.position(place(BASE));
        }
        return Hovers.sensor(model, sensor, List.of())
                + itinerary.map(tour -> "\n" + Hovers.use(tour, sensor)).orElse("");
    }

    /** The view that shows everything. */
    public Viewport fit(int width, int height) {
        return Viewport.fit(extent(), width, height, MapPicture.CAPTION_ROOM + 14, Legend.height(this, width) + 22, 28);
    }

    /** The whole map in a picture that is as tall as its ground needs, within reason. */
    public Picture picture(int width) {
        Field extent = extent();
        int height = (int) (130 + width * Math.max(0.2, Math.min(1, extent.height() / Math.max(1e-9, extent.width()))));
        return MapPicture.draw(this, fit(width, height), Theme.LIGHT, true);
    }

    private Field extent() {
        Stream<Point> places = IntStream.range(BASE, model.network().size()).mapToObj(this::place);
        return Field.around(Stream.concat(places, model.field().stream().flatMap(field -> field.corners().stream()))
                .toList());
    }

    /** The sensor or base nearest to a pixel, if it is near enough to be meant. */
    public int hit(Viewport view, double x, double y) {
        int nearest = NOTHING;
        double least = GRIP;
        for (int sensor = BASE; sensor < model.network().size(); sensor++) {
            double pixels = Math.hypot(view.x(place(sensor)) - x, view.y(place(sensor)) - y);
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
}
