package org.wsn.formats.export.autopilots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Travel;

/** What a pilot must know before loading a mission, in whichever form. */
public final class Preflight {
    private static final int PX4_ITEMS = 500;
    private static final int PIXHAWK_ITEMS = 700;

    /** Seven decimals of a degree tell no finer, in metres. */
    private static final double TOUCHING = 0.02;

    /** A flight may pass a limit by this factor without a word. */
    private static final double OVERRUN = 1.01;

    private final VehicleMission mission;
    private final Itinerary tour;
    private final List<String> warnings = new ArrayList<>();

    private Preflight(VehicleMission mission) {
        this.mission = mission;
        tour = mission.tour;
    }

    public static List<String> warnings(VehicleMission mission, Autopilot autopilot) {
        Preflight check = new Preflight(mission);
        check.items();
        mission.flight.ifPresentOrElse(
                check::flight,
                () -> check.warnings.add(
                        "The mission has no takeoff. It is for a ground vehicle or a boat, not for a drone, which needs 'height'."));
        if (mission.tour.problem().mission().terrain().hasZones()) {
            check.fences();
        }
        check.warnings.addAll(AutopilotSettings.of(mission, autopilot));
        return check.warnings;
    }

    /** The same for a DJI aircraft. */
    public static List<String> warningsForDji(VehicleMission mission, Optional<Aircraft> aircraft) {
        Preflight check = new Preflight(mission);
        mission.flight.ifPresent(check::flight);
        check.warnings.add(
                "This mission follows DJI's specification, but no aircraft has flown such an export. Check it in DJI Pilot 2, and stay ready to take over.");
        if (aircraft.isEmpty()) {
            check.warnings.add("The mission names a Mavic 3E. Name another aircraft with --aircraft.");
        }
        if (mission.tour.problem().mission().terrain().hasZones()) {
            check.warnings.add(
                    "A DJI mission holds no fences. The path avoids the zones, but a return after a lost link goes straight home.");
        }
        return check.warnings;
    }

    private void items() {
        if (mission.items.size() >= PX4_ITEMS) {
            warnings.add("The mission has " + (mission.items.size() + 1) + " items"
                    + (tour.visits().stream().anyMatch(visit -> visit.stay() > VehicleMission.LONGEST_WAIT)
                            ? ", since waits are split at " + VehicleMission.LONGEST_WAIT + " s"
                            : "")
                    + ". PX4 holds about " + PX4_ITEMS + " and ArduPilot on a Pixhawk about " + PIXHAWK_ITEMS
                    + ". Upload it in parts, or follow the csv timetable.");
        }
    }

    private void flight(FlightPath path) {
        Network network = tour.problem().network();
        warnings.add("The drone "
                + (tour.homeAt() > Itinerary.LONG_FLIGHT
                        ? "would be in the air for " + Figures.time(tour.homeAt()) + ". It "
                        : "")
                + "keeps its height above "
                + (network.ground().isMeasured()
                        ? "the raster's ground, and must take off from the ground at the base. The plan knows nothing of"
                        : "the surface through the surveyed heights. Without 'elevation', the plan knows nothing of hills between them, nor of")
                + " trees or wires; check it before flying.");
        double maxTour = tour.problem().mission().maxTour();
        if (path.length() > OVERRUN * maxTour
                && Double.isInfinite(tour.problem().mission().usableEndurance())) {
            warnings.add("With its climbs over the ground the flight is " + Figures.metres(path.length())
                    + " long, but maxTour is " + Figures.metres(maxTour)
                    + ". Add endurance, which counts them, and solve again.");
        }
    }

    private void fences() {
        Terrain terrain = tour.problem().mission().terrain();
        int corners = FenceSimplifier.corners(mission.fences);
        if (corners > FenceSimplifier.MOST_CORNERS) {
            warnings.add(
                    "The fences have " + corners + " corners, and autopilots hold about " + FenceSimplifier.MOST_CORNERS
                            + ". The path leaves no room to simplify them further. Join small zones, or raise clearance.");
        }
        if (terrain.clearance() < TOUCHING
                && touches(terrain.withClearance(TOUCHING).travel())) {
            warnings.add(
                    "The path touches a fence, so the least error of position breaches it. Add a line such as 'clearance 3 m' to the mission.");
        }
        warnings.add(
                "The zones reach the vehicle as fences only in a .plan. A return after a breach or a lost link goes straight home, whatever zone lies between.");
    }

    /** Whether slightly larger zones would be in the way. */
    private boolean touches(Travel wider) {
        return tour.paths().stream()
                .anyMatch(path -> IntStream.range(1, path.size())
                        .anyMatch(i -> Double.isInfinite(wider.length(path.get(i - 1), path.get(i)))
                                || wider.path(path.get(i - 1), path.get(i)).size() > 2));
    }
}
