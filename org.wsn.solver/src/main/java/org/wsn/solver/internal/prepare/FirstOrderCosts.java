package org.wsn.solver.internal.prepare;

import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

/** The first-order radio: the sender pays by distance, the receiver for its electronics, and no one else. */
final class FirstOrderCosts implements HopCosts {
    private final Network network;
    private final Radio radio;
    private final double allData;

    FirstOrderCosts(Network network) {
        this.network = network;
        radio = network.radio();
        allData = network.sensors().stream().mapToDouble(Sensor::rate).sum();
    }

    @Override
    public void charge(int from, int to, double metres, double rate, double[] watts) {
        watts[from] += radio.send(metres) * rate;
        if (to != SINK) {
            watts[to] += radio.electronics() * rate;
        }
    }

    @Override
    public double standing(int sensor) {
        return network.sensor(sensor).idle();
    }

    /** Every sensor sends its own data. */
    @Override
    public double least(int sensor) {
        return standing(sensor) + radio.electronics() * network.sensor(sensor).rate();
    }

    /** A host that gathers for the sink receives and sends the data of all others too. */
    @Override
    public double leastAsHost(int sensor) {
        double others = radio.receiver() == Receiver.NODE
                ? allData - network.sensor(sensor).rate()
                : 0;
        return least(sensor) + 2 * radio.electronics() * others;
    }

    /** At worst a sensor relays all data over the whole range. */
    @Override
    public double most(int sensor) {
        return standing(sensor) + allData * (radio.send(radio.range() + Point.SLACK) + radio.electronics());
    }
}
