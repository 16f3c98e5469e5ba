package org.wsn.solver.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The way that a sink with a height takes over the ground. It is nowhere more than a metre under that height. Thread-safe. */
public final class Airway {
    private static final Comparator<Point> ORDER =
            Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y).thenComparingDouble(Point::z);

    private final Problem problem;
    private final Travel travel;

    public Airway(Problem problem) {
        this.problem = problem;
        travel = problem.travel();
    }

    /** From above one stop to above the next, both included. The way back has the same waypoints. */
    public List<Point> waypoints(Point from, Point to) {
        if (ORDER.compare(from, to) > 0) {
            List<Point> back = new ArrayList<>(waypoints(to, from));
            Collections.reverse(back);
            return back;
        }
        return section(from, to)
                .flight(
                        problem.antenna(from).z(),
                        problem.antenna(to).z(),
                        problem.mission().terrain().height());
    }

    /** The known ground under a leg, with the metres flown over the map as x and the height there as y. */
    public List<Point> ground(Point from, Point to) {
        return section(from, to).ground();
    }

    /** A point of a leg under which the ground is not known. */
    public Optional<Point> gap(Point from, Point to) {
        if (!problem.network().ground().isMeasured()) {
            return Optional.empty();
        }
        return (ORDER.compare(from, to) > 0 ? section(to, from) : section(from, to)).gap();
    }

    private Section section(Point from, Point to) {
        return new Section(problem.network().ground(), travel.path(from, to));
    }
}
