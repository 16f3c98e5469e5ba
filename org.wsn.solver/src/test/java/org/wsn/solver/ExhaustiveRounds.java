package org.wsn.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.model.Datasheet;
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
        double home = problem.travel().length(here, network.base());
        double seconds = (driven + home) / mission.speed()
                + Integer.bitCount(set) * mission.minSojourn()
                + every * network.sensors().stream().mapToDouble(Sensor::rate).sum() / goodput(network.radio());
        if (set != 0 && home <= maxLeg && driven + home <= mission.maxTour() + Point.SLACK && seconds <= every) {
            sets.add(set);
        }
        for (int j = 0; j < network.places() && driven <= mission.maxTour(); j++) {
            int place = j;
            double leg = problem.travel().length(here, network.place(j).position());
            if ((set >> j & 1) == 0
                    && problem.mayStopAt(j)
                    && leg <= Math.min(maxLeg, 1e30)
                    && IntStream.range(0, network.size()).anyMatch(sensor -> isHeard(problem, sensor, place))) {
                extend(problem, network.place(j).position(), set | 1 << j, driven + leg, sets);
            }
        }
    }

    private static double goodput(Radio radio) {
        return radio.datasheet()
                .map(sheet -> sheet.payload()
                        / (airtime(radio, sheet.payload() + sheet.overhead() + sheet.ack()) + sheet.gap()))
                .orElse(radio.bitrate());
    }

    private static double airtime(Radio radio, double bits) {
        return bits / radio.bitrate();
    }

    private static Point antenna(Problem problem, int place) {
        Point at = problem.place(place).position();
        double height = problem.mission().terrain().height();
        double top = Stream.concat(
                        Stream.of(problem.network().base()),
                        IntStream.range(0, problem.places())
                                .mapToObj(other -> problem.place(other).position()))
                .filter(other -> other.x() == at.x() && other.y() == at.y())
                .mapToDouble(Point::z)
                .max()
                .orElseThrow();
        return height == 0 ? at : new Point(at.x(), at.y(), top + height);
    }

    private static boolean inRange(Network network, int sensor, Point point) {
        return network.sensor(sensor).position().distanceTo(point)
                <= network.radio().range() + Point.SLACK;
    }

    private static boolean isHeard(Problem problem, int sensor, int place) {
        Network network = problem.network();
        return inRange(network, sensor, antenna(problem, place))
                && (sensor == place
                        || place >= network.size()
                        || network.radio().receiver() == Receiver.SINK);
    }

    /** What a sensor pays for a bit from a to b, which stands at a point; b is -1 for the sink. */
    private static double joules(Network network, int payer, int a, int b, Point end) {
        Radio radio = network.radio();
        Point start = network.sensor(a).position();
        if (radio.datasheet().isEmpty()) {
            return payer == a ? radio.send(start.distanceTo(end)) : payer == b ? radio.electronics() : 0;
        }
        Datasheet sheet = radio.datasheet().get();
        double data = airtime(radio, sheet.payload() + sheet.overhead()) / sheet.payload();
        double ack = airtime(radio, sheet.ack()) / sheet.payload();
        boolean hearsData = sheet.overhearing() ? payer != a && inRange(network, payer, start) : payer == b;
        boolean hearsAck = sheet.overhearing() ? payer != b && inRange(network, payer, end) : payer == a;
        return sheet.transmit() * (payer == a ? data : payer == b ? ack : 0)
                + sheet.receive() * ((hearsData ? data : 0) + (hearsAck ? ack : 0));
    }

    /** The columns are the lifetime and all bits on each hop; the rows are balances, batteries and buffers. */
    private static double routed(Problem problem, int set) {
        Network network = problem.network();
        Radio radio = network.radio();
        int n = network.size();
        double[][] rows = new double[3 * n][1 + n * (n + network.places())];
        double[] limits = new double[3 * n];
        int column = 1;
        for (int a = 0; a < n; a++) {
            Sensor sender = network.sensor(a);
            rows[a][0] = sender.rate();
            rows[n + a][0] = sender.idle()
                    + radio.datasheet()
                            .map(sheet -> sheet.receive() * sheet.listen())
                            .orElse(0.0);
            rows[2 * n + a][0] =
                    -Math.min(1e12, sender.buffer() / problem.mission().every().orElseThrow());
            limits[n + a] = sender.energy();
            for (int b = 0; b < n + network.places(); b++) {
                boolean upload = b >= n;
                Point end = upload ? antenna(problem, b - n) : network.sensor(b).position();
                if (upload
                        ? (set >> b - n & 1) == 1 && isHeard(problem, a, b - n)
                        : a != b
                                && inRange(network, a, end)
                                && network.sensor(b).relays()) {
                    rows[a][column] = -1;
                    rows[upload ? 2 * n + a : b][column] = 1;
                    for (int payer = 0; payer < n; payer++) {
                        rows[n + payer][column] = joules(network, payer, a, upload ? -1 : b, end);
                    }
                    column++;
                }
            }
        }
        int used = column;
        return PreciseSimplex.maximiseSum(
                Stream.of(rows).map(row -> Arrays.copyOf(row, used)).toArray(double[][]::new), limits, 1);
    }
}
