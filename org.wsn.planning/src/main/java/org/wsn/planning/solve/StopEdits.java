package org.wsn.planning.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;
import org.wsn.solver.model.Travel;

/** A tour's stops under the changes that a map makes. Each gives stops without stays, for {@link KeptStops}. */
public final class StopEdits {
    private final Problem problem;
    private final List<Entry> entries = new ArrayList<>();

    /** A free point has no index among the problem's places. */
    private record Entry(OptionalInt place, Point position, int sortie) {}

    public StopEdits(Problem problem, Tour tour) {
        this.problem = problem;
        Problem whole = problem.including(tour.points());
        tour.stops()
                .forEach(stop -> entries.add(new Entry(
                        stop.place() < problem.places() ? OptionalInt.of(stop.place()) : OptionalInt.empty(),
                        whole.place(stop.place()).position(),
                        stop.sortie())));
    }

    /**
     * Moves a stop to where it was dropped. On another stop, it takes that one's turn instead.
     *
     * @param on the place under the pointer, if there is one; free stops are counted after the problem's places
     */
    public Tour move(int stop, Point to, OptionalInt on) {
        int other = on.isPresent() ? tour().places().indexOf(on.getAsInt()) : -1;
        if (other >= 0 && other != stop) {
            int sortie = entries.get(other).sortie;
            Entry moved = entries.remove(stop);
            entries.add(other, new Entry(moved.place, moved.position, sortie));
        } else {
            int sortie = entries.remove(stop).sortie;
            entries.add(stop, at(to, on, sortie));
        }
        return tour();
    }

    /** Adds a stop in the leg where that makes the least detour. */
    public Tour add(Point to, OptionalInt on) {
        Point base = problem.network().base();
        Point position = at(to, on, 1).position;
        int best = 0;
        int sortie = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < 2 * entries.size(); side++) {
            Entry beside = entries.get(side / 2);
            int next = side / 2 + (side % 2 == 0 ? -1 : 1);
            Point far = next >= 0 && next < entries.size() && entries.get(next).sortie == beside.sortie
                    ? entries.get(next).position
                    : base;
            Travel travel = problem.travel();
            double detour = travel.length(beside.position, position)
                    + travel.length(position, far)
                    - travel.length(beside.position, far);
            if (detour < least) {
                least = detour;
                best = (side + 1) / 2;
                sortie = beside.sortie;
            }
        }
        entries.add(best, at(to, on, sortie));
        return tour();
    }

    public Tour remove(int stop) {
        entries.remove(stop);
        return tour();
    }

    /** Lets a stop change places with the one before it, for -1, or after it, for 1. */
    public Tour shift(int stop, int by) {
        int other = Math.max(0, Math.min(entries.size() - 1, stop + by));
        return other == stop
                ? tour()
                : move(
                        stop,
                        entries.get(other).position,
                        OptionalInt.of(tour().places().get(other)));
    }

    /**
     * Where the sink may stop anywhere, at the point itself, and otherwise at the nearest place that is no stop yet.
     */
    private Entry at(Point to, OptionalInt on, int sortie) {
        OptionalInt place =
                on.stream().filter(index -> index < problem.places()).findAny();
        if (place.isEmpty() && !problem.stopsAnywhere()) {
            place = IntStream.range(0, problem.places())
                    .filter(index -> problem.mayStopAt(index)
                            && entries.stream().noneMatch(entry -> entry.place.equals(OptionalInt.of(index))))
                    .boxed()
                    .min(Comparator.comparingDouble(index -> Math.hypot(
                            problem.place(index).position().x() - to.x(),
                            problem.place(index).position().y() - to.y())))
                    .stream()
                    .mapToInt(Integer::intValue)
                    .findAny();
        }
        double floor = problem.floor().height(to.x(), to.y());
        return new Entry(
                place,
                place.isPresent()
                        ? problem.place(place.getAsInt()).position()
                        : new Point(
                                to.x(),
                                to.y(),
                                Double.isNaN(floor) ? problem.network().base().z() : floor),
                sortie);
    }

    private Tour tour() {
        List<Point> points = entries.stream()
                .filter(entry -> entry.place.isEmpty())
                .map(Entry::position)
                .distinct()
                .toList();
        return new Tour(
                entries.stream()
                        .map(entry -> new Stop(
                                entry.place.orElseGet(() -> problem.places() + points.indexOf(entry.position)),
                                problem.mission().minSojourn(),
                                entry.sortie))
                        .toList(),
                Optional.empty(),
                points);
    }
}
