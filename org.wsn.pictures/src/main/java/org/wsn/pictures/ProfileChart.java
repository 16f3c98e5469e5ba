package org.wsn.pictures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.solver.model.Point;

/** A drone's flight and the ground under it, seen from the side. */
public final class ProfileChart {
    private static final int MOST_POINTS = 400;

    private ProfileChart() {}

    /** Nothing for a mission without a height. */
    public static Optional<Chart> of(Itinerary tour) {
        return FlightPath.of(tour)
                .map(path -> new Chart(
                        "along the path (m)",
                        "Height (m)",
                        List.of(
                                new Chart.Series("flight", Chart.Style.PLAIN, path.profile()),
                                new Chart.Series("ground", Chart.Style.FILLED, thinned(path.ground()))),
                        false));
    }

    /** The highest point of each stretch that the eye could tell apart, and the two ends. */
    private static List<Point> thinned(List<Point> ground) {
        if (ground.size() <= MOST_POINTS) {
            return ground;
        }
        Point last = ground.get(ground.size() - 1);
        SortedMap<Long, Point> highest = new TreeMap<>(Map.of(-1L, ground.get(0), Long.MAX_VALUE, last));
        ground.forEach(point ->
                highest.merge((long) (point.x() / last.x() * MOST_POINTS), point, (a, b) -> b.y() > a.y() ? b : a));
        return List.copyOf(highest.values());
    }
}
