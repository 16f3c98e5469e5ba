package org.wsn.solver.internal.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.flow.CheapestRoutes;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.flow.Opening;
import org.wsn.solver.internal.linear.BoxedSimplex;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/** The routing LP: minimise 1 / lifetime. One instance serves one thread. */
public final class RouteLp {
    /** No hop carries more than all data, so this bound never has a price. */
    static final double BOX = 1.01;

    private static final double NEGLIGIBLE = 1e-12;

    private final FlowNetwork net;
    private final int sensors;
    private final int pace;
    final RouteMatrix matrix;
    final BoxedSimplex simplex;

    private int[] uploads = new int[0];
    private final CheapestRoutes prices;

    /** The bookmark of the basis as it is now, if one has been made. */
    private BoxedSimplex.@Nullable Bookmark mark;

    private boolean afresh = true;
    private Opening opening = Opening.of(new long[0]);
    private final Clock clock;

    /** With a lifetime above 0, it finds the routes of least total power that last so long, and gives no bound. */
    public RouteLp(FlowNetwork net, int trips, double lifetime, Clock clock) {
        this(net, trips, lifetime, List.of(), clock);
    }

    /** With further columns, which stay closed until their user opens them. */
    RouteLp(FlowNetwork net, int trips, double lifetime, List<Split> splits, Clock clock) {
        this.net = net;
        this.clock = clock;
        sensors = net.sensors;
        matrix = new RouteMatrix(net, trips, lifetime, splits);
        pace = matrix.pace;
        prices = new CheapestRoutes(net);
        simplex = new BoxedSimplex(
                matrix.columns,
                matrix.cost,
                matrix.target,
                Clock.OPERATIONS_PER_TICK * pivotWork(net, net.to.length / 2),
                clock);
        for (int hop = 0; hop < pace; hop++) {
            simplex.upper[hop] = net.to[hop] >= 0 ? BOX : 0;
        }
        simplex.upper[pace] = lifetime > 0 ? 0 : Double.POSITIVE_INFINITY;
        int sums = net.overhearing.heard.length;
        Arrays.fill(
                simplex.upper,
                pace + 1,
                pace + 1 + sums,
                BOX * DoubleStream.of(net.tries).reduce(1, Math::max));
        Arrays.fill(
                simplex.upper,
                matrix.firstSlack + sensors,
                matrix.firstSlack + matrix.tripRow - sums,
                Double.POSITIVE_INFINITY);
        Arrays.fill(
                simplex.upper,
                matrix.firstSlack + matrix.tripRow,
                matrix.firstSlack + matrix.tripRow + trips,
                Double.POSITIVE_INFINITY);
        simplex.keepOpen();
    }

    /** About the ticks of one pivot with so many open hops. */
    public static long pivotWork(FlowNetwork net, long hops) {
        return 1 + (hops + 16L * net.sensors + (net.overhearing.heard.length > 0 ? 4L * net.to.length : 0)) / 1500;
    }

    /** Where the last solve ended. */
    public BoxedSimplex.Bookmark bookmark() {
        mark = mark == null ? simplex.bookmark() : mark;
        return mark;
    }

    /**
     * Closing places keeps a start nearly optimal, and opening them does not. Without one, the next solve starts
     * afresh.
     */
    public void startFrom(BoxedSimplex.@Nullable Bookmark start) {
        afresh = start == null;
        if (start != null && !start.equals(mark)) {
            simplex.restore(start);
            mark = start;
        }
    }

    /**
     * An upper limit on the lifetime in seconds; minus infinity if these places cannot collect all data.
     *
     * @param cutoff seconds at or under which the routes are of no interest
     */
    public double solve(Opening open, double cutoff) {
        clock.count(Clock.OPERATIONS_PER_TICK + 5L * net.to.length);
        // The last prices often settle it, and always do where a sensor has no way to the sink.
        double bound = prices.bound(open);
        if (bound <= cutoff || bound == Double.NEGATIVE_INFINITY) {
            return bound;
        }
        mark = null;
        limitTrips(open);
        open(open.places());

        if (afresh) {
            afresh = false;
            startFromForest(open);
        }
        double enough =
                cutoff > 0 ? matrix.timeUnit / cutoff * (1 + 2 * RouteMatrix.TIE_BREAK) : Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < 3; attempt++) {
            BoxedSimplex.End end = simplex.solve(attempt == 0 ? enough : Double.POSITIVE_INFINITY);
            if (end == BoxedSimplex.End.INFEASIBLE) {
                bound = Math.min(bound, priced(open, simplex.ray(), false, 0));
            } else {
                bound = Math.min(bound, priced(open, simplex.ratesOf(pace), true, 0));
                bound = bound <= cutoff ? bound : Math.min(bound, priced(open, simplex.duals(), true, 1));
            }
            boolean tight = end == BoxedSimplex.End.OPTIMAL
                    && !(bound * simplex.value[pace] > matrix.timeUnit * (1 + 6 * RouteMatrix.TIE_BREAK));
            if (tight || bound <= cutoff || bound == Double.NEGATIVE_INFINITY) {
                break;
            }
            if (end != BoxedSimplex.End.CUT_OFF) {
                simplex.restart();
            }
        }

        return bound;
    }

    /** The best routes on the hops that others use. It is the last solve of this LP. */
    public Flows among(Flows others, Opening open) {
        limitTrips(open);
        Arrays.setAll(simplex.upper, column -> column >= pace ? simplex.upper[column] : others.uses(column) ? BOX : 0);
        Arrays.fill(prices.next, -1);
        return simplex.solve(Double.POSITIVE_INFINITY) == BoxedSimplex.End.OPTIMAL ? flows() : others;
    }

    /** The cheapest routes at the tie-breaking prices are optimal until a battery binds. */
    private void startFromForest(Opening open) {
        int[] basis = new int[matrix.target.length];
        Arrays.fill(basis, -1);
        priced(open, new double[basis.length], true, 1);
        for (int j = 0; j < sensors; j++) {
            basis[j] = prices.next[j] >= 0 && simplex.upper[prices.next[j]] > 0 ? prices.next[j] : -1;
        }
        for (int i = 0; i < net.overhearing.heard.length; i++) {
            basis[matrix.sumRow[net.overhearing.heard[i]]] = pace + 1 + i;
        }
        for (int place = 0; matrix.trips > 0 && place < net.uploadsAt.length; place++) {
            basis[matrix.tripRow + matrix.trips + place] = matrix.collection(place, open.tripOf(place));
        }
        simplex.restart(basis);
    }

    /** Turns to an opening, and sets the room of its trips. */
    void limitTrips(Opening open) {
        opening = open;
        for (int trip = 0; trip < matrix.trips; trip++) {
            matrix.target[matrix.tripRow + trip] =
                    trip < opening.room().length ? opening.room()[trip] / net.allData : 1;
        }
        for (int place = 0; matrix.trips > 0 && place < net.uploadsAt.length; place++) {
            Arrays.fill(simplex.upper, matrix.collection(place, -1), matrix.collection(place + 1, -1), 0);
            simplex.upper[matrix.collection(place, opening.tripOf(place))] = BOX;
        }
    }

    /**
     * Opens the uploads at these places. Unless others overhear the sink or trips are limited, a sensor has use only
     * for its cheapest.
     */
    private void open(long[] places) {
        for (int hop : uploads) {
            simplex.upper[hop] = 0;
        }
        int[] cheapest = new int[sensors];
        Arrays.fill(cheapest, -1);
        IntStream.Builder opened = IntStream.builder();
        for (int place : Bits.list(places)) {
            for (int hop : net.uploadsAt[place]) {
                int j = net.from[hop];
                if (matrix.sumRow[sensors + place] >= 0 || opening.tripOf(place) >= 0) {
                    opened.add(hop);
                } else if (cheapest[j] < 0 || net.senderPays[hop] < net.senderPays[cheapest[j]]) {
                    cheapest[j] = hop;
                }
            }
        }
        for (int hop : cheapest) {
            if (hop >= 0) {
                opened.add(hop);
            }
        }
        uploads = opened.build().toArray();
        for (int hop : uploads) {
            simplex.upper[hop] = BOX;
        }
    }

    private double priced(Opening open, double[] duals, boolean batteries, double tieBreak) {
        for (int j = 0; j < sensors; j++) {
            prices.price[j] = batteries
                    ? (Math.max(0, -duals[sensors + j]) + tieBreak * matrix.ownPrice[j])
                            * matrix.timeUnit
                            / net.energy[j]
                    : 0;
            prices.bufferPrice[j] =
                    matrix.bufferRow[j] < 0 ? 0 : Math.max(0, -duals[matrix.bufferRow[j]]) / net.allData;
        }
        Arrays.setAll(prices.airPrice, row -> Math.max(0, -duals[matrix.airRow + row]));
        for (int trip = 0; trip < matrix.trips; trip++) {
            prices.tripPrice[trip] = Math.max(0, -duals[matrix.tripRow + trip]) / net.allData;
        }
        return prices.bound(open);
    }

    /** The routes of the last solve, if that ended above its cutoff. */
    public Flows flows() {
        int[] hops = new int[pace];
        double[] rates = new double[pace];
        int count = 0;
        for (int hop = 0; hop < pace; hop++) {
            boolean carries = simplex.value[hop] > NEGLIGIBLE && simplex.upper[hop] > 0;
            if (carries || prices.next[net.from[hop]] == hop) {
                hops[count] = hop;
                rates[count++] = carries ? simplex.value[hop] : 0;
            }
        }
        return Balancing.of(net, Arrays.copyOf(hops, count), Arrays.copyOf(rates, count), 0);
    }

    /** The bits a second that the sink takes in at each place on those routes, without what is negligible. */
    public double[] collected() {
        double[] collected = new double[net.uploadsAt.length];
        for (int hop : uploads) {
            if (simplex.value[hop] > NEGLIGIBLE) {
                collected[~net.to[hop]] += simplex.value[hop] * net.allData;
            }
        }
        return collected;
    }

    public CheapestRoutes prices() {
        return prices;
    }
}
