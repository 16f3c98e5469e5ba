package org.wsn.solver.internal.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsn.solver.internal.tour.Demands;

/**
 * Which places each sensor's data can get to. Relays that are linked form a group, all of whose data has the same ways
 * out.
 */
public final class Outlets {
    /** A group of more sensors than this is in reach from most tours. */
    private static final int MOST_COLLECTORS = 30;

    private final FlowNetwork net;
    /** For each relay, the first of its group; for any other sensor, itself. */
    private final int[] group;
    /** For the first of each group, the places at which the sink hears one of them. */
    private final Map<Integer, BitSet> places = new HashMap<>();

    public Outlets(FlowNetwork net) {
        this.net = net;
        group = new int[net.sensors];
        Arrays.fill(group, -1);
        for (int j = 0; j < net.sensors; j++) {
            if (group[j] < 0) {
                explore(j);
            }
        }
    }

    /** Someone sends to each relay that has a neighbour, and to no other sensor. */
    private void explore(int first) {
        BitSet heardAt = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
        group[first] = first;
        while (!waiting.isEmpty()) {
            int j = waiting.remove();
            for (int hop = net.first[j]; hop < net.first[j + 1]; hop++) {
                int end = net.to[hop];
                if (end < 0) {
                    heardAt.set(~end);
                } else if (net.into[j].length > 0 && group[end] < 0) {
                    group[end] = first;
                    waiting.add(end);
                }
            }
        }
        places.put(first, heardAt);
    }

    /** The places for a sensor's data. Callers must not change the set. */
    public BitSet of(int sensor) {
        BitSet own = requireNonNull(places.get(group[sensor]));
        if (net.into[sensor].length > 0) {
            return own;
        }
        BitSet all = (BitSet) own.clone();
        IntStream.range(net.first[sensor], net.first[sensor + 1])
                .map(hop -> net.to[hop])
                .filter(end -> end >= 0)
                .map(end -> group[end])
                .distinct()
                .forEach(first -> all.or(requireNonNull(places.get(first))));
        return all;
    }

    /** For each small island, the sensors that could hand its data over: a group of relays, or a sensor with the groups that it can send to. */
    public List<int[]> collectors() {
        Map<Integer, List<Integer>> members =
                IntStream.range(0, net.sensors).boxed().collect(Collectors.groupingBy(j -> group[j]));
        return IntStream.range(0, net.sensors)
                .filter(j -> net.rate[j] > 0)
                .map(j -> group[j])
                .distinct()
                .mapToObj(first -> IntStream.concat(
                                IntStream.of(first),
                                IntStream.range(net.first[first], net.first[first + 1])
                                        .map(hop -> net.to[hop])
                                        .filter(end -> end >= 0)
                                        .map(end -> group[end]))
                        .distinct()
                        .flatMap(each ->
                                requireNonNull(members.get(each)).stream().mapToInt(Integer::intValue))
                        .limit(MOST_COLLECTORS + 1)
                        .toArray())
                .filter(sensors -> sensors.length <= MOST_COLLECTORS)
                .toList();
    }

    /** One for each different set of places. It takes the metres that uploading all data is worth. */
    public Demands demands(double uploads) {
        double[] rates = new double[net.sensors];
        IntStream.range(0, net.sensors).forEach(j -> rates[group[j]] += net.rate[j]);
        Map<BitSet, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, net.sensors)
                .filter(j -> rates[j] > 0)
                .forEach(j -> shares.merge(of(j), rates[j] / net.allData, Double::sum));
        return new Demands(
                shares.keySet().stream().map(set -> set.stream().toArray()).toList(),
                shares.values().stream().mapToDouble(share -> share * uploads).toArray(),
                net.uploadsAt.length);
    }
}
