package org.wsn.solver.model;

import java.util.List;
import java.util.Optional;

/** A multirotor along its {@link Airway}. The constants cover the default settings of both ArduCopter and PX4. */
public final class Flight implements Motion {
    /** PX4's top speed in a mission, and the mean rate of climb and descent, in metres per second. */
    private static final double TOP_SPEED = 12;

    private static final double VERTICAL = 2;
    /** The seconds that the limit on jerk adds to braking and getting under way. */
    private static final double JERK = 4;

    private final Airway airway;
    private final double height;
    private final double cruise;
    private final double perLeg;

    Flight(Problem problem) {
        Mission mission = problem.mission();
        airway = new Airway(problem);
        height = mission.terrain().height();
        cruise = Math.min(mission.speed(), TOP_SPEED);
        perLeg = mission.speed() / mission.vehicle().acceleration() + JERK;
    }

    @Override
    public double seconds(Point from, Point to) {
        List<Point> path = airway.waypoints(from, to);
        double seconds = perLeg + (path.size() - 2) * perLeg / 2;
        for (int i = 1; i < path.size(); i++) {
            Point a = path.get(i - 1);
            Point b = path.get(i);
            seconds += straight(Math.hypot(b.x() - a.x(), b.y() - a.y()), b.z() - a.z());
        }
        return seconds;
    }

    /** The seconds of a straight piece. This is a norm, so no path with as much level length and rise is quicker. */
    public double straight(double level, double rise) {
        return Math.max(level / cruise, Math.abs(rise) / VERTICAL) + Math.abs(rise) / TOP_SPEED;
    }

    /** The seconds that each leg takes for braking and getting under way. */
    public double perLeg() {
        return perLeg;
    }

    /** Its speed over level ground, in metres per second. */
    public double cruise() {
        return cruise;
    }

    /** Its greatest speed along any slope. */
    public double fastest() {
        return Math.max(cruise, Math.hypot(cruise, VERTICAL) / straight(cruise, VERTICAL));
    }

    @Override
    public double takeOff() {
        return 5 + height / 2.5;
    }

    @Override
    public double landing() {
        return 20 + height / 1.5;
    }

    @Override
    public Optional<Point> gap(Point from, Point to) {
        return airway.gap(from, to);
    }
}
