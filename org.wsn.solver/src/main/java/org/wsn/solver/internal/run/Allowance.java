package org.wsn.solver.internal.run;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** The nanoseconds and the operations that one part of a solve may take. Thread-safe. */
final class Allowance {
    private final Solve solve;
    private final long firstNano;
    private final long firstOperation;
    private final double nanos;
    private final double operations;

    /** The nanoseconds that it goes on after a cancellation. */
    private final double lingers;

    private volatile double reserved;
    private volatile boolean over;

    /** What all parts of a solve share. */
    private static final class Solve {
        private final long start = System.nanoTime();
        private final AtomicLong spent = new AtomicLong();
        private final Thread owner = Thread.currentThread();
        private final BooleanSupplier cancelled;
        private volatile double cancelledAt = Double.POSITIVE_INFINITY;

        Solve(BooleanSupplier cancelled) {
            this.cancelled = cancelled;
        }

        long now() {
            return System.nanoTime() - start;
        }
    }

    private Allowance(
            Solve solve, long firstNano, long firstOperation, double nanos, double operations, double lingers) {
        this.solve = solve;
        this.firstNano = firstNano;
        this.firstOperation = firstOperation;
        this.nanos = nanos;
        this.operations = operations;
        this.lingers = lingers;
    }

    static Allowance whole(double nanos, double operations, BooleanSupplier cancelled) {
        return new Allowance(new Solve(cancelled), 0, 0, nanos, operations, 0);
    }

    Allowance part(double share, double least) {
        long now = solve.now();
        long spent = solve.spent.get();
        return new Allowance(
                solve,
                now,
                spent,
                Math.min(Math.max(least, share * nanos), firstNano + nanos - now),
                Math.min(Math.max(least, share * operations), firstOperation + operations - spent),
                lingers);
    }

    Allowance withOvertime(double more) {
        return new Allowance(solve, firstNano, firstOperation, nanos + more, operations + more, more);
    }

    Allowance cancellable() {
        return new Allowance(solve, firstNano, firstOperation, nanos, operations, 0);
    }

    void spend(long done) {
        solve.spent.addAndGet(done);
    }

    Duration elapsed() {
        return Duration.ofNanos(solve.now());
    }

    /** The lesser limit, with an operation taken as a nanosecond. */
    double nanos() {
        return Math.min(nanos, operations);
    }

    void reserve(double time) {
        reserved = Math.min(time, nanos / 20);
    }

    double timeUsed() {
        return nanos > 0 ? (solve.now() - firstNano) / (nanos - reserved) : 1;
    }

    double workUsed() {
        return operations > 0 ? (solve.spent.get() - firstOperation) / operations : 1;
    }

    boolean isLate() {
        if (!wasCancelled() && Thread.currentThread().equals(solve.owner) && solve.cancelled.getAsBoolean()) {
            solve.cancelledAt = solve.now();
        }
        return solve.now() >= Math.min(firstNano + nanos - reserved, solve.cancelledAt + lingers);
    }

    boolean isOver() {
        if (!over && (isLate() || workUsed() >= 1)) {
            over = true;
        }
        return over;
    }

    boolean wasCancelled() {
        return solve.cancelledAt < Double.POSITIVE_INFINITY;
    }

    void stop() {
        over = true;
    }
}
