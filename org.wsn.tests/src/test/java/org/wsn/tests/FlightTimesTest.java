package org.wsn.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Gdal;
import org.wsn.tests.support.PlanInspector;
import org.wsn.tests.support.Shell;

/** Flights that fit the battery, and the files that a vehicle gets for them. */
class FlightTimesTest {
    private static final Path FLIGHTS = Checkout.RESOURCES.resolve("flights");
    private static final String HOP = """
            network hop { origin latitude 47 longitude 8  base at (0, 0)  radio { range 40 m }  node a at (100, 0)
              zone barn { (40, -10) (60, -10) (60, 30) (40, 30) }
              mission m { every 1 h  maxTour 900 m  speed 5 m/s  height 15 m  %s } }
            """;

    @TempDir
    Path folder;

    private Path hop(String more) throws IOException {
        return Files.writeString(folder.resolve("hop.wsn"), HOP.formatted(more));
    }

    private static List<Double> durations(JsonObject mission) {
        return mission.getAsJsonArray("sorties").asList().stream()
                .map(sortie -> sortie.getAsJsonObject().get("duration_s").getAsDouble())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"close.wsn, 420", "high.wsn, 600"})
    void everySortieKeepsAFifthOfItsEndurance(String name, double endurance) {
        assertThat(durations(Shell.solved(FLIGHTS.resolve(name), "--work-limit", 300)))
                .hasSizeGreaterThan(1)
                .allMatch(seconds -> seconds <= 0.8 * endurance + 1e-6);
    }

    @Test
    void theEnduranceThatASteepSlopeIsToldAdmitsATour() throws IOException {
        Path steep = FLIGHTS.resolve("steep.wsn");
        String advice = Shell.wsnFails(3, "solve", steep, "--work-limit", 5000)
                .replaceFirst("(?s).*Raise endurance to ([\\d.]+ min).*", "endurance $1");
        Path mended = Files.writeString(
                folder.resolve("steep.wsn"), Checkout.read(steep).replaceFirst("endurance \\S+ \\w+", advice));
        assertThat(durations(Shell.solved(mended, "--work-limit", 300))).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', 6", "acceleration 1 m/s2, 9", "acceleration 16.404199 ft/s2, 5"})
    void aTripTakesItsLegsItsBrakingAndItsWayUpAndDown(String setting, double braking) throws IOException {
        double upload = 3600 * 40 / 250e3;
        assertThat(durations(Shell.solved(hop(setting))).get(0))
                .isCloseTo(25 + 15 / 2.5 + 15 / 1.5 + 2 * (100 / 5.0 + braking) + upload, within(1e-4));
    }

    @Test
    void aStoredTourThatEatsItsReserveSaysSo() throws IOException {
        Path file = hop("endurance 100 s  reserve 0 %");
        Shell.wsn("solve", file, "--write");
        Files.writeString(file, Checkout.read(file).replace("reserve 0 %", ""));
        assertThat(Shell.wsnFails(1, "check", file)).contains("[sortie-too-long]", "reserve", "take-off");
        assertThat(Shell.wsnFails(1, "check", hop("endurance 100 s  reserve 100 %")))
                .contains("[bad-value]");
    }

    @Test
    void onEarthAZoneIsGivenFiveMetres() throws IOException {
        double length = Shell.solved(hop("avoid barn")).get("length_m").getAsDouble();
        assertThat(length).isCloseTo(2 * (2 * Math.hypot(35, 15) + 30), within(1e-3));
        Path file = hop("avoid barn  clearance 0 m");
        Shell.wsn("solve", file, "--write");
        Files.writeString(file, Checkout.read(file).replace("clearance 0 m", ""));
        assertThat(Shell.wsn("check", file)).contains("was solved with no clearance", "keeps 5 m");
        Files.writeString(file, HOP.formatted("avoid barn").replace("base at (0, 0)", "base at (37, 0)"));
        assertThat(Shell.wsnFails(1, "check", file)).contains("[base-in-zone]", "lies 3 m from the edge");
    }

    @Test
    void theReturnHeightClearsTheRidgeAndNoCircleIsFenced() throws IOException {
        assertThat(Shell.wsn("export", FLIGHTS.resolve("ridge.wsn"), "--format", "qgc"))
                .containsPattern("RTL_ALT 5[01]00 ")
                .containsPattern("RTL_RETURN_ALT 5[01],");
        assertThat(Shell.wsn("export", hop("avoid barn"), "--format", "qgc", "--autopilot", "ardupilot"))
                .contains("FENCE_TYPE 4")
                .doesNotContain("PX4");
    }

    private static String ragged(SplittableRandom random, int corners, double x, double radius) {
        return IntStream.range(0, corners)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * i / corners;
                    double far = radius * (1 + 0.2 * Math.sin(5 * angle) + 0.03 * random.nextDouble());
                    return "(" + (x + far * Math.cos(angle)) + ", " + far * Math.sin(angle) + ")";
                })
                .collect(joining(" "));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aFenceOfHundredsOfCornersIsSimplifiedOnItsSafeSide(int seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        String farm = ragged(random, 458, 0, 300);
        String pond = ragged(random, 100, 90, 40);
        Path file = Files.writeString(folder.resolve("farm.wsn"), """
                network farm { origin latitude 47 longitude 8  base at (0, 0)  node a at (200, 0)  node b at (-100, 180)
                  zone farm { %s }  zone pond { %s }
                  mission m { every 1 h  maxTour 2 km  speed 5 m/s  height 15 m  within farm  avoid pond } }
                """.formatted(farm, pond));
        assertThat(Shell.wsn("export", file, "--format", "plan", "-o", folder.resolve("farm.plan")))
                .doesNotContain("corners");
        PlanInspector plan = new PlanInspector(folder.resolve("farm.plan"));
        assertThat(plan.plan.getAsJsonObject("geoFence").getAsJsonArray("polygons").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .mapToInt(fence -> fence.getAsJsonArray("polygon").size())
                        .sum())
                .isBetween(40, 64);
        assertThat(plan.samples()).allMatch(plan.permitted());
        Predicate<double[]> forbidden = inside(farm).negate().or(inside(pond));
        List<double[]> outside = Stream.generate(
                        () -> random.doubles(3, -400, 400).toArray())
                .filter(forbidden)
                .limit(20_000)
                .toList();
        assertThat(Gdal.transform(new Shell(folder), outside, "-t_srs EPSG:4326 -s_srs " + Gdal.around(47, 8)))
                .noneMatch(plan.permitted());
    }

    private static Predicate<double[]> inside(String corners) {
        Path2D outline = PlanInspector.outline(Stream.of(corners.split("\\) \\(", -1))
                .map(corner -> Stream.of(corner.replaceAll("[()]", "").split(", ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList());
        return at -> outline.contains(at[0], at[1]);
    }

    private static List<String> texts(Document document, String tag) {
        NodeList all = document.getElementsByTagName(tag);
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> all.item(i).getTextContent().strip())
                .toList();
    }

    @Test
    void aDjiMissionFliesThePlansPathAndSplitsALongWait() throws Exception {
        Path file = hop("avoid barn  minSojourn 70 s");
        Shell.wsn("export", file, "--format", "plan", "-o", folder.resolve("hop.plan"));
        assertThat(Shell.wsn("export", file, "--format", "wpml", "--aircraft", "m30t", "-o", folder.resolve("hop.kmz")))
                .contains("no aircraft has flown");
        List<double[]> path = new PlanInspector(folder.resolve("hop.plan")).waypoints();
        try (FileSystem archive = FileSystems.newFileSystem(folder.resolve("hop.kmz"))) {
            for (String name : List.of("wpmz/template.kml", "wpmz/waylines.wpml")) {
                Document mission = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(Files.newInputStream(archive.getPath(name)));
                assertThat(texts(mission, "wpml:hoverTime")).containsExactly("30", "30", "11");
                assertThat(texts(mission, "wpml:droneEnumValue")).containsExactly("67");
                assertThat(texts(mission, name.endsWith("kml") ? "wpml:height" : "wpml:executeHeight"))
                        .containsOnly("15");
                assertThat(texts(mission, "coordinates"))
                        .hasSize(7)
                        .allMatch(pair -> path.stream()
                                .anyMatch(at -> Math.abs(at[0] - Double.parseDouble(pair.split(",", -1)[0]))
                                                + Math.abs(at[1] - Double.parseDouble(pair.split(",", -1)[1]))
                                        < 2e-7));
            }
        }
    }

    @Test
    void theCoojaTraceOfARoundLastsUntilTheNext() throws IOException {
        Shell.wsn("export", hop(""), "--format", "cooja", "-o", folder.resolve("positions.dat"));
        List<String> lines = Files.readAllLines(folder.resolve("positions.dat"), UTF_8);
        assertThat(Stream.of(lines.get(lines.size() - 1).split(" ", -1)).map(Double::valueOf))
                .containsExactly(1.0, 3600.0, 0.0, 0.0);
    }
}
