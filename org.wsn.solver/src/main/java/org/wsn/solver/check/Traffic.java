package org.wsn.solver.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wsn.solver.check.Violation.Rule;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;

/** Data on the air, and what it costs each sensor, written straight from the definitions of the two radio models. */
final class Traffic {
    private final Network network;
    private final Cells cells;
    private final Radio radio;
    private final double threshold;

    /** Bits of data a second. */
    final double[] out;

    final double[] in;

    /** What the sink acknowledges in range of each sensor. */
    private final double[] nearSink;

    private final double[] others;
    private double collected;

    /** The watts of a first-order radio's amplifier. */
    private final double[] amplifier;

    /** The tries after the first, where links were measured. */
    private final Optional<Traffic> repeated;

    Traffic(Network network, Cells cells) {
        this(
                network,
                cells,
                cells.deliveries.areMeasured()
                        ? Optional.of(new Traffic(network, cells, Optional.empty()))
                        : Optional.empty());
    }

    private Traffic(Network network, Cells cells, Optional<Traffic> repeated) {
        this.repeated = repeated;
        this.network = network;
        this.cells = cells;
        radio = network.radio();
        threshold = Math.sqrt(radio.freeSpace() / radio.multipath());
        out = new double[network.size()];
        in = new double[out.length];
        nearSink = new double[out.length];
        others = new double[out.length];
        Arrays.fill(others, Double.NaN);
        amplifier = new double[out.length];
    }

    /** A sensor sends; {@code to} is a sensor, or negative for the sink. */
    void send(int from, int to, double metres, double rate) {
        double squared = metres * metres;
        amplifier[from] += rate * squared * (metres < threshold ? radio.freeSpace() : radio.multipath() * squared);
        out[from] += rate;
        if (to >= 0) {
            in[to] += rate;
            repeated.ifPresent(again -> again.send(from, to, metres, rate * (cells.deliveries.tries(from, to) - 1)));
        }
    }

    /** The sink takes in so much with its radio at a point. */
    void collect(Point antenna, double rate) {
        collected += rate;
        if (radio.datasheet().isPresent()) {
            cells.inRange(antenna).forEach(j -> nearSink[j] += rate);
        }
    }

    double[] watts() {
        double[] watts = new double[out.length];
        Arrays.setAll(watts, j -> spending(j).total());
        return watts;
    }

    /** In watts. */
    Spending spending(int j) {
        Sensor sensor = network.sensor(j);
        double own = Math.min(sensor.rate(), out[j]);
        double retries = 0;
        if (repeated.isPresent()) {
            Spending again = repeated.get().spending(j);
            retries = again.ownData() + again.relaying() + again.overhead() + again.overhearing();
        }
        if (radio.datasheet().isEmpty()) {
            double perBit = radio.electronics() + (out[j] > 0 ? amplifier[j] / out[j] : 0);
            return new Spending(
                    own * perBit,
                    (out[j] - own) * perBit + in[j] * radio.electronics(),
                    0,
                    0,
                    0,
                    sensor.idle(),
                    retries);
        }
        Datasheet sheet = radio.datasheet().get();
        double addressed = airtime(in[j], out[j]);
        double ownData = sheet.transmit() * own / radio.bitrate();
        double relaying = (sheet.transmit() * (out[j] - own) + sheet.receive() * in[j]) / radio.bitrate();
        double packets = sheet.transmit() * airtime(out[j], in[j])
                + sheet.receive() * (addressed + out[j] / sheet.payload() * sheet.awake());
        return new Spending(
                ownData,
                relaying,
                Math.max(0, packets - ownData - relaying),
                sheet.overhearing() ? sheet.receive() * Math.max(0, othersOnAir(j) - addressed) : 0,
                sheet.receive() * sheet.listen(),
                sensor.idle(),
                retries);
    }

    /** The share of time in which a sensor or a radio in its range sends. */
    double busy(int j) {
        return radio.datasheet().isEmpty()
                ? 0
                : airtime(out[j], in[j])
                        + othersOnAir(j)
                        + repeated.map(again -> again.busy(j)).orElse(0.0);
    }

    /** The share of time in which a sensor with a datasheet radio sends. */
    double sending(int j) {
        return radio.datasheet().isEmpty()
                ? 0
                : airtime(out[j], in[j])
                        + repeated.map(again -> again.sending(j)).orElse(0.0);
    }

    /** Lists the sensors whose channel is too busy, and those that send for too long once their uploads are added. */
    void checkAirtime(IntToDoubleFunction bursts, double rounding, List<Violation> violations) {
        if (radio.datasheet().isEmpty()) {
            return;
        }
        double maxBusy = radio.channel().maxBusy();
        double dutyCycle = radio.datasheet().get().dutyCycle();
        // No channel is busier than all radios together.
        double all = IntStream.range(0, out.length).mapToDouble(this::sending).sum() + airtime(0, collected);
        for (int j = 0; j < out.length; j++) {
            if (all > maxBusy && busy(j) > maxBusy * (1 + rounding)) {
                violations.add(new Violation.OfSensor(Rule.CHANNEL_TOO_BUSY, j, busy(j), maxBusy));
            }
            double share = sending(j) + bursts.applyAsDouble(j);
            if (dutyCycle < 1 && share > dutyCycle * (1 + rounding)) {
                violations.add(new Violation.OfSensor(Rule.DUTY_CYCLE, j, share, dutyCycle));
            }
        }
    }

    /** The share of time in which the sink acknowledges. */
    double sinkSending() {
        return radio.datasheet().isEmpty() ? 0 : airtime(0, collected);
    }

    /** It is asked for once all data is on the air, and kept. */
    private double othersOnAir(int j) {
        if (Double.isNaN(others[j])) {
            others[j] = sumOfOthers(j);
        }
        return others[j];
    }

    private double sumOfOthers(int j) {
        double[] sums = {0, nearSink[j]};
        cells.heardBy(j).forEach(other -> {
            sums[0] += out[other];
            sums[1] += in[other];
        });
        return airtime(sums[0], sums[1]);
    }

    /** The share of time that it takes to send so much data and to acknowledge so much. */
    double airtime(double sent, double acknowledged) {
        Datasheet sheet = radio.datasheet().orElseThrow();
        return (sent * (sheet.payload() + sheet.overhead()) + acknowledged * sheet.ack())
                / sheet.payload()
                / radio.bitrate();
    }
}
