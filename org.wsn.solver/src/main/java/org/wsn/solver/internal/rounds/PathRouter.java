package org.wsn.solver.internal.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/**
 * Finds nearly the best routes in networks of any size, with a bound that says how nearly. Each sensor keeps a few
 * paths. A sweep offers each sensor the path that is cheapest at the {@link Resources}' prices, and moves its data
 * until its paths cost the same. It starts from the routes of the last stops. One instance serves one thread.
 */
final class PathRouter {
    /** It ends once the routes are this close to the bound, or after so many sweeps. */
    private static final double GAP = 0.007;

    private static final int MOST_SWEEPS = 200;
    private static final int ROUGH_SWEEPS = 40;

    /** A sensor chooses its first hop again once its way has got dearer by this factor. */
    private static final double STALE = 1.01;

    /** A hop that carries nothing yet seems dearer by this share, which keeps the routes few. */
    private static final double NEW_HOP = 0.03;

    private final FlowNetwork net;
    private final Clock clock;
    private final Resources resources;
    private final CheapestRoutes routes;
    private final CheapestRoutes steady;
    private final List<List<Path>> paths;
    private final int[] sources;
    private final int[] walk;
    /** What each sensor's way cost when it last chose its first hop. */
    private final double[] chosenAt;

    private final boolean[] inUse;
    private final SplittableRandom random = new SplittableRandom(0);
    private Opening opening = Opening.of(new long[0]);
    private long operations;

    /** The best routes so far for the open places, their lifetime, and the least bound. */
    private List<Path> best = List.of();

    private double lifetime;
    private double bound;
    private int age;

    @SuppressWarnings("ArrayRecordComponent")
    private record Path(int[] hops, double rate) {}

    PathRouter(FlowNetwork net, Clock clock) {
        this.net = net;
        this.clock = clock;
        resources = new Resources(net);
        routes = new CheapestRoutes(net);
        steady = new CheapestRoutes(net);
        paths = Stream.<List<Path>>generate(ArrayList::new).limit(net.sensors).toList();
        sources = IntStream.range(0, net.sensors).filter(j -> net.rate[j] > 0).toArray();
        walk = new int[net.sensors];
        chosenAt = new double[net.sensors];
        inUse = new boolean[net.to.length];
    }

    /** That of the best routes; -1 if none keep the buffers and trips. */
    double lifetime() {
        return lifetime;
    }

    /** The share by which they may miss the best. */
    double gap() {
        return 1 - lifetime / bound;
    }

    /** What a bit costs from each sensor on, at the last prices. */
    double[] potential() {
        return steady.cost;
    }

    long work() {
        return (operations + resources.operations) / 6000;
    }

    /** The best routes. */
    Optional<Flows> routes() {
        if (lifetime <= 0) {
            return Optional.empty();
        }
        double[] carried = new double[net.to.length];
        for (Path path : best) {
            for (int hop : path.hops) {
                carried[hop] += path.rate;
            }
        }
        SortedMap<Integer, Double> rates = new TreeMap<>();
        IntStream.range(0, carried.length).filter(hop -> carried[hop] > 0).forEach(hop -> rates.put(hop, carried[hop]));
        return Optional.of(new Flows(net, rates));
    }

    /** An upper limit on the lifetime, after a few sweeps. */
    double roughBound(Opening open) {
        for (int sweep = start(open) ? 0 : ROUGH_SWEEPS;
                sweep < ROUGH_SWEEPS && lifetime < bound * (1 - GAP);
                sweep++) {
            sweep(true);
        }
        return bound;
    }

    /**
     * Routes until it is close to the bound, or unlikely to get past a lifetime.
     *
     * @param improved runs now and then, and at the end, if the routes have got better and past that lifetime
     */
    void solve(Opening open, double cutoff, Runnable improved) {
        solve(open, cutoff, MOST_SWEEPS, improved);
    }

    /** The same for at most so many sweeps. It goes on where it was if it is given the very same opening. */
    void solve(Opening open, double cutoff, int most, Runnable improved) {
        double told = cutoff;
        if (!open.equals(opening)) {
            start(open);
        }
        int sweeps = 0;
        for (boolean done = isDone() && age > 0; !done && bound > Double.NEGATIVE_INFINITY; ) {
            age++;
            sweep(++sweeps % 3 == 0);
            double hope = 1 + 8.0 / (age * age) + 0.5 / age;
            done = sweeps >= most
                    || bound <= cutoff
                    || isDone()
                    || (age >= 6 && (lifetime > 0 ? lifetime * hope < cutoff : cutoff > 0 && age > 60));
            if (lifetime > told && (done || (age > 4 && Integer.bitCount(age) == 1))) {
                told = lifetime;
                improved.run();
            }
        }
    }

    /** Turns to some places, for which a bound is known. */
    void start(Opening open, double known) {
        start(open);
        bound = Math.min(bound, known);
    }

    /** Whether further sweeps for the same places are of no use. */
    boolean isDone() {
        return age >= MOST_SWEEPS || lifetime >= bound * (1 - GAP);
    }

    /** Gives the data that ended at other places a path; false if some has no way. */
    private boolean start(Opening open) {
        opening = open;
        lifetime = -1;
        age = 0;
        resources.open(open);
        resources.price(steady, true);
        bound = Math.min(net.ceiling, steady.bound(open));
        if (bound == Double.NEGATIVE_INFINITY) {
            return false;
        }
        for (int source : sources) {
            List<Path> own = paths.get(source);
            own.removeIf(path -> !Bits.has(open.places(), ~net.to[path.hops[path.hops.length - 1]]));
            double lost =
                    net.rate[source] - own.stream().mapToDouble(Path::rate).sum();
            if (lost > 1e-12 * net.rate[source]) {
                own.add(new Path(
                        IntStream.iterate(
                                        steady.next[source],
                                        hop -> hop >= 0,
                                        hop -> net.to[hop] < 0 ? -1 : steady.next[net.to[hop]])
                                .toArray(),
                        lost));
            }
        }
        measure();
        return true;
    }

    private void measure() {
        Loads loads = new Loads(net);
        Arrays.fill(inUse, false);
        List<Path> all = new ArrayList<>(2 * sources.length);
        for (int source : sources) {
            for (Path path : paths.get(source)) {
                all.add(path);
                for (int hop : path.hops) {
                    loads.add(hop, path.rate);
                    inUse[hop] = true;
                }
            }
        }
        double seconds = resources.weigh(loads);
        if (seconds > lifetime) {
            lifetime = seconds;
            best = all;
        }
    }

    private void sweep(boolean bounding) {
        resources.price(routes, false);
        bound = Math.min(bound, routes.bound(opening));
        operations += (bounding ? 8L : 4L) * net.to.length;
        Arrays.fill(chosenAt, 0);
        for (int i = 0; i < sources.length; i++) {
            if (i % 256 == 0) {
                clock.check();
            }
            int pick = random.nextInt(i, sources.length);
            int source = sources[pick];
            sources[pick] = sources[i];
            sources[i] = source;
            int[] hops = cheapest(source);
            balance(paths.get(source), hops);
            for (int step = hops.length - 1; step >= 0; step--) {
                routes.cost[net.from[hops[step]]] = routes.costBy(hops[step]);
            }
        }
        measure();
        if (bounding) {
            resources.price(steady, true);
            bound = Math.min(bound, steady.bound(opening));
        }
    }

    /** Prices have moved since the sweep began, so each hop is chosen afresh, among those that lead on. */
    private int[] cheapest(int source) {
        int length = 0;
        for (int j = source; j >= 0; j = net.to[walk[length++]]) {
            walk[length] = firstHop(j);
        }
        return Arrays.copyOf(walk, length);
    }

    private int firstHop(int j) {
        operations += 4;
        if (routes.costBy(routes.next[j]) <= chosenAt[j] * STALE) {
            return routes.next[j];
        }
        double least = Double.POSITIVE_INFINITY;
        int chosen = routes.next[j];
        for (int hop = net.first[j]; hop < net.first[j + 1]; hop++) {
            int end = net.to[hop];
            if (end < 0 ? Bits.has(opening.places(), ~end) : routes.rank[end] < routes.rank[j]) {
                double cost = routes.costBy(hop) * (inUse[hop] ? 1 : 1 + NEW_HOP);
                if (cost < least) {
                    least = cost;
                    chosen = hop;
                }
            }
        }

        operations += 2L * (net.first[j + 1] - net.first[j]);
        routes.next[j] = chosen;
        chosenAt[j] = routes.costBy(chosen);
        return chosen;
    }

    private void balance(List<Path> own, int[] hops) {
        double rate = 0;
        for (int i = own.size() - 1; i >= 0; i--) {
            rate += Arrays.equals(own.get(i).hops, hops) ? own.remove(i).rate : 0;
        }
        for (int i = own.size() - 1; i >= 0; i--) {
            Path other = own.get(i);
            resources.note(hops, 1);
            resources.note(other.hops, -1);
            double moved = resources.move(other.rate, rate, routes);
            rate += moved;
            if (moved == other.rate) {
                own.remove(i);
            } else if (moved != 0) {
                own.set(i, new Path(other.hops, other.rate - moved));
            }
        }
        if (rate > 0) {
            own.add(new Path(hops, rate));
        }
    }
}
