package org.wsn.solver.internal.parked;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.internal.radio.HopCosts;
import org.wsn.solver.internal.radio.Reception;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;

/**
 * Computes the power that every sensor draws while the sink stays at one place. Each sensor's neighbours are sorted
 * once, in the order in which it prefers them as parents, so a tree costs one sweep for the hop counts and a short
 * scan per sensor.
 */
public final class Trees {
    /** The sorted lists are cut to this many entries in all; past its list a sensor searches its link set. */
    private static final int LISTED = 16_000_000;

    final Reception reception;
    private final Network network;
    private final HopCosts costs;
    private final Point[] places;
    private final int[][] preferred;

    /** All links of a sensor that has many; null where the list holds them all and is quicker to read. */
    private final long[] @Nullable [] links;

    public Trees(Problem problem, Clock clock) {
        network = problem.network();
        costs = HopCosts.of(network);
        int size = network.size();
        places = network.sensors().stream().map(Sensor::position).toArray(Point[]::new);
        preferred = new int[size][];
        links = new long[size][];
        Grid grid = Grid.links(network);
        reception = new Reception(problem, grid, problem::place);
        int longest = Math.max(64, LISTED / size);
        for (int j = 0; j < size; j++) {
            if (j % 64 == 63) {
                clock.check();
            }
            int[] neighbours = grid.neighbours(j);
            preferred[j] = byPreference(j, neighbours, longest);
            if (neighbours.length > Math.min(longest, size / 64)) {
                links[j] = Bits.of(size, neighbours);
            }
        }
    }

    /** Refuses a network that has no forwarding trees. */
    public static void requireConnected(Network network) {
        if (!network.sensors().stream().allMatch(Sensor::relays)) {
            throw new IllegalArgumentException("A sensor that does not relay needs a mission in rounds");
        }
        List<List<Integer>> parts = Grid.links(network).components();
        if (parts.size() > 1) {
            throw new IllegalArgumentException("The network is not connected: no chain of links joins "
                    + network.sensor(parts.get(1).get(0)).name() + " to "
                    + network.sensor(parts.get(0).get(0)).name()
                    + ". Raise the range or add a relay.");
        }
    }

    private int[] byPreference(int sensor, int[] neighbours, int longest) {
        double[] distances = new double[neighbours.length];
        Arrays.setAll(distances, i -> nanometres(sensor, neighbours[i]));
        double[] ranks = distances.clone();
        Arrays.sort(ranks);
        long[] keys = new long[neighbours.length];
        Arrays.setAll(keys, i -> ((long) Arrays.binarySearch(ranks, distances[i]) << 32) | neighbours[i]);
        Arrays.sort(keys);
        int[] sorted = new int[Math.min(longest, keys.length)];
        Arrays.setAll(sorted, i -> (int) keys[i]);
        return sorted;
    }

    private double nanometres(int from, int to) {
        return Math.rint(places[from].distanceTo(places[to]) * 1e9);
    }

    /** The watts each sensor draws, by index, while the sink stays at a place. The network must be connected. */
    public double[] power(int place) {
        int size = places.length;
        int[] heard = reception.heard(place);
        int[] order = Arrays.copyOf(heard, size);
        int[] parent = new int[size];
        long[] seen = Bits.of(size, heard);
        long[] level = seen.clone();
        int levelStart = 0;
        int reached = heard.length;
        while (reached < size && levelStart < reached) {
            long[] next = Bits.without(neighboursOf(order, levelStart, reached), seen);
            levelStart = reached;
            for (int sensor : Bits.list(next)) {
                order[reached++] = sensor;
                parent[sensor] = parentIn(level, sensor);
            }
            Bits.addAll(seen, next);
            level = next;
        }
        double[] relayed = new double[size];
        double[] watts = new double[size];
        double allData = 0;
        for (int i = size - 1; i >= 0; i--) {
            int j = order[i];
            double load = relayed[j] + network.sensor(j).rate();
            double metres = i < heard.length ? reception.metres(j, place) : places[j].distanceTo(places[parent[j]]);
            watts[j] += costs.standing(j) + costs.sender(metres) * load + costs.receiver() * relayed[j];
            if (i < heard.length) {
                allData += load;
            } else {
                relayed[parent[j]] += load;
            }
            if (costs.isOverheard()) {
                long[] all = links[j];
                add(
                        watts,
                        all == null ? preferred[j] : Bits.list(all),
                        costs.nearSender() * load + costs.nearReceiver() * relayed[j]);
            }
        }
        if (costs.isOverheard()) {
            add(watts, reception.inRange(place), costs.nearReceiver() * allData);
        }
        return watts;
    }

    private static void add(double[] watts, int[] listeners, double each) {
        for (int listener : listeners) {
            watts[listener] += each;
        }
    }

    private long[] neighboursOf(int[] sensors, int from, int to) {
        long[] found = Bits.empty(places.length);
        for (int i = from; i < to; i++) {
            long[] all = links[sensors[i]];
            if (all != null) {
                Bits.addAll(found, all);
            } else {
                for (int neighbour : preferred[sensors[i]]) {
                    Bits.add(found, neighbour);
                }
            }
        }
        return found;
    }

    private int parentIn(long[] level, int sensor) {
        for (int neighbour : preferred[sensor]) {
            if (Bits.has(level, neighbour)) {
                return neighbour;
            }
        }
        int best = -1;
        for (int neighbour : Bits.list(Bits.both(requireNonNull(links[sensor]), level))) {
            if (best < 0 || nanometres(sensor, neighbour) < nanometres(sensor, best)) {
                best = neighbour;
            }
        }
        return best;
    }
}
