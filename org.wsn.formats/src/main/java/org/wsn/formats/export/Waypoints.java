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

    /** ArduPilot keeps a wait as whole seconds in 16 bits, and MAVLink counts items in as many. */
    private static final int MOST = 65_535;

    private final List<String> rows = new ArrayList<>();
    private final Projection projection;
    private final Point home;

    private Waypoints(Projection projection, Point home) {
        this.projection = projection;
        this.home = home;
    }

    static String of(Projection projection, Itinerary tour) throws InputException {
        if (tour.lifetime() / MOST + 2.0 * tour.tour().stops().size() + 2 > MOST) {
            throw new InputException("Stays of " + Figures.time(tour.lifetime()) + " need more than " + MOST
                    + " mission items, which is MAVLink's limit. Export the timetable as csv instead.");
        }
        Waypoints mission = new Waypoints(projection, tour.problem().network().base());
        mission.add(WAYPOINT, 0, mission.home);
        for (Itinerary.Visit visit : tour.visits()) {
            mission.add(WAYPOINT, 0, visit.sensor().position());
            for (long left = (long) (visit.stay() + 1e-6); left > 0; left -= MOST) {
                mission.add(WAIT, Math.min(left, MOST), visit.sensor().position());
            }
        }
        mission.add(RETURN, 0, mission.home);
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
