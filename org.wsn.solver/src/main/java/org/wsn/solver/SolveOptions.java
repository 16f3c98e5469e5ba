package org.wsn.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.wsn.solver.model.Tour;

/** How to run a solve. Immutable: start from {@link #defaults} and change what you need. */
public final class SolveOptions {
    /** The most threads that a solve will use. */
    public static final int MAX_THREADS = 256;

    /** The {@link #timeLimit} of a solve that has a limit on work and none on time. */
    public static final Duration NO_TIME_LIMIT = Duration.ofSeconds(Long.MAX_VALUE);

    private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

    private final Method method;
    private final Loops loops;
    private final Optional<Duration> timeLimit;
    private final OptionalLong workLimit;
    private final double gap;
    private final OptionalInt threads;
    private final Optional<Tour> start;

    private SolveOptions(
            Method method,
            Loops loops,
            Optional<Duration> timeLimit,
            OptionalLong workLimit,
            double gap,
            OptionalInt threads,
            Optional<Tour> start) {
        this.method = method;
        this.loops = loops;
        this.timeLimit = timeLimit;
        this.workLimit = workLimit;
        this.gap = gap;
        this.threads = threads;
        this.start = start;
    }

    /** The search method on all cores, for 60 seconds, to a gap of one in a million. */
    public static SolveOptions defaults() {
        return new SolveOptions(
                Method.SEARCH,
                Loops.LAZY,
                Optional.empty(),
                OptionalLong.empty(),
                1e-6,
                OptionalInt.empty(),
                Optional.empty());
    }

    public Method method() {
        return method;
    }

    public SolveOptions withMethod(Method value) {
        return new SolveOptions(value, loops, timeLimit, workLimit, gap, threads, start);
    }

    public Loops loops() {
        return loops;
    }

    public SolveOptions withLoops(Loops value) {
        return new SolveOptions(method, value, timeLimit, workLimit, gap, threads, start);
    }

    /** The time after which the best tour so far is returned. Preparation counts. */
    public Duration timeLimit() {
        return timeLimit.orElse(workLimit.isPresent() ? NO_TIME_LIMIT : DEFAULT_TIME_LIMIT);
    }

    public SolveOptions withTimeLimit(Duration value) {
        if (value.isNegative() || value.isZero()) {
            throw new IllegalArgumentException("The time limit must be above 0, but is " + value);
        }
        return new SolveOptions(method, loops, Optional.of(value), workLimit, gap, threads, start);
    }

    /** The units of work after which the best tour so far is returned. A unit is about a millisecond of one core. */
    public OptionalLong workLimit() {
        return workLimit;
    }

    /**
     * Counts work instead of time, so that the solve gives the same plan and bound on every run. The solve then has one
     * thread and no time limit, unless {@link #withThreads} or {@link #withTimeLimit} asks for them; with either, runs can differ.
     */
    public SolveOptions withWorkLimit(long units) {
        if (units < 1) {
            throw new IllegalArgumentException("The work limit must be at least 1, but is " + units);
        }
        return new SolveOptions(method, loops, timeLimit, OptionalLong.of(units), gap, threads, start);
    }

    /** The same with a share of the limits on time and work, for one of several steps of a job. */
    public SolveOptions withShare(double share) {
        SolveOptions timed = timeLimit().equals(NO_TIME_LIMIT)
                ? this
                : withTimeLimit(Duration.ofNanos(1 + (long) (share * TimeUnit.NANOSECONDS.convert(timeLimit()))));
        return workLimit.isPresent() ? timed.withWorkLimit(Math.max(1, (long) (share * workLimit.getAsLong()))) : timed;
    }

    /** The share of the bound that a tour may miss and still be optimal. Gaps under 2e-9 count as 2e-9. */
    public double gap() {
        return gap;
    }

    public SolveOptions withGap(double value) {
        if (!(value >= 0 && value < 1)) {
            throw new IllegalArgumentException("The gap must be at least 0 and under 1, but is " + value);
        }
        return new SolveOptions(method, loops, timeLimit, workLimit, value, threads, start);
    }

    /** With one thread, a proof returns the same tour on every run. */
    public int threads() {
        return threads.orElse(workLimit.isPresent() ? 1 : cores());
    }

    /** How many solves of one thread each may run side by side: the threads that were asked for, or else all cores. */
    public int cores() {
        return threads.orElse(Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
    }

    public SolveOptions withThreads(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("A solve needs at least 1 thread, but was given " + value);
        }
        return new SolveOptions(
                method, loops, timeLimit, workLimit, gap, OptionalInt.of(Math.min(value, MAX_THREADS)), start);
    }

    /** A tour to start from. It is kept unless another is better by more than the gap, and ignored if undrivable. */
    public Optional<Tour> start() {
        return start;
    }

    public SolveOptions withStart(Tour value) {
        return new SolveOptions(method, loops, timeLimit, workLimit, gap, threads, Optional.of(value));
    }
}
