package org.wsn.solver.graph;

import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/** The ground between two radios, and the decibels that it leaves them, by the Bullington method of ITU-R P.526. */
public final class RadioPath {
    public static final int STEPS = 64;

    /** Twice the radius of an Earth over which a signal goes straight, in metres. */
    private static final double EARTH = 2 * 8.5e6;

    private static final double LIGHT = 299_792_458;

    /** Radios that are at most so many metres apart in the plane always reach each other. */
    private static final double BESIDE = 0.1;

    /** The decibels forgiven for rounding, so that level ground changes nothing at exactly the range. */
    private static final double ROUNDING = 1e-7;

    private final double length;
    private final double[] ground;
    private final double start;
    private final double end;
    private final double wavelength;
    private final double margin;

    /** Takes the decibels of {@link #budget}. */
    RadioPath(Network network, double budget, Point from, Point to) {
        Channel channel = network.radio().channel();
        length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        ground = network.ground().profile(from, to, STEPS);
        start = Math.max(from.z(), ground[0] + channel.antenna());
        end = Math.max(to.z(), ground[STEPS] + channel.antenna());
        wavelength = LIGHT / channel.frequency();
        margin = budget
                - 20 * Math.log10(Math.max(BESIDE, from.distanceTo(to)))
                - (length <= BESIDE ? 0 : loss(ground, start, end, length, wavelength));
    }

    /** The decibels that two sensors lose at the full range over level ground, but for a constant. */
    static double budget(Network network) {
        double range = network.radio().range();
        Channel channel = network.radio().channel();
        return 20 * Math.log10(range)
                + loss(new double[STEPS + 1], channel.antenna(), channel.antenna(), range, LIGHT / channel.frequency());
    }

    /** In decibels; infinite over ground that is not known. */
    private static double loss(double[] ground, double start, double end, double length, double wavelength) {
        double nearest = Double.NEGATIVE_INFINITY;
        double fromStart = Double.NEGATIVE_INFINITY;
        double fromEnd = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < STEPS; i++) {
            double x = length * i / STEPS;
            double above = ground[i] + x * (length - x) / EARTH - (start + (end - start) * i / STEPS);
            nearest = Math.max(nearest, above / Math.sqrt(x * (length - x)));
            fromStart = Math.max(fromStart, above / x);
            fromEnd = Math.max(fromEnd, above / (length - x));
        }
        // One edge stands for all where the two horizons cross, and this is its height over sqrt(x (length - x)).
        double edge = nearest > 0 ? Math.sqrt(fromStart * fromEnd) : nearest;
        double v = edge * Math.sqrt(2 * length / wavelength);
        double knife = v <= -0.78 ? 0 : 6.9 + 20 * Math.log10(Math.sqrt((v - 0.1) * (v - 0.1) + 1) + v - 0.1);
        return Double.isNaN(v) ? Double.POSITIVE_INFINITY : knife + (1 - Math.exp(-knife / 6)) * (10 + 2e-5 * length);
    }

    public boolean isOpen() {
        return length <= BESIDE || margin >= -ROUNDING;
    }

    /** The decibels to spare; negative where the ground blocks the path, and minus infinity where it is not known. */
    public double margin() {
        return margin;
    }

    /** The metres between the radios in the plane. */
    public double length() {
        return length;
    }

    /** The height of the ground at a step from 0 to {@link #STEPS}; NaN where it is not known. */
    public double ground(int step) {
        return ground[step];
    }

    /** The height of the line of sight there. */
    public double sight(int step) {
        return start + (end - start) * step / STEPS;
    }

    /** The radius of the first Fresnel zone there. Ground within it costs signal. */
    public double fresnel(int step) {
        return Math.sqrt(wavelength * length * step * (STEPS - step)) / STEPS;
    }
}
