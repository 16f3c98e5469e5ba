package org.wsn.solver.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The answer to a problem, or the state of a running solve. Its tour has passed the independent checker.
 *
 * @param status what is established
 * @param tour the best tour; present when the status is optimal or feasible
 * @param bound a proven upper limit on any tour's lifetime, in seconds; empty when there can be no tour, and with
 *     minLifetime
 * @param fixedSink the lifetime of a sink that never moves, at the best stop within the mission's reach
 * @param infeasibilities why there is no tour; empty unless the status is infeasible
 * @param elapsed the time spent, preparation included
 * @param ending why the solve ended
 * @param length the metres of the tour, of all its trips together
 * @param lengthBound with minLifetime, a proven lower limit on the metres of any tour that lives that long
 * @param credit who found the tour and who proved the bound
 */
public record Plan(
        Status status,
        Optional<Tour> tour,
        OptionalDouble bound,
        OptionalDouble fixedSink,
        List<Infeasibility> infeasibilities,
        Duration elapsed,
        Ending ending,
        OptionalDouble length,
        OptionalDouble lengthBound,
        Credit credit) {
    public Plan {
        infeasibilities = List.copyOf(infeasibilities);
    }

    /** A plan without a tour or a bound. */
    public static Plan none(Status status, List<Infeasibility> causes, Duration elapsed, Ending ending) {
        OptionalDouble none = OptionalDouble.empty();
        return new Plan(status, Optional.empty(), none, none, causes, elapsed, ending, none, none, Credit.NONE);
    }

    /** The same with a tour of so many metres that is as good. */
    public Plan with(Tour other, double metres) {
        return new Plan(
                status,
                Optional.of(other),
                bound,
                fixedSink,
                infeasibilities,
                elapsed,
                ending,
                OptionalDouble.of(metres),
                lengthBound,
                credit);
    }

    /** The tour's lifetime, in seconds. */
    public OptionalDouble lifetime() {
        return tour.isPresent() ? OptionalDouble.of(tour.get().lifetime()) : OptionalDouble.empty();
    }

    /** What the tour may still miss: (bound - lifetime) / bound, or with minLifetime (length - bound) / length. */
    public OptionalDouble gap() {
        if (length.isPresent() && lengthBound.isPresent()) {
            return OptionalDouble.of(
                    length.getAsDouble() > 0 ? Math.max(0, 1 - lengthBound.getAsDouble() / length.getAsDouble()) : 0);
        }
        if (tour.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double limit = bound.getAsDouble();
        return OptionalDouble.of(limit > 0 ? Math.max(0, 1 - tour.get().lifetime() / limit) : 0);
    }
}
