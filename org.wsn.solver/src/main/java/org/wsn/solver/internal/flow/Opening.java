package org.wsn.solver.internal.flow;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.travel.Insertions;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.Limits;

/**
 * Where data may be handed over, and how much. Immutable.
 *
 * @param trip for each place, the trip that stops there; -1, or no entry, where that does not matter or is not settled
 * @param room for each trip, the bits a second for which its endurance leaves time
 */
@SuppressWarnings("ArrayRecordComponent")
public record Opening(long[] places, int[] trip, double[] room) {
    /** At these places, without a limit. */
    public static Opening of(long[] places) {
        return new Opening(places, new int[0], new double[0]);
    }

    /** For trips that share the uploads. Further stops only shorten the time that a trip has for those at its required ones. */
    public static Opening of(long[] allowed, int[] required, Legs legs, Limits limits, double allData) {
        Insertions gaps = new Insertions(
                legs, limits, required, Double.POSITIVE_INFINITY, !Bits.containsAll(legs.stopsOf(required), allowed));
        int[] trip = new int[legs.base()];
        Arrays.fill(trip, -1);
        IntStream.range(0, required.length)
                .filter(position -> required[position] != legs.base())
                .forEach(position -> trip[required[position]] = gaps.tripOf(position));
        return new Opening(
                allowed,
                trip,
                DoubleStream.of(gaps.leftForUploads())
                        .map(metres -> Math.max(0, Math.min(1, metres / limits.uploads())) * allData)
                        .toArray());
    }

    public int tripOf(int place) {
        return place < trip.length ? trip[place] : -1;
    }

    /** Whether each trip has time for what its stops collect. */
    public boolean bears(double[] collected, double allData) {
        double[] left = room.clone();
        for (int place = 0; place < trip.length; place++) {
            if (trip[place] >= 0) {
                left[trip[place]] -= collected[place];
            }
        }
        return DoubleStream.of(left).allMatch(rate -> rate >= -Flows.SLACK / 2 * allData);
    }
}
