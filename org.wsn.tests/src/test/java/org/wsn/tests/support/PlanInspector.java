package org.wsn.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Reads a QGroundControl plan as a vehicle would. It shares no code with the product, and has GDAL convert its degrees.
 */
public final class PlanInspector {
    /** For each command, which of its seven parameters PX4 allows to be set, after its mavlink_command_params.hpp. */
    private static final Map<Integer, String> PX4_USES =
            Map.of(16, "12.4567", 19, "1234567", 20, ".......", 22, "...4567", 178, "123....");

    /** The commands whose fourth parameter is a yaw. ArduPilot allows NaN there, and nowhere else. */
    private static final Set<Integer> WITH_YAW = Set.of(16, 22);

    public final JsonObject plan;
    private final Shell shell;

    public PlanInspector(Path file) {
        plan = JsonParser.parseString(Checkout.read(file)).getAsJsonObject();
        shell = new Shell(file.getParent());
    }

    public List<JsonObject> items() {
        return plan.getAsJsonObject("mission").getAsJsonArray("items").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    public List<Integer> commands() {
        return items().stream().map(item -> item.get("command").getAsInt()).toList();
    }

    /** Holds each item to the parameters that its command uses. */
    public void assertParametersAreAllowed() {
        for (JsonObject item : items()) {
            int command = item.get("command").getAsInt();
            List<JsonElement> parameters = item.getAsJsonArray("params").asList();
            assertThat(parameters).hasSize(7);
            for (int i = 0; i < 7; i++) {
                assertThat(parameters.get(i).isJsonNull())
                        .as("NaN in %s", item)
                        .isEqualTo(i == 3 && WITH_YAW.contains(command));
                if (PX4_USES.get(command).charAt(i) == '.') {
                    assertThat(parameters.get(i).getAsDouble())
                            .as("parameter %d of %s", i + 1, item)
                            .isZero();
                }
            }
        }
    }

    /** The longitude, latitude and height above the sea of each item that has a position. */
    public List<double[]> waypoints() {
        double home = plan.getAsJsonObject("mission")
                .getAsJsonArray("plannedHomePosition")
                .get(2)
                .getAsDouble();
        return items().stream()
                .filter(item -> item.get("frame").getAsInt() == 3)
                .map(item -> item.getAsJsonArray("params"))
                .map(seven -> new double[] {
                    seven.get(5).getAsDouble(),
                    seven.get(4).getAsDouble(),
                    home + seven.get(6).getAsDouble()
                })
                .toList();
    }

    /** The same about every 30 cm of the way, from the takeoff to the item before the return. */
    public List<double[]> samples() {
        List<double[]> corners = waypoints();
        List<double[]> samples = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            double[] from = corners.get(i - 1);
            double[] to = corners.get(i);
            int steps = 1 + (int) (Math.hypot(to[0] - from[0], to[1] - from[1]) / 3e-6);
            for (int step = 0; step <= steps; step++) {
                double share = (double) step / steps;
                samples.add(IntStream.range(0, 3)
                        .mapToDouble(axis -> from[axis] + share * (to[axis] - from[axis]))
                        .toArray());
            }
        }
        return samples;
    }

    /** The test of a longitude and latitude against all fences. */
    public Predicate<double[]> permitted() {
        Predicate<double[]> all = place -> true;
        for (JsonElement fence : plan.getAsJsonObject("geoFence").getAsJsonArray("polygons")) {
            Path2D outline = outline(fence.getAsJsonObject().getAsJsonArray("polygon").asList().stream()
                    .map(JsonElement::getAsJsonArray)
                    .map(corner -> new double[] {
                        corner.get(1).getAsDouble(), corner.get(0).getAsDouble()
                    })
                    .toList());
            boolean inclusion = fence.getAsJsonObject().get("inclusion").getAsBoolean();
            all = all.and(place -> outline.contains(place[0], place[1]) == inclusion);
        }
        return all;
    }

    public static Path2D outline(List<double[]> corners) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(corners.get(0)[0], corners.get(0)[1]);
        corners.forEach(corner -> outline.lineTo(corner[0], corner[1]));
        outline.closePath();
        return outline;
    }

    /** The samples in the metres around an origin. */
    public List<double[]> samplesAround(double latitude, double longitude) throws IOException, InterruptedException {
        return Gdal.transform(shell, samples(), "-s_srs EPSG:4326 -t_srs " + Gdal.around(latitude, longitude));
    }
}
