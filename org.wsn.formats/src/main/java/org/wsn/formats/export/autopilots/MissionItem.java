package org.wsn.formats.export.autopilots;

import java.util.Collections;
import java.util.List;
import org.wsn.gis.crs.LatLon;

/**
 * One item of a MAVLink mission. Only the methods here make them, so each sets just the parameters that its command
 * uses: PX4 rejects a mission for any other.
 *
 * @param parameters four of the command's own, then latitude, longitude and altitude; NaN leaves one to the autopilot
 */
record MissionItem(int frame, int command, List<Double> parameters) {
    private static final int ABOVE_SEA = 0;
    private static final int NO_FRAME = 2;
    private static final int ABOVE_HOME = 3;
    private static final int WAYPOINT = 16;
    private static final int WAIT = 19;
    private static final int RETURN = 20;
    private static final int TAKEOFF = 22;
    private static final int SPEED = 178;
    private static final double OVER_GROUND = 1;
    private static final double SAME_THROTTLE = -1;

    /** A yaw of 0 would mean north. */
    private static final double ANY_YAW = Double.NaN;

    static MissionItem home(LatLon place, double altitude) {
        return at(ABOVE_SEA, WAYPOINT, 0, 0, place, altitude);
    }

    static MissionItem takeoff(LatLon place, double altitude) {
        return at(ABOVE_HOME, TAKEOFF, 0, ANY_YAW, place, altitude);
    }

    static MissionItem waypoint(LatLon place, double altitude) {
        return at(ABOVE_HOME, WAYPOINT, 0, ANY_YAW, place, altitude);
    }

    /** Here the fourth parameter is no yaw, and ArduPilot refuses NaN for it. */
    static MissionItem waitAt(LatLon place, double altitude, double seconds) {
        return at(ABOVE_HOME, WAIT, seconds, 0, place, altitude);
    }

    static MissionItem speed(double metresPerSecond) {
        return new MissionItem(
                NO_FRAME, SPEED, List.of(OVER_GROUND, metresPerSecond, SAME_THROTTLE, 0.0, 0.0, 0.0, 0.0));
    }

    static MissionItem returnHome() {
        return new MissionItem(NO_FRAME, RETURN, Collections.nCopies(7, 0.0));
    }

    private static MissionItem at(int frame, int command, double first, double fourth, LatLon place, double altitude) {
        return new MissionItem(
                frame, command, List.of(first, 0.0, 0.0, fourth, place.latitude(), place.longitude(), altitude));
    }
}
