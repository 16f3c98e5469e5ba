package org.wsn.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

/** The best lifetime in rounds by trying every tour, straight from the definition. */
final class ExhaustiveRounds {
    private ExhaustiveRounds() {}

    /** In seconds; 0 if there is no tour. */
    static double lifetime(Problem problem) {
        Set<Integer> sets = new HashSet<>();
        extend(problem, problem.network().base(), 0, 0, sets);
        return sets.stream()
                .filter(set -> sets.stream().noneMatch(other -> !other.equals(set) && (other & set) == set))
                .mapToDouble(set -> routed(problem, set))
                .map(seconds -> seconds < 1e-20 ? 0 : seconds)
                .max()
                .orElse(0);
    }

    private static void extend(Problem problem, Point here, int set, double driven, Set<Integer> sets) {
        Network network = problem.network();
        Mission mission = problem.mission();
        double maxLeg = mission.maxLeg().orElse(Double.POSITIVE_INFINITY) + Point.SLACK;
        double every = mission.every().orElseThrow();
        double home = here.distanceTo(network.base());
        double seconds = (driven + home) / mission.speed()
                + Integer.bitCount(set) * mission.minSojourn()
                + every
                        * network.sensors().stream().mapToDouble(Sensor::rate).sum()
                        / network.radio().bitrate();
        if (set != 0 && home <= maxLeg && driven + home <= mission.maxTour() + Point.SLACK && seconds <= every) {
            sets.add(set);
        }
        for (int j = 0; j < network.size(); j++) {
            double leg = here.distanceTo(network.sensor(j).position());
            if ((set >> j & 1) == 0 && network.sensor(j).stoppable() && leg <= maxLeg) {
                extend(problem, network.sensor(j).position(), set | 1 << j, driven + leg, sets);
            }
        }
    }

    /** The columns are the lifetime and all bits on each hop; the rows are balances, batteries and buffers. */
    private static double routed(Problem problem, int set) {
        Network network = problem.network();
        Radio radio = network.radio();
        int n = network.size();
        double[][] rows = new double[3 * n][1 + 2 * n * n];
        double[] limits = new double[3 * n];
        int column = 1;
        for (int a = 0; a < n; a++) {
            Sensor sender = network.sensor(a);
            rows[a][0] = sender.rate();
            rows[n + a][0] = sender.idle();
            rows[2 * n + a][0] =
                    -Math.min(1e12, sender.buffer() / problem.mission().every().orElseThrow());
            limits[n + a] = sender.energy();
            for (int b = 0; b < n; b++) {
                double metres = sender.position().distanceTo(network.sensor(b).position());
                boolean near = metres <= radio.range() + Point.SLACK;
                if (near && a != b && network.sensor(b).relays()) {
                    rows[a][column] = -1;
                    rows[b][column] = 1;
                    rows[n + a][column] = radio.send(metres);
                    rows[n + b][column++] = radio.electronics();
                }
                if ((set >> b & 1) == 1 && (radio.receiver() == Receiver.SINK ? near : a == b)) {
                    rows[a][column] = -1;
                    rows[n + a][column] = radio.send(metres);
                    rows[2 * n + a][column++] = 1;
                }
            }
        }
        int used = column;
        return PreciseSimplex.maximiseSum(
                Stream.of(rows).map(row -> Arrays.copyOf(row, used)).toArray(double[][]::new), limits, 1);
    }
}
