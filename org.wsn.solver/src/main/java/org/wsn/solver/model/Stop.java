package org.wsn.solver.model;

/**
 * One stay of the sink.
 *
 * @param place the index of its {@link Problem#place(Tour, int) place}
 * @param stay how long the sink stays, in seconds
 * @param sortie the trip that it is on, counted from 1
 */
public record Stop(int place, double stay, int sortie) {
    /** A stop of the first or only trip. */
    public Stop(int place, double stay) {
        this(place, stay, 1);
    }

    public Stop {
        Require.positive("A sortie's number", sortie);
        Require.notNegative("A place's index", place);
        Require.notNegative("A stay", stay);
    }

    /** The same as {@link #place}: at a sensor that sensor's index, and elsewhere one past the sensors. */
    public int sensor() {
        return place;
    }
}
