package org.wsn.formats.export.autopilots;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Vehicle;

/** The parameters that an autopilot needs for one mission, with their values. */
public final class AutopilotSettings {
    /** The highest ground is found to within so many metres, on the safe side. */
    private static final double CLOSE = 1;

    private AutopilotSettings() {}

    /** A sentence for each firmware that has any. */
    public static List<String> of(VehicleMission vehicle, Autopilot autopilot) {
        Mission mission = vehicle.tour.problem().mission();
        List<String> ardupilot = new ArrayList<>();
        List<String> px4 = new ArrayList<>();
        if (mission.terrain().hasZones()) {
            ardupilot.add("FENCE_ENABLE 1 and FENCE_TYPE 4, which is polygons without the default circle of 300 m");
            px4.add("GF_ACTION 2, which holds at a fence, and GF_MAX_HOR_DIST 0");
        }
        vehicle.flight.ifPresent(path -> {
            long metres = returnHeight(vehicle, path);
            ardupilot.add("RTL_ALT " + 100 * metres + " (cm), which clears the ground from every point of the flight");
            px4.add("RTL_RETURN_ALT " + metres + ", which clears the ground from every point of the flight");
        });
        double acceleration = mission.vehicle().acceleration();
        if (mission.isFlight() && acceleration > Vehicle.DEFAULT.acceleration()) {
            ardupilot.add("WPNAV_ACCEL " + Figures.decimals(100 * acceleration, 0) + " (cm/s2)");
            px4.add("MPC_ACC_HOR " + Figures.decimals(acceleration, 2));
        }
        List<String> sentences = new ArrayList<>();
        if (autopilot != Autopilot.PX4 && !ardupilot.isEmpty()) {
            sentences.add("On ArduPilot, set " + String.join("; ", ardupilot) + ".");
        }
        if (autopilot != Autopilot.ARDUPILOT && !px4.isEmpty()) {
            sentences.add("On PX4, set " + String.join("; ", px4) + ".");
        }
        return sentences;
    }

    /** The metres above home at which a straight return from anywhere on the path keeps the mission's height. */
    static long returnHeight(VehicleMission vehicle, FlightPath path) {
        Itinerary tour = vehicle.tour;
        Geometry hull = new ConvexHull(
                        path.points().stream()
                                .map(point -> new Coordinate(point.x(), point.y()))
                                .toArray(Coordinate[]::new),
                        new GeometryFactory())
                .getConvexHull();
        double height = tour.problem().mission().terrain().height();
        double flown = path.points().stream()
                .mapToDouble(point -> point.z() - height)
                .max()
                .orElseThrow();
        double ground = highest(
                tour.problem().network().ground(),
                hull,
                hull.getEnvelopeInternal(),
                Math.max(vehicle.home.z(), flown - CLOSE));
        return (long) Math.ceil(ground + height - vehicle.home.z() - 1e-6);
    }

    /** A height that is no less than a known one, and than the ground of an area within a box. */
    private static double highest(Ground ground, Geometry area, Envelope box, double known) {
        Coordinate middle = box.centre();
        Ground.Span span = ground.span(middle.x, middle.y, box.getDiameter() / 2);
        if (span.highest() <= known || !area.intersects(area.getFactory().toGeometry(box))) {
            return known;
        }
        if (span.highest() - span.lowest() <= CLOSE || box.getDiameter() < CLOSE) {
            return span.highest();
        }
        boolean wide = box.getWidth() > box.getHeight();
        Envelope first = new Envelope(
                box.getMinX(), wide ? middle.x : box.getMaxX(), box.getMinY(), wide ? box.getMaxY() : middle.y);
        Envelope second = new Envelope(
                wide ? middle.x : box.getMinX(), box.getMaxX(), wide ? box.getMinY() : middle.y, box.getMaxY());
        return highest(ground, area, second, highest(ground, area, first, known));
    }
}
