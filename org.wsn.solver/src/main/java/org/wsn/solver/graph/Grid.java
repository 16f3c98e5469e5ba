package org.wsn.solver.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.model.Point;

/** Finds the points within a fixed radius of a place, reading only the grid cells around it. */
public final class Grid {
    private static final int[] NO_POINTS = {0};

    private final Point[] points;
    private final double radius;
    private final double side;
    /** For each cell: how many points it has, and then their indices. */
    private final Map<Cell, int[]> cells = new HashMap<>();

    /** A record's own two methods go through method handles, which are slow until the JIT has seen them. */
    private record Cell(long column, long row) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cell cell && column == cell.column && row == cell.row;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(column * 1009 + row);
        }
    }

    /** Indexes points for look-ups within a radius in metres, with the usual {@link Point#SLACK}. */
    public Grid(List<Point> points, double radius) {
        this.points = points.toArray(new Point[0]);
        this.radius = radius + Point.SLACK;
        // A little wider than the radius, so that rounding cannot put a neighbour two cells away.
        side = this.radius * 1.001;
        for (int i = 0; i < points.size(); i++) {
            Cell cell = cellOf(this.points[i]);
            int[] members = cells.getOrDefault(cell, NO_POINTS);
            if (members[0] + 1 == members.length) {
                members = Arrays.copyOf(members, 2 * members.length + 2);
                cells.put(cell, members);
            }
            members[++members[0]] = i;
        }
    }

    /** The indices of the other points within the radius of this one, in no particular order. */
    public int[] neighbours(int index) {
        return near(points[index], index);
    }

    /** The indices of the points within the radius of any place, in no particular order. */
    public int[] near(Point place) {
        return near(place, -1);
    }

    private int[] near(Point place, int except) {
        int[] found = new int[0];
        int count = 0;
        for (int[] members : around(place, cells)) {
            found = count + members[0] > found.length ? Arrays.copyOf(found, count + 3 * members[0]) : found;
            for (int i = 1; i <= members[0]; i++) {
                found[count] = members[i];
                count += members[i] != except && place.distanceTo(points[members[i]]) <= radius ? 1 : 0;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private int[][] around(Point place, Map<Cell, int[]> among) {
        Cell centre = cellOf(place);
        int[][] nine = new int[9][];
        for (int i = 0; i < nine.length; i++) {
            nine[i] = among.getOrDefault(new Cell(centre.column + i % 3 - 1, centre.row + i / 3 - 1), NO_POINTS);
        }
        return nine;
    }

    /** The groups of points that chains of neighbours join: the largest first, each in rising order. */
    public List<List<Integer>> components() {
        return components((a, b) -> true);
    }

    /** The same where neighbours must also pass a test. */
    List<List<Integer>> components(BiPredicate<Point, Point> linked) {
        Map<Cell, int[]> unseen = new HashMap<>();
        cells.forEach((cell, members) -> unseen.put(cell, members.clone()));
        BitSet seen = new BitSet();
        List<List<Integer>> groups = new ArrayList<>();
        for (int start = 0; start < points.length; start = seen.nextClearBit(start)) {
            List<Integer> group = new ArrayList<>(List.of(start));
            seen.set(start);
            for (int next = 0; next < group.size(); next++) {
                Point place = points[group.get(next)];
                for (int[] members : around(place, unseen)) {
                    take(members, place, linked, seen, group);
                }
            }
            Collections.sort(group);
            groups.add(List.copyOf(group));
        }
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        return List.copyOf(groups);
    }

    /** Moves the members near a place into the group. Emptying the cells keeps dense networks linear. */
    private void take(int[] members, Point place, BiPredicate<Point, Point> linked, BitSet seen, List<Integer> group) {
        for (int i = members[0]; i > 0; i--) {
            int other = members[i];
            if (!seen.get(other) && place.distanceTo(points[other]) <= radius && linked.test(place, points[other])) {
                seen.set(other);
                group.add(other);
            }
            if (seen.get(other)) {
                members[i] = members[members[0]--];
            }
        }
    }

    /** The smallest radius that joins all points: the longest edge of their minimum spanning tree. */
    public static double joiningRadius(List<Point> points) {
        Point[] outside = points.toArray(Point[]::new);
        double[] gap = new double[outside.length];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        double longest = 0;
        for (int left = outside.length - 1; left > 0; left--) {
            Point joined = outside[left];
            int nearest = 0;
            for (int i = 0; i < left; i++) {
                double distance = joined.distanceTo(outside[i]);
                if (distance < gap[i]) {
                    gap[i] = distance;
                }
                if (gap[i] < gap[nearest]) {
                    nearest = i;
                }
            }
            longest = Math.max(longest, gap[nearest]);
            Point next = outside[nearest];
            outside[nearest] = outside[left - 1];
            gap[nearest] = gap[left - 1];
            outside[left - 1] = next;
        }
        return longest;
    }

    private Cell cellOf(Point point) {
        return new Cell((long) Math.floor(point.x() / side), (long) Math.floor(point.y() / side));
    }
}
