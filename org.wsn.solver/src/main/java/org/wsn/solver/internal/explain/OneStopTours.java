package org.wsn.solver.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.PowerTable;
import org.wsn.solver.internal.radio.HopCosts;
import org.wsn.solver.internal.radio.Reception;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Airtime;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Infeasibility.Limit;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Tour;
import org.wsn.solver.model.Travel;

/**
 * Decides exactly whether a problem has a tour. The first stop of any tour is a tour by itself: it is no longer, by
 * the triangle inequality, and it draws no more energy. So it is enough to try the stops within a leg of the base.
 */
public final class OneStopTours {
    /** The relative rounding error forgiven on energy; a tenth of what the checker forgives. */
    private static final double ROUNDING = 1e-10;

    /** The operations that the checker's forwarding tree takes for each sensor. */
    private static final long TREE = 500;

    private final Problem problem;
    private final Network network;
    private final PowerTable power;
    private final HopCosts costs;
    private final Clock clock;
    private final boolean limited;
    private final double[] fromBase;
    private final List<Infeasibility> found = new ArrayList<>();

    private OneStopTours(PlanChecker checker, Clock clock) {
        problem = checker.problem();
        network = problem.network();
        power = checker.power();
        costs = HopCosts.of(network);
        this.clock = clock;
        limited = Airtime.of(problem).isLimited();
        Reception reception = new Reception(problem);
        fromBase = new double[problem.places()];
        for (int place = 0; place < fromBase.length; place++) {
            if (problem.mission().terrain().hasZones() || network.hasShadows()) {
                clock.check();
            }
            fromBase[place] = reception.fromBase(place);
        }
    }

    /**
     * A tour of one stop, or the reasons why there is none.
     *
     * @param tour present exactly when there are no reasons
     */
    public record Verdict(Optional<Tour> tour, List<Infeasibility> reasons) {}

    /** The reasons alone. It builds no tree if the batteries would bear the minimum stay even relaying all data. */
    public static List<Infeasibility> infeasibilities(PlanChecker checker, Clock clock) {
        OneStopTours search = new OneStopTours(checker, clock);
        Network network = search.network;
        double minSojourn = search.problem.mission().minSojourn();
        boolean ample = IntStream.range(0, network.size())
                .allMatch(j ->
                        network.sensor(j).energy() > network.radio().rebuild() + search.costs.most(j) * minSojourn);
        if (ample && !search.limited) {
            search.examineDistances();
            return List.copyOf(search.found);
        }
        return examine(checker, clock).reasons();
    }

    /** Tries the stops near the base, the nearest first. */
    public static Verdict examine(PlanChecker checker, Clock clock) {
        OneStopTours search = new OneStopTours(checker, clock);
        Optional<Stop> stop = search.examineEnergy(search.examineAirtime(search.examineDistances()
                .sorted(Comparator.comparingDouble(search::distance))
                .toList()));
        return new Verdict(
                stop.filter(first -> search.found.isEmpty()).map(first -> new Tour(List.of(first))), search.found);
    }

    /** The stops in reach once the limits on distance admit the nearest. */
    private Stream<Integer> examineDistances() {
        int nearest = lowest(problem.places(), this::distance);
        if (Double.isInfinite(distance(nearest))) {
            // On open ground, taking noStop off the nearest sensor mends it, and the other limits are judged for that
            // one.
            nearest = lowest(network.size(), this::straight);
            found.add(new Infeasibility(Limit.NO_STOP, 0, 1, nearest));
            if (!problem.mission().terrain().equals(Terrain.OPEN)) {
                return Stream.empty();
            }
            fromBase[nearest] = straight(nearest);
        }
        double maxTour = problem.mission().maxTour();
        require(Limit.MAX_LEG, problem.maxLeg(), distance(nearest), nearest);
        require(Limit.BUFFER, problem.bufferReach(), distance(nearest), nearest);
        require(Limit.MAX_TOUR, maxTour, 2 * distance(nearest), nearest);
        double reach =
                Math.min(problem.legLimit() + Point.SLACK, Math.min(Double.MAX_VALUE, maxTour + Point.SLACK) / 2);
        int admitted = nearest;
        return IntStream.range(0, problem.places())
                .filter(place -> place == admitted || distance(place) <= reach)
                .boxed();
    }

    private void require(Limit limit, double actual, double needed, int sensor) {
        if (needed > actual + Point.SLACK) {
            found.add(new Infeasibility(limit, actual, needed, sensor));
        }
    }

    /**
     * The stops from the first on that keeps the limits on time on the air. Where none does, it blames the rates, and
     * leaves no stop, since lower rates also spare the batteries.
     */
    private List<Integer> examineAirtime(List<Integer> stops) {
        int quietest = 0;
        for (int i = 0; i < stops.size(); i++) {
            if (isQuiet(stops.get(i))) {
                return stops.subList(i, stops.size());
            }
            quietest = power.airtime(stops.get(i)) < power.airtime(stops.get(quietest)) ? i : quietest;
        }
        if (!stops.isEmpty()) {
            double all = network.dataRate();
            found.add(new Infeasibility(
                    Limit.AIRTIME, all, all / power.airtime(stops.get(quietest)), stops.get(quietest)));
        }
        return List.of();
    }

    private boolean isQuiet(int stop) {
        if (limited) {
            clock.spend(TREE * network.size());
        }
        return !limited || power.airtime(stop) <= 1 + 1e-9;
    }

    /** The first stop that bears the minimum stay; nothing after blaming a limit. */
    private Optional<Stop> examineEnergy(List<Integer> stops) {
        if (stops.isEmpty()) {
            return Optional.empty();
        }
        double minSojourn = problem.mission().minSojourn();
        double rebuild = network.radio().rebuild();
        if (network.sensors().stream().anyMatch(sensor -> sensor.energy() <= rebuild)) {
            blameRebuild(stops);
            return Optional.empty();
        }

        int best = stops.get(0);
        for (int stop : stops) {
            // The network lasts no longer than the host, whatever the tree, so many stops need none.
            double atMost =
                    stop < network.size() ? seconds(stop, costs.leastAsHost(stop), rebuild) : Double.POSITIVE_INFINITY;
            if ((stop == best || atMost > endurance(best) * (1 + ROUNDING / 100)) && isQuiet(stop)) {
                clock.spend(TREE * network.size());
                if (endurance(stop) >= minSojourn * (1 - ROUNDING)) {
                    return Optional.of(new Stop(stop, Math.max(endurance(stop), minSojourn)));
                }
                best = endurance(stop) > endurance(best) ? stop : best;
            }
        }
        found.add(shortStay(power.at(best), rebuild));
        return Optional.empty();
    }

    /**
     * A rebuild that took the whole battery would leave no lifetime, so half of it is named. It blames the rebuild, and
     * the minimum stay too if no stop would bear it even without one.
     */
    private void blameRebuild(List<Integer> stops) {
        double minSojourn = problem.mission().minSojourn();
        double rebuild = network.radio().rebuild();
        Infeasibility stay = new Infeasibility(Limit.MIN_SOJOURN, minSojourn, -1, 0);
        Infeasibility spare = new Infeasibility(Limit.REBUILD, rebuild, Double.NEGATIVE_INFINITY, 0);
        // Without a minimum stay, every stop leaves the same to spare.
        for (int stop : minSojourn > 0 ? stops.stream().filter(this::isQuiet).toList() : stops.subList(0, 1)) {
            clock.spend(TREE * network.size());
            double[] watts = power.at(stop);
            Infeasibility here = shortStay(watts, 0);
            stay = here.needed() > stay.needed() ? here : stay;
            int poorest = lowest(network.size(), j -> network.sensor(j).energy() - watts[j] * minSojourn);
            double left = network.sensor(poorest).energy() - watts[poorest] * minSojourn;
            if (left > spare.needed()) {
                spare = new Infeasibility(Limit.REBUILD, rebuild, left, poorest);
            }
        }
        double least =
                network.sensors().stream().mapToDouble(Sensor::energy).min().orElseThrow();
        found.add(new Infeasibility(
                Limit.REBUILD,
                rebuild,
                Math.max(0, spare.needed() < least ? spare.needed() : least / 2),
                spare.sensor()));
        if (spare.needed() < 0) {
            found.add(stay);
        }
    }

    private Infeasibility shortStay(double[] watts, double rebuild) {
        int first = lowest(network.size(), j -> seconds(j, watts[j], rebuild));
        return new Infeasibility(
                Limit.MIN_SOJOURN, problem.mission().minSojourn(), seconds(first, watts[first], rebuild), first);
    }

    private double seconds(int sensor, double watts, double rebuild) {
        return watts > 0 ? (network.sensor(sensor).energy() - rebuild) / watts : Double.POSITIVE_INFINITY;
    }

    /** The first index with the lowest figure. */
    private int lowest(int count, IntToDoubleFunction figure) {
        int lowest = 0;
        double least = figure.applyAsDouble(0);
        for (int j = 1; j < count; j++) {
            double value = figure.applyAsDouble(j);
            if (value < least) {
                least = value;
                lowest = j;
            }
        }
        return lowest;
    }

    private double distance(int place) {
        return fromBase[place];
    }

    private double straight(int place) {
        return Travel.STRAIGHT.length(network.base(), problem.place(place).position());
    }

    private double endurance(int place) {
        return power.endurance(place);
    }
}
