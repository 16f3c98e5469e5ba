package org.wsn.solver.internal.guide;

import java.util.Arrays;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;

/**
 * The bottlenecks that earlier tours have shown, as cuts in the sense of Benders. A cut gives each sensor a potential,
 * and all data must come down from there to 0. It gets some of the way over links, as far as the senders' batteries
 * allow, and the rest only through sensors that the sink hears. So the lifetime of any tour is about what the links
 * bear plus what its stops add. Unlike with the LP's own prices, a stop behind the bottleneck adds no more than its
 * sensors can pass on.
 *
 * <p>Cuts only guide, and know nothing of overhearing. The first has one potential for all, and stays. Not thread-safe.
 */
final class Cuts {
    /** So many are kept, of those that last had the least lifetime for some tour. */
    static final int MOST = 32;

    private final FlowNetwork net;

    /** By sensor and then by cut: the potential, and what a joule is worth if it is spent on the best link. */
    private final double[][] potential;

    private final double[][] relaying;

    /** By cut: the seconds that the links alone bear, the highest potential, and a correction of the lifetime. */
    final double[] links = new double[MOST];

    final double[] highest = new double[MOST];
    final double[] factor = new double[MOST];
    private final long[] lastUse = new long[MOST];
    private long uses;
    int count = 1;

    Cuts(FlowNetwork net) {
        this.net = net;
        potential = new double[net.sensors][MOST];
        relaying = new double[net.sensors][MOST];
        highest[0] = 1 / net.allData;
        factor[0] = 1;
        for (double[] own : potential) {
            own[0] = highest[0];
        }
    }

    /** Takes the potentials of some prices in the place of the oldest cut, and returns its number; 0 if they are none. */
    int learn(CheapestRoutes routes) {
        double[] height = new double[net.sensors];
        double sum = 0;
        for (int j = 0; j < height.length; j++) {
            height[j] = routes.next[j] < 0 ? 0 : routes.cost[j] + routes.price[j] * net.receiverPays;
            sum += net.rate[j] * height[j];
        }
        if (!(sum > 0)) {
            return 0;
        }
        int cut = count < MOST ? count++ : oldest();
        highest[cut] = 0;
        factor[cut] = 1;
        for (int j = 0; j < height.length; j++) {
            double best = 0;
            for (int hop = net.first[j]; hop < net.first[j + 1]; hop++) {
                if (net.to[hop] >= 0 && height[net.to[hop]] < height[j]) {
                    best = Math.max(best, (height[j] - height[net.to[hop]]) / net.passingOn(hop));
                }
            }
            potential[j][cut] = height[j] / sum;
            relaying[j][cut] = best / sum;
            highest[cut] = Math.max(highest[cut], potential[j][cut]);
        }
        use(cut);
        return cut;
    }

    private int oldest() {
        int oldest = 1;
        for (int cut = 2; cut < count; cut++) {
            oldest = lastUse[cut] < lastUse[oldest] ? cut : oldest;
        }
        return oldest;
    }

    void use(int cut) {
        lastUse[cut] = ++uses;
    }

    /** Takes the joules that each sensor has for passing data on. */
    void charge(double[] joules) {
        Arrays.fill(links, 0);
        for (int j = 0; j < joules.length; j++) {
            for (int cut = 0; cut < count; cut++) {
                links[cut] += relaying[j][cut] * joules[j];
            }
        }
    }

    /** Adds, for each cut, the seconds that so many bits are worth on an upload, beyond their sender's best link. */
    void add(int hop, double bits, double[] seconds) {
        double[] height = potential[net.from[hop]];
        double[] worth = relaying[net.from[hop]];
        double joules = net.passingOn(hop);
        for (int cut = 0; cut < count; cut++) {
            double more = height[cut] - worth[cut] * joules;
            seconds[cut] += (more + Math.abs(more)) * (bits / 2);
        }
    }

    /** The same for one bit, summed over some cuts with their weights. */
    double worth(int hop, int[] chosen, double[] weights, int many) {
        double[] height = potential[net.from[hop]];
        double[] worth = relaying[net.from[hop]];
        double joules = net.passingOn(hop);
        double sum = 0;
        for (int i = 0; i < many; i++) {
            double more = height[chosen[i]] - worth[chosen[i]] * joules;
            sum += (more + Math.abs(more)) * weights[i];
        }
        return sum / 2;
    }
}
