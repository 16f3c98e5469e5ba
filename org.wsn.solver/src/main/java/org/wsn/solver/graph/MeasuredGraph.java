package org.wsn.solver.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.Network;

/** The links of a list. Immutable. */
final class MeasuredGraph implements LinkGraph {
    /** For each sensor in rising order, and the tries to each. */
    private final int[][] neighbours;

    private final double[][] tries;
    private final int[][] listeners;

    MeasuredGraph(Network network) {
        List<IntStream.Builder> usable =
                Stream.generate(IntStream::builder).limit(network.size()).toList();
        List<IntStream.Builder> reached =
                Stream.generate(IntStream::builder).limit(network.size()).toList();
        for (Link link : network.links().all()) {
            if (network.links().isUsable(link)) {
                usable.get(link.from()).add(link.to());
                usable.get(link.to()).add(link.from());
            }
            if (link.delivery() > 0) {
                reached.get(link.from()).add(link.to());
            }
            if (link.back() > 0) {
                reached.get(link.to()).add(link.from());
            }
        }
        neighbours =
                usable.stream().map(ends -> ends.build().sorted().toArray()).toArray(int[][]::new);
        listeners = reached.stream().map(ends -> ends.build().toArray()).toArray(int[][]::new);
        tries = Stream.of(neighbours).map(ends -> new double[ends.length]).toArray(double[][]::new);
        for (Link link : network.links().all()) {
            if (network.links().isUsable(link)) {
                // The packet must arrive, and so must its acknowledgement.
                double each = 1 / (link.delivery() * link.back());
                tries[link.from()][Arrays.binarySearch(neighbours[link.from()], link.to())] = each;
                tries[link.to()][Arrays.binarySearch(neighbours[link.to()], link.from())] = each;
            }
        }
    }

    @Override
    public int[] neighbours(int sensor) {
        return neighbours[sensor];
    }

    @Override
    public int[] listeners(int sensor) {
        return listeners[sensor];
    }

    @Override
    public double tries(int from, int to) {
        return tries[from][Arrays.binarySearch(neighbours[from], to)];
    }

    @Override
    public List<List<Integer>> components() {
        BitSet seen = new BitSet();
        List<List<Integer>> groups = new ArrayList<>();
        for (int start = 0; start < neighbours.length; start = seen.nextClearBit(start)) {
            List<Integer> group = new ArrayList<>(List.of(start));
            seen.set(start);
            for (int next = 0; next < group.size(); next++) {
                for (int other : neighbours[group.get(next)]) {
                    if (!seen.get(other)) {
                        seen.set(other);
                        group.add(other);
                    }
                }
            }
            groups.add(group.stream().sorted().toList());
        }
        return groups.stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }
}
