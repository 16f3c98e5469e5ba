package org.wsn.solver.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;

/**
 * The tree along which data flows while the sink stays at one place, written straight from the definition: that of the
 * fewest tries on measured links, and otherwise the breadth-first one.
 */
public final class ForwardingTree {
    private final Network network;
    private final Cells cells;
    private final Point antenna;
    private final int[] parent;
    private final int host;

    /** The sensors, each after its parent. */
    private final int[] order;

    private final boolean[] joined;

    /**
     * Builds the tree of a sink on the ground at a place.
     *
     * @throws IllegalArgumentException if the network is not connected, or the sink hears no sensor there
     */
    public ForwardingTree(Network network, int root) {
        this(network, root, 0);
    }

    /** The same for a sink whose radio is so many metres above the place. */
    public ForwardingTree(Network network, int root, double height) {
        this(network, new Cells(network), root, height);
    }

    ForwardingTree(Network network, Cells cells, int root, double height) {
        this.network = network;
        this.cells = cells;
        int size = network.size();
        Place place = network.place(root);
        antenna = network.antenna(place.position(), height);
        host = height == 0 && place instanceof Place.AtSensor at ? at.sensor() : -1;
        int[] heard = cells.heardAt(place, antenna, network.radio().receiver()).toArray();
        if (heard.length == 0) {
            throw new IllegalArgumentException("The sink hears no sensor at " + place.name());
        }
        parent = new int[size];
        order = Arrays.copyOf(heard, size);
        joined = new boolean[size];
        Arrays.fill(parent, -1);
        IntStream.of(heard).forEach(j -> joined[j] = true);
        int reached = cells.deliveries.areMeasured()
                ? cells.deliveries.growTree(cells.positions, order, heard.length, parent)
                : growByLevels(heard.length);
        if (reached < size) {
            int apart = IntStream.range(0, size)
                    .filter(j -> !joined[j] && parent[j] < 0)
                    .findFirst()
                    .orElseThrow();
            throw new IllegalArgumentException("The network is not connected: no chain of links joins "
                    + network.sensor(apart).name() + " to "
                    + network.sensor(host >= 0 ? host : heard[0]).name());
        }
    }

    /** It stores no links, so it needs memory only in proportion to the sensors. It returns how many it has reached. */
    private int growByLevels(int roots) {
        int[] lastAsked = new int[cells.members.length];
        int levelStart = 0;
        int reached = roots;
        while (reached < order.length && levelStart < reached) {
            int levelEnd = reached;
            Level level = new Level(
                    cells,
                    Arrays.copyOfRange(order, levelStart, levelEnd),
                    network.radio().range());
            for (int i = levelStart; i < levelEnd; i++) {
                for (int cell : cells.around[cells.of[order[i]]]) {
                    if (lastAsked[cell] != levelEnd) {
                        lastAsked[cell] = levelEnd;
                        reached = adopt(level, cells.members[cell], reached);
                    }
                }
            }
            levelStart = levelEnd;
        }
        return reached;
    }

    /** Gives a parent in the level to those sensors that have none yet, and returns how many are reached then. */
    private int adopt(Level level, int[] sensors, int reachedBefore) {
        int reached = reachedBefore;
        for (int sensor : sensors) {
            if (!joined[sensor]) {
                parent[sensor] = level.nearestInRange(sensor);
                if (parent[sensor] >= 0) {
                    joined[sensor] = true;
                    order[reached++] = sensor;
                }
            }
        }
        return reached;
    }

    /** The sensor to which this one sends; -1 for the root, or where the root is no sensor, for those next to it. */
    public int parent(int sensor) {
        return parent[sensor] < 0 && sensor != host ? host : parent[sensor];
    }

    /** The data on its way to the sink. */
    Traffic traffic() {
        Traffic traffic = new Traffic(network, cells);
        double all = 0;
        for (int i = order.length - 1; i >= 0; i--) {
            int j = order[i];
            double rate = network.sensor(j).rate();
            traffic.send(
                    j,
                    parent[j],
                    cells.positions[j].distanceTo(parent[j] < 0 ? antenna : cells.positions[parent[j]]),
                    traffic.in[j] + rate);
            all += rate;
        }
        traffic.collect(antenna, all);
        return traffic;
    }
}
