package org.wsn.solver.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/** The share of each sensor's packets that reaches each other, where links were measured. */
final class Deliveries {
    private final double least;

    /** For each sensor, the shares that reach it, by sender. */
    private final List<Map<Integer, Double>> arriving;

    Deliveries(Network network) {
        least = network.links().minDelivery();
        arriving = new ArrayList<>();
        while (!network.links().isEmpty() && arriving.size() < network.size()) {
            arriving.add(new HashMap<>());
        }
        for (Link link : network.links().all()) {
            arriving.get(link.to()).put(link.from(), link.delivery());
            arriving.get(link.from()).put(link.to(), link.back());
        }
    }

    boolean areMeasured() {
        return !arriving.isEmpty();
    }

    private double share(int from, int to) {
        return arriving.get(to).getOrDefault(from, 0.0);
    }

    /** The share of the worse direction. */
    double worse(int a, int b) {
        return Math.min(share(a, b), share(b, a));
    }

    boolean isUsable(int a, int b) {
        return worse(a, b) >= least;
    }

    /** The transmissions until a packet and its acknowledgement both arrive; 1 where that never happens. */
    double tries(int from, int to) {
        return areMeasured() && worse(from, to) > 0 ? 1 / (share(from, to) * share(to, from)) : 1;
    }

    /** The sensors of whose packets any reach one. */
    IntStream heardBy(int listener) {
        return arriving.get(listener).entrySet().stream()
                .filter(sender -> sender.getValue() > 0)
                .mapToInt(Map.Entry::getKey);
    }

    /**
     * Extends a list of the sensors that hand over by all that can reach them, each after its parent.
     *
     * @return how many the list then has
     */
    int growTree(Point[] places, int[] order, int roots, int[] parent) {
        record Reached(int sensor, double tries) {}
        Map<Integer, Double> settled = new HashMap<>();
        Queue<Reached> waiting = new PriorityQueue<>(Comparator.comparingDouble(Reached::tries));
        IntStream.range(0, roots).forEach(i -> waiting.add(new Reached(order[i], 0)));
        int count = roots;
        while (!waiting.isEmpty()) {
            Reached next = waiting.remove();
            int j = next.sensor;
            if (settled.putIfAbsent(j, next.tries) == null) {
                List<Integer> near =
                        heardBy(j).filter(other -> isUsable(j, other)).boxed().toList();
                near.stream()
                        .filter(other -> !settled.containsKey(other))
                        .forEach(other -> waiting.add(new Reached(other, next.tries + tries(other, j))));
                if (next.tries > 0) {
                    order[count++] = j;
                    parent[j] = near.stream()
                            .filter(other -> settled.getOrDefault(other, Double.POSITIVE_INFINITY) + tries(j, other)
                                    <= next.tries + 1e-9)
                            .min(Comparator.<Integer>comparingDouble(
                                            other -> Math.rint(places[j].distanceTo(places[other]) * 1e9))
                                    .thenComparingInt(other -> other))
                            .orElseThrow();
                }
            }
        }
        return count;
    }
}
