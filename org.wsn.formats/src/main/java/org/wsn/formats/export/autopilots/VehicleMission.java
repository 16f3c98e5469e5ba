package org.wsn.formats.export.autopilots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Terrain;

/** A tour as an autopilot gets it, which both forms of mission file hold. With a height it is a drone's. */
public final class VehicleMission {
    /** ArduPilot's Rover reads a wait as whole seconds in a signed 16-bit number, and skips a longer one. */
    static final int LONGEST_WAIT = 32_767;

    private static final int MAVLINK_ITEMS = 65_535;

    final Projection projection;
    final Itinerary tour;
    final Optional<FlightPath> flight;
    final Terrain.Fences fences;

    /** Where the vehicle stands when it is armed. Altitudes count from there. */
    final Point home;

    /** Without home. */
    final List<MissionItem> items = new ArrayList<>();

    public VehicleMission(Projection projection, Itinerary tour) throws InputException {
        this.projection = projection;
        this.tour = tour;
        flight = FlightPath.of(tour);
        if (flight.flatMap(FlightPath::gap).isPresent()) {
            throw new InputException(
                    "The path crosses ground that the raster does not know, so no safe height is known for it."
                            + " Give the mission 'every' and solve again, or use a raster without that gap.");
        }
        home = FlightPath.home(tour.problem().network());
        List<List<Point>> legs = flight.map(FlightPath::legs).orElseGet(tour::paths);
        if (tour.standing() / LONGEST_WAIT + legs.stream().mapToInt(List::size).sum() + 4 > MAVLINK_ITEMS) {
            throw new InputException("Stays of " + Figures.time(tour.standing()) + " need more than " + MAVLINK_ITEMS
                    + " mission items, which is MAVLink's limit. Export the timetable as csv instead.");
        }
        fences = FenceSimplifier.fit(
                tour.problem().mission().terrain(),
                legs.stream().flatMap(List::stream).toList());
        Point start = legs.get(0).get(0);
        flight.ifPresent(path -> items.add(MissionItem.takeoff(projection.toDegrees(start), altitude(start))));
        // A boat drops a speed that comes before its first waypoint, and an older copter one that follows the takeoff.
        goTo(start);
        items.add(MissionItem.speed(tour.problem().mission().speed()));
        for (Itinerary.Visit visit : tour.visits()) {
            List<Point> leg = legs.get(visit.number() - 1);
            leg.stream().skip(1).forEach(this::goTo);
            stay(leg.get(leg.size() - 1), visit.stay());
        }
        // The return goes straight home at the autopilot's own height and speed, so the vehicle must be there before
        // it.
        legs.get(legs.size() - 1).stream().skip(1).forEach(this::goTo);
        items.add(MissionItem.returnHome());
    }

    double altitude(Point point) {
        return Math.rint((point.z() - home.z()) * 100) / 100 + 0.0;
    }

    private void goTo(Point point) {
        items.add(MissionItem.waypoint(projection.toDegrees(point), altitude(point)));
    }

    /** In whole seconds. A parked sink must not overdraw a battery, and one on its round must not leave data behind. */
    long waitFor(double stay) {
        long seconds = tour.tour().routing().isPresent() ? (long) Math.ceil(stay) : (long) (stay + 1e-6);
        return Math.max(seconds, flight.isPresent() ? 1 : 0);
    }

    private void stay(Point at, double stay) {
        for (long left = waitFor(stay); left > 0; left -= LONGEST_WAIT) {
            items.add(
                    MissionItem.waitAt(projection.toDegrees(at), altitude(at), (double) Math.min(left, LONGEST_WAIT)));
        }
    }
}
