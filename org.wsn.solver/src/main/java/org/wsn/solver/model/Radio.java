package org.wsn.solver.model;

/**
 * The first-order radio model.
 *
 * @param range the longest link, in metres
 * @param electronics the cost of sending or receiving, in joules per bit
 * @param freeSpace the amplifier on short links, in joules per bit and square metre
 * @param multipath the amplifier on long links, in joules per bit and metre to the fourth
 * @param rebuild what each stop costs every sensor, in joules
 * @param receiver who takes in the data at a stop
 * @param bitrate how fast data goes to the sink in rounds, in bits per second
 */
public record Radio(
        double range,
        double electronics,
        double freeSpace,
        double multipath,
        double rebuild,
        Receiver receiver,
        double bitrate) {
    /** The paper's range with the usual constants of this radio model. */
    public static final Radio DEFAULT = new Radio(35, 50e-9, 10e-12, 0.0013e-12, 0, Receiver.NODE);

    public Radio {
        Require.positive("range", range);
        Require.positive("electronics", electronics);
        Require.positive("freeSpace", freeSpace);
        Require.positive("multipath", multipath);
        Require.notNegative("rebuild", rebuild);
        Require.positive("bitrate", bitrate);
    }

    /** A radio of 250 kbit/s. */
    public Radio(
            double range, double electronics, double freeSpace, double multipath, double rebuild, Receiver receiver) {
        this(range, electronics, freeSpace, multipath, rebuild, receiver, 250_000);
    }

    /** The joules it takes to send one bit over a distance in metres. */
    public double send(double distance) {
        double squared = distance * distance;
        // The two amplifier terms cross at d0, so the larger is always the one that applies.
        return electronics + squared * Math.max(freeSpace, multipath * squared);
    }
}
