package org.wsn.solver.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.solver.internal.sets.Heap;

/**
 * Shortest paths around a {@link KeepOut}. Such a path bends only at convex corners, and touches the outline there
 * without cutting it, so only those lines make the graph. It is built as far as it is needed. Thread-safe.
 */
public final class ShortestPaths {
    private static final int REMEMBERED_FIGURES = 8_000_000;

    private final KeepOut zones;
    private final Corner[] corners;
    private final AtomicReferenceArray<@Nullable Sight> fromCorner;
    private final Map<Coordinate, Sight> sights = new ConcurrentHashMap<>();
    private final Map<Coordinate, Field> fields = new ConcurrentHashMap<>();

    /** Where outlines touch, a path may turn any way, and the neighbours are the corner itself. */
    private record Corner(Coordinate at, Coordinate before, Coordinate after) {}

    /** The corners that a path can go to straight from a point. */
    private static final class Sight {
        final int[] corners;
        final double[] metres;

        Sight(int[] corners, double[] metres) {
            this.corners = corners;
            this.metres = metres;
        }
    }

    /** The shortest ways from one point to all corners. */
    private final class Field {
        final double[] metres = new double[corners.length];
        final int[] previous = new int[corners.length];

        Field(Sight start) {
            Arrays.fill(metres, Double.POSITIVE_INFINITY);
            Heap waiting = new Heap(metres);
            reach(start, -1, waiting);
            while (!waiting.isEmpty()) {
                int corner = waiting.take();
                reach(sightOf(corner), corner, waiting);
            }
        }

        private void reach(Sight sight, int from, Heap waiting) {
            for (int i = 0; i < sight.corners.length; i++) {
                double via = (from < 0 ? 0 : metres[from]) + sight.metres[i];
                if (via < metres[sight.corners[i]]) {
                    metres[sight.corners[i]] = via;
                    previous[sight.corners[i]] = from;
                    waiting.lowered(sight.corners[i]);
                }
            }
        }

        /** The place in a point's sight of the last corner on the way there; -1 if there is no way. */
        int last(Sight end) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < end.corners.length; i++) {
                if (metres[end.corners[i]] + end.metres[i] < least) {
                    least = metres[end.corners[i]] + end.metres[i];
                    best = i;
                }
            }
            return best;
        }
    }

    public ShortestPaths(KeepOut zones) {
        this.zones = zones;
        Map<Coordinate, Corner> all = new LinkedHashMap<>();
        for (Coordinate[] ring : zones.rings()) {
            for (int i = 1; i < ring.length; i++) {
                all.merge(
                        ring[i],
                        new Corner(ring[i], ring[i - 1], ring[i == ring.length - 1 ? 1 : i + 1]),
                        (first, again) -> new Corner(first.at, first.at, first.at));
            }
        }
        corners = all.values().stream()
                .filter(corner ->
                        corner.before.equals(corner.at) || KeepOut.turn(corner.before, corner.at, corner.after) < 0)
                .toArray(Corner[]::new);
        fromCorner = new AtomicReferenceArray<>(corners.length);
    }

    /** Infinite if there is no path. */
    public double length(Coordinate from, Coordinate to) {
        if (zones.isClear(from, to)) {
            return KeepOut.metres(from, to);
        }
        boolean back = !fields.containsKey(from) && fields.containsKey(to);
        Field field = field(back ? to : from);
        Sight end = sight(back ? from : to);
        int last = field.last(end);
        return last < 0 ? Double.POSITIVE_INFINITY : field.metres[end.corners[last]] + end.metres[last];
    }

    /** The corners between two points; none if the line is clear or there is no path. */
    public List<Coordinate> bends(Coordinate from, Coordinate to) {
        List<Coordinate> bends = new ArrayList<>();
        if (!zones.isClear(from, to)) {
            Field field = field(from);
            Sight end = sight(to);
            int last = field.last(end);
            for (int corner = last < 0 ? -1 : end.corners[last]; corner >= 0; corner = field.previous[corner]) {
                bends.add(corners[corner].at);
            }
            bends.removeAll(List.of(from, to));
            Collections.reverse(bends);
        }
        return bends;
    }

    private Field field(Coordinate from) {
        return remembered(fields, from, point -> new Field(sight(point)));
    }

    private Sight sight(Coordinate from) {
        return remembered(sights, from, point -> look(point, corner -> true));
    }

    private <T> T remembered(Map<Coordinate, T> known, Coordinate point, Function<Coordinate, T> make) {
        if ((long) known.size() * (corners.length + 200) > REMEMBERED_FIGURES) {
            known.clear();
        }
        return known.computeIfAbsent(point, make);
    }

    private Sight sightOf(int index) {
        Sight sight = fromCorner.get(index);
        if (sight == null) {
            sight = look(corners[index].at, other -> isTangent(corners[index], other.at));
            fromCorner.set(index, sight);
        }
        return sight;
    }

    private Sight look(Coordinate from, Predicate<Corner> wanted) {
        int[] seen = IntStream.range(0, corners.length)
                .filter(i ->
                        isTangent(corners[i], from) && wanted.test(corners[i]) && zones.isClear(from, corners[i].at))
                .toArray();
        return new Sight(
                seen,
                IntStream.of(seen)
                        .mapToDouble(i -> KeepOut.metres(from, corners[i].at))
                        .toArray());
    }

    private boolean isTangent(Corner corner, Coordinate from) {
        return !KeepOut.apart(
                KeepOut.turn(from, corner.at, corner.before),
                KeepOut.turn(from, corner.at, corner.after),
                4 * zones.tolerance * (Math.abs(from.x - corner.at.x) + Math.abs(from.y - corner.at.y) + 1));
    }
}
