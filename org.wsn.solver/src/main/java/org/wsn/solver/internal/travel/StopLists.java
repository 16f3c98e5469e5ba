package org.wsn.solver.internal.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

    /** The stops of each trip of a list, the empty ones too. */
    public static List<int[]> trips(int[] tour, int base) {
        List<int[]> trips = new ArrayList<>();
        for (int first = 0, end = 0; end <= tour.length; end++) {
            if (end == tour.length || tour[end] == base) {
                trips.add(Arrays.copyOfRange(tour, first, end));
                first = end + 1;
            }
        }
        return trips;
    }

    /** The list of some trips, with empty ones added until there are so many. */
    public static int[] joined(List<int[]> trips, int count, int base) {
        IntStream.Builder all = IntStream.builder();
        for (int trip = 0; trip < Math.max(trips.size(), count); trip++) {
            IntStream.of(trip < trips.size() ? trips.get(trip) : new int[0]).forEach(all);
            if (trip < count - 1) {
                all.add(base);
            }
        }
        return all.build().toArray();
    }
}
