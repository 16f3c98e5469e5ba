package org.wsn.solver.model;

/**
 * One sensor node.
 *
 * @param name what messages and reports call it
 * @param position where it stands
 * @param energy its battery, in joules
 * @param rate the data it produces, in bits per second; 0 for a pure relay
 * @param idle what it draws apart from the radio, in watts
 * @param buffer the bits it can hold while the sink drives; infinite for no limit
 * @param stoppable whether the sink may stop here
 * @param relays whether it receives from other sensors; only rounds can do without that
 */
public record Sensor(
        String name,
        Point position,
        double energy,
        double rate,
        double idle,
        double buffer,
        boolean stoppable,
        boolean relays) {
    public Sensor {
        Require.positive("The energy of " + name, energy);
        Require.notNegative("The rate of " + name, rate);
        Require.notNegative("The idle power of " + name, idle);
        Require.that(buffer > 0, "The buffer of " + name + " must be above 0", buffer);
    }

    /** A sensor on the ground with the defaults: 50 J, 40 bit/s, no idle drain and no buffer limit. */
    public static Sensor at(String name, double x, double y) {
        return new Sensor(name, new Point(x, y), 50, 40, 0, Double.POSITIVE_INFINITY, true, true);
    }

    /** The same with a buffer of so many bits. */
    public Sensor withBuffer(double bits) {
        return new Sensor(name, position, energy, rate, idle, bits, stoppable, relays);
    }

    /** The same with another rate, in bits per second. */
    public Sensor withRate(double bits) {
        return new Sensor(name, position, energy, bits, idle, buffer, stoppable, relays);
    }

    /** The same with another battery, in joules. */
    public Sensor withEnergy(double joules) {
        return new Sensor(name, position, joules, rate, idle, buffer, stoppable, relays);
    }
}
