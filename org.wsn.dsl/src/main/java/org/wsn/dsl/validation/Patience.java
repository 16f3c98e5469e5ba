package org.wsn.dsl.validation;

import java.time.Duration;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.StopCondition;

/** The time that one validation may spend on forwarding trees, for all of its missions and tours together. */
final class Patience implements StopCondition {
    private final Duration limit;
    private final long start = System.nanoTime();

    Patience(Duration limit) {
        this.limit = limit;
    }

    @Override
    public boolean shouldStop() {
        return Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0;
    }

    /** Says that a check did not fit in the time. */
    void report(Report report, Span span, String question) {
        report.add(
                Code.UNCHECKED,
                span,
                "Whether the batteries bear " + question + " was not settled in the "
                        + Figures.time(limit.toMillis() / 1e3)
                        + " that checking may take. Solve the mission, or run 'wsn check' with a longer --time-limit.");
    }
}
