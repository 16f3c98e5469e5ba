package org.wsn.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Kind;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Objective;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Vehicle;

/** Short ways to the values that tests vary. */
public final class Make {
    private Make() {}

    public static Mission mission(double maxTour, OptionalDouble maxLeg, double minSojourn, double speed) {
        return new Mission(
                maxTour,
                maxLeg,
                minSojourn,
                speed,
                new Kind.Parked(),
                new Objective.LongestLife(),
                Terrain.OPEN,
                Vehicle.DEFAULT);
    }

    public static Mission mission(
            double maxTour, OptionalDouble maxLeg, double minSojourn, double speed, OptionalDouble every) {
        return mission(maxTour, maxLeg, minSojourn, speed)
                .with(every.isPresent() ? new Kind.Rounds(every.getAsDouble(), Sorties.ONE) : new Kind.Parked());
    }

    public static Mission mission(
            double maxTour,
            OptionalDouble maxLeg,
            double minSojourn,
            double speed,
            OptionalDouble every,
            Terrain terrain) {
        return mission(maxTour, maxLeg, minSojourn, speed, every).withTerrain(terrain);
    }

    public static Radio radio(
            double range, double electronics, double freeSpace, double multipath, double rebuild, Receiver receiver) {
        return radio(range, electronics, freeSpace, multipath, rebuild, receiver, 250_000);
    }

    public static Radio radio(
            double range,
            double electronics,
            double freeSpace,
            double multipath,
            double rebuild,
            Receiver receiver,
            double bitrate) {
        return new Radio(
                range,
                electronics,
                freeSpace,
                multipath,
                rebuild,
                receiver,
                bitrate,
                Optional.<Datasheet>empty(),
                Channel.DEFAULT);
    }

    /** One that relays. */
    public static Sensor sensor(
            String name, Point position, double energy, double rate, double idle, double buffer, boolean stoppable) {
        return new Sensor(name, position, energy, rate, idle, buffer, stoppable, true);
    }
}
