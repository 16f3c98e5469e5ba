package org.wsn.solver.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

/**
 * The breadth-first tree along which data flows while the sink stays at one sensor, written straight from the
 * definition. It stores no links, so it needs memory only in proportion to the sensors.
 */
public final class ForwardingTree {
    private final Network network;
    private final int[] parent;
    /** The sensors by rising hop count. */
    private final int[] order;

    /**
     * Builds the tree rooted at a sensor.
     *
     * @throws IllegalArgumentException if the network is not connected
     */
    public ForwardingTree(Network network, int root) {
        this(network, new Cells(network), root);
    }

    ForwardingTree(Network network, Cells cells, int root) {
        this.network = network;
        int size = network.size();
        parent = new int[size];
        order = new int[size];
        Arrays.fill(parent, -1);
        order[0] = root;
        Point[] places = new Point[size];
        Arrays.setAll(places, j -> network.sensor(j).position());
        int[] lastAsked = new int[cells.members.length];
        int levelStart = 0;
        int reached = 1;
        while (reached < size) {
            int levelEnd = reached;
            Level level = new Level(
                    places,
                    Arrays.copyOfRange(order, levelStart, levelEnd),
                    network.radio().range());
            for (int i = levelStart; i < levelEnd; i++) {
                for (int cell : cells.around[cells.of[order[i]]]) {
                    if (lastAsked[cell] != levelEnd) {
                        lastAsked[cell] = levelEnd;
                        reached = adopt(level, cells.members[cell], places, reached);
                    }
                }
            }
            if (reached == levelEnd) {
                int apart = IntStream.range(0, size)
                        .filter(j -> j != root && parent[j] < 0)
                        .findFirst()
                        .orElseThrow();
                throw new IllegalArgumentException("The network is not connected: no chain of links joins "
                        + network.sensor(apart).name() + " to "
                        + network.sensor(root).name());
            }
            levelStart = levelEnd;
        }
    }

    /** Gives a parent in the level to those sensors that have none yet, and returns how many are reached then. */
    private int adopt(Level level, int[] sensors, Point[] places, int reachedBefore) {
        int reached = reachedBefore;
        for (int sensor : sensors) {
            if (parent[sensor] < 0 && sensor != order[0]) {
                parent[sensor] = level.nearestInRange(places[sensor]);
                if (parent[sensor] >= 0) {
                    order[reached++] = sensor;
                }
            }
        }
        return reached;
    }

    /** The sensor to which this one sends, or -1 for the root. */
    public int parent(int sensor) {
        return parent[sensor];
    }

    /** The watts each sensor draws, by index. */
    double[] power() {
        Radio radio = network.radio();
        double threshold = Math.sqrt(radio.freeSpace() / radio.multipath());
        double[] relayed = new double[order.length];
        double[] watts = new double[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int j = order[i];
            Sensor sensor = network.sensor(j);
            double distance = 0;
            if (parent[j] >= 0) {
                relayed[parent[j]] += relayed[j] + sensor.rate();
                distance =
                        sensor.position().distanceTo(network.sensor(parent[j]).position());
            } else if (radio.receiver() == Receiver.SINK) {
                relayed[j] = 0;
            }

            double amplifier = distance < threshold
                    ? radio.freeSpace() * distance * distance
                    : radio.multipath() * Math.pow(distance, 4);
            watts[j] = (radio.electronics() + amplifier) * (relayed[j] + sensor.rate())
                    + radio.electronics() * relayed[j]
                    + sensor.idle();
        }
        return watts;
    }
}
