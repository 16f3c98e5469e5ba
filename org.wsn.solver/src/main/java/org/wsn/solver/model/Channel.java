package org.wsn.solver.model;

/**
 * How a signal gets over the ground, and how much of the air the radios may use.
 *
 * @param frequency in hertz
 * @param antenna the least metres of every radio above the ground
 * @param shadows whether measured ground blocks radios that are in range of each other
 * @param maxBusy the largest share of time in which a sensor with a data sheet, or any radio that reaches it, sends
 */
public record Channel(double frequency, double antenna, boolean shadows, double maxBusy) {
    /** 2.44 GHz, antennas at 1 m, shadows, and a channel that is busy for at most a tenth of the time. */
    public static final Channel DEFAULT = new Channel(2.44e9, 1, true, 0.1);

    public Channel {
        Require.positive("frequency", frequency);
        Require.notNegative("antenna", antenna);
        Require.positive("maxBusy", maxBusy);
    }

    public Channel withAntenna(double metres) {
        return new Channel(frequency, metres, shadows, maxBusy);
    }

    public Channel withShadows(boolean on) {
        return new Channel(frequency, antenna, on, maxBusy);
    }

    public Channel withMaxBusy(double share) {
        return new Channel(frequency, antenna, shadows, share);
    }
}
