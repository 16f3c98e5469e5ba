package org.wsn.solver.internal.rounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Crew;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.internal.milp.Formulation;
import org.wsn.solver.internal.milp.Program;
import org.wsn.solver.internal.rounds.Plunging.Part;
import org.wsn.solver.internal.search.Frontier;
import org.wsn.solver.internal.tours.Incumbent;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Chooses the tour and the routes of a mission in rounds. Its threads share one incumbent and one proof. */
public final class RoundsSearch implements Engine, Formulation {
    private static final int WORK_BEFORE_HELP = 3000;

    /** One plunge often ends the proof, so the proof goes first. */
    private static final int HEAD_START = 1;

    private final Problem problem;
    private final Clock clock;
    private final Circuit circuit;
    private final Hops hops;
    private final Incumbent incumbent;
    private final Frontier<Part> frontier;
    private volatile double ceiling = Double.POSITIVE_INFINITY;
    private @Nullable Flows flows;

    public RoundsSearch(Problem problem, Incumbent incumbent, Clock clock) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.clock = clock;
        circuit = new Circuit(problem);
        hops = new Hops(problem, circuit.usable, clock);
        frontier = new Frontier<>(
                new Part(new int[0], circuit.usable, Double.POSITIVE_INFINITY), part -> part.bound, incumbent);
    }

    /** Whether it is certain without a search that there is no tour: data has no way out, or forced stops do not fit. */
    public boolean isHopeless() {
        int[] only = hops.onlyPlaces();
        int[] needs = IntStream.range(0, hops.sensors)
                .filter(j -> hops.rate[j] > 0)
                .map(j -> only[j])
                .distinct()
                .toArray();
        if (IntStream.of(needs).anyMatch(place -> place == Hops.NONE)) {
            return true;
        }
        int[] forced = IntStream.of(needs).filter(place -> place >= 0).toArray();
        return new Shortening(circuit, clock).exceeds(forced, circuit.budget(Math.max(1, forced.length)));
    }

    /** Starts from the user's stops, with the best routes for them. */
    public void start(int[] stops) {
        if (route(stops) > 0) {
            incumbent.start(stops, incumbent.lifetime());
        }
    }

    private double route(int[] stops) {
        Router router = Router.of(hops, clock);
        if (!circuit.fits(stops) || router.solve(Bits.of(circuit.base, stops), 0) <= 0) {
            return -1;
        }
        Flows found = router.flows();
        keep(stops, found);
        return found.lifetime;
    }

    private synchronized void keep(int[] stops, Flows found) {
        double before = incumbent.lifetime();
        if (found.lifetime > 0) {
            incumbent.offer(stops, found.lifetime);
        }
        flows = incumbent.lifetime() > before ? found : flows;
    }

    @Override
    public void run(int threads, Runnable tick) {
        if (isHopeless()) {
            ceiling = 0;
            return;
        }
        Crew.run(threads, WORK_BEFORE_HELP, clock, this::finished, tick, Worker::new);
    }

    @Override
    public double rootBound() {
        ceiling = isHopeless() ? 0 : Router.of(hops, clock).solve(circuit.usable, 0);
        return ceiling;
    }

    @Override
    public Program program(double timeUnit) {
        return new RoundsProgram(problem, circuit, hops, timeUnit, clock);
    }

    @Override
    public double offer(int[] sites) {
        int[] places = Bits.list(circuit.usable);
        return route(IntStream.of(sites).map(site -> places[site]).toArray());
    }

    @Override
    public Engine search() {
        return this;
    }

    private boolean finished() {
        return frontier.exhausted() || ceiling <= Math.max(0, incumbent.cutoff());
    }

    /** It is 0 once it is proved that there is no tour. */
    @Override
    public double bound() {
        return Math.max(incumbent.lifetime(), Math.min(Math.max(0, ceiling), incumbent.bound(frontier.bound())));
    }

    /** One thread's share: the proof, and with a part of its work the looking for tours. */
    private final class Worker implements Crew.Hand {
        private final Router router = Router.of(hops, clock);
        private final Plunging plunging = new Plunging(circuit, router, incumbent, RoundsSearch.this::keep);
        private final Rebuilding rebuilding;
        private boolean bounded;
        private long rootWork;

        Worker(int seed) {
            rebuilding = new Rebuilding(circuit, hops, clock, seed, RoundsSearch.this::keep);
            bounded = seed > 0 && !Router.isExact(hops);
        }

        @Override
        public void turn() {
            if (!bounded) {
                ceiling = router.solve(circuit.usable, 0);
                bounded = true;
                rootWork = router.work();
                return;
            }
            boolean proving = Router.isExact(hops)
                    && rebuilding.work() * (incumbent.lifetime() > 0 ? 6 : 1) + HEAD_START > router.work() - rootWork;
            Part part = proving ? frontier.take() : null;
            if (part == null) {
                rebuilding.consider(incumbent.tour(), incumbent.lifetime());
                rebuilding.turn();
            } else {
                frontier.replace(part, plunging.plunge(part));
            }
        }

        @Override
        public long work() {
            return router.work() + rebuilding.work();
        }
    }

    /** The best tour so far. */
    public synchronized Optional<Tour> best() {
        return Optional.ofNullable(flows).map(found -> found.tour(problem, incumbent.tour()));
    }

    /** The best tour without the stops that it does not need, in a short order, with the routes of least total power. It may lose the share {@code slack} of its lifetime. */
    public synchronized Optional<Tour> polished(double slack, Clock patience) {
        if (flows == null || !Router.isExact(hops)) {
            return best();
        }
        Flows kept = flows;
        int[] stops = incumbent.tour();
        double least = kept.lifetime * (1 - slack);
        try {
            Router router = Router.of(hops, patience);
            Shortening shortening = new Shortening(circuit, patience);
            for (int place : incumbent.pinned() ? new int[0] : costliestFirst(stops)) {
                int[] fewer = shortening.shorten(
                        IntStream.of(stops).filter(other -> other != place).toArray());
                if (circuit.fits(fewer)
                        && router.solve(Bits.of(circuit.base, fewer), least) > least
                        && router.flows().lifetime >= least) {
                    stops = fewer;
                    kept = router.flows();
                }
            }
            int[] shorter = incumbent.pinned() ? stops : shortening.shorten(stops);
            stops = circuit.fits(shorter) ? shorter : stops;
            Router thrifty = new RouteLp(hops, (kept.lifetime + least) / 2, patience);
            thrifty.solve(Bits.of(circuit.base, stops), -1);
            kept = thrifty.flows().lifetime >= least ? thrifty.flows() : kept;
        } catch (Clock.Stopped stopped) {
            // What was gained so far stands.
        }
        return Optional.of(kept.tour(problem, stops));
    }

    private int[] costliestFirst(int[] stops) {
        return IntStream.range(0, stops.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> circuit.leg(circuit.at(stops, i - 1), circuit.at(stops, i + 1))
                        - circuit.leg(circuit.at(stops, i - 1), stops[i])
                        - circuit.leg(stops[i], circuit.at(stops, i + 1))))
                .mapToInt(i -> stops[i])
                .toArray();
    }

    /** The longest lifetime at one stop in reach, with its own best routes; nothing if none serves all, or time is up. */
    public OptionalDouble fixedSink(Clock patience) {
        if (!Router.isExact(hops)) {
            return OptionalDouble.empty();
        }
        Router router = Router.of(hops, patience);
        double longest = 0;
        try {
            CheapestRoutes quick = new CheapestRoutes(hops);
            double[] limits = new double[circuit.base];
            for (int place : Bits.list(circuit.usable)) {
                // All data passes those that the sink hears, so their batteries alone give a close bound.
                patience.check();
                Arrays.fill(quick.price, 0);
                IntStream.of(hops.uploadsAt[place])
                        .forEach(hop ->
                                quick.price[hops.from[hop]] = 1 / (hops.senderPays[hop] + receiving(hops.from[hop])));
                limits[place] = quick.bound(Bits.of(circuit.base, place));
            }
            for (int place : IntStream.of(Bits.list(circuit.usable))
                    .boxed()
                    .sorted(Comparator.comparingDouble(each -> -limits[each]))
                    .toList()) {
                double cutoff = longest * (1 + 1e-7);
                if (limits[place] <= cutoff) {
                    break;
                }
                longest = router.solve(Bits.of(circuit.base, place), cutoff) > cutoff
                        ? Math.max(longest, router.flows().lifetime)
                        : longest;
            }
        } catch (Clock.Stopped stopped) {
            return OptionalDouble.empty();
        }
        return longest > 0 ? OptionalDouble.of(longest) : OptionalDouble.empty();
    }

    private double receiving(int sensor) {
        return hops.into[sensor].length == 0 ? 0 : hops.receiverPays[hops.into[sensor][0]];
    }
}
