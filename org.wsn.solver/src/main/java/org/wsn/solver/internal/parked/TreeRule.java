package org.wsn.solver.internal.parked;

import java.util.Arrays;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.model.Point;

/** How the sensors choose their parents. Thread-safe. */
interface TreeRule {
    /**
     * Grows the forest of a connected network.
     *
     * @param order has the sensors that hand over, and gets all the others, each after its parent
     * @param roots how many hand over
     * @param parent gets those of the others
     */
    void grow(int[] order, int roots, int[] parent);

    /** The sensors that one's packets reach. */
    int[] listeners(int sensor);

    /** The first so many of a sensor's neighbours in the order in which it prefers them as parents. */
    static int[] byPreference(Point[] places, int sensor, int[] neighbours, int most) {
        int[] byIndex = neighbours.clone();
        Arrays.sort(byIndex);
        double[] distances = new double[byIndex.length];
        Arrays.setAll(distances, i -> nanometres(places[sensor], places[byIndex[i]]));
        int[] order = Ranks.rising(distances);
        int[] sorted = new int[Math.min(most, order.length)];
        Arrays.setAll(sorted, rank -> byIndex[order[rank]]);
        return sorted;
    }

    /** The distance by which parents are preferred, in whole nanometres so that rounding breaks no tie. */
    static double nanometres(Point from, Point to) {
        return Math.rint(from.distanceTo(to) * 1e9);
    }
}
