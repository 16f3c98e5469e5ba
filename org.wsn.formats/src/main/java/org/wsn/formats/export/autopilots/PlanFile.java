package org.wsn.formats.export.autopilots;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.geo.Projection;
import org.wsn.formats.export.gis.Rings;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Point;

/** A mission as a QGroundControl plan, with its fences. */
public final class PlanFile {
    private static final int QUADROTOR = 2;
    private static final int ROVER = 10;

    private PlanFile() {}

    public static String of(VehicleMission vehicle, Autopilot autopilot) {
        LatLon home = vehicle.projection.toDegrees(vehicle.home);
        double speed = vehicle.tour.problem().mission().speed();
        Map<String, Object> mission = object(
                "version",
                2,
                "firmwareType",
                autopilot.firmware,
                "vehicleType",
                vehicle.flight.isPresent() ? QUADROTOR : ROVER,
                "cruiseSpeed",
                speed,
                "hoverSpeed",
                speed,
                "plannedHomePosition",
                rounded(List.of(home.latitude(), home.longitude(), vehicle.home.z())),
                "items",
                IntStream.range(0, vehicle.items.size())
                        .mapToObj(i -> item(i + 1, vehicle.items.get(i)))
                        .toList());
        List<Map<String, Object>> fences = Stream.concat(
                        Stream.of(vehicle.fences.keepIn())
                                .filter(ring -> !ring.isEmpty())
                                .map(ring -> fence(vehicle.projection, ring, true)),
                        vehicle.fences.keepOut().stream().map(ring -> fence(vehicle.projection, ring, false)))
                .toList();
        Map<String, Object> plan = object(
                "fileType",
                "Plan",
                "version",
                1,
                "groundStation",
                "WSN Workbench",
                "mission",
                mission,
                "geoFence",
                object("version", 2, "circles", List.of(), "polygons", fences),
                "rallyPoints",
                object("version", 2, "points", List.of()));
        return new GsonBuilder().setPrettyPrinting().create().toJson(plan) + "\n";
    }

    private static Map<String, Object> item(int number, MissionItem item) {
        return object(
                "type",
                "SimpleItem",
                "doJumpId",
                number,
                "autoContinue",
                true,
                "frame",
                item.frame(),
                "command",
                item.command(),
                "params",
                rounded(item.parameters()));
    }

    private static Map<String, Object> fence(Projection projection, List<Point> ring, boolean inclusion) {
        return object(
                "version",
                1,
                "inclusion",
                inclusion,
                "polygon",
                Rings.turning(ring, true).stream()
                        .map(projection::toDegrees)
                        .map(place -> rounded(List.of(place.latitude(), place.longitude())))
                        .toList());
    }

    /** JSON has null for NaN. */
    private static JsonArray rounded(List<Double> figures) {
        JsonArray array = new JsonArray();
        figures.forEach(figure ->
                array.add(figure.isNaN() ? JsonNull.INSTANCE : new JsonPrimitive(Math.rint(figure * 1e7) / 1e7)));
        return array;
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }
}
