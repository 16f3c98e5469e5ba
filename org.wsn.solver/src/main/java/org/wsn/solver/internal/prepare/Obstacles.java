package org.wsn.solver.internal.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Obstacle;
import org.wsn.solver.model.Obstacle.Limit;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/**
 * Decides exactly whether a problem has a tour. The first stop of any tour is a tour by itself: it is no longer, by
 * the triangle inequality, and it draws no more energy. So it is enough to try the stops within a leg of the base.
 */
public final class Obstacles {
    /** The relative rounding error forgiven on energy; a tenth of what the checker forgives. */
    private static final double ROUNDING = 1e-10;

    private final Problem problem;
    private final Network network;
    private final List<Obstacle> found = new ArrayList<>();
    private int firstStop = -1;

    private Obstacles(Problem problem) {
        this.problem = problem;
        this.network = problem.network();
    }

    /**
     * A tour of one stop, or the reasons why there is none.
     *
     * @param tour present exactly when there are no obstacles
     */
    public record Verdict(Optional<Tour> tour, List<Obstacle> obstacles) {}

    /** The obstacles alone. It builds no tree if the batteries would bear the minimum stay even relaying all data. */
    public static List<Obstacle> of(Problem problem) {
        Network network = problem.network();
        Radio radio = network.radio();
        double watts = network.sensors().stream().mapToDouble(Sensor::rate).sum()
                * (radio.send(radio.range() + Point.SLACK) + radio.electronics());
        boolean ample = network.sensors().stream()
                .allMatch(sensor -> sensor.energy()
                        >= radio.rebuild()
                                + (watts + sensor.idle()) * problem.mission().minSojourn());
        if (ample) {
            Obstacles search = new Obstacles(problem);
            search.examineDistances();
            return List.copyOf(search.found);
        }
        return examine(problem, new Trees(network, Clock.endless())::power).obstacles();
    }

    /** Tries the stops near the base. {@code power} gives the watts of all sensors while the sink is at one. */
    public static Verdict examine(Problem problem, IntFunction<double[]> power) {
        Obstacles search = new Obstacles(problem);
        double stay = search.examineEnergy(search.examineDistances(), power);
        return new Verdict(
                search.found.isEmpty()
                        ? Optional.of(new Tour(List.of(new Stop(search.firstStop, stay))))
                        : Optional.empty(),
                search.found);
    }

    /** The stops in reach once the limits on distance admit the nearest. */
    private List<Integer> examineDistances() {
        List<Integer> nearestFirst = IntStream.range(0, network.size())
                .boxed()
                .sorted(Comparator.comparingDouble(this::distance))
                .toList();
        List<Integer> stops =
                nearestFirst.stream().filter(j -> network.sensor(j).stoppable()).toList();
        if (stops.isEmpty()) {
            stops = nearestFirst.subList(0, 1);
            found.add(new Obstacle(Limit.NO_STOP, 0, 1, stops.get(0)));
        }
        int nearest = stops.get(0);
        double maxTour = problem.mission().maxTour();
        require(Limit.MAX_LEG, problem.maxLeg(), distance(nearest), nearest);
        require(Limit.BUFFER, problem.bufferReach(), distance(nearest), nearest);
        require(Limit.MAX_TOUR, maxTour, 2 * distance(nearest), nearest);
        double reach = Math.min(problem.legLimit() + Point.SLACK, (maxTour + Point.SLACK) / 2);
        return stops.stream().filter(j -> j == nearest || distance(j) <= reach).toList();
    }

    private void require(Limit limit, double actual, double needed, int sensor) {
        if (needed > actual + Point.SLACK) {
            found.add(new Obstacle(limit, actual, needed, sensor));
        }
    }

    /** The stay at the first stop that bears the minimum; 0 after blaming a limit. */
    private double examineEnergy(List<Integer> stops, IntFunction<double[]> power) {
        double minSojourn = problem.mission().minSojourn();
        double rebuild = network.radio().rebuild();
        boolean rebuildFits = network.sensors().stream().allMatch(sensor -> sensor.energy() >= rebuild);
        Obstacle stay = new Obstacle(Limit.MIN_SOJOURN, minSojourn, -1, 0);
        Obstacle spare = new Obstacle(Limit.REBUILD, rebuild, Double.NEGATIVE_INFINITY, 0);
        for (int stop : stops) {
            double[] watts = power.apply(stop);
            int first = weakest(j -> seconds(j, watts[j], rebuildFits ? rebuild : 0));
            double seconds = seconds(first, watts[first], rebuildFits ? rebuild : 0);
            if (rebuildFits && seconds >= minSojourn * (1 - ROUNDING)) {
                firstStop = stop;
                return Math.max(seconds, minSojourn);
            }
            if (seconds > stay.needed()) {
                stay = new Obstacle(Limit.MIN_SOJOURN, minSojourn, seconds, first);
            }
            int poorest = weakest(j -> network.sensor(j).energy() - watts[j] * minSojourn);
            double left = network.sensor(poorest).energy() - watts[poorest] * minSojourn;
            if (left > spare.needed()) {
                spare = new Obstacle(Limit.REBUILD, rebuild, left, poorest);
            }
        }
        if (!rebuildFits) {
            found.add(new Obstacle(Limit.REBUILD, rebuild, Math.max(0, spare.needed()), spare.sensor()));
        }
        if (rebuildFits || spare.needed() < 0) {
            found.add(stay);
        }
        return 0;
    }

    private double seconds(int sensor, double watts, double rebuild) {
        return watts > 0 ? (network.sensor(sensor).energy() - rebuild) / watts : Double.POSITIVE_INFINITY;
    }

    private int weakest(IntToDoubleFunction figure) {
        int weakest = 0;
        for (int j = 1; j < network.size(); j++) {
            if (figure.applyAsDouble(j) < figure.applyAsDouble(weakest)) {
                weakest = j;
            }
        }
        return weakest;
    }

    private double distance(int sensor) {
        return network.base().distanceTo(network.sensor(sensor).position());
    }
}
