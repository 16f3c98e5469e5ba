package org.wsn.solver.internal.flow;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wsn.solver.internal.radio.HopCosts;
import org.wsn.solver.internal.radio.RadioLinks;
import org.wsn.solver.model.Airtime;

/**
 * What sensors pay for packets and acknowledgements that are merely in their range. A radio is a sensor, or past the
 * sensors the sink at a place. Each bit that a radio sends or takes in costs all of its listeners the same.
 */
public final class Overhearing {
    private static final int[] NO_ONE = {};

    /** Joules for each bit that a radio sends, and for each that it takes in. */
    public final double sent;

    public final double taken;

    /** For each radio; none where they neither pay nor can find the channel too busy. */
    public final int[][] listeners;

    /** The radios that have listeners. */
    public final int[] heard;

    Overhearing(HopCosts costs, Airtime airtime, RadioLinks links, IntFunction<int[]> nearSink, int places) {
        sent = costs.nearSender();
        taken = costs.nearReceiver();
        int sensors = links.neighbours.length;
        listeners = new int[sensors + places][];
        Arrays.fill(listeners, NO_ONE);
        boolean counts = costs.isOverheard() || Double.isFinite(airtime.maxBusy());
        if (counts) {
            System.arraycopy(links.neighbours, 0, listeners, 0, sensors);
            for (int place = 0; airtime.acknowledgement() > 0 && place < places; place++) {
                listeners[sensors + place] = nearSink.apply(place);
            }
        }
        heard = counts
                ? IntStream.range(0, listeners.length)
                        .filter(radio -> listeners[radio].length > 0)
                        .toArray()
                : NO_ONE;
    }

    /** The sum of the prices of a radio's listeners' energy, which stand from an offset on. */
    public double audience(int radio, double[] prices, int offset) {
        double sum = 0;
        for (int i = 0; sent > 0 && i < listeners[radio].length; i++) {
            sum += prices[offset + listeners[radio][i]];
        }
        return sum;
    }
}
