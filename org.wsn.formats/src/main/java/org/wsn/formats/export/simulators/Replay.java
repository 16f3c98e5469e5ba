package org.wsn.formats.export.simulators;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.check.ForwardingTree;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;

/** A plan as ns-3 needs it: who sends which share to whom while the sink is where. */
public final class Replay {
    static final int SHORTEST_OVERHEAD = 17;
    private static final int LONGEST_FRAME = 133;
    private static final int ACK = 11;
    private static final double BITRATE = 250_000;

    final Itinerary tour;
    final Datasheet sheet;

    /** Each stop of a sink that parks is one act, and rounds are one. */
    final List<Act> acts;

    /**
     * The routes for a share of the lifetime.
     *
     * @param sink where its radio is, unless it drives
     * @param hops to a sensor, or past the sensors to the sink at the stop with that further number
     */
    record Act(double weight, Point sink, List<Flow> hops) {}

    public Replay(Itinerary tour) {
        this.tour = tour;
        Network network = tour.problem().network();
        sheet = network.radio().datasheet().orElseThrow();
        double height = tour.problem().mission().terrain().height();
        acts = tour.tour()
                .routing()
                .map(routing -> List.of(new Act(
                        1,
                        network.base(),
                        Stream.concat(
                                        routing.routes().stream(),
                                        routing.uploads().stream()
                                                .map(upload -> new Flow(
                                                        upload.from(),
                                                        network.size()
                                                                + tour.tour()
                                                                        .places()
                                                                        .indexOf(upload.to()),
                                                        upload.rate())))
                                .toList())))
                .orElseGet(() -> tour.visits().stream()
                        .filter(visit -> visit.stay() > 0)
                        .map(visit -> new Act(
                                visit.stay() / tour.lifetime(),
                                tour.problem().antenna(visit.place().position()),
                                tree(network, visit.index(), height)))
                        .toList());
    }

    /** The measured links, or over ground that casts shadows a perfect one for each pair that it lets through. */
    List<Link> links() {
        Network network = tour.problem().network();
        Reach reach = new Reach(network);
        return network.hasShadows() && network.links().isEmpty()
                ? IntStream.range(0, network.size())
                        .boxed()
                        .flatMap(j -> IntStream.of(reach.neighbours(j))
                                .filter(other -> other > j)
                                .sorted()
                                .mapToObj(other -> new Link(j, other, 1, 1)))
                        .toList()
                : network.links().all();
    }

    /** Each sensor that the ground hides from the sink at a stop, with where the sink is then. */
    List<Map.Entry<Integer, Point>> hidden() {
        Reach reach = new Reach(tour.problem().network());
        return tour.visits().stream()
                .map(visit -> tour.problem().antenna(visit.place().position()))
                .flatMap(sink -> IntStream.of(reach.shadowed(sink)).sorted().mapToObj(j -> Map.entry(j, sink)))
                .toList();
    }

    private static List<Flow> tree(Network network, int place, double height) {
        ForwardingTree tree = new ForwardingTree(network, place, height);
        boolean sinkListens = network.radio().receiver() == Receiver.SINK && height == 0;
        return IntStream.range(0, network.size())
                .mapToObj(j -> new Flow(
                        j,
                        tree.parent(j) < 0 || (sinkListens && tree.parent(j) == place)
                                ? network.size()
                                : tree.parent(j),
                        1))
                .toList();
    }

    /** Refuses a radio that lr-wpan cannot stand for. */
    public static void requireFit(Network network) throws InputException {
        Radio radio = network.radio();
        Datasheet sheet = radio.datasheet()
                .orElseThrow(
                        () -> new InputException(
                                "ns-3 replays real frames, which the first-order model does not have. Give the radio a line such as 'chip cc2420'."));
        List<String> faults = new ArrayList<>();
        if (radio.bitrate() != BITRATE) {
            faults.add("runs at 250 kbit/s, but bitrate is " + Figures.quantity(radio.bitrate(), Dimension.DATA_RATE));
        }
        if (sheet.payload() % 8 != 0 || sheet.overhead() % 8 != 0) {
            faults.add("sends whole bytes, but payload or overhead is not one");
        }
        if (sheet.overhead() < 8 * SHORTEST_OVERHEAD) {
            faults.add("needs an overhead of " + SHORTEST_OVERHEAD + " B or more");
        }
        if (sheet.payload() + sheet.overhead() > 8 * LONGEST_FRAME) {
            faults.add("sends at most " + LONGEST_FRAME + " B at once, which payload and overhead pass together");
        }
        if (sheet.ack() != 0 && sheet.ack() != 8 * ACK) {
            faults.add("has an ack of " + ACK + " B or none");
        }
        if (sheet.ack() == 0 && network.links().all().stream().anyMatch(link -> link.delivery() * link.back() < 1)) {
            faults.add("needs an ack to notice that a link has lost a packet");
        }
        if (!faults.isEmpty()) {
            throw new InputException("ns-3's lr-wpan cannot stand for this radio: it " + String.join("; it ", faults)
                    + ". Change that, or use a chip's own figures.");
        }
    }

    /** The part of the program that is the same for every plan. */
    static String simulation() {
        try (InputStream stream = requireNonNull(Replay.class.getResourceAsStream("replay.cc"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A C++ string literal. All but letters and digits are escaped, so a name stays text in code and comments alike.
     */
    static String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (byte each : text.replaceAll("\\p{Cc}", " ").getBytes(StandardCharsets.UTF_8)) {
            boolean plain = each > 0 && (Character.isLetterOrDigit(each) || " _-.,".indexOf(each) >= 0);
            literal.append(plain ? Character.toString(each) : String.format(Locale.ROOT, "\\%03o", each & 255));
        }
        return literal.append('"').toString();
    }
}
