package org.wsn.solver.internal.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.wsn.solver.internal.flow.AirRows;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.flow.Overhearing;
import org.wsn.solver.internal.linear.SparseVectors;
import org.wsn.solver.model.Airtime;

/**
 * The matrix of the routing LP. Its rows balance each sensor's data, keep its battery, its buffer and its time on the air, and sum up what
 * each overheard radio carries. That sum has a column of its own, which alone names the listeners and so keeps the
 * matrix sparse. Flows count in shares of all data, and batteries in shares of themselves.
 */
final class RouteMatrix {
    /** Every battery has a small price of its own, which breaks ties. All together change the bound by about this. */
    static final double TIE_BREAK = 5e-8;

    /**
     * The hops, then the pace, then the sums, then what each place collects for no trip and for each, then the splits, then the slacks.
     */
    final SparseVectors columns = new SparseVectors();

    /** The column of 1 / lifetime. */
    final int pace;

    final double[] cost;
    final double[] target;
    final double timeUnit;
    final double[] ownPrice;

    /** By sensor, and by radio; -1 for none. */
    final int[] bufferRow;

    final int[] sumRow;
    /** The first of the {@link AirRows}. */
    final int airRow;

    /** The first row of the trips, which those of the places follow. */
    final int tripRow;

    final int firstSplit;
    final int firstSlack;
    final int trips;

    private final FlowNetwork net;
    private final int sensors;

    /**
     * With a lifetime above 0, the cost is the total power, and the batteries must last so long. There are no trips
     * unless they limit what their stops collect.
     */
    RouteMatrix(FlowNetwork net, int trips, double lifetime, List<Split> splits) {
        this.trips = trips;
        this.net = net;
        sensors = net.sensors;
        pace = net.to.length;
        double least = net.costs.sender(0);
        timeUnit = lifetime > 0 ? lifetime : net.ceiling;
        SplittableRandom random = new SplittableRandom(1);
        ownPrice = new double[sensors];
        bufferRow = new int[sensors];
        sumRow = new int[net.overhearing.listeners.length];
        int rows = 2 * sensors;
        for (int j = 0; j < sensors; j++) {
            ownPrice[j] = lifetime > 0
                    ? 1e-4 * random.nextDouble(1, 1 + 1e-6) * net.energy[j] / (least * net.allData * timeUnit)
                    : TIE_BREAK / sensors * random.nextDouble(0.5, 1.5);
            bufferRow[j] = Double.isFinite(net.room[j]) ? rows++ : -1;
        }
        airRow = rows;
        rows += net.air.count;
        Arrays.fill(sumRow, -1);
        for (int radio : net.overhearing.heard) {
            sumRow[radio] = rows++;
        }
        tripRow = rows;
        int places = trips > 0 ? net.uploadsAt.length : 0;
        target = new double[rows + trips + places];
        firstSplit = collection(places, -1);
        firstSlack = firstSplit + splits.size();
        cost = new double[firstSlack + target.length];
        fill(lifetime > 0 ? 1 : 0, splits);
    }

    /** The column of what a place collects on a trip, or with -1 on none. */
    int collection(int place, int trip) {
        return pace + 1 + net.overhearing.heard.length + place * (trips + 1) + trip + 1;
    }

    private void fill(double battery, List<Split> splits) {
        for (int hop = 0; hop < pace; hop++) {
            addHop(hop);
        }
        for (int j = 0; j < sensors; j++) {
            columns.add(sensors + j, -1);
            target[j] = net.rate[j] / net.allData;
            target[sensors + j] = battery - net.standing[j] * timeUnit / net.energy[j];
            if (bufferRow[j] >= 0) {
                target[bufferRow[j]] = net.room[j] * (1 + 2 * Flows.SLACK) / net.allData;
            }
        }
        columns.end();
        cost[pace] = 1;
        Arrays.fill(target, airRow, airRow + net.air.count, 1 + 2 * AirRows.SLACK);
        for (int radio : net.overhearing.heard) {
            addSum(radio);
        }
        for (int row = tripRow + trips; row < target.length; row++) {
            for (int trip = -1; trip < trips; trip++) {
                columns.add(row, -1);
                if (trip >= 0) {
                    columns.add(tripRow + trip, 1);
                }
                columns.end();
            }
        }
        splits.forEach(split -> columns.addSum(split.hops(), split.shares()));
        for (int row = 0; row < target.length; row++) {
            columns.add(row, 1);
            columns.end();
        }
    }

    private void addHop(int hop) {
        int from = net.from[hop];
        int to = net.to[hop];
        columns.add(from, 1);
        drain(from, net.senderPays[hop]);
        if (to >= 0) {
            columns.add(to, -1);
            drain(to, net.tries[hop] * net.receiverPays);
        } else if (bufferRow[from] >= 0) {
            columns.add(bufferRow[from], 1);
        }
        if (to < 0 && trips > 0) {
            columns.add(tripRow + trips + ~to, 1);
        }
        double tried = net.tries[hop] * net.allData;
        // A sender's duty cycle has one entry, which holds the burst of an upload too.
        Map<Integer, Double> air = new TreeMap<>();
        if (net.air.count > 0) {
            AirRows.Entry entry = (row, share) -> air.merge(airRow + row, share, Double::sum);
            net.air.ofSender(from, tried * net.air.airtime.packet(), entry);
            net.air.ofSender(net.receiver(hop), tried * net.air.airtime.acknowledgement(), entry);
            net.air.ofUploads(from, to < 0 ? net.allData : 0, entry);
            air.forEach(this::addPositive);
        }
        // A sum stands for bits that are taken in and sent on. Of a further try, each end has only its own half.
        double again = net.tries[hop] - 1;
        Airtime airtime = net.air.airtime;
        double sendersHalf =
                airtime.packet() / Math.max(Double.MIN_NORMAL, airtime.packet() + airtime.acknowledgement());
        if (sumRow[net.receiver(hop)] >= 0) {
            columns.add(sumRow[net.receiver(hop)], 1 + again * (1 - sendersHalf));
        }
        if (sumRow[from] >= 0 && again > 0) {
            columns.add(sumRow[from], again * sendersHalf);
        }
        columns.end();
    }

    /** The sum is what a radio takes in. A sensor sends that on, with its own data. */
    private void addSum(int radio) {
        Overhearing others = net.overhearing;
        columns.add(sumRow[radio], -1);
        Airtime airtime = net.air.airtime;
        double packet = radio < sensors ? airtime.packet() : 0;
        net.air.ofListeners(
                radio,
                (packet + airtime.acknowledgement()) * net.allData,
                (row, share) -> addPositive(airRow + row, share));
        net.air.ofListeners(
                radio, radio < sensors ? packet * net.rate[radio] : 0, (row, share) -> target[airRow + row] -= share);
        for (int listener : others.listeners[radio]) {
            drain(listener, others.taken + (radio < sensors ? others.sent : 0));
            if (radio < sensors) {
                target[sensors + listener] -= others.sent * net.rate[radio] * timeUnit / net.energy[listener];
            }
        }
        columns.end();
    }

    private void addPositive(int row, double value) {
        if (value > 0) {
            columns.add(row, value);
        }
    }

    private void drain(int sensor, double joulesPerBit) {
        double share = joulesPerBit * net.allData * timeUnit / net.energy[sensor];
        if (share > 0) {
            columns.add(sensors + sensor, share);
            cost[columns.count] += ownPrice[sensor] * share;
        }
    }
}
