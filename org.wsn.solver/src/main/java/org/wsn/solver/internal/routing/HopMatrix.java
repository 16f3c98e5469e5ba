package org.wsn.solver.internal.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.AirRows;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.flow.Overhearing;
import org.wsn.solver.internal.linear.PrimalDual;
import org.wsn.solver.internal.sets.Bits;

/**
 * The routing LP over some hops, as products that are worked out radio by radio. Its columns are the hops, in bits a
 * second, and then the pace, which is 1 / lifetime. Its rows are each sensor's balance, each battery in watts, each
 * buffer, the {@link AirRows}, and then the trips. Not thread-safe.
 */
final class HopMatrix implements PrimalDual.Matrix {
    private final FlowNetwork net;
    private final Opening open;
    private final int sensors;
    private final int tripRow;

    /** Whether the {@link AirRows} count. Most routes are far from them, and they double the work. */
    private final boolean onAir;

    private final int[] places;

    /** The radios in use that others overhear. */
    private final int[] heard;

    /** By column: the sender, the receiving radio, and what {@link FlowNetwork} says of the hop. */
    private final int[] from;

    private final int[] to;
    private final double[] pays;
    private final double[] tries;
    private final int[] uploads;

    /** By radio: a figure for each bit that it takes in, and after that one for each try. */
    private final double[] atEnd;

    /** By sensor, for each try that it sends. */
    private final double[] atStart;

    HopMatrix(FlowNetwork net, Opening open, int[] hops, boolean onAir) {
        this.onAir = onAir;
        tripRow = 3 * net.sensors + net.air.count;
        this.net = net;
        this.open = open;
        sensors = net.sensors;
        places = Bits.list(open.places());
        heard = IntStream.of(net.overhearing.heard)
                .filter(radio -> net.costs.isOverheard())
                .filter(radio -> radio < sensors || Bits.has(open.places(), radio - sensors))
                .toArray();
        from = new int[hops.length];
        to = new int[hops.length];
        pays = new double[hops.length];
        tries = new double[hops.length];
        for (int i = 0; i < hops.length; i++) {
            from[i] = net.from[hops[i]];
            to[i] = net.receiver(hops[i]);
            pays[i] = net.senderPays[hops[i]];
            tries[i] = net.tries[hops[i]];
        }
        uploads = IntStream.range(0, hops.length).filter(i -> to[i] >= sensors).toArray();
        atEnd = new double[2 * net.overhearing.listeners.length];
        atStart = new double[sensors];
    }

    @Override
    public void times(double[] x, double[] rows, double sign) {
        Arrays.fill(rows, 0);
        Arrays.fill(atEnd, 0);
        Arrays.fill(atStart, 0);
        carry(x, rows);
        for (int i : uploads) {
            int trip = open.tripOf(to[i] - sensors);
            rows[2 * sensors + from[i]] += x[i];
            if (trip >= 0) {
                rows[tripRow + trip] += x[i];
            }
        }
        for (int j = 0; j < sensors; j++) {
            rows[j] = atEnd[2 * j] + sign * rows[j];
            rows[sensors + j] += net.receiverPays * atEnd[2 * j + 1] + sign * net.energy[j] * x[from.length];
        }
        AirRows.Entry air = (row, share) -> rows[3 * sensors + row] += share;
        for (int radio = 0; onAir && radio < atEnd.length / 2; radio++) {
            boolean sensor = radio < sensors;
            net.air.ofRadio(
                    radio,
                    sensor ? atStart[radio] : 0,
                    atEnd[2 * radio + 1],
                    sensor ? rows[2 * sensors + radio] : 0,
                    air);
        }
        Overhearing others = net.overhearing;
        for (int radio : heard) {
            double each = (radio < sensors ? others.sent * atStart[radio] : 0) + others.taken * atEnd[2 * radio + 1];
            for (int listener : others.listeners[radio]) {
                rows[sensors + listener] += each;
            }
        }
    }

    private void carry(double[] x, double[] rows) {
        for (int i = 0; i < from.length; i++) {
            double rate = x[i];
            double tried = rate * tries[i];
            rows[from[i]] += rate;
            rows[sensors + from[i]] += rate * pays[i];
            atStart[from[i]] += tried;
            atEnd[2 * to[i]] += rate;
            atEnd[2 * to[i] + 1] += tried;
        }
    }

    @Override
    public void transposedTimes(double[] y, double[] columns, double sign) {
        double worth = 0;
        for (int j = 0; j < sensors; j++) {
            atEnd[2 * j] = y[j];
            atEnd[2 * j + 1] = y[sensors + j] * net.receiverPays;
            atStart[j] = 0;
            worth += y[sensors + j] * net.energy[j];
        }
        columns[from.length] = sign * worth;
        for (int place : places) {
            atEnd[2 * (sensors + place)] = open.tripOf(place) < 0 ? 0 : y[tripRow + open.tripOf(place)];
            atEnd[2 * (sensors + place) + 1] = 0;
        }
        Overhearing others = net.overhearing;
        for (int radio : heard) {
            double audience = others.audience(radio, y, sensors);
            atEnd[2 * radio + 1] += audience * others.taken;
            if (radio < sensors) {
                atStart[radio] = audience * others.sent;
            }
        }
        for (int i = 0; onAir && i < sensors + places.length; i++) {
            priceAir(i < sensors ? i : sensors + places[i - sensors], y);
        }
        charge(y, columns, sign);
        for (int i : uploads) {
            columns[i] += y[2 * sensors + from[i]] + (onAir ? net.air.priceOfUploads(from[i], y, 3 * sensors) : 0);
        }
    }

    private void priceAir(int radio, double[] y) {
        double price = net.air.priceOfSending(radio, y, 3 * sensors);
        atEnd[2 * radio + 1] += price * net.air.airtime.acknowledgement();
        if (radio < sensors) {
            atStart[radio] += price * net.air.airtime.packet();
        }
    }

    private void charge(double[] y, double[] columns, double sign) {
        for (int i = 0; i < from.length; i++) {
            int j = from[i];
            columns[i] = y[sensors + j] * pays[i]
                    + tries[i] * (atStart[j] + atEnd[2 * to[i] + 1])
                    + (atEnd[2 * to[i]] + sign * y[j]);
        }
    }
}
