package org.wsn.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** Zones, sites and free stops, from a GIS file to a vehicle's mission. */
class TerrainTest {
    private static final String WALL = """
            network wall {
              origin latitude 47 longitude 8
              base at (0, 0)
              node far at (60, 0) // behind the wall
              site post at (60, 10)
              zone wall { (30, -40) (30, 40) (20, 40) (20, -20) }
              mission rover { maxTour 200 m  maxLeg 100 m  every 1 h  speed 2 m/s  avoid wall  clearance 0 m  stopAt sensors }
              mission drone { maxTour 200 m  every 1 h  speed 8 m/s  avoid wall  clearance 2 m  height 20 m  stopAt anywhere }
            }
            """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void write() throws IOException {
        file = Files.writeString(folder.resolve("wall.wsn"), WALL);
    }

    private JsonObject export(String mission, String format) {
        Shell.wsn("export", file, "--mission", mission, "--format", format, "-o", folder.resolve("out"));
        return JsonParser.parseString(Checkout.read(folder.resolve("out"))).getAsJsonObject();
    }

    private static List<String> column(JsonElement rows, String key) {
        return rows.getAsJsonArray().asList().stream()
                .map(row -> row.getAsJsonObject().get(key).toString())
                .toList();
    }

    @Test
    void everyTraceGoesAroundTheZoneBothWays() {
        JsonObject rover = JsonParser.parseString(Shell.wsn("solve", file, "--mission", "rover", "--json"))
                .getAsJsonObject()
                .getAsJsonArray("missions")
                .get(0)
                .getAsJsonObject();
        assertThat(rover.get("path").toString())
                .isEqualTo("[[0.0,0.0,0.0],[30.0,-40.0,0.0],[60.0,0.0,0.0],[30.0,-40.0,0.0],[0.0,0.0,0.0]]");
        assertThat(Shell.wsn("export", file, "--mission", "rover", "--format", "bonnmotion"))
                .contains("0 0 0 25 30 -40 50 60 0 50.576 60 0 75.576 30 -40 100.576 0 0");
        assertThat(Shell.wsn("export", file, "--mission", "rover", "--format", "ns2"))
                .contains("shifted by (1, 41)")
                .containsPattern("(?s)setdest 31 1 .*setdest 61 41 .*setdest 31 1 ");
        assertThat(Shell.wsn("export", file, "--mission", "rover", "--format", "cooja"))
                .contains("1 25 30 -40\n", "1 75.576 30 -40\n");
        assertThat(export("rover", "geojson").toString())
                .contains("\"role\":\"site\"", "\"Polygon\"", "\"avoided\":true");
    }

    /** At either sensor, a fixed sink would have it relay for the other. */
    @Test
    void theGainOfFreeStopsIsOverAFixedSinkAtAFreePoint() throws IOException {
        Files.writeString(
                file,
                "network n { base at (0, 0) node a at (10, 0) node b at (40, 0) mission m { maxTour 50 m every 1 h stopAt anywhere } }");
        JsonObject mission = JsonParser.parseString(Shell.wsn("solve", file, "--json", "--work-limit", 1500))
                .getAsJsonObject()
                .getAsJsonArray("missions")
                .get(0)
                .getAsJsonObject();
        assertThat(mission.get("fixed_sink_s").getAsDouble())
                .isCloseTo(50 / (40 * (50e-9 + 10e-12 * 15 * 15)), withinPercentage(1e-3));
    }

    @Test
    void aRoversPlanHasNoTakeoffAndWarnsOfItsFence() {
        assertThat(Shell.wsn("export", file, "--mission", "rover", "--format", "plan"))
                .contains("The path touches a fence", "ground vehicle");
        JsonObject mission = export("rover", "plan").getAsJsonObject("mission");
        assertThat(column(mission.get("items"), "command"))
                .containsExactly("16", "178", "16", "16", "19", "16", "16", "20");
        assertThat(column(mission.get("items"), "params"))
                .allMatch(seven -> seven.split(",").length == 7)
                .element(1)
                .asString()
                .startsWith("[1.0,2.0,-1.0,");
        assertThat(mission.get("vehicleType").getAsInt()).isEqualTo(10);
    }

    @Test
    void aDronesFreeStopsStandAsWrittenAndAreFlown() {
        assertThat(Shell.wsn("solve", file, "--mission", "drone", "--write", "--json"))
                .contains("\"node\": null");
        assertThat(file)
                .content(UTF_8)
                .containsPattern("stop \\([\\d.]+, -?[\\d.]+\\) for")
                .contains("upload far to stop 1 at");
        assertThat(Shell.wsn("check", file)).isEmpty();
        assertThat(Shell.wsn("export", file, "--mission", "drone", "--format", "plan"))
                .doesNotContain("touches", "was solved");
        JsonObject plan = export("drone", "plan");
        JsonElement items = plan.getAsJsonObject("mission").get("items");
        assertThat(column(items, "command"))
                .startsWith("22", "16", "178", "16")
                .contains("19")
                .endsWith("16", "20");
        assertThat(column(items, "params").get(0)).endsWith("47.0,8.0,20.0]");
        assertThat(plan.keySet()).contains("fileType", "version", "groundStation", "rallyPoints");
        JsonElement fences = plan.getAsJsonObject("geoFence").get("polygons");
        assertThat(column(fences, "inclusion")).containsExactly("false");
        // Clockwise: from the north-west corner to the north-east one.
        assertThat(column(fences, "polygon").get(0)).contains("[47.0003598,8.000263],[47.0003598,8.0003944]");
        assertThat(Shell.wsn("export", file, "--mission", "drone", "--format", "qgc"))
                .contains("\n1\t0\t3\t22\t", "\n3\t0\t2\t178\t1\t8\t-1\t");
    }

    @Test
    void polygonsAndPointsAreImportedOrAddedWithoutAnotherChange() throws IOException {
        Path kml = Files.writeString(folder.resolve("farm.kml"), """
                <kml><Placemark><name>old pond</name><Polygon><outerBoundaryIs><LinearRing><coordinates>
                  8.001,47,0 8.002, 47,0
                  8.002,47.001,0 8.001,47,0
                </coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>
                <Placemark><name>far</name><Point><coordinates>8.0007,47</coordinates></Point></Placemark></kml>
                """);
        assertThat(Shell.wsn("import", kml))
                .contains("zone \"old pond\" { (22.817, 0) (98.873, 0.001) (98.871, 111.172) }");
        assertThat(Shell.wsn("import", kml, "--into", file)).contains("Added 1 zone and 1 site");
        assertThat(file)
                .content(UTF_8)
                .isEqualTo(
                        WALL.replace("(60, 10)", "(60, 10)\n  site far_2 at (53.239, 0)")
                                .replace(
                                        "(20, -20) }",
                                        "(20, -20) }\n  zone \"old pond\" { (76.056, 0) (152.112, 0.002) (152.109, 111.173) }"));
        Path json = Files.writeString(folder.resolve("knot.geojson"), """
                {"type": "MultiPolygon", "coordinates": [[[[8, 47.001], [8.001, 47.002], [8.001, 47.001], [8, 47.002], [8, 47.001]]],
                  [[[8, 47.003], [8.001, 47.003], [8.001, 47.004], [8, 47.003]]]]}
                """);
        assertThat(Shell.wsn("import", json, "--into", file, "--as", "zones"))
                .contains("crosses itself", "Added 1 zone and 0 sites");
    }
}
