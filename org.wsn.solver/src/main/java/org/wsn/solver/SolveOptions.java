package org.wsn.solver;

import java.time.Duration;
import java.util.Optional;
import org.wsn.solver.model.Tour;

/** How to run a solve. Immutable: start from {@link #defaults} and change what you need. */
public final class SolveOptions {
    /** The most threads that a solve will use. */
    public static final int MAX_THREADS = 256;

    private final Method method;
    private final Loops loops;
    private final Duration timeLimit;
    private final double gap;
    private final int threads;
    private final Optional<Tour> start;

    private SolveOptions(
            Method method, Loops loops, Duration timeLimit, double gap, int threads, Optional<Tour> start) {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new IllegalArgumentException("The time limit must be above 0, but is " + timeLimit);
        }
        if (!(gap >= 0 && gap < 1)) {
            throw new IllegalArgumentException("The gap must be at least 0 and under 1, but is " + gap);
        }
        if (threads < 1) {
            throw new IllegalArgumentException("A solve needs at least 1 thread, but was given " + threads);
        }
        this.method = method;
        this.loops = loops;
        this.timeLimit = timeLimit;
        this.gap = gap;
        this.threads = Math.min(threads, MAX_THREADS);
        this.start = start;
    }

    /** The search method on all cores, for 60 seconds, to a gap of one in a million. */
    public static SolveOptions defaults() {
        int cores = Runtime.getRuntime().availableProcessors();
        return new SolveOptions(Method.SEARCH, Loops.LAZY, Duration.ofSeconds(60), 1e-6, cores, Optional.empty());
    }

    public Method method() {
        return method;
    }

    public SolveOptions withMethod(Method value) {
        return new SolveOptions(value, loops, timeLimit, gap, threads, start);
    }

    public Loops loops() {
        return loops;
    }

    public SolveOptions withLoops(Loops value) {
        return new SolveOptions(method, value, timeLimit, gap, threads, start);
    }

    /** The time after which the best tour so far is returned. Preparation counts. */
    public Duration timeLimit() {
        return timeLimit;
    }

    public SolveOptions withTimeLimit(Duration value) {
        return new SolveOptions(method, loops, value, gap, threads, start);
    }

    /** The share of the bound that a tour may miss and still be optimal. Gaps under 2e-9 count as 2e-9. */
    public double gap() {
        return gap;
    }

    public SolveOptions withGap(double value) {
        return new SolveOptions(method, loops, timeLimit, value, threads, start);
    }

    /** With one thread, a proof returns the same tour on every run. */
    public int threads() {
        return threads;
    }

    public SolveOptions withThreads(int value) {
        return new SolveOptions(method, loops, timeLimit, gap, value, start);
    }

    /** A tour to start from. It is kept unless another is better by more than the gap, and ignored if undrivable. */
    public Optional<Tour> start() {
        return start;
    }

    public SolveOptions withStart(Tour value) {
        return new SolveOptions(method, loops, timeLimit, gap, threads, Optional.of(value));
    }
}
