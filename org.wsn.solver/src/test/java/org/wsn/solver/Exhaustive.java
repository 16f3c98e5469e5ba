package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** The answer by trying every order of every set of stops, with ojAlgo for the stays and the checker for the power. */
public final class Exhaustive {
    private static final double DAY = 86_400;

    private final Problem problem;
    private final Network network;
    private final double[][] watts;

    public Exhaustive(Problem problem) {
        this.problem = problem;
        network = problem.network();
        PlanChecker checker = new PlanChecker(problem);
        watts = new double[network.size()][];
        Arrays.setAll(
                watts,
                i -> checker.check(new Tour(List.of(new Stop(i, 1e9)))).energyUsed().stream()
                        .mapToDouble(joules -> (joules - network.radio().rebuild()) / 1e9)
                        .toArray());
    }

    /** The longest lifetime, if there is any tour. */
    OptionalDouble best() {
        Set<Set<Integer>> drivable = new HashSet<>();
        extend(List.of(), network.base(), 0, drivable);
        return drivable.stream()
                .flatMapToDouble(stops -> lifetime(stops, stops, stops.size()).stream())
                .max();
    }

    private void extend(List<Integer> stops, Point here, double metres, Set<Set<Integer>> drivable) {
        double home = here.distanceTo(network.base());
        if (metres + home > problem.mission().maxTour() + 1e-9) {
            return;
        }
        if (!stops.isEmpty() && home <= problem.legLimit() + 1e-9) {
            drivable.add(Set.copyOf(stops));
        }
        for (int j = 0; j < network.size(); j++) {
            Point next = network.sensor(j).position();
            if (network.sensor(j).stoppable()
                    && !stops.contains(j)
                    && here.distanceTo(next) <= problem.legLimit() + 1e-9) {
                extend(
                        Stream.concat(stops.stream(), Stream.of(j)).toList(),
                        next,
                        metres + here.distanceTo(next),
                        drivable);
            }
        }
    }

    /** The optimum of the stay LP, if it has a solution. */
    public OptionalDouble lifetime(Collection<Integer> allowed, Collection<Integer> required, int stops) {
        System.setProperty("shut.up.ojAlgo", "true");
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Integer> sites = List.copyOf(allowed);
        double least = problem.mission().minSojourn();
        sites.forEach(site -> model.addVariable()
                .lower(required.contains(site) ? least / DAY : 0)
                .weight(1));
        for (int j = 0; j < network.size(); j++) {
            int sensor = j;
            double battery = network.sensor(j).energy();
            double left = battery - stops * network.radio().rebuild();
            if (required.stream()
                            .mapToDouble(site -> watts[site][sensor] * least)
                            .sum()
                    > left) {
                return OptionalDouble.empty();
            }
            Expression row = model.addExpression().upper(left / battery);
            IntStream.range(0, sites.size()).forEach(i -> row.set(i, watts[sites.get(i)][sensor] * DAY / battery));
        }
        Optimisation.Result result = model.maximise();
        assertThat(result.getState().isOptimal()).isTrue();
        return OptionalDouble.of(result.getValue() * DAY);
    }
}
