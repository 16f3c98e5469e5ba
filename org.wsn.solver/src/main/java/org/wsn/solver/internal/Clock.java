package org.wsn.solver.internal;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Tells every thread of one solve when to give up. */
public final class Clock {
    private final long start = System.nanoTime();
    private final double limitNanos;
    private final BooleanSupplier cancelled;
    private final Thread owner = Thread.currentThread();
    private volatile boolean over;

    /** Unwinds a thread whose solve is over. Whatever it was working on still counts as open. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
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
        return new Clock(Duration.ofSeconds(Long.MAX_VALUE), () -> false);
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** The share of the time limit that has passed. */
    public double used() {
        return (System.nanoTime() - start) / limitNanos;
    }

    public boolean isOver() {
        if (!over && (used() >= 1 || (Thread.currentThread().equals(owner) && cancelled.getAsBoolean()))) {
            over = true;
        }
        return over;
    }

    /** Throws {@link Stopped} once the solve is over. */
    public void check() {
        if (isOver()) {
            throw new Stopped();
        }
    }

    public void stop() {
        over = true;
    }
}
