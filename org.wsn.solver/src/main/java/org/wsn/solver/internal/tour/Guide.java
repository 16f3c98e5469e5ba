package org.wsn.solver.internal.tour;

import org.wsn.solver.internal.anneal.RuinAndRecreate;

/**
 * What a model tells {@link RuinAndRecreate}: an estimate to anneal on, prices to insert by, and how to go on after
 * each run. One instance serves one thread.
 */
public interface Guide {
    /**
     * A stretch of annealing.
     *
     * @param heat the share of its estimate that a step may typically lose at first
     * @param cooling the share of that heat which is left at its end
     * @param string the most stops in a row that a step takes out. The longer they are, the more of them it takes.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Run(int[] start, int steps, double heat, double cooling, int string) {}

    /** Takes the best tour of the last run, which is empty at first. It offers what is good to the incumbent. */
    Run next(int[] best);

    /**
     * Turns to these stops. The estimate is above 0 and higher for better tours; negative if they are none above the
     * cutoff.
     */
    double estimate(int[] tour, double cutoff);

    /** The same where only {@link #wants} and {@link #gain} are of interest. False if they are no tour. */
    default boolean turnTo(int[] tour) {
        return estimate(tour, -1) >= 0;
    }

    /** Says that those stops keep every limit, and have been accepted. */
    void accept(int[] tour);

    /** Whether one of them is of any use. */
    boolean wants(int stop);

    /** What one more stop would add to them. */
    double gain(int candidate);

    /** Whether gains cost so little that all candidates can be looked at, and not only those near a change. */
    boolean pricesAll();
}
