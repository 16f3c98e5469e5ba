package org.wsn.solver.internal.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wsn.solver.internal.tour.Guide;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.model.Point;

/**
 * The candidates that may be added to a tour, with what each gained and cost when it was last looked at. Only the most
 * promising is looked at again.
 */
final class Offers {
    private final int[] offered;
    private final Guide guide;
    private final double free;
    private final SplittableRandom random;
    private final double[] noise;
    /** NaN where they have not been looked at. A candidate that has been inserted has no noise left. */
    private final double[] gains;

    private final double[] detours;
    private final boolean[] fresh;
    private long operations;

    /** Takes the metres that are added to every detour. */
    Offers(int[] offered, Guide guide, double free, SplittableRandom random) {
        this.offered = offered;
        this.guide = guide;
        this.free = free;
        this.random = random;
        noise = new double[offered.length];
        gains = new double[offered.length];
        detours = new double[offered.length];
        fresh = new boolean[offered.length];
        Arrays.fill(noise, 1);
        Arrays.fill(gains, Double.NaN);
    }

    long operations() {
        return operations;
    }

    /** For a tour that has changed in another way. */
    void forgetDetours() {
        Arrays.fill(detours, Double.NaN);
    }

    /** Inserts the candidate with the best gain per metre, with noise; -1 if none gains and fits. */
    int insertBest(Insertions gaps) {
        for (int i = 0; i < offered.length; i++) {
            // Cheap gains are those of an LP, which rise and fall. The others only fall as stops are added.
            fresh[i] = noise[i] > 0 && (guide.pricesAll() || Double.isNaN(gains[i]));
            gains[i] = fresh[i] ? guide.gain(offered[i]) : gains[i];
            noise[i] = fresh[i] && gains[i] > 0 ? random.nextDouble(0.4, 1) : noise[i];
        }
        for (int best = mostPromising(gaps); best >= 0; best = mostPromising(gaps)) {
            double before = gains[best];
            gains[best] = fresh[best] ? before : guide.gain(offered[best]);
            fresh[best] = true;
            int gap = gaps.cheapestNearby(offered[best]);
            if (gap >= 0
                    && gains[best] >= 0.9 * before
                    && gaps.detour(offered[best], gap) <= detours[best] + Point.SLACK) {
                return insert(gaps, best, gap);
            }
            double slack = gaps.mostSlack();
            Arrays.setAll(detours, i -> detours[i] > slack ? Double.POSITIVE_INFINITY : detours[i]);
            detours[best] = detour(gaps, best, gap);
        }
        return -1;
    }

    private int mostPromising(Insertions gaps) {
        int best = -1;
        double most = 0;
        for (int i = 0; i < offered.length; i++) {
            double gain = gains[i] * noise[i];
            if (gain > most * free) {
                detours[i] = Double.isNaN(detours[i]) ? detour(gaps, i, gaps.cheapestNearby(offered[i])) : detours[i];
                best = gain > most * (detours[i] + free) ? i : best;
                most = best == i ? gain / (detours[i] + free) : most;
            }
        }
        operations += offered.length;
        return best;
    }

    private double detour(Insertions gaps, int i, int gap) {
        operations += Math.min(150, gaps.gaps());
        return gap < 0 ? Double.POSITIVE_INFINITY : Math.max(0, gaps.detour(offered[i], gap));
    }

    private int insert(Insertions gaps, int chosen, int gap) {
        gaps.insert(offered[chosen], gap);
        noise[chosen] = 0;
        for (int i = 0; i < offered.length; i++) {
            for (int beside = gap; beside <= gap + 1 && !Double.isNaN(detours[i]); beside++) {
                detours[i] = gaps.fits(offered[i], beside)
                        ? Math.min(detours[i], Math.max(0, gaps.detour(offered[i], beside)))
                        : detours[i];
            }
        }
        operations += 3L * offered.length;
        return offered[chosen];
    }
}
