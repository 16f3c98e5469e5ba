package org.wsn.solver.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The flow after each change, against the worst of all cuts. */
class MaxFlowTest {
    private static final int VERTICES = 8;

    @Test
    void whatIsLeftIsWhatTheWorstCutHoldsBack() {
        int blocked = 0;
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] tails = random.ints(seed % 2 == 0 ? 20 : 300, 0, VERTICES).toArray();
            int[] heads = random.ints(tails.length, 0, VERTICES).toArray();
            MaxFlow flow = new MaxFlow(VERTICES, tails, heads, 1e-6);
            double[] capacities = new double[tails.length];
            double[] supplies = new double[VERTICES];
            flow.keep();
            for (int change = 0; change < 30; change++) {
                int arc = random.nextInt(tails.length);
                int vertex = random.nextInt(VERTICES);
                double[] newCapacities = capacities.clone();
                double[] newSupplies = supplies.clone();
                newCapacities[arc] = random.nextInt(4);
                newSupplies[vertex] = random.nextInt(-5, 5);
                flow.limit(arc, newCapacities[arc]);
                flow.supply(vertex, newSupplies[vertex] - supplies[vertex]);

                double left = flow.left();
                for (double moved = flow.phase(); moved > 0; moved = flow.phase()) {
                    left -= moved;
                }

                assertThat(flow.left())
                        .as("seed %d", seed)
                        .isCloseTo(heldBack(tails, heads, newCapacities, newSupplies), within(1e-4))
                        .isCloseTo(left, within(1e-4));
                blocked += left > 0 ? 1 : 0;
                if (random.nextInt(4) == 0) {
                    flow.revert();
                } else {
                    flow.keep();
                    capacities = newCapacities;
                    supplies = newSupplies;
                }
            }
        }
        assertThat(blocked).isBetween(100, 2950);
    }

    private static double heldBack(int[] tails, int[] heads, double[] capacities, double[] supplies) {
        double most = 0;
        for (int inside = 0; inside < 1 << VERTICES; inside++) {
            double held = 0;
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                held += (inside >> vertex & 1) * supplies[vertex];
            }
            for (int arc = 0; arc < tails.length; arc++) {
                held -= (inside >> tails[arc] & ~inside >> heads[arc] & 1) * capacities[arc];
            }
            most = Math.max(most, held);
        }
        return most;
    }
}
