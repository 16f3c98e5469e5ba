package org.wsn.solver.model;

/**
 * Data on its way, all the time on a route and on average in an upload.
 *
 * @param from the sending sensor's index
 * @param to the receiving sensor's index, or in an upload that of the stop's place
 * @param rate in bits per second
 */
public record Flow(int from, int to, double rate) {
    public Flow {
        Require.notNegative("A sender's index", from);
        Require.notNegative("A receiver's index", to);
        Require.notNegative("A rate", rate);
    }
}
