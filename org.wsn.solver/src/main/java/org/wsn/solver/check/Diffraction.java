package org.wsn.solver.check;

import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/** Whether the ground lets two radios through, written straight from ITU-R P.526, section 4.5.1. */
final class Diffraction {
    private static final int STEPS = 64;
    private static final double CURVATURE = 1 / 8.5e6;

    private final Network network;
    private final double wavelength;
    private final double antenna;
    private final double allowed;

    Diffraction(Network network) {
        this.network = network;
        wavelength = 299_792_458 / network.radio().channel().frequency();
        antenna = network.radio().channel().antenna();
        double range = network.radio().range();
        allowed = 20 * Math.log10(range) + bullington(new double[STEPS + 1], antenna, antenna, range);
    }

    /** The decibels by which a path loses more than the range over level ground does. */
    double excess(Point a, Point b) {
        double level = Math.hypot(a.x() - b.x(), a.y() - b.y());
        if (level <= 0.1) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] ground = network.ground().profile(a, b, STEPS);
        double loss = bullington(
                ground, Math.max(a.z(), ground[0] + antenna), Math.max(b.z(), ground[STEPS] + antenna), level);
        return Double.isNaN(loss) ? Double.POSITIVE_INFINITY : 20 * Math.log10(a.distanceTo(b)) + loss - allowed;
    }

    boolean allows(Point a, Point b) {
        return excess(a, b) <= 1e-7;
    }

    private double bullington(double[] ground, double sender, double receiver, double metres) {
        double direct = (receiver - sender) / metres;
        double sendersHorizon = Double.NEGATIVE_INFINITY;
        double receiversHorizon = Double.NEGATIVE_INFINITY;
        double v = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < STEPS; i++) {
            double near = metres * i / STEPS;
            double top = ground[i] + CURVATURE * near * (metres - near) / 2;
            sendersHorizon = Math.max(sendersHorizon, (top - sender) / near);
            receiversHorizon = Math.max(receiversHorizon, (top - receiver) / (metres - near));
            v = Math.max(v, parameter(top - sender - direct * near, near, metres));
        }
        if (v > 1e-9) {
            double edge = (receiver - sender + receiversHorizon * metres) / (sendersHorizon + receiversHorizon);
            v = parameter((sendersHorizon - direct) * edge, edge, metres);
        }
        double knifeEdge = v <= -0.78 ? 0 : 6.9 + 20 * Math.log10(Math.hypot(v - 0.1, 1) + v - 0.1);
        return knifeEdge + (1 - Math.exp(-knifeEdge / 6)) * (10 + 0.02 * metres / 1000);
    }

    private double parameter(double above, double near, double metres) {
        return above * Math.sqrt(2 * metres / (wavelength * near * (metres - near)));
    }
}
