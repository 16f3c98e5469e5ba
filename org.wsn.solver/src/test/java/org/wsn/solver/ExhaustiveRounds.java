package org.wsn.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.model.Airway;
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
        List<Round> rounds = rounds(problem);
        ToDoubleFunction<Round> ceiling = withoutEndurance(problem);
        if (Double.isInfinite(problem.mission().sorties().endurance())) {
            return rounds.stream()
                    .filter(round -> rounds.stream()
                            .noneMatch(other -> other.set != round.set && (other.set & round.set) == round.set))
                    .mapToDouble(ceiling)
                    .max()
                    .orElse(0);
        }
        double best = 0;
        for (Round round : rounds) {
            if (ceiling.applyAsDouble(round) > best) {
                best = Math.max(best, routed(problem, round));
            }
        }
        return best;
    }

    /** The lifetime if no trip limited its uploads. It is never shorter, and rounds with the same stops share it. */
    private static ToDoubleFunction<Round> withoutEndurance(Problem problem) {
        Map<Integer, Double> known = new HashMap<>();
        return round -> known.computeIfAbsent(round.set, set -> routed(problem, new Round(set, 0, 0, Map.of())));
    }

    /** The metres of the shortest round that lives so long. */
    static OptionalDouble shortest(Problem problem, double seconds) {
        ToDoubleFunction<Round> ceiling = withoutEndurance(problem);
        return rounds(problem).stream()
                .sorted(Comparator.comparingDouble(Round::length))
                .filter(round -> ceiling.applyAsDouble(round) >= seconds && routed(problem, round) >= seconds)
                .mapToDouble(Round::length)
                .findFirst();
    }

    /** Its stops as a set, its length and seconds without the uploads, and the seconds of each trip by its set. */
    private record Round(int set, double length, double seconds, Map<Integer, Double> trips) {}

    private static List<Round> rounds(Problem problem) {
        Mission mission = problem.mission();
        List<Trip> trips = new ArrayList<>();
        double height = mission.terrain().height();
        Map<List<Point>, Double> times = new HashMap<>();
        extend(
                problem,
                problem.network().base(),
                new Trip(0, 0, height > 0 ? 25 + height / 2.5 + height / 1.5 : 0),
                trips,
                (from, to) -> times.computeIfAbsent(List.of(from, to), key -> seconds(problem, from, to)));
        double uploads = mission.every().orElseThrow()
                * problem.network().sensors().stream().mapToDouble(Sensor::rate).sum()
                / goodput(problem);
        List<Round> rounds =
                new ArrayList<>(List.of(new Round(0, 0, -mission.sorties().turnaround(), Map.of())));
        trips.forEach(trip -> {
            int set = trip.set;
            double metres = trip.metres;
            double seconds = trip.seconds + Integer.bitCount(set) * mission.minSojourn();
            for (Round round : List.copyOf(rounds)) {
                double all = round.seconds + mission.sorties().turnaround() + seconds;
                if ((round.set & set) == 0
                        && round.trips.size() < mission.sorties().most()
                        && seconds <= usable(mission)
                        && all + uploads <= mission.every().orElseThrow()) {
                    Map<Integer, Double> more = new TreeMap<>(round.trips);
                    more.put(set, seconds);
                    rounds.add(new Round(round.set | set, round.length + metres, all, more));
                }
            }
        });
        return rounds.subList(1, rounds.size());
    }

    private static double usable(Mission mission) {
        return mission.sorties().endurance()
                * (1 - mission.vehicle().reserve().orElse(mission.terrain().height() > 0 ? 0.2 : 0));
    }

    /** The time of a leg by the manual's formula; infinite over unknown ground. */
    static double seconds(Problem problem, Point from, Point to) {
        Mission mission = problem.mission();
        if (mission.terrain().height() == 0
                || Double.isInfinite(problem.travel().length(from, to))) {
            return problem.travel().length(from, to) / mission.speed();
        }
        List<Point> path = new Airway(problem).waypoints(from, to);
        double c = mission.speed() / mission.vehicle().acceleration() + 4;
        return problem.motion().gap(from, to).isPresent()
                ? Double.POSITIVE_INFINITY
                : c
                        + c / 2 * (path.size() - 2)
                        + IntStream.range(1, path.size())
                                .mapToDouble(i -> {
                                    double level = Math.hypot(
                                            path.get(i).x() - path.get(i - 1).x(),
                                            path.get(i).y() - path.get(i - 1).y());
                                    double rise = Math.abs(
                                            path.get(i).z() - path.get(i - 1).z());
                                    return Math.max(level / Math.min(mission.speed(), 12), rise / 2) + rise / 12;
                                })
                                .sum();
    }

    /** Its stops as a set, with the metres and seconds of its legs. */
    private record Trip(int set, double metres, double seconds) {
        boolean beats(Trip other) {
            return set == other.set && metres <= other.metres + 1e-10 && seconds <= other.seconds + 1e-10;
        }
    }

    /** Finds the trips through each set that no other beats in both length and time. */
    private static void extend(
            Problem problem, Point here, Trip sofar, List<Trip> trips, ToDoubleBiFunction<Point, Point> time) {
        Network network = problem.network();
        Mission mission = problem.mission();
        double maxLeg = Math.min(1e30, mission.maxLeg().orElse(Double.POSITIVE_INFINITY) + Point.SLACK);
        double home = problem.travel().length(here, network.base());
        Trip whole = new Trip(sofar.set, sofar.metres + home, sofar.seconds + time.applyAsDouble(here, network.base()));
        if (sofar.set != 0
                && home <= maxLeg
                && whole.metres <= mission.maxTour() + Point.SLACK
                && trips.stream().noneMatch(other -> other.beats(whole))) {
            trips.removeIf(whole::beats);
            trips.add(whole);
        }
        for (int j = 0; j < network.places() && sofar.metres <= mission.maxTour(); j++) {
            int place = j;
            Point next = network.place(j).position();
            double leg = problem.travel().length(here, next);
            if ((sofar.set >> j & 1) == 0
                    && problem.mayStopAt(j)
                    && leg <= maxLeg
                    && IntStream.range(0, network.size()).anyMatch(sensor -> isHeard(problem, sensor, place))) {
                extend(
                        problem,
                        next,
                        new Trip(
                                sofar.set | 1 << j, sofar.metres + leg, sofar.seconds + time.applyAsDouble(here, next)),
                        trips,
                        time);
            }
        }
    }

    private static double goodput(Problem problem) {
        Radio radio = problem.network().radio();
        double every = problem.mission().every().orElseThrow();
        return radio.datasheet()
                .map(sheet -> {
                    double ack = airtime(radio, sheet.ack());
                    double packets = problem.network().sensors().stream()
                                    .mapToDouble(Sensor::rate)
                                    .sum()
                            / sheet.payload();
                    boolean paced = packets * ack * every * Math.ceil(3600 / every) > sheet.dutyCycle() * 3600
                            && sheet.dutyCycle() < 1;
                    return sheet.payload()
                            / Math.max(
                                    paced ? ack / sheet.dutyCycle() : 0,
                                    airtime(radio, sheet.payload() + sheet.overhead()) + ack + sheet.gap());
                })
                .orElse(radio.bitrate());
    }

    /** What a bit from a to b adds to the share of time in which a sensor's channel is busy, and to its busiest hour. */
    private static double[] onAir(Problem problem, int sensor, int a, int b, Point end) {
        Network network = problem.network();
        Datasheet sheet = network.radio().datasheet().orElseThrow();
        double tries = b < 0 ? 1 : 1 / (share(network, a, b) * share(network, b, a));
        double data = tries * airtime(network.radio(), sheet.payload() + sheet.overhead()) / sheet.payload();
        double ack = tries * airtime(network.radio(), sheet.ack()) / sheet.payload();
        double every = problem.mission().every().orElseThrow();
        boolean hearsAck = sensor == b || (b < 0 ? inRange(network, sensor, end) : share(network, b, sensor) > 0);
        return new double[] {
            (sensor == a || share(network, a, sensor) > 0 ? data : 0) + (hearsAck ? ack : 0),
            sensor == b ? ack : sensor != a ? 0 : data * (b < 0 ? every * Math.ceil(3600 / every) / 3600 : 1)
        };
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
        return height == 0
                ? at
                : new Point(
                        at.x(),
                        at.y(),
                        (problem.network().ground().isMeasured()
                                        ? Math.max(
                                                at.z(),
                                                problem.network().ground().height(at.x(), at.y()))
                                        : top)
                                + height);
    }

    private static boolean inRange(Network network, int sensor, Point point) {
        Point at = network.sensor(sensor).position();
        return at.distanceTo(point) <= network.radio().range() + Point.SLACK && Hills.letThrough(network, at, point);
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
        double tries = b < 0 ? 1 : 1 / (share(network, a, b) * share(network, b, a));
        if (radio.datasheet().isEmpty()) {
            return tries * (payer == a ? radio.send(start.distanceTo(end)) : payer == b ? radio.electronics() : 0);
        }
        Datasheet sheet = radio.datasheet().get();
        double data = airtime(radio, sheet.payload() + sheet.overhead()) / sheet.payload();
        double ack = airtime(radio, sheet.ack()) / sheet.payload();
        boolean hearsData = sheet.overhearing() ? payer != a && share(network, a, payer) > 0 : payer == b;
        boolean hearsAck = sheet.overhearing()
                ? payer != b && (b < 0 ? inRange(network, payer, end) : share(network, b, payer) > 0)
                : payer == a;
        double awake = payer == a ? sheet.awake() / sheet.payload() : 0;
        return tries
                * (sheet.transmit() * (payer == a ? data : payer == b ? ack : 0)
                        + sheet.receive() * ((hearsData ? data : 0) + (hearsAck ? ack : 0) + awake));
    }

    /** The share of a's packets that reach b. */
    private static double share(Network network, int a, int b) {
        if (network.links().isEmpty()) {
            return inRange(network, a, network.sensor(b).position()) ? 1 : 0;
        }
        return network.links().all().stream()
                .mapToDouble(link -> link.from() == a && link.to() == b
                        ? link.delivery()
                        : link.from() == b && link.to() == a ? link.back() : 0)
                .sum();
    }

    /** The lifetime's column in the rows of the trips and of the air. */
    private static void fillLimits(Problem problem, Round round, double[][] rows) {
        int row = 3 * problem.network().size();
        for (double seconds : round.trips.values()) {
            rows[row++][0] = -Math.min(
                    1e12,
                    (usable(problem.mission()) - seconds)
                            * goodput(problem)
                            / problem.mission().every().orElseThrow());
        }
        Radio radio = problem.network().radio();
        while (row < rows.length) {
            double dutyCycle = radio.datasheet().orElseThrow().dutyCycle();
            rows[row++][0] = -Math.min(1e6, radio.channel().maxBusy());
            rows[row++][0] = dutyCycle < 1 ? -dutyCycle : -1e6;
        }
    }

    /** The columns are the lifetime and all bits on each hop; the rows are balances, batteries, buffers, trips and the air. */
    private static double routed(Problem problem, Round round) {
        int set = round.set;
        List<Integer> trips = List.copyOf(round.trips.keySet());
        Network network = problem.network();
        Radio radio = network.radio();
        int n = network.size();
        double[][] rows = new double[3 * n + trips.size() + (radio.datasheet().isPresent() ? 2 * n : 0)]
                [1 + n * (n + network.places())];
        double[] limits = new double[rows.length];
        fillLimits(problem, round, rows);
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
                                && Math.min(share(network, a, b), share(network, b, a))
                                        >= network.links().minDelivery()
                                && network.sensor(b).relays()) {
                    rows[a][column] = -1;
                    rows[upload ? 2 * n + a : b][column] = 1;
                    for (int trip = 0; upload && trip < trips.size(); trip++) {
                        rows[3 * n + trip][column] = trips.get(trip) >> b - n & 1;
                    }
                    for (int payer = 0; payer < n; payer++) {
                        rows[n + payer][column] = joules(network, payer, a, upload ? -1 : b, end);
                        double[] air = radio.datasheet().isPresent()
                                ? onAir(problem, payer, a, upload ? -1 : b, end)
                                : new double[0];
                        for (int kind = 0; kind < air.length; kind++) {
                            rows[3 * n + trips.size() + 2 * payer + kind][column] = air[kind];
                        }
                    }
                    column++;
                }
            }
        }
        int used = column;
        double seconds = PreciseSimplex.maximiseSum(
                Stream.of(rows).map(row -> Arrays.copyOf(row, used)).toArray(double[][]::new), limits, 1);
        return seconds < 1e-20 ? 0 : seconds;
    }
}
