package org.wsn.solver.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** What a tour asks of the sensors, for each kind of mission. */
sealed interface Account {
    /**
     * The joules that each sensor spends; nothing if {@code giveUp} says so first.
     *
     * @param seconds the time of each leg
     * @param violations gets those that only this kind has
     */
    Optional<double[]> joules(Tour tour, List<Double> seconds, List<Violation> violations, BooleanSupplier giveUp);

    RadioUse use(Tour tour);

    /** Each stop has its forwarding tree. */
    record Parked(Problem problem, PowerTable power) implements Account {
        private static final double ROUNDING = 2e-9;

        @Override
        public Optional<double[]> joules(
                Tour tour, List<Double> seconds, List<Violation> violations, BooleanSupplier giveUp) {
            double[] used = new double[problem.network().size()];
            Arrays.fill(used, rebuilds(tour));
            for (int i = 0; i < tour.stops().size(); i++) {
                Stop stop = tour.stops().get(i);
                if (giveUp.getAsBoolean()) {
                    return Optional.empty();
                }
                if (hasTree(stop)) {
                    double[] watts = power.shared(stop.place());
                    Arrays.setAll(used, j -> used[j] + watts[j] * stop.stay());
                    if (power.airtime(stop.place()) > 1 + ROUNDING) {
                        violations.add(
                                new Violation.OfStop(Violation.Rule.STOP_TOO_BUSY, i, power.airtime(stop.place()), 1));
                    }
                }
            }
            return Optional.of(used);
        }

        @Override
        public RadioUse use(Tour tour) {
            Spending[] joules = new Spending[problem.network().size()];
            Arrays.fill(joules, new Spending(0, 0, rebuilds(tour), 0, 0, 0, 0));
            double[] busy = new double[joules.length];
            double[] sending = new double[joules.length];
            tour.stops().stream()
                    .filter(stop -> stop.stay() > 0 && hasTree(stop))
                    .forEach(stop -> {
                        Traffic traffic = power.traffic(stop.place());
                        Arrays.setAll(joules, j -> joules[j].plus(traffic.spending(j), stop.stay()));
                        Arrays.setAll(busy, j -> Math.max(busy[j], traffic.busy(j)));
                        Arrays.setAll(sending, j -> Math.max(sending[j], traffic.sending(j)));
                    });
            return new RadioUse(
                    List.of(joules),
                    Arrays.stream(busy).boxed().toList(),
                    Arrays.stream(sending).boxed().toList());
        }

        private double rebuilds(Tour tour) {
            return problem.network().radio().rebuild() * tour.stops().size();
        }

        private boolean hasTree(Stop stop) {
            return stop.place() < problem.places() && power.hearsAnyone(problem.place(stop.place()));
        }
    }

    /** The routes hold for the whole lifetime. */
    record InRounds(Problem problem, PowerTable power) implements Account {
        @Override
        public Optional<double[]> joules(
                Tour tour, List<Double> seconds, List<Violation> violations, BooleanSupplier giveUp) {
            RoundsCheck rounds = new RoundsCheck(problem.including(tour.points()), power.cells(), tour, seconds);
            violations.addAll(rounds.violations);
            return Optional.of(Arrays.stream(rounds.traffic.watts())
                    .map(watts -> watts * tour.lifetime())
                    .toArray());
        }

        @Override
        public RadioUse use(Tour tour) {
            RoundsCheck rounds = RoundsCheck.untimed(problem, power.cells(), tour);
            Traffic traffic = rounds.traffic;
            Network network = problem.network();
            Spending none = new Spending(0, 0, 0, 0, 0, 0, 0);
            return new RadioUse(
                    IntStream.range(0, network.size())
                            .mapToObj(j -> none.plus(traffic.spending(j), tour.lifetime()))
                            .toList(),
                    IntStream.range(0, network.size()).mapToObj(traffic::busy).toList(),
                    IntStream.range(0, network.size())
                            .mapToObj(j -> traffic.sending(j) + rounds.burst(j))
                            .toList());
        }
    }
}
