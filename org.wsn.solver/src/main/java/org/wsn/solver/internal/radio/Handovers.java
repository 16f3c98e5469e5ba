package org.wsn.solver.internal.radio;

/** Who can hand data over at each place, and over what distance. */
public interface Handovers {
    /** The sensors that may hand data over. */
    int[] heard(int place);

    /** From a sensor to the sink's radio. */
    double metres(int sensor, int place);

    /** The sensors that the sink's radio reaches. */
    int[] inRange(int place);
}
