package org.wsn.solver.internal.anneal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.tour.Demands;
import org.wsn.solver.internal.travel.Legs;

/** Ever more stops for some demands, each the farthest from those before. A stop gets the share of data that its nearest candidates stand for. */
final class Spread {
    private static final double GROWTH = 1.15;

    /** No more stops are added once they and the candidates make so many pairs. */
    private static final long MOST_PAIRS = 10_000_000;

    private final Legs legs;
    private final Clock clock;

    /** The candidates, the nearest to the base first, and how many of them may be stops. */
    private final int[] candidates;

    private final int eligible;

    /** By vertex, the time for uploads that it stands for. */
    private final double[] weight;

    /** For each candidate, its nearest stop and the way there. */
    private final int[] owner;

    private final double[] gap;
    private int count;

    /** Takes the share of the candidates that may be stops. */
    Spread(Legs legs, Demands demands, int[] chosen, double share, Clock clock) {
        this.legs = legs;
        this.clock = clock;
        weight = new double[legs.base()];
        for (int demand : chosen) {
            for (int candidate : demands.candidates[demand]) {
                weight[candidate] += demands.uploads[demand] / demands.candidates[demand].length;
            }
        }
        int[] all = IntStream.range(0, weight.length)
                .filter(candidate -> weight[candidate] > 0)
                .toArray();
        candidates = IntStream.of(Ranks.rising(IntStream.of(all)
                        .mapToDouble(candidate -> legs.direct(legs.base(), candidate))
                        .toArray()))
                .map(i -> all[i])
                .toArray();
        eligible = (int) Math.ceil(share * all.length);
        owner = new int[all.length];
        gap = new double[all.length];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
    }

    /** Adds some stops, and says whether it could. */
    boolean grow() {
        int before = count;
        for (long most = Math.min(eligible, MOST_PAIRS / Math.max(1, gap.length));
                count < Math.min((double) most, GROWTH * before + 1);
                count++) {
            clock.spend(10L * gap.length);
            int farthest = 0;
            for (int i = 1; i < eligible; i++) {
                farthest = gap[i] > gap[farthest] ? i : farthest;
            }
            for (int i = 0; i < gap.length; i++) {
                double metres = legs.direct(candidates[farthest], candidates[i]);
                owner[i] = metres < gap[i] ? candidates[farthest] : owner[i];
                gap[i] = Math.min(gap[i], metres);
            }
        }
        return count > before;
    }

    /** The stops so far, with what their uploads take. */
    Map<Integer, Double> uploads() {
        Map<Integer, Double> uploads = new TreeMap<>();
        IntStream.range(0, owner.length).forEach(i -> uploads.merge(owner[i], weight[candidates[i]], Double::sum));
        return uploads;
    }
}
