package org.wsn.solver.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.linear.BoxedSimplex;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.travel.StopLists;
import org.wsn.solver.model.Routing;

/**
 * Routes for given stops that leave as many sensors as they can with the next hops and shares that they have. In the routing LP,
 * each sensor gets a {@link Split} that keeps its routes, and its own hops get a cost. Reweighting that cost leaves few sensors on
 * their own hops, and each of those is then tried without.
 */
public final class FewestReroutes {
    private static final int REWEIGHTINGS = 4;
    /** A share of all data under this is no flow. */
    private static final double NEGLIGIBLE = 1e-11;

    private final FlowNetwork net;
    private final Opening opening;
    private final List<Split> splits = new ArrayList<>();
    /** The sensors that cannot keep their routes, or had none. */
    private final BitSet forced = new BitSet();

    private final RouteMatrix matrix;
    private final BoxedSimplex simplex;
    private IntPredicate offered = hop -> true;
    private Optional<Flows> kept = Optional.empty();

    /** Takes the number of the trips if they limit what their stops collect, and the routes that the sensors have. */
    public FewestReroutes(FlowNetwork net, int trips, Opening opening, Routing former, Clock clock) {
        this.net = net;
        this.opening = opening;
        forced.set(0, net.sensors);
        former.nextHops().forEach(this::addSplits);
        RouteLp lp = new RouteLp(net, trips, 0, splits, clock);
        lp.limitTrips(opening);
        matrix = lp.matrix;
        simplex = lp.simplex;
        Arrays.fill(simplex.upper, matrix.firstSplit, matrix.firstSlack, RouteLp.BOX);
    }

    /** A sensor that hands data to the sink may do so at any stop that hears it, and gets a split for each. */
    private void addSplits(int sensor, SortedMap<Integer, Double> shares) {
        int[] own = IntStream.range(net.first[sensor], net.first[sensor + 1])
                .filter(this::isOpen)
                .toArray();
        int[] relayed = shares.keySet().stream()
                .flatMapToInt(receiver -> IntStream.of(own).filter(hop -> receiver >= 0 && net.to[hop] == receiver))
                .toArray();
        boolean uploads = shares.containsKey(Routing.SINK);
        if (relayed.length + (uploads ? 1 : 0) < shares.size()) {
            return;
        }
        List<int[]> ways = uploads
                ? IntStream.of(own)
                        .filter(hop -> net.to[hop] < 0)
                        .mapToObj(hop -> StopLists.insert(relayed, 0, hop))
                        .toList()
                : List.of(relayed);
        ways.forEach(hops -> splits.add(new Split(
                hops, shares.values().stream().mapToDouble(Double::doubleValue).toArray())));
        forced.set(sensor, ways.isEmpty());
    }

    private boolean isOpen(int hop) {
        return net.to[hop] >= 0 || Bits.has(opening.places(), ~net.to[hop]);
    }

    /**
     * The closest routes found that live so many seconds. It returns what it has when its clock ends.
     *
     * @param best routes for the same stops that live at least as long
     * @param allHops whether a sensor may turn to any hop, or in a large network only to one of the best routes
     */
    public Optional<Flows> living(double seconds, Flows best, boolean allHops) {
        offered = hop -> allHops || best.uses(hop) || forced.get(net.from[hop]);
        simplex.upper[matrix.pace] = matrix.timeUnit / (seconds * (1 + 1e-8));
        try {
            if (!suffices(forced)) {
                double[] moved = reweighted(best);
                BitSet free = (BitSet) forced.clone();
                IntStream.range(0, net.sensors)
                        .filter(j -> moved[j] > NEGLIGIBLE)
                        .forEach(free::set);
                if (suffices(free)) {
                    prune(free, moved);
                }
            }
            return kept;
        } catch (Clock.Stopped stopped) {
            return kept;
        }
    }

    /** The share of all data that each sensor sends on its own hops, once those cost more the less they carry. */
    private double[] reweighted(Flows best) {
        double[] usual = matrix.cost.clone();
        double[] moved = perSensor(
                DoubleStream.of(best.byHop()).map(rate -> rate / net.allData).toArray());
        double floor = 0.05 / net.sensors;
        open(sensor -> true);
        for (int round = 0; round < REWEIGHTINGS; round++) {
            for (int hop = 0; hop < matrix.pace; hop++) {
                matrix.cost[hop] =
                        usual[hop] + (forced.get(net.from[hop]) ? 0 : floor / (floor + moved[net.from[hop]]));
            }
            matrix.cost[matrix.pace] = 0;
            simplex.restart();
            if (simplex.solve(Double.POSITIVE_INFINITY) == BoxedSimplex.End.OPTIMAL) {
                moved = perSensor(simplex.value);
            }
        }
        System.arraycopy(usual, 0, matrix.cost, 0, usual.length);
        simplex.restart();
        return moved;
    }

    private double[] perSensor(double[] byHop) {
        double[] sums = new double[net.sensors];
        IntStream.range(0, matrix.pace).forEach(hop -> sums[net.from[hop]] += byHop[hop]);
        return sums;
    }

    /** Gives each free sensor its old routes back if the others can make up for that, the least moved first. */
    private void prune(BitSet free, double[] moved) {
        for (int sensor : Ranks.rising(moved)) {
            if (free.get(sensor) && !forced.get(sensor)) {
                free.clear(sensor);
                free.set(sensor, !suffices(free));
            }
        }
    }

    private void open(IntPredicate free) {
        for (int hop = 0; hop < matrix.pace; hop++) {
            simplex.upper[hop] = free.test(net.from[hop]) && isOpen(hop) && offered.test(hop) ? RouteLp.BOX : 0;
        }
    }

    /** Whether new routes for these sensors alone live long enough. If so, the longest-lived of them are kept. */
    private boolean suffices(BitSet free) {
        open(free::get);
        if (simplex.solve(Double.POSITIVE_INFINITY) != BoxedSimplex.End.OPTIMAL) {
            return false;
        }
        double[] rates = Arrays.copyOf(simplex.value, matrix.pace);
        Arrays.setAll(rates, hop -> simplex.upper[hop] > 0 && rates[hop] > NEGLIGIBLE ? rates[hop] : 0);
        for (int i = 0; i < splits.size(); i++) {
            Split split = splits.get(i);
            double rate = simplex.value[matrix.firstSplit + i];
            for (int k = 0; k < split.hops().length && rate > NEGLIGIBLE; k++) {
                rates[split.hops()[k]] += rate * split.shares()[k];
            }
        }
        int[] hops =
                IntStream.range(0, rates.length).filter(hop -> rates[hop] > 0).toArray();
        Flows flows = Balancing.of(
                net, hops, IntStream.of(hops).mapToDouble(hop -> rates[hop]).toArray(), 0);
        boolean lasts = flows.lifetime * simplex.upper[matrix.pace] >= matrix.timeUnit * (1 - 1e-8);
        kept = lasts ? Optional.of(flows) : kept;
        return lasts;
    }
}
