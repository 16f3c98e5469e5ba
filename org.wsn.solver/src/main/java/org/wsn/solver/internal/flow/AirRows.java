package org.wsn.solver.internal.flow;

import org.wsn.solver.model.Airtime;

/**
 * The rows that limit time on the air: first each sensor's busy share, then each sensor's duty cycle. Each is counted in
 * shares of its limit, and a kind that cannot bind has no rows. Radios are numbered as in {@link Overhearing}.
 */
public final class AirRows {
    /** The relative rounding error forgiven on a row. */
    public static final double SLACK = 1e-9;

    public final int count;
    public final Airtime airtime;

    private final int sensors;
    private final int busyRows;
    private final Overhearing others;

    AirRows(Airtime airtime, int sensors, Overhearing others) {
        this.airtime = airtime;
        this.sensors = sensors;
        this.others = others;
        busyRows = Double.isFinite(airtime.maxBusy()) ? sensors : 0;
        count = busyRows + (Double.isFinite(airtime.dutyCycle()) ? sensors : 0);
    }

    /** Takes a row and what a figure adds to it. */
    public interface Entry {
        void add(int row, double share);
    }

    public boolean isBusyRow(int row) {
        return row < busyRows;
    }

    public int sensorOf(int row) {
        return row % sensors;
    }

    /** What it adds to a row that its sensor sends a bit a second over a perfect link. */
    public double perBit(int row) {
        return airtime.packet() / (isBusyRow(row) ? airtime.maxBusy() : airtime.dutyCycle());
    }

    /** Enters in a radio's own rows that it sends for a share of the time. */
    public void ofSender(int radio, double share, Entry rows) {
        if (radio < busyRows) {
            rows.add(radio, share / airtime.maxBusy());
        }
        if (radio < count - busyRows) {
            rows.add(busyRows + radio, share / airtime.dutyCycle());
        }
    }

    /** The same in the rows of those that it reaches. */
    public void ofListeners(int radio, double share, Entry rows) {
        for (int i = 0; busyRows > 0 && i < others.listeners[radio].length; i++) {
            rows.add(others.listeners[radio][i], share / airtime.maxBusy());
        }
    }

    /** Enters what a sensor's uploads add because they come all at once, for so many bits a second. */
    public void ofUploads(int sensor, double rate, Entry rows) {
        if (count > busyRows) {
            rows.add(busyRows + sensor, rate * airtime.packet() * (airtime.burst() - 1) / airtime.dutyCycle());
        }
    }

    /** Enters all that a radio does: the tries that it sends and takes in, and its uploads, in bits a second. */
    public void ofRadio(int radio, double sent, double taken, double uploaded, Entry rows) {
        double share = sent * airtime.packet() + taken * airtime.acknowledgement();
        if (share != 0) {
            ofSender(radio, share, rows);
            ofListeners(radio, share, rows);
        }
        if (uploaded != 0) {
            ofUploads(radio, uploaded, rows);
        }
    }

    /** What a radio pays for sending all the time, at the prices of the rows from an offset on. */
    public double priceOfSending(int radio, double[] prices, int offset) {
        double busy = radio < busyRows ? prices[offset + radio] : 0;
        for (int i = 0; busyRows > 0 && i < others.listeners[radio].length; i++) {
            busy += prices[offset + others.listeners[radio][i]];
        }
        return busy / airtime.maxBusy()
                + (radio < count - busyRows ? prices[offset + busyRows + radio] / airtime.dutyCycle() : 0);
    }

    /** What a sensor pays besides for each bit a second that it uploads. */
    public double priceOfUploads(int sensor, double[] prices, int offset) {
        return count > busyRows
                ? prices[offset + busyRows + sensor] * airtime.packet() * (airtime.burst() - 1) / airtime.dutyCycle()
                : 0;
    }

    /** The most bits a second that the rows let a sensor upload which makes so many. It acknowledges all the rest. */
    double mostUploaded(double rate) {
        double received = rate * airtime.acknowledgement();
        return Math.min(
                (airtime.dutyCycle() + received) / (airtime.burst() * airtime.packet() + airtime.acknowledgement()),
                airtime.maxBusy() / (airtime.packet() + airtime.acknowledgement()));
    }
}
