package org.wsn.solver.internal.travel;

import java.util.Arrays;
import org.wsn.solver.internal.sets.Bits;

/** Edits of a list of stops. None changes its argument. */
public final class StopLists {

    private StopLists() {}

    public static int[] insert(int[] tour, int place, int... candidates) {
        int[] longer = Arrays.copyOf(tour, tour.length + candidates.length);
        System.arraycopy(candidates, 0, longer, place, candidates.length);
        System.arraycopy(tour, place, longer, place + candidates.length, tour.length - place);
        return longer;
    }

    public static int[] remove(int[] tour, int place) {
        int[] shorter = Arrays.copyOf(tour, tour.length - 1);
        System.arraycopy(tour, place + 1, shorter, place, shorter.length - place);
        return shorter;
    }

    /** The same without the stops in a set. */
    public static int[] without(int[] tour, long[] stops) {
        int[] kept = new int[tour.length];
        int count = 0;
        for (int stop : tour) {
            kept[count] = stop;
            count += Bits.has(stops, stop) ? 0 : 1;
        }
        return Arrays.copyOf(kept, count);
    }
}
