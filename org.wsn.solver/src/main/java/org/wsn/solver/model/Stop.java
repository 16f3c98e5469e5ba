package org.wsn.solver.model;

/**
 * One stay of the sink.
 *
 * @param sensor the index of its {@link #place}; past the sensors at a site or a free point
 * @param stay how long the sink stays, in seconds
 * @param sortie the trip that it is on, counted from 1
 */
public record Stop(int sensor, double stay, int sortie) {
    /** A stop of the first or only trip. */
    public Stop(int sensor, double stay) {
        this(sensor, stay, 1);
    }

    public Stop {
        Require.positive("A sortie's number", sortie);
        Require.notNegative("A sensor's index", sensor);
        Require.notNegative("A stay", stay);
    }

    /** The index of its {@link Problem#place place}. At a sensor that is the sensor's own index. */
    public int place() {
        return sensor;
    }
}
