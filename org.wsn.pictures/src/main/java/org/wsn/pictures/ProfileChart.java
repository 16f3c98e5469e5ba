package org.wsn.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;

/** A drone's flight and the ground under it, seen from the side. */
public final class ProfileChart {
    private static final int MOST_POINTS = 400;

    private static final int MOST_NAMED = 6;

    private ProfileChart() {}

    /**
     * Nothing for a mission without a height. The sorties follow one another in the map's colours.
     *
     * @param chosen the one sortie to show, counted from 1; 0 for all
     */
    public static Optional<Chart> of(Itinerary tour, int chosen) {
        if (FlightPath.of(tour).isEmpty()) {
            return Optional.empty();
        }
        List<Itinerary> sorties = tour.sorties();
        List<Chart.Series> flights = new ArrayList<>();
        List<Chart.Mark> marks = new ArrayList<>();
        List<Point> ground = new ArrayList<>();
        double flown = 0;
        int stops = 0;
        for (int number = 1; number <= sorties.size(); number++) {
            FlightPath path = FlightPath.of(sorties.get(number - 1)).orElseThrow();
            if (chosen == 0 || chosen == number) {
                double start = flown;
                UnaryOperator<Point> shifted = point -> new Point(start + point.x(), point.y());
                List<Point> line = withEnds(path).stream().map(shifted).toList();
                int sortie = number;
                flights.add(new Chart.Series(
                        sorties.size() == 1 ? "flight" : flights.size() < MOST_NAMED ? "sortie " + number : "",
                        Chart.Style.PLAIN,
                        line,
                        Optional.of(theme -> theme.sortie(sortie))));
                mark(path, line, stops, marks);
                path.ground().stream().map(shifted).forEach(ground::add);
                flown = line.get(line.size() - 1).x();
            }
            stops += path.legs().size() - 1;
        }
        flights.add(new Chart.Series(groundName(tour), Chart.Style.FILLED, thinned(ground), Optional.of(Theme::muted)));
        return Optional.of(new Chart("along the path (m)", "Height (m)", flights, false, marks));
    }

    /** The flight from the take-off point, and down to it again. */
    private static List<Point> withEnds(FlightPath path) {
        double home = FlightPath.home(path.tour().problem().network()).z();
        List<Point> line = new ArrayList<>(path.profile());
        line.add(0, new Point(0, home));
        line.add(new Point(line.get(line.size() - 1).x(), home));
        return line;
    }

    /** The take-off, the stops after so many earlier ones, and the landing. A landing that a take-off follows is one mark. */
    private static void mark(FlightPath path, List<Point> line, int earlier, List<Chart.Mark> marks) {
        boolean first = marks.isEmpty();
        if (!first) {
            marks.remove(marks.size() - 1);
        }
        marks.add(new Chart.Mark(line.get(0), first ? "take-off" : "landing, take-off"));
        int waypoint = 1;
        for (int leg = 0; leg < path.legs().size() - 1; leg++) {
            waypoint += path.legs().get(leg).size() - 1;
            marks.add(new Chart.Mark(line.get(waypoint), Integer.toString(earlier + leg + 1)));
        }
        marks.add(new Chart.Mark(line.get(line.size() - 1), "landing"));
    }

    private static String groundName(Itinerary tour) {
        Ground ground = tour.problem().network().ground();
        if (!ground.isMeasured()) {
            return "ground not known: " + (ground.isLevel() ? "taken as level" : "guessed from the sensors' heights");
        }
        return FlightPath.of(tour).flatMap(FlightPath::gap).isPresent() ? "ground, in part not known" : "ground";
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
