package org.wsn.formats.export.autopilots;

import static org.wsn.pictures.Markup.tag;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Figures;
import org.wsn.gis.crs.LatLon;
import org.wsn.pictures.Markup;
import org.wsn.solver.model.Point;

/** A flight as a DJI mission by WPML 1.0.2: an archive of a template, which DJI Pilot 2 edits, and the waylines that are flown. */
public final class WpmlFile {
    /** The specification sets no limit on a wait, but DJI's apps do, and this is the lowest of them. */
    private static final int LONGEST_WAIT = 30;

    private static final double TOP_SPEED = 15;
    private static final double LOWEST_TAKEOFF = 2;
    /** Waypoints that are nearer than this many metres are one, since DJI's apps refuse them. */
    private static final double APART = 0.5;

    private static final String HEIGHTS = "relativeToStartPoint";
    private static final String TURN = "toPointAndStopWithDiscontinuityCurvature";

    private final VehicleMission vehicle;
    private final FlightPath flight;
    private final String speed;
    private final List<Waypoint> waypoints = new ArrayList<>();

    private record Waypoint(Point at, long seconds) {}

    private WpmlFile(VehicleMission vehicle) {
        this.vehicle = vehicle;
        flight = vehicle.flight.orElseThrow();
        speed = Figures.decimals(
                Math.min(TOP_SPEED, vehicle.tour.problem().mission().speed()), 2);
        List<Itinerary.Visit> visits = vehicle.tour.timetable();
        for (int leg = 0; leg < visits.size(); leg++) {
            List<Point> path = flight.legs().get(leg);
            path.forEach(point -> add(point, 0));
            add(
                    path.get(path.size() - 1),
                    visits.get(leg).isStop() ? vehicle.waitFor(visits.get(leg).stay()) : 0);
        }
    }

    private void add(Point point, long seconds) {
        int last = waypoints.size() - 1;
        if (last >= 0 && waypoints.get(last).at.distanceTo(point) < APART) {
            Waypoint earlier = waypoints.get(last);
            waypoints.set(last, new Waypoint(seconds > 0 ? point : earlier.at, earlier.seconds + seconds));
        } else {
            waypoints.add(new Waypoint(point, seconds));
        }
    }

    /** The mission must have a height. */
    public static byte[] of(VehicleMission vehicle, Aircraft aircraft) {
        WpmlFile file = new WpmlFile(vehicle);
        Markup config = file.config(aircraft);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream archive = new ZipOutputStream(bytes)) {
            put(archive, "wpmz/template.kml", config, file.template());
            put(archive, "wpmz/waylines.wpml", config, file.waylines());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream archive, String name, Markup config, Markup folder) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // The same plan gives the same file.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        archive.putNextEntry(entry);
        Markup kml = tag("kml", tag("Document", config, folder))
                .with("xmlns", "http://www.opengis.net/kml/2.2")
                .with("xmlns:wpml", "http://www.dji.com/wpmz/1.0.2");
        archive.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + kml + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static Markup wpml(String name, Object... content) {
        return tag("wpml:" + name, content);
    }

    private String height(int index) {
        return Figures.decimals(vehicle.altitude(waypoints.get(index).at), 2);
    }

    /** The last waypoint is above the base, so the aircraft lands there and does not climb to its return height first. */
    private Markup config(Aircraft aircraft) {
        return wpml(
                "missionConfig",
                wpml("flyToWaylineMode", "safely"),
                wpml("finishAction", "autoLand"),
                wpml("exitOnRCLost", "executeLostAction"),
                wpml("executeRCLostAction", "goBack"),
                wpml(
                        "takeOffSecurityHeight",
                        Figures.decimals(Math.max(LOWEST_TAKEOFF, vehicle.altitude(waypoints.get(0).at)), 2)),
                wpml("globalTransitionalSpeed", speed),
                wpml("globalRTHHeight", AutopilotSettings.returnHeight(vehicle, flight)),
                wpml("droneInfo", wpml("droneEnumValue", aircraft.type), wpml("droneSubEnumValue", aircraft.subtype)));
    }

    private static Markup heading(String name) {
        return wpml(name, wpml("waypointHeadingMode", "fixed"), wpml("waypointHeadingPathMode", "followBadArc"));
    }

    private Markup template() {
        return tag(
                "Folder",
                wpml("templateType", "waypoint"),
                wpml("templateId", 0),
                wpml("waylineCoordinateSysParam", wpml("coordinateMode", "WGS84"), wpml("heightMode", HEIGHTS)),
                wpml("autoFlightSpeed", speed),
                wpml("globalHeight", height(0)),
                wpml("gimbalPitchMode", "manual"),
                heading("globalWaypointHeadingParam"),
                wpml("globalWaypointTurnMode", TURN),
                wpml("globalUseStraightLine", 1),
                placemarks(index -> List.of(
                        wpml("ellipsoidHeight", height(index)),
                        wpml("height", height(index)),
                        wpml("useGlobalHeight", 0),
                        wpml("useGlobalSpeed", 1),
                        wpml("useGlobalHeadingParam", 1),
                        wpml("useGlobalTurnParam", 1))));
    }

    private Markup waylines() {
        return tag(
                "Folder",
                wpml("templateId", 0),
                wpml("executeHeightMode", HEIGHTS),
                wpml("waylineId", 0),
                wpml("autoFlightSpeed", speed),
                placemarks(index -> List.of(
                        wpml("executeHeight", height(index)),
                        wpml("waypointSpeed", speed),
                        heading("waypointHeadingParam"),
                        wpml(
                                "waypointTurnParam",
                                wpml("waypointTurnMode", TURN),
                                wpml("waypointTurnDampingDist", 0)))));
    }

    private List<Markup> placemarks(IntFunction<List<Markup>> details) {
        List<Markup> marks = new ArrayList<>();
        int groups = 0;
        for (Waypoint waypoint : waypoints) {
            LatLon place = vehicle.projection.toDegrees(waypoint.at);
            int index = marks.size();
            marks.add(tag(
                    "Placemark",
                    tag(
                            "Point",
                            tag(
                                    "coordinates",
                                    Figures.decimals(place.longitude(), 8) + ","
                                            + Figures.decimals(place.latitude(), 8))),
                    wpml("index", index),
                    details.apply(index),
                    wpml("useStraightLine", 1),
                    waypoint.seconds > 0 ? List.of(hovering(groups++, index, waypoint.seconds)) : List.of()));
        }
        return marks;
    }

    private static Markup hovering(int group, int index, long seconds) {
        Stream<Markup> actions = IntStream.range(0, (int) ((seconds - 1) / LONGEST_WAIT + 1))
                .mapToObj(i -> wpml(
                        "action",
                        wpml("actionId", i),
                        wpml("actionActuatorFunc", "hover"),
                        wpml(
                                "actionActuatorFuncParam",
                                wpml("hoverTime", Math.min(LONGEST_WAIT, seconds - (long) i * LONGEST_WAIT)))));
        return wpml(
                "actionGroup",
                wpml("actionGroupId", group),
                wpml("actionGroupStartIndex", index),
                wpml("actionGroupEndIndex", index),
                wpml("actionGroupMode", "sequence"),
                wpml("actionTrigger", wpml("actionTriggerType", "reachPoint")),
                actions);
    }
}
