package org.wsn.solver.internal.tours;

import java.util.concurrent.atomic.DoubleAccumulator;

/** The best tour so far, and the record of what was given up in its favour. Thread-safe. */
public final class Incumbent {
    private final double factor;
    private final DoubleAccumulator givenUp = new DoubleAccumulator(Math::max, 0);
    private int[] tour = new int[0];
    private volatile double lifetime = -1;
    private volatile boolean pinned;

    /** Keeps a tenth of the requested gap in hand, for the rounding of stays that are written down. */
    public Incumbent(double gap) {
        factor = 1 / (1 - Math.max(1e-9, 0.9 * gap));
    }

    public synchronized int[] tour() {
        return tour;
    }

    public double lifetime() {
        return lifetime;
    }

    /** The lifetime that a part of the search must exceed to be worth a look. */
    public double cutoff() {
        return lifetime * factor;
    }

    /** Takes a tour that is better. Callers must not change it afterwards. */
    public synchronized void offer(int[] stops, double seconds) {
        if (seconds > (pinned ? cutoff() : lifetime * (1 + 1e-12))) {
            tour = stops;
            lifetime = seconds;
            pinned = false;
        }
    }

    /** Takes the user's own tour, which gives way only to one that is better by more than the gap. */
    public synchronized void start(int[] stops, double seconds) {
        tour = stops;
        lifetime = seconds;
        pinned = true;
    }

    /** Whether the tour is still the one it started from. */
    public boolean pinned() {
        return pinned;
    }

    /** Whether tours with this bound can be left out of a proof. If so, the bound goes on the record. */
    public boolean prunes(double bound) {
        if (bound > cutoff()) {
            return false;
        }
        giveUp(bound);
        return true;
    }

    /** Records that tours with this bound will not be looked at. */
    public void giveUp(double bound) {
        if (bound > lifetime) {
            givenUp.accumulate(bound);
        }
    }

    /** An upper limit on all tours, given one on those that are still open. */
    public double bound(double open) {
        return Math.max(open, Math.max(lifetime, givenUp.get()));
    }
}
