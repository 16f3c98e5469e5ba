package org.wsn.solver.internal.run;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Tells every thread of one solve when to give up. */
public final class Clock {
    private final long start = System.nanoTime();
    private final double limitNanos;
    private final BooleanSupplier cancelled;
    private final Thread owner = Thread.currentThread();
    private volatile double reserveNanos;
    private volatile boolean over;
    private volatile long ended;
    private volatile boolean wasCancelled;

    /** Unwinds a thread whose solve is over. Whatever it was working on still counts as open. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Stopped() {
            super(null, null, false, false);
        }
    }

    /** Starts the clock. Only the thread that creates it ever asks {@code cancelled}. */
    public Clock(Duration limit, BooleanSupplier cancelled) {
        this.limitNanos = limit.getSeconds() * 1e9 + limit.getNano();
        this.cancelled = cancelled;
    }

    /** A clock for short jobs that must finish. */
    public static Clock endless() {
        return until(() -> false);
    }

    /** A clock without a time limit. */
    public static Clock until(BooleanSupplier cancelled) {
        return new Clock(Duration.ofSeconds(Long.MAX_VALUE), cancelled);
    }

    /** A clock for tidying up, which runs on for a while after this one is over. */
    public Clock withGrace(Duration grace) {
        return until(() -> isOver() && System.nanoTime() - ended > grace.toNanos() + (wasCancelled ? 0 : reserveNanos));
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    public double secondsAllowed() {
        return limitNanos / 1e9;
    }

    /** Ends so much before the time limit, but by no more than a tenth of it. A grace gets that time on top. */
    public void reserve(Duration time) {
        reserveNanos = Math.min((double) time.toNanos(), limitNanos / 10);
    }

    /** The share of its time that has passed. */
    public double used() {
        return (System.nanoTime() - start) / (limitNanos - reserveNanos);
    }

    public boolean isOver() {
        if (!over) {
            if (Thread.currentThread().equals(owner) && cancelled.getAsBoolean()) {
                wasCancelled = true;
            }
            if (wasCancelled || used() >= 1) {
                stop();
            }
        }
        return over;
    }

    /** Whether it was found to be over by the wish of its owner. */
    public boolean wasCancelled() {
        return wasCancelled;
    }

    /** Throws {@link Stopped} once the solve is over. */
    public void check() {
        if (isOver()) {
            throw new Stopped();
        }
    }

    public void stop() {
        if (!over) {
            ended = System.nanoTime();
            over = true;
        }
    }
}
