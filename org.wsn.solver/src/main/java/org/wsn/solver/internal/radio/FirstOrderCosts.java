package org.wsn.solver.internal.radio;

import org.wsn.solver.model.Network;

/** The first-order radio: the sender pays by distance, the receiver for its electronics, and no one else. */
final class FirstOrderCosts extends HopCosts {
    FirstOrderCosts(Network network) {
        super(network);
    }

    @Override
    public double sender(double metres) {
        return network.radio().send(metres);
    }

    @Override
    public double receiver() {
        return network.radio().electronics();
    }

    @Override
    public double nearSender() {
        return 0;
    }

    @Override
    public double nearReceiver() {
        return 0;
    }

    @Override
    public double standing(int sensor) {
        return network.sensor(sensor).idle();
    }
}
