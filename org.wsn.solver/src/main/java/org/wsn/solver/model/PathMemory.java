package org.wsn.solver.model;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which pairs of radios the ground lets through, so that after an edit only the paths that have moved are worked
 * out. It changes no result. Thread-safe.
 */
public final class PathMemory {
    private static final int GROUNDS = 3;
    private static final int PATHS = 200_000;

    private final Cache<List<Object>, Map<Ends, Boolean>> grounds =
            CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(GROUNDS).build();

    /** A record's own two methods go through method handles, which are slow until the JIT has seen them. */
    private record Ends(Point first, Point second) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ends ends && same(first, ends.first) && same(second, ends.second);
        }

        private static boolean same(Point a, Point b) {
            return a.x() == b.x() && a.y() == b.y() && a.z() == b.z();
        }

        @Override
        public int hashCode() {
            return Double.hashCode(first.x() + 1.618 * first.y() + 2.718 * second.x() + 3.142 * second.y() + 0.1);
        }
    }

    /** A test of two radios in a network that asks {@code open} once for each pair, whichever comes first. */
    public BiPredicate<Point, Point> remembering(Network network, BiPredicate<Point, Point> open) {
        Channel channel = network.radio().channel();
        Map<Ends, Boolean> known = grounds.asMap()
                .computeIfAbsent(
                        List.of(network.ground(), network.radio().range(), channel.antenna(), channel.frequency()),
                        key -> CacheBuilder.newBuilder()
                                .maximumSize(PATHS)
                                .<Ends, Boolean>build()
                                .asMap());
        return (a, b) -> {
            Ends ends = a.x() < b.x() || (a.x() == b.x() && a.y() < b.y()) ? new Ends(a, b) : new Ends(b, a);
            Boolean answer = known.get(ends);
            if (answer == null) {
                answer = open.test(ends.first, ends.second);
                known.put(ends, answer);
            }
            return answer;
        };
    }
}
