package org.wsn.solver.internal.prepare;

import org.wsn.solver.model.Network;

/**
 * What a hop costs whom, and the bounds that follow from it. The methods know the radio through this alone, so a bound
 * cannot outlive the radio that it was true for.
 */
public interface HopCosts {
    /** Stands for the sink where a sensor's index is expected. */
    int SINK = -1;

    static HopCosts of(Network network) {
        return new FirstOrderCosts(network);
    }

    /** Adds to the watts of all who pay for a flow of so many bits a second over so many metres. */
    void charge(int from, int to, double metres, double rate, double[] watts);

    /** The watts that a sensor draws when no data moves. */
    double standing(int sensor);

    /** The fewest watts that a sensor draws, wherever the sink is. */
    double least(int sensor);

    /** The fewest watts that a sensor draws while the sink stays at it. */
    double leastAsHost(int sensor);

    /** The most watts that a sensor draws, wherever the sink is. */
    double most(int sensor);
}
