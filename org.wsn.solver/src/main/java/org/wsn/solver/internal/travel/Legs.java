package org.wsn.solver.internal.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.sets.Heap;
import org.wsn.solver.model.Motion;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Travel;

/**
 * The legs between the candidates, which are the places that a search may stop at. Its vertices are the candidates,
 * numbered from 0, and then the base. A list of stops may hold the base too, which ends one trip and starts the next.
 * Everything is worked out when it is first asked for. Thread-safe.
 */
public final class Legs {
    /** How many near vertices each one knows. */
    public static final int NEAREST = 24;

    /** With more legal legs than this, chains of them are nearly straight and not worth their cost. */
    private static final long DENSE = 300_000;

    /** Up to so many vertices, a table of all lengths is small. */
    private static final int MOST_TABULATED = 1500;

    /** Ways around zones and chains take far longer to find than to look up, and so get a table of up to 128 MB. */
    private static final int MOST_KEPT = 4000;

    private final Measure lengths;
    private final BiPredicate<Point, Point> passable;
    private final boolean limited;
    private @Nullable LegTimes times;
    private final Point[] points;
    private final double limit;
    private final boolean chained;
    private final AtomicReferenceArray<double @Nullable []> detours;
    private final AtomicReferenceArray<double @Nullable []> distances;
    private final AtomicReferenceArray<long @Nullable []> adjacent;
    private final Neighbours neighbours;

    /** The length of the leg between two vertices. */
    public interface Measure {
        double of(int a, int b);
    }

    /** Takes the positions of the candidates and then of the base, and the longest legal leg. */
    public Legs(Travel travel, List<Point> points, double legLimit, Clock clock) {
        this(travel, points, legLimit, Optional.empty(), clock);
    }

    private Legs(Travel travel, List<Point> points, double legLimit, Optional<Motion> guarded, Clock clock) {
        this(
                points,
                measure(travel, points.toArray(Point[]::new)),
                !travel.equals(Travel.STRAIGHT),
                legLimit,
                guarded,
                clock);
    }

    /** With all legs legal, and lengths of another kind that are no less than the straight ones. */
    Legs(List<Point> points, Measure lengths, Clock clock) {
        this(points, lengths, true, Double.POSITIVE_INFINITY, Optional.empty(), clock);
    }

    /** Takes the motion if some of its legs may cross unknown ground. */
    private Legs(
            List<Point> points, Measure lengths, boolean dear, double legLimit, Optional<Motion> guarded, Clock clock) {
        this.lengths = lengths;
        this.points = points.toArray(Point[]::new);
        limit = legLimit + Point.SLACK;
        limited = limit < Double.POSITIVE_INFINITY || guarded.isPresent();
        passable =
                (from, to) -> guarded.isEmpty() || guarded.get().gap(from, to).isEmpty();
        int size = points.size();
        detours = new AtomicReferenceArray<>(!dear || size > MOST_KEPT ? 0 : size);
        distances = new AtomicReferenceArray<>(size);
        adjacent = new AtomicReferenceArray<>(size);
        neighbours = new Neighbours(this.points);
        long legal = 0;
        for (int vertex = 0; vertex < size && size <= MOST_KEPT && legal <= DENSE && isLimited(); vertex++) {
            if (vertex % 64 == 63 || guarded.isPresent()) {
                clock.check();
            }
            legal += Bits.count(neighbours(vertex));
        }
        chained = isLimited() && legal <= DENSE && size <= MOST_KEPT;
    }

    private static Measure measure(Travel travel, Point[] points) {
        return (a, b) -> travel.length(points[a], points[b]);
    }

    /** The legs between some of a problem's places, with their times where those differ from their lengths. */
    public static Legs among(Problem problem, Pace pace, Stream<Place> places, Clock clock) {
        Legs legs = among(problem, places, clock);
        legs.times = pace.uneven().isPresent() ? new LegTimes(problem, pace, legs, List.of(legs.points), clock) : null;
        return legs;
    }

    /** Nothing if each leg takes just its length. */
    public Optional<LegTimes> times() {
        return Optional.ofNullable(times);
    }

    /** The legs between some of a problem's places, by their lengths alone. */
    public static Legs among(Problem problem, Stream<Place> places, Clock clock) {
        // No leg is longer than half of its trip.
        double limit =
                problem.legLimit() < problem.mission().maxTour() / 2 ? problem.legLimit() : Double.POSITIVE_INFINITY;
        List<Point> points = new ArrayList<>();
        places.forEachOrdered(place -> points.add(place.position()));
        points.add(problem.network().base());
        return new Legs(
                problem.travel(),
                points,
                limit,
                Optional.of(problem.motion()).filter(any -> UnknownGround.mayLieBetween(problem, points)),
                clock);
    }

    /** The base's vertex, which is also the number of candidates. */
    public int base() {
        return points.length - 1;
    }

    /** A set of vertices. */
    public long[] set(int... members) {
        return Bits.of(points.length, members);
    }

    /** The set of the candidates in a list of stops. */
    public long[] stopsOf(int[] tour) {
        long[] stops = set(tour);
        Bits.remove(stops, base());
        return stops;
    }

    /** The length of one leg between two vertices, legal or not. */
    public double direct(int a, int b) {
        if (detours.length() == 0) {
            return lengths.of(a, b);
        }
        int high = Math.max(a, b);
        double[] row = detours.get(high);
        if (row == null) {
            row = new double[high + 1];
            detours.set(high, row);
        }
        int low = Math.min(a, b);
        row[low] = row[low] > 0 ? row[low] : lengths.of(high, low);
        return row[low];
    }

    /** Whether some legs may be illegal: too long, or over unknown ground. */
    public boolean isLimited() {
        return limited;
    }

    public boolean legal(int a, int b) {
        return !isLimited() || a == b || Bits.has(neighbours(a), b);
    }

    /** The vertices one legal leg away. Callers must not change the set. */
    public long[] neighbours(int vertex) {
        long[] row = adjacent.get(vertex);
        if (row == null) {
            row = set(neighbours
                    .strip(vertex, limit)
                    .filter(other -> !limited || isLegal(vertex, other))
                    .toArray());
            adjacent.set(vertex, row);
        }
        return row;
    }

    private boolean isLegal(int a, int b) {
        if (Travel.STRAIGHT.length(points[a], points[b]) > limit) {
            return false;
        }
        long[] mirror = adjacent.get(b);
        return mirror != null ? Bits.has(mirror, a) : direct(a, b) <= limit && passable.test(points[a], points[b]);
    }

    /** Up to {@link #NEAREST} other vertices, the nearest first. Callers must not change the list. */
    public int[] nearest(int vertex) {
        return neighbours.of(vertex, this::direct);
    }

    /** The same for only a few, which is quicker. */
    int[] nearest(int vertex, int most) {
        return neighbours.sweep(vertex, most, this::direct);
    }

    /** For each of some vertices, up to so many of the others by their indices in that list, the nearest first. */
    int[][] nearestAmong(int[] vertices, int most, Clock clock) {
        Neighbours among = new Neighbours(
                IntStream.of(vertices).mapToObj(vertex -> points[vertex]).toArray(Point[]::new));
        int[][] lists = new int[vertices.length][];
        for (int i = 0; i < lists.length; i++) {
            clock.spend(300 + 60 * (long) Math.sqrt(lists.length));
            lists[i] = among.sweep(i, most, (a, b) -> direct(vertices[a], vertices[b]));
        }
        return lists;
    }

    /**
     * Splits vertices into the groups that legal legs hold together, and returns the neighbours of each group that has
     * a wanted vertex. It takes those groups out of {@code unseen}.
     */
    public List<long[]> aroundGroups(long[] unseen, long[] wanted) {
        List<long[]> groups = new ArrayList<>();
        for (int seed = Bits.firstOfBoth(wanted, unseen); seed >= 0; seed = Bits.firstOfBoth(wanted, unseen)) {
            long[] around = set();
            for (int v = seed; v >= 0; v = Bits.firstOfBoth(around, unseen)) {
                Bits.remove(unseen, v);
                Bits.addAll(around, neighbours(v));
            }
            groups.add(around);
        }
        return groups;
    }

    /** A lower limit on the length of any chain of legal legs between two vertices. It is a metric. */
    public double between(int a, int b) {
        return isTabulated() ? from(a)[b] : direct(a, b);
    }

    /** Whether {@link #from} costs no more than asking for each vertex. */
    boolean isTabulated() {
        return chained || (points.length <= MOST_TABULATED && detours.length() == 0);
    }

    /** The same from one vertex to all. */
    public double[] from(int vertex) {
        double[] row = distances.get(vertex);
        if (row == null) {
            row = chained ? shortestChains(vertex, () -> {}) : directFrom(vertex);
            if (points.length <= MOST_KEPT) {
                distances.set(vertex, row);
            }
        }
        return row;
    }

    /**
     * The vertex at a position in a tour, where the positions before the first stop and after the last hold the base.
     */
    public int at(int[] tour, int position) {
        return position < 0 || position >= tour.length ? base() : tour[position];
    }

    /** A lower limit on any tour that makes these stops in this order; its length when all its legs are legal. */
    public double length(int[] tour) {
        double length = 0;
        for (int gap = 0; gap <= tour.length; gap++) {
            length += between(at(tour, gap - 1), at(tour, gap));
        }
        return length;
    }

    /** The first gap, numbered by the stop it leads to, that is too long for one leg; -1 if there is none. */
    public int firstLongGap(int[] tour) {
        for (int gap = 0; isLimited() && gap <= tour.length; gap++) {
            if (!legal(at(tour, gap - 1), at(tour, gap))) {
                return gap;
            }
        }
        return -1;
    }

    /** The length of the shortest chain of legal legs from one vertex to each. The callback may end the search by throwing. */
    public double[] shortestChains(int source, Runnable eachVertex) {
        return isLimited()
                ? explore(source, -1, Bits.all(points.length), new int[points.length], eachVertex)
                : directFrom(source);
    }

    private double[] directFrom(int vertex) {
        double[] row = new double[points.length];
        Arrays.setAll(row, other -> direct(vertex, other));
        return row;
    }

    /** The stops of a shortest chain of legal legs between two vertices, through {@code free} candidates only. */
    public Optional<int[]> chain(int from, int to, long[] free) {
        long[] open = free.clone();
        Bits.add(open, from);
        int[] next = new int[points.length];
        return Double.isInfinite(explore(to, from, open, next, () -> {})[from])
                ? Optional.empty()
                : Optional.of(IntStream.iterate(next[from], v -> v != to, v -> next[v])
                        .toArray());
    }

    /** A* through the open vertices, which it uses up; without a target, Dijkstra's algorithm. */
    private double[] explore(int source, int target, long[] open, int[] previous, Runnable eachVertex) {
        double[] metres = new double[points.length];
        double[] keys = new double[points.length];
        Arrays.fill(metres, Double.POSITIVE_INFINITY);
        metres[source] = 0;
        Heap waiting = new Heap(keys);
        waiting.lowered(source);
        while (!waiting.isEmpty()) {
            int vertex = waiting.take();
            if (vertex == target) {
                break;
            }
            eachVertex.run();
            Bits.remove(open, vertex);
            for (int other : Bits.list(Bits.both(neighbours(vertex), open))) {
                double via = metres[vertex] + direct(vertex, other);
                if (via < metres[other]) {
                    metres[other] = via;
                    previous[other] = vertex;
                    keys[other] = via + (target < 0 ? 0 : between(target, other));
                    waiting.lowered(other);
                }
            }
        }
        return metres;
    }
}
