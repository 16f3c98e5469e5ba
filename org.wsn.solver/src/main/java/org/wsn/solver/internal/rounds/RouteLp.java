package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;

/**
 * The routing LP: minimise 1 / lifetime. Its rows balance each sensor's data, and keep its battery and its buffer.
 * Flows count in shares of all data, and batteries in shares of themselves.
 */
final class RouteLp implements Router {
    /** Every battery has a small price of its own, which breaks ties. All together change the bound by about this. */
    private static final double TIE_BREAK = 5e-8;

    /** No hop carries more than all data, so this bound never has a price. */
    private static final double BOX = 1.01;

    private static final double NEGLIGIBLE = 1e-12;

    private final Hops hops;
    private final int sensors;
    private final int pace;
    private final double timeUnit;
    private final double[] ownPrice;
    private final int[] bufferRow;
    private final BoxedSimplex simplex;
    private final CheapestRoutes prices;
    private long[] lastOpen = new long[0];
    private long[] firstOpen = new long[0];
    private Runnable backToFirst = () -> {};

    /** With a lifetime above 0, it finds the routes of least total power that last so long, and gives no bound. */
    RouteLp(Hops hops, double lifetime, Clock clock) {
        this.hops = hops;
        sensors = hops.sensors;
        pace = hops.to.length;
        prices = new CheapestRoutes(hops);
        double least = Arrays.stream(hops.senderPays).min().orElse(1);
        timeUnit = lifetime > 0
                ? lifetime
                : IntStream.range(0, sensors)
                        .mapToDouble(j -> hops.energy[j] / (hops.standing[j] + least * hops.rate[j]))
                        .min()
                        .orElseThrow();
        SplittableRandom random = new SplittableRandom(1);
        ownPrice = IntStream.range(0, sensors)
                .mapToDouble(j -> lifetime > 0
                        ? 1e-4 * random.nextDouble(1, 1 + 1e-6) * hops.energy[j] / (least * hops.allData * timeUnit)
                        : TIE_BREAK / sensors * random.nextDouble(0.5, 1.5))
                .toArray();
        bufferRow = new int[sensors];
        int rows = 2 * sensors;
        for (int j = 0; j < sensors; j++) {
            bufferRow[j] = Double.isFinite(hops.room[j]) ? rows++ : -1;
        }
        simplex = new BoxedSimplex(rows, pace + 1, clock);
        IntStream.range(0, pace).forEach(this::addHop);
        double[] minusOnes = new double[sensors];
        Arrays.fill(minusOnes, -1);
        simplex.column(pace, IntStream.range(sensors, 2 * sensors).toArray(), minusOnes, 1);
        simplex.upper[pace] = lifetime > 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int j = 0; j < sensors; j++) {
            simplex.row(j, hops.rate[j] / hops.allData, true);
            simplex.row(sensors + j, (lifetime > 0 ? 1 : 0) - hops.standing[j] * timeUnit / hops.energy[j], false);
            if (bufferRow[j] >= 0) {
                simplex.row(bufferRow[j], hops.room[j] * (1 + 2 * Flows.SLACK) / hops.allData, false);
            }
        }
    }

    private void addHop(int hop) {
        int from = hops.from[hop];
        int to = hops.to[hop];
        double sent = hops.senderPays[hop] * hops.allData * timeUnit / hops.energy[from];
        if (to >= 0) {
            double received = hops.receiverPays[hop] * hops.allData * timeUnit / hops.energy[to];
            simplex.column(
                    hop,
                    new int[] {from, sensors + from, to, sensors + to},
                    new double[] {1, sent, -1, received},
                    ownPrice[from] * sent + ownPrice[to] * received);
        } else {
            int[] rows = bufferRow[from] < 0
                    ? new int[] {from, sensors + from}
                    : new int[] {from, sensors + from, bufferRow[from]};
            simplex.column(hop, rows, new double[] {1, sent, 1}, ownPrice[from] * sent);
        }
    }

    @Override
    public double solve(long[] open, double cutoff) {
        // The last prices often settle it, and always do where a sensor has no way to the sink.
        double bound = prices.bound(open);
        if (bound <= cutoff || bound == Double.NEGATIVE_INFINITY) {
            return bound;
        }
        if (firstOpen.length > 0 && Bits.containsAll(firstOpen, open) && !Bits.containsAll(lastOpen, open)) {
            // Closing places keeps a basis nearly optimal, and opening them does not.
            backToFirst.run();
        }
        lastOpen = open.clone();
        open(open);
        double enough = cutoff > 0 ? timeUnit / cutoff * (1 + 2 * TIE_BREAK) : Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < 3; attempt++) {
            BoxedSimplex.End end = simplex.solve(attempt == 0 ? enough : Double.POSITIVE_INFINITY);
            if (end == BoxedSimplex.End.INFEASIBLE) {
                bound = Math.min(bound, priced(open, simplex.ray(), false, 0));
            } else {
                bound = Math.min(bound, priced(open, simplex.ratesOf(pace), true, 0));
                bound = Math.min(bound, priced(open, simplex.duals(), true, 1));
            }
            boolean tight =
                    end == BoxedSimplex.End.OPTIMAL && !(bound * simplex.value[pace] > timeUnit * (1 + 6 * TIE_BREAK));
            if (tight || bound <= cutoff || bound == Double.NEGATIVE_INFINITY) {
                break;
            }
            if (end != BoxedSimplex.End.CUT_OFF) {
                simplex.restart();
            }
        }
        if (firstOpen.length == 0) {
            firstOpen = lastOpen;
            backToFirst = simplex.bookmark();
        }
        return bound;
    }

    /** Opens the links, and each sensor's cheapest upload at these places, since it has no use for another. */
    private void open(long[] places) {
        for (int j = 0; j < sensors; j++) {
            int cheapest = -1;
            for (int hop = hops.first[j]; hop < hops.first[j + 1]; hop++) {
                simplex.upper[hop] = hops.to[hop] >= 0 ? BOX : 0;
                if (hops.to[hop] < 0
                        && Bits.has(places, ~hops.to[hop])
                        && (cheapest < 0 || hops.senderPays[hop] < hops.senderPays[cheapest])) {
                    cheapest = hop;
                }
            }
            if (cheapest >= 0) {
                simplex.upper[cheapest] = BOX;
            }
        }
    }

    private double priced(long[] open, double[] duals, boolean batteries, double tieBreak) {
        for (int j = 0; j < sensors; j++) {
            prices.price[j] = batteries
                    ? (Math.max(0, -duals[sensors + j]) + tieBreak * ownPrice[j]) * timeUnit / hops.energy[j]
                    : 0;
            prices.toll[j] = bufferRow[j] < 0 ? 0 : Math.max(0, -duals[bufferRow[j]]) / hops.allData;
        }
        return prices.bound(open);
    }

    @Override
    public Flows flows() {
        SortedMap<Integer, Double> rates = new TreeMap<>();
        for (int hop = 0; hop < pace; hop++) {
            if (simplex.value[hop] > NEGLIGIBLE && simplex.upper[hop] > 0) {
                rates.put(hop, simplex.value[hop] * hops.allData);
            }
        }
        return Flows.balanced(hops, rates, prices.next);
    }

    @Override
    public CheapestRoutes prices() {
        return prices;
    }

    @Override
    public long work() {
        return simplex.steps();
    }
}
