package org.wsn.formats.export.autopilots;

/** The firmware that a mission is for. A ground station warns when a plan names another than the vehicle's. */
public enum Autopilot {
    GENERIC(0),
    ARDUPILOT(3),
    PX4(12);

    /** Its number in MAVLink. */
    final int firmware;

    Autopilot(int firmware) {
        this.firmware = firmware;
    }
}
