package org.wsn.solver.internal.flow;

import java.util.stream.DoubleStream;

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
