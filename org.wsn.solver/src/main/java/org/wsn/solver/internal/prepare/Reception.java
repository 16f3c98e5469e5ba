package org.wsn.solver.internal.prepare;

import java.util.stream.IntStream;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Travel;

/** Whom the sink hears at each place, and so where it can stop. Thread-safe. */
public final class Reception implements Handovers {
    private final Problem problem;
    private final Grid sensors;
    private final Travel travel;

    public Reception(Problem problem) {
        this(problem, Grid.links(problem.network()));
    }

    /** Takes the grid of the network's sensors. */
    public Reception(Problem problem, Grid sensors) {
        this.problem = problem;
        this.sensors = sensors;
        travel = problem.travel();
    }

    private Point antenna(int place) {
        return problem.antenna(problem.place(place).position());
    }

    @Override
    public int[] inRange(int place) {
        return sensors.near(antenna(place));
    }

    @Override
    public int[] heard(int place) {
        int host = problem.place(place).host();
        if (host == Place.NO_HOST || problem.network().radio().receiver() == Receiver.SINK) {
            return inRange(place);
        }
        return hearsHost(host) ? new int[] {host} : new int[0];
    }

    private boolean hearsHost(int host) {
        return metres(host, host) <= problem.network().radio().range() + Point.SLACK;
    }

    @Override
    public double metres(int sensor, int place) {
        return problem.network().sensor(sensor).position().distanceTo(antenna(place));
    }

    /** The way from the base to a place; infinite if the sink cannot get there, may not stop there or hears no one. */
    public double fromBase(int place) {
        Place spot = problem.place(place);
        boolean hears = (spot.host() != Place.NO_HOST && hearsHost(place)) || heard(place).length > 0;
        return hears && problem.mayStopAt(place)
                ? travel.length(problem.network().base(), spot.position())
                : Double.POSITIVE_INFINITY;
    }

    /** The places at which the sink can stop within so many metres of the base. */
    public int[] within(double metres, Clock clock) {
        return IntStream.range(0, problem.places())
                .filter(place -> {
                    clock.check();
                    return problem.network()
                                            .base()
                                            .distanceTo(problem.place(place).position())
                                    <= metres
                            && fromBase(place) <= metres;
                })
                .toArray();
    }
}
