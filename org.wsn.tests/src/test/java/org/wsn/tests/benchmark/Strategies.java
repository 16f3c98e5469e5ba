package org.wsn.tests.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.Solver;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Four ways to collect the data of the same fields: a fixed sink, parking, greedy rendezvous points and rounds. */
final class Strategies {
    private static final int FIELDS = 10;
    private static final int FIRST_SEED = 501;

    private Strategies() {}

    static void run(Benchmark benchmark) {
        Benchmark.heading(
                "Mean lifetime in days", "Fixed sink", "Parked", "Greedy rendezvous", "Rounds", "Rounds proved");
        for (Receiver receiver : Receiver.values()) {
            for (int sensors : List.of(25, 50, 100)) {
                double[] days = new double[4];
                int proved = 0;
                for (int seed = FIRST_SEED; seed < FIRST_SEED + FIELDS; seed++) {
                    Problem field = Benchmark.generate(Layout.UNIFORM, receiver, sensors, 200, seed);
                    Problem rounds = Benchmark.inRounds(field);
                    Plan best = Solver.solve(rounds, benchmark.options());
                    Problem parked =
                            new Problem(field.network(), Mission.of(200).withMaxLeg(200));
                    double[] seconds = {
                        best.fixedSink().orElseThrow(),
                        Solver.solve(parked, benchmark.options()).lifetime().orElseThrow(),
                        Solver.solve(only(rounds, greedy(rounds)), benchmark.options())
                                .lifetime()
                                .orElseThrow(),
                        best.lifetime().orElseThrow()
                    };
                    benchmark.require(!Result.of(best).isRefutedBy(seconds[2]), "Greedy beats the bound, seed " + seed);
                    Arrays.setAll(days, i -> days[i] + seconds[i] / 86_400 / FIELDS);
                    proved += best.status() == Status.OPTIMAL ? 1 : 0;
                }
                Benchmark.row(
                        sensors + " sensors, receiver " + receiver.name().toLowerCase(Locale.ROOT),
                        days[0],
                        days[1],
                        days[2],
                        days[3],
                        proved + " of " + FIELDS);
            }
        }
    }

    /** From the sensor nearest to the base on, it adds the one with the most packets times hops that still fits. */
    private static List<Integer> greedy(Problem problem) {
        Network network = problem.network();
        List<Integer> stops = List.of(Collections.min(
                IntStream.range(0, network.size()).boxed().toList(),
                Comparator.comparingDouble(
                        j -> network.base().distanceTo(network.sensor(j).position()))));
        while (true) {
            double[] weight = packetsTimesHops(network, stops);
            List<Integer> before = stops;
            Optional<List<Integer>> longer = IntStream.range(0, network.size())
                    .filter(j -> weight[j] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> -weight[j]))
                    .map(j -> inserted(problem, before, j))
                    .filter(tour -> length(problem, tour) <= problem.mission().maxTour())
                    .findFirst();
            if (longer.isEmpty()) {
                return stops;
            }
            stops = longer.get();
        }
    }

    private static double[] packetsTimesHops(Network network, List<Integer> stops) {
        Reach links = new Reach(network);
        List<Integer> order = new ArrayList<>(stops);
        int[] hops = new int[network.size()];
        int[] parent = new int[network.size()];
        for (int i = 0; i < order.size(); i++) {
            for (int other : links.neighbours(order.get(i))) {
                if (!order.contains(other)) {
                    hops[other] = hops[order.get(i)] + 1;
                    parent[other] = order.get(i);
                    order.add(other);
                }
            }
        }
        double[] load = network.sensors().stream().mapToDouble(Sensor::rate).toArray();
        for (int i = order.size() - 1; i >= stops.size(); i--) {
            load[parent[order.get(i)]] += load[order.get(i)];
        }
        return IntStream.range(0, load.length)
                .mapToDouble(j -> load[j] * hops[j])
                .toArray();
    }

    private static List<Integer> inserted(Problem problem, List<Integer> stops, int sensor) {
        return IntStream.rangeClosed(0, stops.size())
                .mapToObj(position -> {
                    List<Integer> longer = new ArrayList<>(stops);
                    longer.add(position, sensor);
                    return longer;
                })
                .min(Comparator.comparingDouble(tour -> length(problem, tour)))
                .orElseThrow();
    }

    private static double length(Problem problem, List<Integer> stops) {
        return new PlanChecker(problem)
                .checkRoute(
                        new Tour(stops.stream().map(place -> new Stop(place, 0)).toList()))
                .length();
    }

    /** The problem with no other stops, whose answer is the best routes for these. */
    private static Problem only(Problem problem, List<Integer> stops) {
        Network network = problem.network();
        List<Sensor> sensors = IntStream.range(0, network.size())
                .mapToObj(j -> {
                    Sensor old = network.sensor(j);
                    return new Sensor(
                            old.name(),
                            old.position(),
                            old.energy(),
                            old.rate(),
                            old.idle(),
                            old.buffer(),
                            stops.contains(j),
                            true);
                })
                .toList();
        return new Problem(new Network(network.base(), network.radio(), sensors), problem.mission());
    }
}
