package org.wsn.solver.internal.parked;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.graph.LinkGraph;
import org.wsn.solver.internal.radio.HopCosts;
import org.wsn.solver.internal.radio.Reception;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Airtime;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;

/** Computes the power that every sensor draws while the sink stays at one place. */
public final class Trees {
    private static final double ROUNDING = 1e-9;

    final Reception reception;
    private final Network network;
    private final HopCosts costs;
    private final Point[] places;
    private final LinkGraph graph;
    private final TreeRule rule;
    private final Airtime airtime;

    public Trees(Problem problem, Clock clock) {
        network = problem.network();
        costs = HopCosts.of(network);
        airtime = Airtime.of(problem);
        places = network.sensors().stream().map(Sensor::position).toArray(Point[]::new);
        reception = new Reception(problem);
        graph = LinkGraph.of(network);
        rule = network.links().isEmpty() ? new FewestHops(places, graph, clock) : new FewestTries(places, graph);
    }

    /** Refuses a network that has no forwarding trees. */
    public static void requireConnected(Network network) {
        if (!network.sensors().stream().allMatch(Sensor::relays)) {
            throw new IllegalArgumentException("A sensor that does not relay needs a mission in rounds");
        }
        List<List<Integer>> parts = LinkGraph.of(network).components();
        if (parts.size() > 1) {
            throw new IllegalArgumentException("The network is not connected: no chain of links joins "
                    + network.sensor(parts.get(1).get(0)).name() + " to "
                    + network.sensor(parts.get(0).get(0)).name()
                    + (network.links().isEmpty() ? ". Raise the range" : ". Lower minDelivery") + " or add a relay.");
        }
    }

    /** The watts each sensor draws, by index, while the sink stays at a place. The network must be connected.
     * A place whose tree breaks a limit on time on the air has none.
     */
    public Optional<double[]> power(int place) {
        int size = places.length;
        int[] heard = reception.heard(place);
        int[] order = Arrays.copyOf(heard, size);
        int[] parent = new int[size];
        rule.grow(order, heard.length, parent);
        double[] relayed = new double[size];
        double[] taken = new double[size];
        double[] watts = new double[size];
        double[] sending = new double[size];
        double allData = 0;
        for (int i = size - 1; i >= 0; i--) {
            int j = order[i];
            boolean root = i < heard.length;
            double load = relayed[j] + network.sensor(j).rate();
            double sent = root ? load : load * graph.tries(j, parent[j]);
            double metres = root ? reception.metres(j, place) : places[j].distanceTo(places[parent[j]]);
            watts[j] += costs.standing(j) + costs.sender(metres) * sent + costs.receiver() * taken[j];
            sending[j] = airtime.packet() * sent + airtime.acknowledgement() * taken[j];
            if (root) {
                allData += load;
            } else {
                relayed[parent[j]] += load;
                taken[parent[j]] += sent;
            }
            if (costs.isOverheard()) {
                add(watts, rule.listeners(j), costs.nearSender() * sent + costs.nearReceiver() * taken[j]);
            }
        }
        if (costs.isOverheard()) {
            add(watts, reception.inRange(place), costs.nearReceiver() * allData);
        }
        return airtime.isLimited() && breaksAirtime(place, sending, airtime.acknowledgement() * allData)
                ? Optional.empty()
                : Optional.of(watts);
    }

    /** Takes the shares of time in which each sensor sends, and in which the sink does. */
    private boolean breaksAirtime(int place, double[] sending, double sink) {
        double[] busy = sending.clone();
        if (DoubleStream.of(sending).sum() + sink > airtime.maxBusy()) {
            IntStream.range(0, busy.length).forEach(j -> add(busy, rule.listeners(j), sending[j]));
            add(busy, reception.inRange(place), sink);
        }
        return Math.max(sink, DoubleStream.of(sending).max().orElse(0)) > airtime.dutyCycle() * (1 + ROUNDING)
                || DoubleStream.of(busy).anyMatch(share -> share > airtime.maxBusy() * (1 + ROUNDING));
    }

    private static void add(double[] watts, int[] listeners, double each) {
        for (int listener : listeners) {
            watts[listener] += each;
        }
    }
}
