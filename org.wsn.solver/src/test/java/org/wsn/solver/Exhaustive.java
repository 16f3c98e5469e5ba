package org.wsn.solver;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * The answer by trying every order of every set of stops, with a precise simplex for the stays and the checker for the
 * power.
 */
public final class Exhaustive {

    private final Problem problem;
    private final Network network;
    private final double[][] watts;

    public Exhaustive(Problem problem) {
        this.problem = problem;
        network = problem.network();
        PlanChecker checker = new PlanChecker(problem);
        watts = IntStream.range(0, network.places())
                .mapToObj(place -> checker.hearsAnyone(network.place(place))
                                && checker.power().airtime(place) <= 1
                        ? checker.power().at(place)
                        : null)
                .toArray(double[][]::new);
    }

    /** The longest lifetime, if there is any tour. */
    OptionalDouble best() {
        return drivable().keySet().stream()
                .flatMapToDouble(stops -> lifetime(stops, stops, stops.size()).stream())
                .max();
    }

    /** The metres of the shortest tour that lives so long. */
    OptionalDouble shortest(double seconds) {
        return drivable().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .filter(tour ->
                        lifetime(tour.getKey(), tour.getKey(), tour.getKey().size())
                                        .orElse(0)
                                >= seconds)
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    private Map<Set<Integer>, Double> drivable() {
        Map<Set<Integer>, Double> drivable = new HashMap<>();
        extend(List.of(), network.base(), 0, drivable);
        return drivable;
    }

    private void extend(List<Integer> stops, Point here, double metres, Map<Set<Integer>, Double> drivable) {
        double home = problem.travel().length(here, network.base());
        if (metres + home > problem.mission().maxTour() + 1e-9) {
            return;
        }
        if (!stops.isEmpty() && home <= problem.legLimit() + 1e-9) {
            drivable.merge(Set.copyOf(stops), metres + home, Math::min);
        }
        for (int j = 0; j < network.places(); j++) {
            Point next = network.place(j).position();
            double leg = problem.travel().length(here, next);
            if (problem.mayStopAt(j) && watts[j] != null && !stops.contains(j) && leg <= problem.legLimit() + 1e-9) {
                extend(Stream.concat(stops.stream(), Stream.of(j)).toList(), next, metres + leg, drivable);
            }
        }
    }

    /** The optimum of the stay LP, if it has a solution. */
    public OptionalDouble lifetime(Collection<Integer> allowed, Collection<Integer> required, int stops) {
        double least = problem.mission().minSojourn();
        double[][] rows = new double[network.size()][];
        double[] left = new double[network.size()];
        for (int j = 0; j < network.size(); j++) {
            int sensor = j;
            rows[j] = allowed.stream().mapToDouble(site -> watts[site][sensor]).toArray();
            left[j] = network.sensor(j).energy()
                    - stops * network.radio().rebuild()
                    - required.stream()
                            .mapToDouble(site -> watts[site][sensor] * least)
                            .sum();
            if (left[j] < 0) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(required.size() * least + PreciseSimplex.maximiseSum(rows, left));
    }
}
