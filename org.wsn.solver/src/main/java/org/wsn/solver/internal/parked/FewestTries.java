package org.wsn.solver.internal.parked;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.graph.LinkGraph;
import org.wsn.solver.internal.sets.Heap;
import org.wsn.solver.model.Point;

/** The tree of the fewest expected transmissions, as CTP and RPL build it, by Dijkstra's algorithm. */
final class FewestTries implements TreeRule {
    private static final double TIE = 1e-9;

    private final LinkGraph graph;

    /** Each sensor's neighbours in the order in which it prefers them as parents, and the tries to each. */
    private final int[][] preferred;

    private final double[][] tries;

    FewestTries(Point[] places, LinkGraph graph) {
        this.graph = graph;
        preferred = new int[places.length][];
        tries = new double[places.length][];
        Arrays.setAll(preferred, j -> TreeRule.byPreference(places, j, graph.neighbours(j), places.length));
        Arrays.setAll(
                tries,
                j -> IntStream.of(preferred[j])
                        .mapToDouble(other -> graph.tries(j, other))
                        .toArray());
    }

    @Override
    public void grow(int[] order, int roots, int[] parent) {
        double[] sum = new double[order.length];
        Arrays.fill(sum, Double.POSITIVE_INFINITY);
        Heap waiting = new Heap(sum);
        for (int i = 0; i < roots; i++) {
            sum[order[i]] = 0;
            waiting.lowered(order[i]);
        }
        for (int reached = roots; !waiting.isEmpty(); ) {
            int j = waiting.take();
            // From the least preferred on, so that the most preferred of those that tie is left.
            for (int i = preferred[j].length - 1; i >= 0; i--) {
                int other = preferred[j][i];
                if (sum[other] + tries[j][i] <= sum[j] + TIE) {
                    parent[j] = other;
                } else if (sum[j] + tries[j][i] < sum[other]) {
                    sum[other] = sum[j] + tries[j][i];
                    waiting.lowered(other);
                }
            }
            if (sum[j] > 0) {
                order[reached++] = j;
            }
        }
    }

    @Override
    public int[] listeners(int sensor) {
        return graph.listeners(sensor);
    }
}
