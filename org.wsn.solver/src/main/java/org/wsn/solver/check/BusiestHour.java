package org.wsn.solver.check;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** The most that a sensor sends in any hour, which is what a legal duty cycle limits. */
final class BusiestHour {
    static final double HOUR = 3600;

    /** A stretch of time in which it sends for a share of the time. */
    record Burst(double start, double seconds, double share) {}

    private BusiestHour() {}

    /** The share of that hour, for bursts that repeat after a period, which may be infinite. */
    static double share(List<Burst> bursts, double period) {
        return bursts.stream()
                        .flatMapToDouble(burst -> DoubleStream.of(burst.start, burst.start + burst.seconds - HOUR))
                        .map(start -> sentUntil(start + HOUR, bursts, period) - sentUntil(start, bursts, period))
                        .max()
                        .orElse(0)
                / HOUR;
    }

    private static double sentUntil(double time, List<Burst> bursts, double period) {
        double rounds = Double.isFinite(period) ? Math.floor(time / period) : 0;
        double within = rounds == 0 ? time : time - rounds * period;
        double seconds = 0;
        for (Burst burst : bursts) {
            seconds +=
                    burst.share * (rounds * burst.seconds + Math.max(0, Math.min(burst.seconds, within - burst.start)));
        }
        return seconds;
    }

    /** When the sink gets to each stop, in seconds since it left the base. */
    static double[] arrivals(Tour tour, List<Double> seconds, Mission mission) {
        double[] arrivals = new double[tour.stops().size()];
        Iterator<Double> moving = seconds.iterator();
        double time = 0;
        int number = 0;
        for (List<Stop> trip : tour.trips()) {
            for (Stop stop : trip) {
                arrivals[number] = time + moving.next();
                time = arrivals[number++] + stop.stay();
            }
            time += moving.next() + mission.sorties().turnaround();
        }
        return arrivals;
    }

    /** For each sensor of a parked sink, from the share of time in which each sends at each stop. */
    static double[] parked(Tour tour, double[] arrivals, List<double[]> sending) {
        return IntStream.range(0, sending.get(0).length)
                .mapToDouble(j -> share(
                        IntStream.range(0, arrivals.length)
                                .mapToObj(i -> new Burst(
                                        arrivals[i], tour.stops().get(i).stay(), sending.get(i)[j]))
                                .toList(),
                        Double.POSITIVE_INFINITY))
                .toArray();
    }

    /** For each sensor in rounds. It forwards evenly, and uploads in one go when the sink arrives. */
    static double[] inRounds(Problem problem, Tour tour, double[] arrivals, Traffic traffic) {
        double period = problem.mission().every().orElseThrow();
        Map<Integer, List<Flow>> uploads = tour.routing().stream()
                .flatMap(routing -> routing.uploads().stream())
                .filter(upload -> tour.places().contains(upload.to()))
                .collect(Collectors.groupingBy(Flow::from));
        double dense = traffic.airtime(problem.network().radio().goodput(), 0);
        return IntStream.range(0, problem.network().size())
                .mapToDouble(j -> {
                    List<Flow> own = uploads.getOrDefault(j, List.of());
                    return traffic.sending(j)
                            - traffic.airtime(
                                    own.stream().mapToDouble(Flow::rate).sum(), 0)
                            + share(
                                    own.stream()
                                            .map(upload -> new Burst(
                                                    arrivals[tour.places().indexOf(upload.to())],
                                                    problem.uploadTime(upload.rate()),
                                                    dense))
                                            .toList(),
                                    period);
                })
                .toArray();
    }
}
