package org.wsn.solver.internal.travel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.sets.Bits;

/**
 * A list of stops with the gaps where it can take more, and what its limits leave for them. Gap g leads to position g,
 * and the last leads home. It is changed in place.
 */
public final class Insertions {
    /** With more gaps than this, those beside a few stops among a candidate's neighbours are tried first. */
    private static final int FEW_GAPS = 120;

    private static final int NEAR_STOPS = 4;
    /** A trip is nearly full if it has time for the way to one more stop, and for so many stops besides. */
    private static final int NEARLY_FULL = 4;

    private final Legs legs;
    private final Limits limits;
    private final double longest;

    /** The base, the stops and the base again, and for each gap its length and its trip. */
    private int[] ring;

    private double[] span;
    private int[] trip;

    /** The lengths from each vertex of the ring, where they are tabulated. */
    private double[] @Nullable [] rows;

    private int gaps;

    /** By trip: its length, its stops, what its uploads take, and the metres left for one more stop. */
    private final double[] metres;

    private final int[] counts;
    private final double[] held;
    private final double[] slack;
    private double length;
    private double overrun;
    private int @Nullable [] positions;

    /** Where times differ from lengths: by gap and by trip what the legs take, and by trip the time left for one more stop. */
    private final @Nullable LegTimes times;

    private final boolean open;
    private double[] takes;
    private final double[] taken;
    private final double[] spare;

    /** With each leg as it is flown. It takes a limit on the length of all trips together, beside the mission's. */
    public Insertions(Legs legs, Limits limits, int[] tour, double longest) {
        this(legs, limits, tour, longest, false);
    }

    /** If the list is {@code open}, its gaps take only as long as they must with any further stops in them. */
    public Insertions(Legs legs, Limits limits, int[] tour, double longest, boolean open) {
        this.open = open;
        times = legs.times().orElse(null);
        this.legs = legs;
        this.limits = limits;
        this.longest = longest;
        gaps = tour.length + 1;
        ring = new int[gaps + 1];
        span = new double[gaps + 1];
        trip = new int[gaps + 1];
        rows = new double[gaps + 1][];
        metres = new double[limits.trips()];
        counts = new int[metres.length];
        held = new double[metres.length];
        slack = new double[metres.length];
        takes = new double[times == null ? 0 : gaps + 1];
        taken = times == null ? metres : new double[metres.length];
        spare = new double[metres.length];
        for (int i = 0; i <= gaps; i++) {
            put(i, legs.at(tour, i - 1));
        }
        for (int gap = 0, current = 0; gap < gaps; gap++) {
            span[gap] = from(gap, ring[gap + 1]);
            trip[gap] = current;
            metres[current] += span[gap];
            time(gap);
            counts[current] += ring[gap + 1] == legs.base() ? 0 : 1;
            current += ring[gap + 1] == legs.base() ? 1 : 0;
        }
        settle();
    }

    private void put(int index, int vertex) {
        ring[index] = vertex;
        rows[index] = legs.isTabulated() ? legs.from(vertex) : null;
    }

    private double from(int index, int vertex) {
        double[] row = rows[index];
        return row != null ? row[vertex] : legs.direct(ring[index], vertex);
    }

    /** Adds the time of a gap to that of its trip. A gap that is no legal leg is yet to be bridged. */
    private void time(int gap) {
        if (times != null) {
            int a = ring[gap];
            int b = ring[gap + 1];
            takes[gap] = !legs.legal(a, b)
                    ? times.straight().direct(a, b)
                    : open ? times.atLeast(a, b, limits.perStop()) : times.flown(a, b);
            taken[trip[gap]] += takes[gap];
        }
    }

    private void settle() {
        int flown = 0;
        double time = 0;
        length = 0;
        overrun = 0;
        for (int t = 0; t < metres.length; t++) {
            flown += counts[t] > 0 ? 1 : 0;
            length += metres[t];
            time += taken[t];
            overrun += Math.max(0, -room(t));
        }
        int stops = gaps - metres.length;
        overrun += Math.max(0, Math.max(length - limits.total(), time - limits.time(stops, Math.max(1, flown))));
        for (int t = 0; t < metres.length; t++) {
            spare[t] = Math.min(
                    timeLeft(t) - limits.perStop(), limits.time(stops + 1, flown + (counts[t] > 0 ? 0 : 1)) - time);
            slack[t] = Math.min(limits.maxTrip() - metres[t], Math.min(longest, limits.total()) - length);
            slack[t] = times == null ? Math.min(slack[t], spare[t]) : slack[t];
        }
    }

    private double timeLeft(int t) {
        return limits.endurance() - held[t] - counts[t] * limits.perStop() - taken[t];
    }

    private double room(int t) {
        return Math.min(limits.maxTrip() - metres[t], timeLeft(t));
    }

    /** By how much a candidate in a gap passes the limits on time at least, where those are not part of the slack. */
    private double lateness(int candidate, int gap) {
        if (times == null) {
            return Double.NEGATIVE_INFINITY;
        }
        return times.straight().direct(ring[gap], candidate)
                + times.straight().direct(ring[gap + 1], candidate)
                - takes[gap]
                - spare[trip[gap]];
    }

    /** Whether a gap takes longer as one leg than has been counted for it. */
    public boolean isUnderrated(int gap) {
        return times != null && times.flown(ring[gap], ring[gap + 1]) > takes[gap];
    }

    public int[] tour() {
        return Arrays.copyOfRange(ring, 1, gaps);
    }

    public int gaps() {
        return gaps;
    }

    public int tripOf(int gap) {
        return trip[gap];
    }

    /** The stops of the trip that a gap is in. */
    public int stopsAround(int gap) {
        return counts[trip[gap]];
    }

    public double length() {
        return length;
    }

    /** The metres by which it breaks the mission's limits, those on legs aside. */
    public double overrun() {
        return overrun;
    }

    /** Whether it keeps those, and the further limit on its length. */
    public boolean isWithinLimits() {
        return overrun == 0 && length <= longest;
    }

    /** Whether taking a stop out of a gap's trip would help it to keep them. */
    public boolean isStrained(int gap) {
        return room(trip[gap]) < 0
                || length > longest
                || IntStream.range(0, metres.length).allMatch(t -> room(t) >= 0);
    }

    /** About the longest detour that fits anywhere. */
    public double mostSlack() {
        double most = slack[0];
        for (double each : slack) {
            most = Math.max(most, each);
        }
        return times == null
                ? most
                : Math.min(most, DoubleStream.of(spare).max().orElseThrow() + limits.perStop());
    }

    /** What the endurance leaves for further uploads on each trip, in metres. */
    public double[] leftForUploads() {
        return IntStream.range(0, metres.length).mapToDouble(this::timeLeft).toArray();
    }

    /** Sets aside so many metres of a trip's endurance for uploads. */
    public void hold(int number, double more) {
        held[number] += more;
        settle();
    }

    /** The same for each trip. */
    public void hold(double[] more) {
        Arrays.setAll(held, number -> held[number] + more[number]);
        settle();
    }

    /** Keeps all candidates out of a gap. */
    public void close(int gap) {
        span[gap] = Double.NEGATIVE_INFINITY;
    }

    /** The metres that a candidate adds in a gap. */
    public double detour(int candidate, int gap) {
        return from(gap, candidate) + from(gap + 1, candidate) - span[gap];
    }

    /** The metres that taking out the stop at a position saves. */
    public double saving(int position) {
        return span[position] + span[position + 1] - from(position, ring[position + 2]);
    }

    public boolean fits(int candidate, int gap) {
        return fits(candidate, gap, detour(candidate, gap));
    }

    /** Those of a set of candidates that fit in a gap. */
    public long[] fitting(long[] candidates, int gap) {
        long[] kept = candidates.clone();
        for (int candidate : Bits.list(candidates)) {
            if (!fits(candidate, gap)) {
                Bits.remove(kept, candidate);
            }
        }
        return kept;
    }

    /** Whether a candidate fits in some gap. */
    public boolean fits(int candidate) {
        double before = from(0, candidate);
        for (int gap = 0; gap < gaps; gap++) {
            double after = from(gap + 1, candidate);
            if (fits(candidate, gap, before + after - span[gap])) {
                return true;
            }
            before = after;
        }
        return false;
    }

    private boolean fits(int candidate, int gap, double detour) {
        return detour <= slack[trip[gap]] && detour < Double.POSITIVE_INFINITY && lateness(candidate, gap) <= 0;
    }

    /** The gap of least detour among those in which a candidate fits; -1 if there is none. */
    public int cheapest(int candidate) {
        if (gaps > FEW_GAPS) {
            return cheapest(candidate, 0, Double.POSITIVE_INFINITY);
        }
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        double before = from(0, candidate);
        for (int gap = 0; gap < gaps; gap++) {
            double after = from(gap + 1, candidate);
            double detour = before + after - span[gap];
            if (detour < least && fits(candidate, gap, detour)) {
                least = detour;
                best = gap;
            }
            before = after;
        }
        return best;
    }

    /** The same, but in a long tour of one trip it gives up if no gap beside its near neighbours fits. */
    public int cheapestNearby(int candidate) {
        for (int near : gaps > FEW_GAPS && metres.length == 1 ? legs.nearest(candidate) : new int[0]) {
            if (indexOf(near) > 0) {
                return cheapestBeside(candidate, 0, Double.POSITIVE_INFINITY);
            }
        }
        return cheapest(candidate);
    }

    private int cheapestBeside(int candidate, double uploads, double penalty) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        int[] near = gaps > FEW_GAPS ? legs.nearest(candidate) : new int[0];
        for (int i = 0, left = NEAR_STOPS; i < near.length && left > 0; i++) {
            int index = indexOf(near[i]);
            left -= index > 0 ? 1 : 0;
            for (int gap = index - 1; index > 0 && gap <= index; gap++) {
                double cost = cost(candidate, gap, uploads, penalty, least);
                best = cost < least ? gap : best;
                least = Math.min(least, cost);
            }
        }
        return best;
    }

    /** The gap of least {@link #cost}. */
    public int cheapest(int candidate, double uploads, double penalty) {
        int best = cheapestBeside(candidate, uploads, penalty);
        double least = best < 0 ? Double.POSITIVE_INFINITY : cost(candidate, best, uploads, penalty);
        // Where the near gaps are in trips that are full, another trip may have room.
        boolean settled =
                best >= 0 && (metres.length == 1 || (fits(candidate, best) && flownLateness(candidate, best) <= 0));
        for (int gap = 0; !settled && gap < gaps; gap++) {
            double cost = cost(candidate, gap, uploads, penalty, least);
            if (cost < least) {
                least = cost;
                best = gap;
            }
        }
        return best;
    }

    /** The detour, and a penalty for each further metre by which it and so many of uploads break a limit. */
    public double cost(int candidate, int gap, double uploads, double penalty) {
        return cost(candidate, gap, uploads, penalty, Double.POSITIVE_INFINITY);
    }

    /** The same, but it prices no leg for a gap that costs more than a rival even without. */
    private double cost(int candidate, int gap, double uploads, double penalty, double rival) {
        double detour = detour(candidate, gap);
        if (times == null) {
            return penalised(detour, detour + uploads - slack[trip[gap]], uploads, penalty);
        }
        double longer = detour - slack[trip[gap]];
        double least = penalised(detour, Math.max(longer, lateness(candidate, gap) + uploads), uploads, penalty);
        return least < rival
                ? penalised(detour, Math.max(longer, flownLateness(candidate, gap) + uploads), uploads, penalty)
                : least;
    }

    /** The lateness with the new legs as they are flown, where the trip is so full that this may matter. */
    private double flownLateness(int candidate, int gap) {
        double least = lateness(candidate, gap);
        if (times == null
                || least > 0
                || -least > NEARLY_FULL * limits.perStop() + span[gap] + detour(candidate, gap)) {
            return least;
        }
        return times.flown(ring[gap], candidate)
                + times.flown(ring[gap + 1], candidate)
                - takes[gap]
                - spare[trip[gap]];
    }

    private double penalised(double detour, double over, double uploads, double penalty) {
        if (over <= 0) {
            return detour;
        }
        if (Double.isInfinite(penalty)) {
            return penalty;
        }
        return detour + penalty * Math.max(Double.MIN_NORMAL, Math.min(over, detour + uploads + limits.perStop()));
    }

    /** Where a stop is in the ring; 0 if it is none. */
    private int indexOf(int candidate) {
        if (positions == null) {
            positions = new int[legs.base() + 1];
            renumber(1);
        }
        return candidate == legs.base() ? 0 : positions[candidate];
    }

    private void renumber(int first) {
        for (int index = first; positions != null && index < gaps; index++) {
            positions[ring[index]] = index;
        }
    }

    /** Makes a candidate the stop at the position of a gap. */
    public void insert(int candidate, int gap) {
        metres[trip[gap]] += detour(candidate, gap);
        counts[trip[gap]]++;
        if (gaps + 1 == ring.length) {
            ring = Arrays.copyOf(ring, gaps + gaps / 4 + 16);
            span = Arrays.copyOf(span, ring.length);
            trip = Arrays.copyOf(trip, ring.length);
            rows = Arrays.copyOf(rows, ring.length);
            takes = Arrays.copyOf(takes, times == null ? 0 : ring.length);
        }
        System.arraycopy(ring, gap, ring, gap + 1, gaps + 1 - gap);
        System.arraycopy(span, gap, span, gap + 1, gaps + 1 - gap);
        System.arraycopy(trip, gap, trip, gap + 1, gaps + 1 - gap);
        System.arraycopy(rows, gap, rows, gap + 1, gaps + 1 - gap);
        if (times != null) {
            taken[trip[gap]] -= takes[gap];
            System.arraycopy(takes, gap, takes, gap + 1, gaps + 1 - gap);
        }
        gaps++;
        put(gap + 1, candidate);
        span[gap] = from(gap, candidate);
        span[gap + 1] = from(gap + 1, ring[gap + 2]);
        time(gap);
        time(gap + 1);
        renumber(gap + 1);
        settle();
    }
}
