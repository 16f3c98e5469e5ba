package org.wsn.solver.internal.radio;

import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Network;

/** A radio by its data sheet: each pays for the time in which it sends or receives packets and acknowledgements. */
final class DatasheetCosts extends HopCosts {
    private final Datasheet sheet;

    /** Seconds on the air for each bit of data. */
    private final double packet;

    private final double acknowledgement;

    /** The watts of receiving, as the addressee pays them on its own account or as all in range do. */
    private final double addressee;

    private final double inRange;

    DatasheetCosts(Network network) {
        super(network);
        sheet = network.radio().datasheet().orElseThrow();
        packet = (1 + sheet.overhead() / sheet.payload()) / network.radio().bitrate();
        acknowledgement = sheet.ack() / sheet.payload() / network.radio().bitrate();
        inRange = sheet.overhearing() ? sheet.receive() : 0;
        addressee = sheet.receive() - inRange;
    }

    @Override
    public double sender(double metres) {
        return sheet.transmit() * packet
                + addressee * acknowledgement
                + sheet.receive() * sheet.awake() / sheet.payload();
    }

    @Override
    public double receiver() {
        return sheet.transmit() * acknowledgement + addressee * packet;
    }

    @Override
    public double nearSender() {
        return inRange * packet;
    }

    @Override
    public double nearReceiver() {
        return inRange * acknowledgement;
    }

    @Override
    public double standing(int sensor) {
        return network.sensor(sensor).idle() + sheet.receive() * sheet.listen();
    }
}
