package org.wsn.formats.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.LatLon;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.geo.Projection;
import org.wsn.solver.model.Point;

/** A tour as a QGC WPL 110 mission. */
final class Waypoints {
    private static final int WAYPOINT = 16;
    private static final int WAIT = 19;
    private static final int RETURN = 20;
    private static final int FRAME_ABSOLUTE = 0;
    private static final int FRAME_ABOVE_HOME = 3;

    /** ArduPilot's Rover reads a wait as whole seconds in a signed 16-bit number, and skips a longer one. */
    private static final int LONGEST_WAIT = 32_767;

    private static final int MAVLINK_ITEMS = 65_535;
    private static final int PX4_ITEMS = 500;
    private static final int PIXHAWK_ITEMS = 700;

    private final List<String> rows = new ArrayList<>();
    private final Projection projection;
    private final Point home;

    private Waypoints(Projection projection, Point home) {
        this.projection = projection;
        this.home = home;
    }

    static String of(Projection projection, Itinerary tour, List<String> warnings) throws InputException {
        if (tour.standing() / LONGEST_WAIT + 2.0 * tour.tour().stops().size() + 2 > MAVLINK_ITEMS) {
            throw new InputException("Stays of " + Figures.time(tour.standing()) + " need more than " + MAVLINK_ITEMS
                    + " mission items, which is MAVLink's limit. Export the timetable as csv instead.");
        }
        Waypoints mission = new Waypoints(projection, tour.problem().network().base());
        mission.add(WAYPOINT, 0, mission.home);
        List<List<Point>> paths = tour.paths();
        for (Itinerary.Visit visit : tour.visits()) {
            paths.get(visit.number() - 1).stream().skip(1).forEach(corner -> mission.add(WAYPOINT, 0, corner));
            for (long left = (long) (visit.stay() + 1e-6); left > 0; left -= LONGEST_WAIT) {
                mission.add(WAIT, Math.min(left, LONGEST_WAIT), visit.place().position());
            }
        }
        List<Point> wayHome = paths.get(paths.size() - 1);
        wayHome.subList(1, wayHome.size() - 1).forEach(corner -> mission.add(WAYPOINT, 0, corner));
        mission.add(RETURN, 0, mission.home);
        if (mission.rows.size() > PX4_ITEMS) {
            warnings.add("The mission has " + mission.rows.size() + " items, since waits are split at " + LONGEST_WAIT
                    + " s. PX4 holds about " + PX4_ITEMS + " and ArduPilot on a Pixhawk about " + PIXHAWK_ITEMS
                    + ". Upload it in parts, or follow the csv timetable.");
        }
        if (tour.visits().stream().anyMatch(visit -> visit.place().position().z() <= mission.home.z())) {
            warnings.add(
                    "The mission has waypoints at height 0 or less above the base, and no takeoff. It is for a ground vehicle or a boat, not for a drone.");
        }
        return "QGC WPL 110\n" + String.join("", mission.rows);
    }

    private void add(int command, long seconds, Point position) {
        LatLon place = projection.toDegrees(position);
        boolean first = rows.isEmpty();
        rows.add(String.format(
                Locale.ROOT,
                "%d\t%d\t%d\t%d\t%d\t0\t0\t0\t%.7f\t%.7f\t%.2f\t1\n",
                rows.size(),
                first ? 1 : 0,
                first ? FRAME_ABSOLUTE : FRAME_ABOVE_HOME,
                command,
                seconds,
                place.latitude(),
                place.longitude(),
                first ? home.z() : position.z() - home.z()));
    }
}
