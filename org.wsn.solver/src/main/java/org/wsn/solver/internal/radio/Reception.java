package org.wsn.solver.internal.radio;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Travel;

/** Whom the sink hears at each place, and so where it can stop. Thread-safe. */
public final class Reception implements Handovers {
    private final Problem problem;
    /** Made when it is first needed. Threads may each make one, as it is immutable. */
    private @Nullable Reach sensors;

    private final Travel travel;
    private final IntFunction<Place> places;

    public Reception(Problem problem) {
        this(problem, null, problem::place);
    }

    /** Takes the network's reach if there is one yet, and places that are numbered in any way. */
    public Reception(Problem problem, @Nullable Reach sensors, IntFunction<Place> places) {
        this.places = places;
        this.problem = problem;
        this.sensors = sensors;
        travel = problem.travel();
    }

    private Point antenna(int place) {
        return problem.antenna(places.apply(place).position());
    }

    @Override
    public int[] inRange(int place) {
        Reach reach = sensors;
        if (reach == null) {
            reach = new Reach(problem.network());
            sensors = reach;
        }
        return reach.near(antenna(place));
    }

    @Override
    public int[] heard(int place) {
        if (places.apply(place) instanceof Place.AtSensor at
                && problem.network().radio().receiver() == Receiver.NODE) {
            return hearsHost(place) ? new int[] {at.sensor()} : new int[0];
        }
        return inRange(place);
    }

    private boolean hearsHost(int place) {
        return places.apply(place) instanceof Place.AtSensor at
                && metres(at.sensor(), place) <= problem.network().radio().range() + Point.SLACK;
    }

    @Override
    public double metres(int sensor, int place) {
        return problem.network().sensor(sensor).position().distanceTo(antenna(place));
    }

    /** Whether the sink hears anyone at a place. */
    public boolean hears(int place) {
        return hearsHost(place) || heard(place).length > 0;
    }

    /**
     * The way from the base to one of the problem's places; infinite if the sink cannot get there, may not stop there
     * or hears no one.
     */
    public double fromBase(int place) {
        return hears(place) && problem.mayStopAt(place)
                ? travel.length(problem.network().base(), problem.place(place).position())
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
