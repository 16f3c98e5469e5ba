package org.wsn.formats.export.simulators;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.solver.model.Motion;
import org.wsn.solver.model.Point;

/** The path of the sink's radio through time, which every trace is made from. */
final class Track {
    /** Traces count time in microseconds. */
    static final int DECIMALS = 6;

    private static final int MOST_SAMPLES = 1000;

    private Track() {}

    /** Where the sink is at a time. Between two fixes it moves straight and evenly. */
    record Fix(double time, Point place) {}

    /** A drive as seen from above. */
    record Move(double departure, Point to, double speed) {}

    /** The start, each arrival and departure, and the return; times rise strictly once rounded. */
    static List<Fix> fixes(Itinerary tour) {
        List<List<Point>> paths = FlightPath.of(tour).map(FlightPath::legs).orElseGet(tour::paths);
        List<Fix> fixes = new ArrayList<>(List.of(new Fix(0, paths.get(0).get(0))));
        double departure = 0;
        boolean atBase = true;
        Motion motion = tour.problem().motion();
        Iterator<List<Point>> legs = paths.iterator();
        for (Itinerary.Visit visit : tour.timetable()) {
            List<Point> path = legs.next();
            // A drone takes off and lands above the base.
            double start = departure + (atBase ? motion.takeOff() : 0);
            add(fixes, start, path.get(0));
            drive(fixes, path, start, visit.arrive() - (visit.isStop() ? 0 : motion.landing()));
            add(fixes, visit.leave(), path.get(path.size() - 1));
            atBase = !visit.isStop();
            departure = visit.leave();
        }

        return fixes;
    }

    /** Adds the corners of a leg and its end, at an even pace. */
    private static void drive(List<Fix> fixes, List<Point> path, double departure, double arrival) {
        double[] left = new double[path.size()];
        for (int i = path.size() - 2; i >= 0; i--) {
            left[i] = left[i + 1] + path.get(i).distanceTo(path.get(i + 1));
        }
        for (int i = 1; i < path.size(); i++) {
            add(fixes, arrival - (left[i] > 0 ? (arrival - departure) * left[i] / left[0] : 0), path.get(i));
        }
    }

    private static void add(List<Fix> fixes, double time, Point place) {
        double rounded = Math.ceil(time * 1e6) / 1e6;
        if (rounded > fixes.get(fixes.size() - 1).time) {
            fixes.add(new Fix(rounded, place));
        }
    }

    /** The drives. Speeds are rounded up, so that none is still under way when the next starts. */
    static List<Move> moves(Itinerary tour) {
        List<Fix> fixes = fixes(tour);
        List<Move> moves = new ArrayList<>();
        for (int i = 1; i < fixes.size(); i++) {
            Fix from = fixes.get(i - 1);
            Fix to = fixes.get(i);
            double metres = Math.hypot(to.place.x() - from.place.x(), to.place.y() - from.place.y());
            if (metres > 0) {
                moves.add(new Move(from.time, to.place, Math.ceil(metres / (to.time - from.time) * 1e9) / 1e9));
            }
        }
        return moves;
    }

    /** The fixes with one more about every second and every metre of each drive, up to a thousand a leg. */
    static List<Fix> samples(Itinerary tour) {
        List<Fix> fixes = fixes(tour);
        List<Fix> samples = new ArrayList<>(List.of(fixes.get(0)));
        for (int i = 1; i < fixes.size(); i++) {
            Fix from = fixes.get(i - 1);
            Fix to = fixes.get(i);
            double metres = from.place.distanceTo(to.place);
            int steps =
                    metres == 0 ? 1 : (int) Math.min(MOST_SAMPLES, Math.ceil(Math.max(metres, to.time - from.time)));
            for (int step = 1; step < steps; step++) {
                double share = (double) step / steps;
                add(
                        samples,
                        from.time + share * (to.time - from.time),
                        new Point(
                                from.place.x() + share * (to.place.x() - from.place.x()),
                                from.place.y() + share * (to.place.y() - from.place.y()),
                                from.place.z() + share * (to.place.z() - from.place.z())));
            }
            samples.add(to);
        }
        // Cooja starts again after the last line, so a round lasts until the next one is due.
        tour.round().ifPresent(round -> add(samples, round.every(), fixes.get(fixes.size() - 1).place));
        return samples;
    }
}
