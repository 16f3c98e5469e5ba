package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Infeasibility.Limit;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Tour;

/**
 * Explains a mission in rounds that has no tour, by a short tour that ignores its limits and the limits that this
 * breaks.
 */
public final class Causes {
    private static final int ATTEMPTS = 200;
    private static final double FAR = 1e18;

    private Causes() {}

    /** The limits to change, all of them, for a tour. Other changes may do with less. */
    public static List<Infeasibility> of(Problem problem, Clock clock) {
        Network network = problem.network();
        Mission mission = problem.mission();
        double allData = network.sensors().stream().mapToDouble(Sensor::rate).sum();
        double bitrate = network.radio().goodput();
        if (allData >= bitrate) {
            return List.of(new Infeasibility(Limit.BITRATE, bitrate, 2 * allData, 0));
        }
        Problem free = new Problem(
                network, new Mission(FAR, OptionalDouble.of(FAR), 0, FAR, mission.every(), mission.terrain()));
        free = mission.terrain().stopAt() == StopAt.ANYWHERE
                ? free.including(new Discs(free, Grid.links(network)).landings())
                : free;
        Rounds rounds = new Rounds(free, clock);
        Circuit circuit = rounds.circuit;
        if (Bits.count(circuit.usable) == 0) {
            return List.of(new Infeasibility(Limit.NO_STOP, 0, 1, 0));
        }
        Hops hops = rounds.hops;
        int[] only = hops.onlyPlaces();
        List<Infeasibility> unheard = IntStream.range(0, hops.sensors)
                .filter(j -> hops.rate[j] > 0 && only[j] == Hops.NONE)
                .mapToObj(j -> new Infeasibility(Limit.OUT_OF_REACH, 0, 1, j))
                .toList();
        return unheard.isEmpty() ? broken(problem, circuit, hops, witness(rounds, clock)) : unheard;
    }

    private static Tour witness(Rounds free, Clock clock) {
        Circuit circuit = free.circuit;
        Hops hops = free.hops;
        Rebuilding rebuilding = new Rebuilding(free, clock, 0, tour -> {});
        int[] stops = rebuilding.covering(new int[0]);
        for (int left = Math.min(ATTEMPTS, 20_000 / hops.sensors); left > 0; left--) {
            int[] other = rebuilding.covering(rebuilding.thinned(stops));
            stops = circuit.length(other) < circuit.length(stops) ? other : stops;
        }
        Router router = Router.of(hops, clock);
        if (Arrays.stream(hops.room).anyMatch(Double::isFinite) && router.solve(circuit.usable, 0) > 0) {
            for (int before = 0; before < stops.length; stops = rebuilding.grown(stops)) {
                before = stops.length;
                Optional<RoutedTour> routed = free.route(router, stops, 0);
                if (routed.isPresent()) {
                    return routed.get().tour();
                }
            }
        }
        CheapestRoutes routes = new CheapestRoutes(hops);
        Arrays.fill(routes.price, 1);
        routes.bound(Bits.of(circuit.base, stops));
        return new RoutedTour(free, stops, Flows.balanced(hops, new TreeMap<>(), routes.next)).tour();
    }

    private static List<Infeasibility> broken(Problem problem, Circuit circuit, Hops hops, Tour witness) {
        Mission mission = problem.mission();
        int[] stops = witness.places().stream().mapToInt(Integer::intValue).toArray();
        int farthest = IntStream.of(stops)
                .boxed()
                .max(Comparator.comparingDouble(place -> circuit.leg(circuit.base, place)))
                .orElseThrow();
        // A free point is named by a sensor that it hears.
        farthest = farthest < problem.places() ? farthest : hops.from[hops.uploadsAt[farthest][0]];
        double length = circuit.length(stops);
        double leg = IntStream.rangeClosed(0, stops.length)
                .mapToDouble(i -> circuit.leg(circuit.at(stops, i - 1), circuit.at(stops, i)))
                .max()
                .orElseThrow();
        double every = mission.every().orElseThrow();
        double uploading = witness.stops().stream().mapToDouble(Stop::stay).sum() / every;
        double period = (length / mission.speed() + stops.length * mission.minSojourn()) / (1 - uploading);
        Stream<Infeasibility> buffers = witness.routing().orElseThrow().uploadedBy().entrySet().stream()
                .map(held -> new Infeasibility(
                        Limit.BUFFER_SIZE,
                        problem.network().sensor(held.getKey()).buffer(),
                        held.getValue() * Math.max(every, period),
                        held.getKey()));
        return Stream.concat(
                        Stream.of(
                                new Infeasibility(Limit.MAX_TOUR, mission.maxTour(), length, farthest),
                                new Infeasibility(Limit.MAX_LEG, problem.maxLeg(), leg, farthest),
                                new Infeasibility(Limit.EVERY, every, period, farthest)),
                        buffers.filter(cause -> cause.needed() > cause.actual() * (1 + 1e-8)))
                .filter(cause -> cause.needed() > cause.actual())
                .toList();
    }
}
