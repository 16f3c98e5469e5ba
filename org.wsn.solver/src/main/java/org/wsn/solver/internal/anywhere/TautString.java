package org.wsn.solver.internal.anywhere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wsn.solver.model.Point;

/**
 * A closed string from the base that touches a disc of every demand, on open and level ground. It bends only at the rims of
 * discs, and passes straight through the others. It is changed in place.
 */
final class TautString {
    /** So many bends on each side of a change are pulled tight, so many times. */
    private static final int WINDOW = 2;

    private static final int SWEEPS = 3;

    private final Discs discs;

    /** For each demand, the discs that can meet it. */
    private final int[][] demands;

    private final List<Leg> legs;

    /** For each demand, a leg that met it when that was last asked. */
    private final Leg[] witness;

    /** The looks at the demands, counted through all copies of a string. */
    private final long[] looks;

    private long operations;

    /** A point on the rim of a disc, or with the disc -1 the base. */
    record Bend(int disc, double x, double y) {
        double to(double otherX, double otherY) {
            return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
        }
    }

    private static final class Leg {
        final Bend from;
        final Bend to;
        final double length;

        /** That of the last look at the demands, if the leg was part of the string then. */
        long stamp;

        Leg(Bend from, Bend to) {
            this.from = from;
            this.to = to;
            length = from.to(to.x, to.y);
        }

        /** The share of the way at which it comes nearest to a point, also beyond its ends. */
        double along(Point point) {
            return ((point.x() - from.x) * (to.x - from.x) + (point.y() - from.y) * (to.y - from.y))
                    / (length * length + 1e-300);
        }

        double squaredDistance(Point point, double share) {
            double east = from.x + share * (to.x - from.x) - point.x();
            double north = from.y + share * (to.y - from.y) - point.y();
            return east * east + north * north;
        }

        double squaredDistance(Point point) {
            double share = along(point);
            return squaredDistance(point, share < 0 ? 0 : share > 1 ? 1 : share);
        }
    }

    /** One that has not left the base. */
    TautString(Discs discs, int[][] demands) {
        this(discs, demands, new long[1]);
    }

    /** Another that has not left the base, and that can copy from this one. */
    TautString sibling() {
        return new TautString(discs, demands, looks);
    }

    private TautString(Discs discs, int[][] demands, long[] looks) {
        this.looks = looks;
        this.discs = discs;
        this.demands = demands;
        Bend base = new Bend(-1, discs.base.x(), discs.base.y());
        legs = new ArrayList<>(List.of(new Leg(base, base)));
        witness = new Leg[demands.length];
        Arrays.fill(witness, new Leg(base, base));
    }

    /** Becomes the same as a sibling. */
    void copyFrom(TautString other) {
        legs.clear();
        legs.addAll(other.legs);
        System.arraycopy(other.witness, 0, witness, 0, witness.length);

        operations += legs.size() + witness.length / 4;
    }

    /** The operations since it was last asked. */
    long takeOperations() {
        long done = operations;
        operations = 0;
        return done;
    }

    double length() {
        double sum = 0;
        for (Leg leg : legs) {
            sum += leg.length;
        }
        operations += legs.size();
        return sum;
    }

    /** How many bends it has, which are counted from 0. */
    int bends() {
        return legs.size() - 1;
    }

    Bend bend(int index) {
        return legs.get(index).to;
    }

    /** Puts other bends in the place of so many from an index on. */
    void replace(int first, int count, List<Bend> bends) {
        List<Leg> stretch = legs.subList(first, first + count + 1);
        Bend here = stretch.get(0).from;
        Bend end = stretch.get(count).to;
        stretch.clear();
        for (Bend next : bends) {
            stretch.add(new Leg(here, next));
            here = next;
        }
        stretch.add(new Leg(here, end));
        operations += 60 + 30L * bends.size() + legs.size() / 4;
    }

    /** Pulls the bends around an index tight. A bend goes once the string would pass through its disc anyway. */
    void tighten(int index) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            tighten(Math.max(0, index - WINDOW), index + WINDOW);
        }
    }

    /** The same once, for the bends between two indices. */
    void tighten(int first, int last) {
        for (int i = Math.min(last, bends() - 1); i >= first; i--) {
            Bend old = bend(i);
            Leg straight = new Leg(legs.get(i).from, legs.get(i + 1).to);
            if (touches(straight, old.disc)) {
                legs.set(i, straight);
                legs.remove(i + 1);
                continue;
            }
            Bend moved = touch(straight, old.disc);
            if (detour(straight, moved) < detour(straight, old) - 1e-7 * discs.reach[old.disc]) {
                legs.set(i, new Leg(straight.from, moved));
                legs.set(i + 1, new Leg(moved, straight.to));
            }
        }
    }

    private boolean touches(Leg leg, int disc) {
        operations += 6;
        return leg.squaredDistance(discs.centre[disc]) <= discs.reach[disc] * discs.reach[disc] * (1 + 1e-9) + 1e-18;
    }

    private static double detour(Leg leg, Bend by) {
        return by.to(leg.from.x, leg.from.y) + by.to(leg.to.x, leg.to.y) - leg.length;
    }

    /** The point of a disc's rim by way of which a leg that misses it is shortest. */
    private Bend touch(Leg leg, int disc) {
        operations += 260;
        Point rim = Discs.rim(
                new Point(leg.from.x, leg.from.y),
                new Point(leg.to.x, leg.to.y),
                discs.centre[disc],
                discs.reach[disc]);
        return new Bend(disc, rim.x(), rim.y());
    }

    /** The demands that it does not meet. It looks near an index first. */
    List<Integer> unmet(int near) {
        long stamp = ++looks[0];
        for (Leg leg : legs) {
            leg.stamp = stamp;
        }
        operations += legs.size() + 2L * witness.length;
        List<Integer> unmet = new ArrayList<>();
        for (int demand = 0; demand < witness.length; demand++) {
            if (witness[demand].stamp != stamp && !meets(demand, near)) {
                unmet.add(demand);
            }
        }
        return unmet;
    }

    boolean meets(int demand, int near) {
        int count = legs.size();
        for (int step = 0; step < count; step++) {
            Leg leg = legs.get(Math.floorMod(near + (step % 2 == 0 ? step / 2 : -1 - step / 2), count));
            for (int disc : demands[demand]) {
                if (touches(leg, disc)) {
                    witness[demand] = leg;
                    return true;
                }
            }
        }
        return false;
    }

    /** Bends to a demand where that adds least, and returns the index of the bend. */
    int meet(int demand) {
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        Bend chosen = legs.get(0).from;
        for (int disc : demands[demand]) {
            Point centre = discs.centre[disc];
            for (int i = 0; i < legs.size(); i++) {
                Leg leg = legs.get(i);
                // No point at a distance from a leg adds less than the one beside its middle.
                double gap = Math.sqrt(leg.squaredDistance(centre)) - discs.reach[disc];
                if (4 * gap * gap < least * (least + 2 * leg.length)) {
                    Bend bend = touch(leg, disc);
                    double detour = detour(leg, bend);
                    chosen = detour < least ? bend : chosen;
                    best = detour < least ? i : best;
                    least = Math.min(least, detour);
                }
            }
            operations += 10L * legs.size();
        }
        replace(best, 0, List.of(chosen));
        return best;
    }

    /** Its bends, and on each leg the fewest further points that lie in a disc of every demand which only that leg meets. */
    List<Point> stops() {
        List<Point> stops = new ArrayList<>();
        boolean[] met = new boolean[demands.length];
        for (int i = 0; i < bends(); i++) {
            mark(new Leg(bend(i), bend(i)), met);
        }
        for (Leg leg : legs) {
            List<double[]> chords = new ArrayList<>();
            for (int demand = 0; demand < met.length; demand++) {
                for (int i = 0; i < demands[demand].length && !met[demand]; i++) {
                    met[demand] = touches(leg, demands[demand][i]) && chords.add(chord(leg, demands[demand][i]));
                }
            }
            chords.sort(Comparator.comparingDouble(chord -> chord[1]));
            double last = -1;
            for (double[] chord : chords) {
                if (chord[0] > last) {
                    last = chord[1];
                    stops.add(discs.at(
                            leg.from.x + last * (leg.to.x - leg.from.x), leg.from.y + last * (leg.to.y - leg.from.y)));
                }
            }
            if (leg.to.disc >= 0) {
                stops.add(discs.at(leg.to.x, leg.to.y));
            }
        }
        return stops;
    }

    private void mark(Leg leg, boolean[] met) {
        for (int demand = 0; demand < met.length; demand++) {
            for (int disc : demands[demand]) {
                met[demand] |= touches(leg, disc);
            }
        }
    }

    /** The shares of a leg's way at which it enters a disc and leaves it. */
    private double[] chord(Leg leg, int disc) {
        double middle = leg.along(discs.centre[disc]);
        double half = Math.sqrt(Math.max(
                        0, discs.reach[disc] * discs.reach[disc] - leg.squaredDistance(discs.centre[disc], middle)))
                / (leg.length + 1e-300);
        return new double[] {Math.max(0, Math.min(1, middle - half)), Math.max(0, Math.min(1, middle + half))};
    }
}
