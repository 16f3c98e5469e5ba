package org.wsn.planning.advise;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.assist.Placements;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Equipment;
import org.wsn.solver.Revisions;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.MeasuredLinks;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Tour;

/** Adds one sensor that makes no data, on known ground, inside the field and outside the zones that the mission keeps out of. */
final class RelayLever {
    /** The share of the limits that the search for its place gets. */
    private static final double SEARCH = 0.4;

    private final Bench bench;
    private final Network network;
    private final Reach reach;
    private final Predicate<Point> forbidden;
    private final String name;
    /** With measured links, the relay is taken to have links like the median usable one, to sensors no farther than that one is long. */
    private final double metres;

    private final double delivery;

    private RelayLever(Bench bench) {
        this.bench = bench;
        network = bench.problem().network();
        reach = new Reach(network);
        Optional<Field> field = bench.file().model().flatMap(Model::field);
        forbidden = bench.problem()
                .mission()
                .terrain()
                .inside()
                .or(at -> field.filter(box -> box.distanceTo(at) > 0).isPresent());
        name = Names.unused("relay", Placements.names(bench.file().syntax()));
        metres = median(link -> network.sensor(link.from())
                .position()
                .distanceTo(network.sensor(link.to()).position()));
        delivery = Math.floor(100 * median(link -> Math.min(link.delivery(), link.back())) + 1e-9) / 100;
    }

    static Lever of(Bench bench) {
        boolean relays = bench.file()
                .root()
                .map(root -> root.getDefaults())
                .filter(Equipment::isNoRelay)
                .isEmpty();
        return new Lever("relay", relays ? "a relay" : "", () -> new RelayLever(bench).steps());
    }

    private double median(ToDoubleFunction<Link> figure) {
        double[] sorted = network.links().all().stream()
                .filter(network.links()::isUsable)
                .mapToDouble(figure)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }

    /** The relay's battery and idle power are those that the file gives any sensor, so one is added to read them off. */
    private List<Proposal> steps() {
        return bench
                .after(proposal(network.sensor(0).position(), Optional.empty()))
                .map(changed -> changed.problem().network().sensor(network.size()))
                .flatMap(like -> Revisions.relay(
                        bench.problem(),
                        bench.tour(),
                        at -> with(like, at),
                        bench.options().withShare(SEARCH),
                        bench.stop()))
                .map(relay -> proposal(relay.at(), relay.stops()))
                .stream()
                .toList();
    }

    private List<Integer> assumedNeighbours(Point at) {
        return IntStream.of(reach.near(at))
                .filter(j -> !network.links().isEmpty()
                        && network.sensor(j).position().distanceTo(at) <= metres)
                .sorted()
                .boxed()
                .toList();
    }

    private Optional<Network> with(Sensor like, Point at) {
        List<Link> links = assumedNeighbours(at).stream()
                .map(j -> new Link(j, network.size(), delivery, delivery))
                .toList();
        if (forbidden.test(at) || (links.isEmpty() && !network.links().isEmpty())) {
            return Optional.empty();
        }
        Sensor relay = new Sensor(name, at, like.energy(), 0, like.idle(), like.buffer(), like.stoppable(), true);
        return Optional.of(new Network(
                network.base(),
                network.radio(),
                Stream.concat(network.sensors().stream(), Stream.of(relay)).toList(),
                network.sites(),
                network.ground(),
                new MeasuredLinks(
                        Stream.concat(network.links().all().stream(), links.stream())
                                .toList(),
                        network.links().minDelivery())));
    }

    private Proposal proposal(Point at, Optional<Tour> stops) {
        Point flat = new Point(at.x(), at.y());
        String position = Snippets.position(
                network.ground().isMeasured() ? flat : new Point(at.x(), at.y(), Math.rint(1000 * at.z()) / 1000));
        List<String> linked = assumedNeighbours(at).stream()
                .map(j -> network.sensor(j).name())
                .toList();
        String share = Figures.number(100 * delivery, 3) + " %";
        boolean used = bench.file()
                .root()
                .map(root -> root.getDefaults())
                .map(Equipment::getCharge)
                .isPresent();
        List<String> lines = Stream.concat(
                        Stream.of("node " + name + " at " + position + " rate 0 bit/s" + (used ? " charge 100 %" : "")),
                        linked.stream()
                                .map(other ->
                                        "link " + name + " " + Names.write(other) + " " + share + " /* assumed */"))
                .toList();
        return new Proposal(
                "Add a relay at " + Snippets.position(flat) + "."
                        + (linked.isEmpty()
                                ? ""
                                : " Its links to " + Names.list(linked, "and", Integer.MAX_VALUE)
                                        + " are assumed to deliver " + share + "; measure them."),
                analysis -> List.of(Placements.add(analysis.syntax(), "node", lines)),
                stops);
    }
}
