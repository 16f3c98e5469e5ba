package org.wsn.solver.internal.run;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * Gives strategies their turns by counted work, as stride scheduling does: the next turn goes to the strategy whose work
 * so far, divided by its share, is least. Ties go to the one that is declared first. One instance serves one thread.
 */
public final class Scheduler<S extends Enum<S>> {
    private final Clock clock;
    private final Map<S, Double> spent;
    private long turnBegan;

    /** Takes the clock that the strategies count their work on. */
    public Scheduler(Class<S> strategies, Clock clock) {
        this.clock = clock;
        spent = new EnumMap<>(strategies);
        turnBegan = clock.work();
    }

    /** Lets a strategy take turns, as if it had done so many ticks with a share of 1. Any work before is forgotten. */
    public void enter(S strategy, double ticks) {
        spent.put(strategy, ticks);
    }

    /** Gives a strategy no further turn. */
    public void retire(S strategy) {
        spent.remove(strategy);
    }

    /** Begins a turn, and says whose it is. */
    public S next() {
        turnBegan = clock.work();
        return Collections.min(spent.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Ends a turn, and charges its work to a strategy. The larger its share is, the sooner it goes again. */
    public void charge(S strategy, double share) {
        long ticks = clock.work() - turnBegan;
        spent.computeIfPresent(strategy, (same, before) -> before + ticks / share);
        turnBegan = clock.work();
    }
}
