package org.wsn.solver.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.PathMemory;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;

/**
 * Who hears whom: two radios that are in range, unless the ground blocks them. All methods ask here. Without measured
 * links, these pairs are the network's links, and perfect. Thread-safe.
 */
public final class Reach implements LinkGraph {
    /** About the operations that the ground between two radios takes. */
    private static final int PATH = 2000;

    private static final PathMemory MEMORY = new PathMemory();

    private final Network network;
    private final Grid grid;
    private final double budget;
    private final BiPredicate<Point, Point> open;

    public Reach(Network network) {
        this.network = network;
        grid = new Grid(
                network.sensors().stream().map(Sensor::position).toList(),
                network.radio().range());
        budget = RadioPath.budget(network);
        open = network.hasShadows()
                ? MEMORY.remembering(network, (a, b) -> path(a, b).isOpen())
                : (a, b) -> true;
    }

    /** The ground between two radios. */
    public RadioPath path(Point from, Point to) {
        return new RadioPath(network, budget, from, to);
    }

    /** About the operations that it takes to find so many radios. */
    public long work(int radios) {
        return network.hasShadows() ? (long) PATH * radios : 0;
    }

    /** Whether a sensor and a radio hear each other. */
    public boolean reaches(int sensor, Point radio) {
        Point at = position(sensor);
        return at.distanceTo(radio) <= network.radio().range() + Point.SLACK && open.test(at, radio);
    }

    /** The sensors that a radio hears, in no particular order. */
    public int[] near(Point radio) {
        return unblocked(grid.near(radio), radio);
    }

    /** The sensors in range of a radio that the ground hides from it. */
    public int[] shadowed(Point radio) {
        return IntStream.of(grid.near(radio))
                .filter(j -> !open.test(position(j), radio))
                .toArray();
    }

    private int[] unblocked(int[] inRange, Point radio) {
        if (!network.hasShadows()) {
            return inRange;
        }
        int count = 0;
        for (int j : inRange) {
            inRange[count] = j;
            count += open.test(position(j), radio) ? 1 : 0;
        }
        return Arrays.copyOf(inRange, count);
    }

    private Point position(int sensor) {
        return network.sensor(sensor).position();
    }

    @Override
    public int[] neighbours(int sensor) {
        return unblocked(grid.neighbours(sensor), position(sensor));
    }

    @Override
    public int[] listeners(int sensor) {
        return neighbours(sensor);
    }

    @Override
    public double tries(int from, int to) {
        return 1;
    }

    @Override
    public List<List<Integer>> components() {
        return grid.components(open);
    }
}
