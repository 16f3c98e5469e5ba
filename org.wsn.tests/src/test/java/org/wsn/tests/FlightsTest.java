package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.assist.References;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.solver.model.Point;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.PlanInspector;
import org.wsn.tests.support.Shell;

/** Missions that once went wrong, each standing for its kind. */
class FlightsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Checkout.copy(Checkout.RESOURCES.resolve("flights"), folder);
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private PlanInspector plan(String name) {
        Shell.wsn("export", file(name), "--format", "plan", "-o", file("out.plan"), "--work-limit", 1000);
        return new PlanInspector(file("out.plan"));
    }

    private Model model(String name) {
        return Wsn.analyse(Checkout.read(file(name))).sketch().orElseThrow();
    }

    private List<String> warnings(String name, String format) {
        return Shell.wsn("export", file(name), "--format", format, "-o", file("out"))
                .lines()
                .filter(line -> line.startsWith("warning"))
                .toList();
    }

    @Test
    void freeStopsStandOnTheSlope() throws IOException {
        Files.writeString(file("slope.wsn"), Checkout.read(file("slope.wsn")).replace("260 m", "190 m"));
        Shell.wsn("solve", file("slope.wsn"), "--write", "--work-limit", 1000);
        Itinerary tour = model("slope.wsn").missions().get(0).current().orElseThrow();
        assertThat(tour.tour().points())
                .isNotEmpty()
                .allSatisfy(stop ->
                        assertThat(tour.problem().antenna(stop).z()).isCloseTo(420 + 0.3 * stop.x(), within(1e-6)));
    }

    @Test
    void aTourFromBeforeTheGroundSaysWhyItIsStale() throws IOException {
        Path old = Checkout.RESOURCES.resolve("compatibility/corrected/slope.wsn");
        assertThat(Wsn.analyse(Checkout.read(old)).diagnostics())
                .extracting(Diagnostic::message)
                .anyMatch(text -> text.contains("kept free stops at the height of the base"));
        Shell.wsn("solve", Files.copy(old, file("old.wsn")), "--write", "--work-limit", 1000);
        assertThat(Shell.wsn("check", file("old.wsn"))).isEmpty();
    }

    @Test
    void oneWaypointEachWayClimbsTheRidge() {
        PlanInspector plan = plan("ridge.wsn");
        assertThat(plan.commands()).containsExactly(22, 16, 178, 16, 16, 19, 16, 16, 20);
        assertThat(plan.waypoints().stream().mapToDouble(at -> at[2]).toArray())
                .containsExactly(new double[] {415, 415, 450, 415, 415, 450, 415}, within(0.1));
        plan.assertParametersAreAllowed();
    }

    @Test
    void bothFormsGiveTheSameWarnings() {
        assertThat(warnings("shore.wsn", "qgc"))
                .isEqualTo(warnings("shore.wsn", "plan"))
                .anyMatch(line -> line.contains("touches a fence"))
                .anyMatch(line -> line.contains("FENCE_ENABLE"));
        assertThat(warnings("rover_uphill.wsn", "qgc"))
                .singleElement()
                .asString()
                .contains("for a ground vehicle");
    }

    @Test
    void aBoatGetsItsSpeedAfterAWaypoint() {
        PlanInspector plan = plan("shore.wsn");
        assertThat(plan.commands()).startsWith(16, 178).endsWith(20);
        plan.assertParametersAreAllowed();
        assertThat(Shell.wsn("export", file("shore.wsn"), "--format", "plan", "--autopilot", "ardupilot"))
                .contains("\"firmwareType\": 3");
    }

    @Test
    void geoJsonIsCutAtTheDateLineAndJoinedAgain() {
        Shell.wsn("export", file("antimeridian.wsn"), "--format", "geojson", "-o", file("out.geojson"));
        assertThat(file("out.geojson"))
                .content()
                .contains("MultiPolygon")
                .containsAnyOf(
                        "[180.0,-16.79988426]],[[-180.0,-16.79988426]", "[-180.0,-16.79988426]],[[180.0,-16.79988426]");
        Shell.wsn("import", file("out.geojson"), "--into", file("antimeridian.wsn"), "--as", "zones");
        assertThat(model("antimeridian.wsn").zones())
                .hasSize(2)
                .allSatisfy(zone -> assertCorners(zone.corners(), 15, -20, 40, 10));
    }

    private static void assertCorners(List<Point> corners, double west, double south, double east, double north) {
        assertThat(corners).hasSize(4);
        assertThat(new Field(west, south, east, north).corners())
                .allMatch(wanted -> corners.stream().anyMatch(corner -> corner.distanceTo(wanted) < 0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan_fence.plan", "wpl_fence.txt"})
    void aKeepOutFenceBecomesAnAvoidedZone(String fence) {
        Shell.wsn("import", file(fence), "--into", file("host.wsn"));
        assertCorners(
                model("host.wsn")
                        .missions()
                        .get(0)
                        .problem()
                        .mission()
                        .terrain()
                        .avoid()
                        .get(0)
                        .corners(),
                37.96,
                -22.23,
                75.91,
                33.35);
    }

    @Test
    void keepInFencesBecomeTheirIntersection() throws IOException {
        Files.writeString(file("fence.txt"), """
                QGC WPL 110
                0 0 0 5000 0 0 0 0 47.1 9.2 0 0
                1 0 0 5003 150 0 0 0 47.1 9.2 0 0
                2 0 0 5001 4 0 0 0 47.0998 9.199 0 0
                3 0 0 5001 4 0 0 0 47.0998 9.21 0 0
                4 0 0 5001 4 0 0 0 47.1003 9.21 0 0
                5 0 0 5001 4 0 0 0 47.1003 9.199 0 0
                """);
        assertThat(Shell.wsn("import", file("fence.txt"), "--into", file("host.wsn")))
                .contains("2 keep-in fences", "'within fence'", "1 return point");
        Predicate<Point> outside = model("host.wsn")
                .missions()
                .get(0)
                .problem()
                .mission()
                .terrain()
                .inside();
        assertThat(List.of(new Point(148, 0), new Point(-75, 33))).noneMatch(outside);
        assertThat(List.of(new Point(150, 0), new Point(0, 34), new Point(-77, 0)))
                .allMatch(outside);
    }

    @Test
    void noTourSlipsThroughASeam() {
        Shell.wsn("import", file("zone_seam.geojson"), "--into", file("host_avoid.wsn"));
        assertThat(Shell.wsn("solve", file("host_avoid.wsn"), "--json")).contains("\"length_m\": 463.7");
    }

    @Test
    void aShallowCornerKeepsItsClearance() {
        assertThat(Shell.wsn(
                        "solve", Checkout.RESOURCES.resolve("cases/faults/clearance_cut_by_millimetres.wsn"), "--json"))
                .contains("\"length_m\": 165.38768");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "geojson"})
    void theLakeImportsBackAsTheSamePermittedArea(String format) throws IOException {
        String lake = Checkout.read(Checkout.ROOT.resolve("examples/lake.wsn"))
                .replace("clearance 8 m", "clearance 0 m")
                .replace("node bay", "site pier at (9, 9) node bay");
        Files.writeString(file("lake.wsn"), lake);
        Shell.wsn("export", file("lake.wsn"), "--format", format, "-o", file("out"));
        Files.writeString(
                file("bare.wsn"),
                lake.replaceAll("(?s)zone water.*?(?=mission)|within water|avoid reeds|site pier at \\(9, 9\\)", ""));
        Shell.wsn("import", file("out"), "--into", file("bare.wsn"), "--as", format.equals("plan") ? "zones" : "both");
        Predicate<Point> before = model("lake.wsn")
                .missions()
                .get(0)
                .problem()
                .mission()
                .terrain()
                .inside();
        Predicate<Point> after = model("bare.wsn")
                .missions()
                .get(0)
                .problem()
                .mission()
                .terrain()
                .inside();
        SplittableRandom random = new SplittableRandom(1);
        assertThat(Stream.generate(() -> new Point(random.nextDouble(-200, 550), random.nextDouble(-100, 500)))
                        .limit(2000))
                .allMatch(at -> before.test(at) == after.test(at));
        if (format.equals("geojson")) {
            assertThat(model("bare.wsn").zones())
                    .extracting(zone -> zone.name() + zone.holes().size())
                    .containsExactly("water1", "reeds0");
            assertThat(model("bare.wsn").network().sites())
                    .extracting(site -> site.name())
                    .containsExactly("pier");
            assertThat(Shell.wsn("import", file("out"), "--every", "1d"))
                    .contains("site pier at", "within water", "hole {");
        }
    }

    @Test
    void avoidAllSurvivesXmiAndYieldsToAZoneOfThatName() throws IOException {
        String text =
                "network n { base at (0, 0) node a at (20, 0) zone %s { (5, -1) (9, -1) (9, 1) } zone far { (50, 0) (60, 0) (60, 9) } mission m { maxTour 99 m avoid all } }";
        assertThat(Case.problem(text.formatted("near")).mission().terrain().avoid())
                .hasSize(2);
        assertThat(Case.problem(text.formatted("all")).mission().terrain().avoid())
                .hasSize(1);
        Shell.wsn(
                "export",
                Files.writeString(file("n.wsn"), text.formatted("near")),
                "--format",
                "xmi",
                "-o",
                file("n.xmi"));
        assertThat(Shell.wsn("import", file("n.xmi"))).contains("avoid all");
        assertThatThrownBy(() -> References.rename(Wsn.scan(text), text.indexOf("far"), "all"))
                .hasMessageContaining("every zone");
        Files.writeString(
                file("all.json"), Checkout.read(file("zone_seam.geojson")).replace("north", "all"));
        assertThat(Shell.wsn("import", file("all.json"), "--into", file("host.wsn")))
                .contains("'all_2'");
    }
}
