package org.wsn.solver.check;

import java.util.List;
import org.wsn.solver.model.Tour;

/**
 * What the checker found out about a tour.
 *
 * @param legs the length of each leg in metres, in the order of {@link Tour#ends}
 * @param seconds the time of each leg, with the take-off in the first of a trip and the landing in its last
 * @param energyUsed the joules each sensor spends, by index
 * @param firstToDie the sensors that use the largest share of their battery
 * @param violations empty for a valid tour
 */
public record Audit(
        List<Double> legs,
        List<Double> seconds,
        List<Double> energyUsed,
        List<Integer> firstToDie,
        List<Violation> violations) {
    public Audit {
        legs = List.copyOf(legs);
        seconds = List.copyOf(seconds);
        energyUsed = List.copyOf(energyUsed);
        firstToDie = List.copyOf(firstToDie);
        violations = List.copyOf(violations);
    }

    /** The length of the tour, in metres. */
    public double length() {
        return legs.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Whether the tour keeps every rule. */
    public boolean valid() {
        return violations.isEmpty();
    }

    /** The violations of one type. */
    public <V extends Violation> List<V> violations(Class<V> type) {
        return violations.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
