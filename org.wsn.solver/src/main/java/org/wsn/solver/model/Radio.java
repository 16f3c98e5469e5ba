package org.wsn.solver.model;

import java.util.Optional;

/**
 * The radio of all sensors: the first-order model, unless it has a data sheet.
 *
 * @param range the longest link, in metres
 * @param electronics the cost of sending or receiving, in joules per bit
 * @param freeSpace the amplifier on short links, in joules per bit and square metre
 * @param multipath the amplifier on long links, in joules per bit and metre to the fourth
 * @param rebuild what each stop costs every sensor, in joules
 * @param receiver who takes in the data at a stop
 * @param bitrate bits per second on the air
 * @param datasheet what takes the place of the three constants of the first-order model
 * @param channel how its signal gets over the ground
 */
public record Radio(
        double range,
        double electronics,
        double freeSpace,
        double multipath,
        double rebuild,
        Receiver receiver,
        double bitrate,
        Optional<Datasheet> datasheet,
        Channel channel) {
    /** The paper's range with the usual constants of this radio model. */
    public static final Radio DEFAULT =
            new Radio(35, 50e-9, 10e-12, 0.0013e-12, 0, Receiver.NODE, 250_000, Optional.empty(), Channel.DEFAULT);

    public Radio {
        Require.positive("range", range);
        Require.positive("electronics", electronics);
        Require.notNegative("freeSpace", freeSpace);
        Require.positive("multipath", multipath);
        Require.notNegative("rebuild", rebuild);
        Require.positive("bitrate", bitrate);
    }

    /** The joules it takes to send one bit over a distance in metres, in the first-order model. */
    public double send(double distance) {
        double squared = distance * distance;
        // The two amplifier terms cross at d0, so the larger is always the one that applies.
        return electronics + squared * Math.max(freeSpace, multipath * squared);
    }

    /** This radio with a data sheet. */
    public Radio with(Datasheet sheet) {
        return new Radio(
                range, electronics, freeSpace, multipath, rebuild, receiver, bitrate, Optional.of(sheet), channel);
    }

    /** This radio on another channel. */
    public Radio with(Channel other) {
        return new Radio(range, electronics, freeSpace, multipath, rebuild, receiver, bitrate, datasheet, other);
    }

    /** This radio with another receiver at the stops. */
    public Radio with(Receiver other) {
        return new Radio(range, electronics, freeSpace, multipath, rebuild, other, bitrate, datasheet, channel);
    }

    /** This radio with another range. */
    public Radio withRange(double metres) {
        return new Radio(metres, electronics, freeSpace, multipath, rebuild, receiver, bitrate, datasheet, channel);
    }

    /** This radio with no limit on its time on the air. */
    public Radio withoutAirtimeLimits() {
        return datasheet
                .map(sheet -> with(sheet.withDutyCycle(1)))
                .orElse(this)
                .with(channel.withMaxBusy(Double.MAX_VALUE));
    }

    /** The bits of data that one sender gets across in a second. */
    public double goodput() {
        return datasheet
                .map(sheet ->
                        sheet.payload() / ((sheet.payload() + sheet.overhead() + sheet.ack()) / bitrate + sheet.gap()))
                .orElse(bitrate);
    }
}
