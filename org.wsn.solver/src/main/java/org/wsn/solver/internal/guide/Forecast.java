package org.wsn.solver.internal.guide;

import java.util.Arrays;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;

/**
 * How long a tour may live, as far as the {@link Cuts} tell. It is a soft minimum over them, so that easing one of
 * several bottlenecks already counts. Not thread-safe.
 */
final class Forecast {
    /** Cuts with less weight than this play no part in what a further stop would gain. */
    private static final double NEGLIGIBLE = 0.05;

    /** What is left of the lifetime where the trips have no time for all data. */
    private static final double LEAST_SHARE = 1e-3;

    private final FlowNetwork net;
    private final Legs legs;
    private final Limits limits;
    private final Cuts cuts;
    private final Coverage coverage;

    /** By cut, for the present tour. */
    private final double[] seconds = new double[Cuts.MOST];

    /** By trip and then by cut, what its stops add. */
    private final double[][] byTrip;

    /** The cuts that matter for the present tour, and by what share a second on each raises the forecast. */
    private final int[] chosen = new int[Cuts.MOST];

    private final double[] weights = new double[Cuts.MOST];
    private int many;

    private final Clock clock;
    private int hardness;
    private double cap = Double.POSITIVE_INFINITY;

    Forecast(GuidedRounds model, double lifetime, Clock clock) {
        this.clock = clock;
        net = model.net();
        legs = model.legs();
        limits = model.limits();
        cuts = new Cuts(net);
        coverage = new Coverage(net, cuts, clock);
        byTrip = new double[model.limitedTrips()][Cuts.MOST];
        coverage.reset(lifetime);
    }

    /**
     * Sets how the cuts are combined.
     *
     * @param power the minimum is a norm whose power is 2 to the power of this
     * @param most seconds that count as one more cut, since a tour that promises more has only found bottlenecks that
     *     are not yet known
     */
    void shape(int power, double most) {
        hardness = power;
        cap = most;
    }

    /**
     * Takes a cut from the prices that have shown a tour to live no longer than so many seconds.
     *
     * @param lifetime about that of the tours that are now of interest
     */
    void learn(int[] tour, CheapestRoutes prices, double found, double lifetime) {
        int cut = cuts.learn(prices);
        clock.count(2L * net.to.length + (long) net.sensors * cuts.count);
        // Overhearing costs more than a cut knows, and the tour that it came from says how much.
        if (cut > 0 && found > 0 && net.costs.isOverheard()) {
            coverage.reset(found);
            of(tour);
            cuts.factor[cut] = Math.min(1, found / seconds[cut]);
        }
        coverage.reset(lifetime);
    }

    /** Turns to a tour, and returns seconds above 0. */
    double of(int[] tour) {
        coverage.turnTo(legs.stopsOf(tour));
        if (byTrip.length == 0) {
            for (int cut = 0; cut < cuts.count; cut++) {
                seconds[cut] = unlimited(cut);
            }
        } else {
            shareOut(tour);
        }
        int least = 0;
        for (int cut = 0; cut < cuts.count; cut++) {
            seconds[cut] = Math.max(1e-9 * net.ceiling, cuts.factor[cut] * seconds[cut]);
            least = seconds[cut] < seconds[least] ? cut : least;
        }
        cuts.use(least);
        clock.count((10L + 8L * byTrip.length) * cuts.count);
        return softened(Math.min(cap, seconds[least]));
    }

    private double softened(double least) {
        double sum = weight(least / cap);
        many = 0;
        for (int cut = 0; cut < cuts.count; cut++) {
            double weight = weight(least / seconds[cut]);
            sum += weight;
            chosen[many] = cut;
            weights[many] = weight / Math.max(seconds[cut] / cuts.factor[cut], unlimited(cut));
            many += weight > NEGLIGIBLE ? 1 : 0;
        }
        for (int i = 0; i < many; i++) {
            weights[i] /= sum;
        }
        return least * Math.pow(sum, -1.0 / (1 << hardness));
    }

    private double weight(double ratio) {
        double weight = ratio;
        for (int power = 0; power < hardness && weight > 0; power++) {
            weight = weight > 1e-4 ? weight * weight : 0;
        }
        return weight;
    }

    /** A cut's seconds if the trips had time for any data. */
    private double unlimited(int cut) {
        return cuts.links[cut] + coverage.total[cut];
    }

    private void shareOut(int[] tour) {
        Insertions gaps = new Insertions(legs, limits, tour, Double.POSITIVE_INFINITY);
        double[] rates = gaps.leftForUploads();
        Arrays.setAll(rates, trip -> Math.max(0, rates[trip]) / limits.uploads() * net.allData);
        for (double[] sums : byTrip) {
            Arrays.fill(sums, 0);
        }
        for (int position = 0; position < tour.length; position++) {
            if (tour[position] != legs.base()) {
                double[] sums = byTrip[gaps.tripOf(position)];
                double[] own = coverage.at(tour[position]);
                for (int cut = 0; cut < cuts.count; cut++) {
                    sums[cut] += own[cut];
                }
            }
        }
        clock.count((40L + cuts.count / 2) * tour.length + 500);
        for (int cut = 0; cut < cuts.count; cut++) {
            seconds[cut] = withinTrips(cut, rates);
        }
    }

    /**
     * A trip that has no time for what its stops could collect leaves the rest to the links and the other trips, whose
     * sensors then die sooner. Each pass finds more such trips, until the lifetime stops falling.
     */
    private double withinTrips(int cut, double[] rates) {
        double lifetime = unlimited(cut);
        for (int full = -1, before = -2; full > before; ) {
            before = full;
            full = 0;
            double free = cuts.links[cut];
            double data = 1;
            for (int trip = 0; trip < rates.length; trip++) {
                boolean limited = byTrip[trip][cut] > rates[trip] * cuts.highest[cut] * lifetime;
                full += limited ? 1 : 0;
                free += limited ? 0 : byTrip[trip][cut];
                data -= limited ? rates[trip] * cuts.highest[cut] : 0;
            }
            if (full == 0 || data <= 0) {
                break;
            }
            // Where the trips have no time for all data, less of it left over is still better.
            lifetime = Math.min(lifetime, Math.max(free / data, LEAST_SHARE * unlimited(cut) / (1 + 10 * data)));
        }
        return lifetime;
    }

    /** Whether a stop of the present tour is of any use. */
    boolean uses(int stop) {
        return coverage.isUsed(stop);
    }

    /** The share by which a further stop would raise it, if the trips had time. */
    double gain(int candidate) {
        double rise = coverage.gain(candidate, chosen, weights, many);
        return rise / (1 + rise);
    }
}
