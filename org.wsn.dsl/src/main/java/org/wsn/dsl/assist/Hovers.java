package org.wsn.dsl.assist;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wording.EnergyUse;
import org.wsn.solver.graph.LinkGraph;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Terrain;

/** Explains the word under the pointer, in plain text with one fact per line. */
public final class Hovers {
    private static final int NEIGHBOURS_SHOWN = 8;

    private Hovers() {}

    public static Optional<String> at(Analysis analysis, int offset) {
        Optional<Token> token = analysis.syntax().tokenAt(offset).filter(found -> found.role() != Role.COMMENT);
        List<Item> items = analysis.syntax().itemsAt(offset);
        if (token.isEmpty() || items.isEmpty()) {
            return Optional.empty();
        }
        if (token.get().role() == Role.NODE || token.get().role() == Role.STOP) {
            String name = Names.read(token.get().text());
            return analysis.sketch()
                    .flatMap(model -> IntStream.range(0, model.network().places())
                            .filter(j -> model.network().place(j).name().equals(name))
                            .mapToObj(j -> sensor(model, j, model.missions()))
                            .findFirst()
                            .or(() -> model.dead().stream()
                                    .filter(gone -> gone.name().equals(name))
                                    .findFirst()
                                    .map(gone -> name + " at " + Snippets.position(gone.position())
                                            + ": dead. It makes, relays and hears nothing.")));
        }
        if (token.get().role().declared() == Role.ZONE) {
            return analysis.sketch()
                    .flatMap(model -> model.zones().stream()
                            .filter(zone ->
                                    zone.name().equals(Names.read(token.get().text())))
                            .findFirst()
                            .map(zone -> zone(model, zone)))
                    .or(() -> Optional.of("all: Every zone that no within of this mission names.")
                            .filter(text -> token.get().text().equals(Names.ALL)));
        }
        Item item = items.get(items.size() - 1);
        if (item.keyword().equals("link")) {
            return Optional.of("link: " + Vocabulary.meaning("link").orElseThrow()
                    + analysis.sketch()
                            .flatMap(model -> link(model.network(), item))
                            .orElse(""));
        }
        Optional<Setting> key = Setting.named(item.keyword()).filter(Setting::isValue);
        if (key.isPresent()) {
            return Optional.of(setting(key.get(), item)
                    + analysis.sketch()
                            .filter(model -> item.keyword().equals("elevation"))
                            .map(Hovers::relief)
                            .orElse(""));
        }
        return token.get().startsItem()
                ? Vocabulary.meaning(item.keyword()).map(meaning -> item.keyword() + ": " + meaning)
                : Optional.empty();
    }

    /** What the retries on a link cost. */
    private static Optional<String> link(Network network, Item item) {
        List<String> ends = Placements.ends(item);
        return network.links().all().stream()
                .filter(link -> ends.equals(List.of(
                        network.sensor(link.from()).name(),
                        network.sensor(link.to()).name())))
                .findFirst()
                .map(link -> "\n"
                        + Figures.metres(network.sensor(link.from())
                                .position()
                                .distanceTo(network.sensor(link.to()).position()))
                        + (network.links().isUsable(link)
                                ? ". A packet takes " + Figures.number(1 / (link.delivery() * link.back()), 3)
                                        + " tries, and costs everyone that many times as much."
                                : ". It is under minDelivery, so it carries no data and is only overheard."));
    }

    private static String relief(Model model) {
        Network network = model.network();
        DoubleSummaryStatistics heights = network.sensors().stream()
                .map(Sensor::position)
                .mapToDouble(at -> network.ground().height(at.x(), at.y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return !network.ground().isMeasured() || heights.getCount() == 0
                ? ""
                : "\nUnder the sensors: " + Figures.decimals(heights.getMin(), 1) + " m to "
                        + Figures.decimals(heights.getMax(), 1) + " m";
    }

    private static String setting(Setting key, Item item) {
        List<String> lines = new ArrayList<>(List.of(key.word() + ": " + key.meaning()));
        key.preset().ifPresent(preset -> lines.add("Default: " + preset));
        Stream.concat(key.dimension().stream(), key.alternative().stream())
                .forEach(dimension -> siValue(item, dimension)
                        .ifPresent(value -> lines.add(
                                ("In SI units: " + Figures.number(value, 10) + " " + dimension.si()).strip())));
        item.tokens().stream()
                .filter(token -> token.role() == Role.CHIP)
                .flatMap(token -> Chip.named(Names.read(token.text())).stream())
                .forEach(chip -> lines.addAll(
                        List.of("For " + chip.purpose(), "Sets " + chip.summary(), "Source: " + chip.source())));
        return String.join("\n", lines);
    }

    private static OptionalDouble siValue(Item item, Dimension dimension) {
        String[] figures = item.tokens().stream()
                .filter(token -> token.role() == Role.NUMBER || token.role() == Role.UNIT)
                .map(token -> (token.role() == Role.NUMBER ? ";" : " ") + token.text())
                .collect(joining())
                .replace(" ", "")
                .split(";", -1);
        if (figures.length == 3) {
            return Unit.quantity(figures[1], Dimension.CHARGE).stream()
                    .flatMap(charge -> Unit.quantity(figures[2], Dimension.VOLTAGE).stream()
                            .map(volts -> charge * volts))
                    .findFirst();
        }
        return figures.length == 2 ? Unit.quantity(figures[1], dimension) : OptionalDouble.empty();
    }

    /** A place's position, battery and neighbours, and what the tours of these missions ask of it. */
    public static String sensor(Model model, int index, List<MissionModel> missions) {
        Network network = model.network();
        if (index >= network.size()) {
            return site(network, index, missions)
                    + degrees(model, network.place(index).position());
        }
        Sensor sensor = network.sensor(index);
        List<String> lines = new ArrayList<>();
        lines.add(sensor.name() + " at " + Snippets.position(sensor.position()) + ": " + Figures.joules(sensor.energy())
                + ", " + Figures.quantity(sensor.rate(), Dimension.DATA_RATE) + (sensor.stoppable() ? "" : ", noStop")
                + (sensor.relays() ? "" : ", noRelay"));
        ToDoubleFunction<Integer> distance = j -> network.sensor(j).position().distanceTo(sensor.position());
        LinkGraph graph = LinkGraph.of(network);
        List<String> neighbours = Arrays.stream(graph.neighbours(index))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(j -> graph.tries(index, j))
                        .thenComparingDouble(distance))
                .map(j -> network.sensor(j).name() + " ("
                        + (network.links().isEmpty()
                                ? Figures.metres(distance.applyAsDouble(j))
                                : Figures.number(graph.tries(index, j), 3) + " tries")
                        + ")")
                .toList();
        lines.add(
                neighbours.isEmpty()
                        ? "No neighbours"
                        : "Neighbours: " + Names.list(neighbours, "and", NEIGHBOURS_SHOWN));
        List<String> hidden = Arrays.stream(new Reach(network).shadowed(sensor.position()))
                .sorted()
                .mapToObj(j -> network.sensor(j).name())
                .toList();
        if (!hidden.isEmpty() && network.links().isEmpty()) {
            lines.add("In range, but blocked by the ground: " + Names.list(hidden, "and", NEIGHBOURS_SHOWN));
        }
        for (MissionModel mission : missions) {
            mission.written()
                    .ifPresent(itinerary -> lines.add("In " + mission.name() + (itinerary.stale() ? " (stale): " : ": ")
                            + use(itinerary, index) + " ("
                            + Figures.joules(itinerary.audit().energyUsed().get(index)) + "): "
                            + new EnergyUse(itinerary).describe(index)));
        }
        return String.join("\n", lines) + degrees(model, sensor.position());
    }

    /** A further line with latitude and longitude; empty without an origin. */
    public static String degrees(Model model, Point position) {
        return model.degrees(position)
                .map(degrees -> "\nLatitude, longitude: " + degrees)
                .orElse("");
    }

    private static String site(Network network, int index, List<MissionModel> missions) {
        Place site = network.place(index);
        List<String> heard = Arrays.stream(new Reach(network).near(site.position()))
                .sorted()
                .mapToObj(j -> network.sensor(j).name())
                .toList();
        return Stream.concat(
                        Stream.of(
                                "site " + site.name() + " at " + Snippets.position(site.position()),
                                heard.isEmpty()
                                        ? "Hears no sensor"
                                        : "Hears: " + Names.list(heard, "and", NEIGHBOURS_SHOWN)),
                        missions.stream()
                                .flatMap(
                                        mission -> mission
                                                .written()
                                                .map(tour -> "In " + mission.name() + ": " + use(tour, index))
                                                .stream()))
                .collect(joining("\n"));
    }

    /** A zone's size, and who avoids it or stays within it. */
    public static String zone(Model model, Region zone) {
        String uses = users(model, zone, "\nAvoided by ", Terrain::avoid)
                + users(model, zone, "\nBoundary of ", Terrain::within);
        return "zone " + zone.name() + ": " + Figures.count(zone.corners().size(), "corner")
                + (zone.holes().isEmpty()
                        ? ""
                        : " and " + Figures.count(zone.holes().size(), "hole"))
                + (uses.isEmpty() ? "\nNo mission avoids it" : uses);
    }

    private static String users(
            Model model, Region zone, String heading, Function<Terrain, List<org.wsn.solver.model.Zone>> use) {
        List<String> names = model.missions().stream()
                .filter(mission ->
                        zone.isAmong(use.apply(mission.problem().mission().terrain())))
                .map(MissionModel::name)
                .toList();
        return names.isEmpty() ? "" : heading + Names.list(names, "and", NEIGHBOURS_SHOWN);
    }

    /** A sensor's part in a tour, such as "stop 2 · 3.1 d · 100% used". */
    public static String use(Itinerary itinerary, int sensor) {
        List<Stop> stops = itinerary.tour().stops();
        String stop = IntStream.range(0, stops.size())
                .filter(place -> stops.get(place).place() == sensor)
                .mapToObj(place -> "stop " + (place + 1) + " · "
                        + Figures.time(stops.get(place).stay()) + " · ")
                .findFirst()
                .orElse("");
        if (sensor >= itinerary.problem().network().size()) {
            return stop.isEmpty() ? "no stop" : stop.substring(0, stop.length() - " · ".length());
        }
        return stop + Figures.percent(itinerary.share(sensor)) + " used";
    }
}
