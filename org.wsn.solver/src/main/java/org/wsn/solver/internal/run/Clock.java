package org.wsn.solver.internal.run;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work of a solve, and says when a part of it must end. A part ends when its time has passed, when its work
 * is done or when the user cancels. Everything else that a search decides goes by the counted work alone, so one thread
 * under a limit on work does the same on every run.
 *
 * <p>Work has three sizes. An operation is about a nanosecond, a tick about 5 microseconds, and a unit, in which users
 * state their limit, about a millisecond. Any thread may ask whether a clock is over, but only one may count on it.
 */
public final class Clock {
    public static final int OPERATIONS_PER_TICK = 5000;
    private static final double OPERATIONS_PER_UNIT = 1e6;

    /** A thread hands its count to the solve once it has so many operations, since every thread writes there. */
    private static final long BATCH = 50_000;

    private final Allowance allowance;

    /** The clock that this one's work also counts on; null for the first clock of a thread. */
    private final @Nullable Clock outer;

    private long operations;
    private long handedOver;

    /** Unwinds a thread whose part of the solve is over. Whatever it was working on still counts as open. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Stopped() {
            super(null, null, false, false);
        }
    }

    private Clock(Allowance allowance, @Nullable Clock outer) {
        this.allowance = allowance;
        this.outer = outer;
    }

    /**
     * Starts a solve. Either limit may be infinite. Only the calling thread ever asks {@code cancelled}.
     *
     * @param units the work of all threads together
     */
    public static Clock of(double seconds, double units, BooleanSupplier cancelled) {
        return new Clock(Allowance.whole(seconds * 1e9, units * OPERATIONS_PER_UNIT, cancelled), null);
    }

    /** A clock for short jobs that must finish. */
    public static Clock endless() {
        return until(() -> false);
    }

    /** A clock without limits. */
    public static Clock until(BooleanSupplier cancelled) {
        return of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, cancelled);
    }

    /**
     * A part that starts now and gets a share of this clock's limits, but at least so many seconds or their work. It
     * never gets more than this clock has left.
     */
    public Clock part(double share, double leastSeconds) {
        return new Clock(allowance.part(share, leastSeconds * 1e9), this);
    }

    /** A clock that goes on for so many seconds, or their work, past this one's limits and after a cancellation. */
    public Clock withOvertime(double seconds) {
        return new Clock(allowance.withOvertime(seconds * 1e9), this);
    }

    /** This clock, but over as soon as the user cancels. */
    public Clock cancellable() {
        return new Clock(allowance.cancellable(), this);
    }

    /** This clock with a {@link #work} of its own, which also counts here. */
    public Clock meter() {
        return new Clock(allowance, this);
    }

    /** This clock for another thread to count on. */
    public Clock forThread() {
        return new Clock(allowance, null);
    }

    /** Counts so many operations. */
    public void count(long done) {
        operations += done;
        if (outer != null) {
            outer.count(done);
        } else if (operations - handedOver >= BATCH) {
            allowance.spend(operations - handedOver);
            handedOver = operations;
        }
    }

    /** Counts operations that any thread may do, such as filling a shared table. They count toward the limit, but toward no thread's {@link #work}. */
    public void countShared(long done) {
        allowance.spend(done);
    }

    /** Counts so many operations, and throws {@link Stopped} once this clock is over. */
    public void spend(long done) {
        count(done);
        check();
    }

    /** The ticks that have been counted on this clock and its parts. */
    public long work() {
        return operations / OPERATIONS_PER_TICK;
    }

    /** The time since the solve began. It is for reports, and no search decides by it. */
    public Duration elapsed() {
        return allowance.elapsed();
    }

    /** The lesser of its limits, with a thousand units of work taken as a second. */
    public double secondsAllowed() {
        return allowance.nanos() / 1e9;
    }

    /** Ends so much before the time limit, but by no more than a twentieth of it. */
    public void reserve(Duration time) {
        allowance.reserve((double) time.toNanos());
    }

    /** The larger of the shares of its time and of its work that are gone. */
    public double used() {
        return Math.max(allowance.timeUsed(), allowance.workUsed());
    }

    public boolean isOver() {
        return allowance.isOver();
    }

    /** Whether it is over by the time or by a cancellation. Jobs that count no work ask this. */
    public boolean isLate() {
        return allowance.isLate();
    }

    /** Whether its limit on work has been reached. */
    public boolean isSpent() {
        return allowance.workUsed() >= 1;
    }

    /** Whether the user has been found to have cancelled the solve. */
    public boolean wasCancelled() {
        return allowance.wasCancelled();
    }

    /** Throws {@link Stopped} once this clock is over. */
    public void check() {
        if (isOver()) {
            throw new Stopped();
        }
    }

    /** Ends this clock on all threads. */
    public void stop() {
        allowance.stop();
    }
}
