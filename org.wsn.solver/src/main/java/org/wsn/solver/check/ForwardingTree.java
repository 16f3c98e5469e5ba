package org.wsn.solver.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.model.Network;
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
        this.network = network;
        int size = network.size();
        parent = new int[size];
        order = new int[size];
        Arrays.fill(parent, -1);
        order[0] = root;
        int[] waiting = IntStream.range(0, size).filter(j -> j != root).toArray();
        int levelStart = 0;
        int reached = 1;
        while (reached < size) {
            Level level = new Level(network, Arrays.copyOfRange(order, levelStart, reached));
            levelStart = reached;
            int left = 0;
            for (int i = 0; i < size - levelStart; i++) {
                int sensor = waiting[i];
                parent[sensor] = level.nearestInRange(network.sensor(sensor).position());
                if (parent[sensor] >= 0) {
                    order[reached++] = sensor;
                } else {
                    waiting[left++] = sensor;
                }
            }
            if (reached == levelStart) {
                throw new IllegalArgumentException("The network is not connected: no chain of links joins "
                        + network.sensor(waiting[0]).name() + " to "
                        + network.sensor(root).name());
            }
        }
    }

    /** The sensor to which this one sends, or -1 for the root. */
    public int parent(int sensor) {
        return parent[sensor];
    }

    /** The watts each sensor draws, by index. */
    double[] power() {
        Radio radio = network.radio();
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
            double threshold = Math.sqrt(radio.freeSpace() / radio.multipath());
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
