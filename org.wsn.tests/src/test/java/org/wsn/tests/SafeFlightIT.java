package org.wsn.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsn.dsl.Wsn;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Gdal;
import org.wsn.tests.support.PlanInspector;
import org.wsn.tests.support.Shell;

/** Exported flights against GDAL's reading of the ground, and against the fences that went in. */
class SafeFlightIT {
    private static final double LATITUDE = 46.5;
    private static final double LONGITUDE = 11.2;

    @TempDir
    Path folder;

    private static DoubleBinaryOperator hills(SplittableRandom random) {
        double[] each = random.doubles(32).toArray();
        return (x, y) -> 700
                + 0.3 * (each[0] - 0.5) * x
                + IntStream.range(1, 8)
                        .mapToDouble(i -> 60
                                * each[4 * i]
                                * Math.exp(-Math.pow(
                                        Math.hypot(x - 500 * each[4 * i + 1] + 250, y - 500 * each[4 * i + 2] + 250)
                                                / (15 + 70 * each[4 * i + 3]),
                                        2)))
                        .sum();
    }

    private void writeInputs() throws IOException, InterruptedException {
        Shell shell = new Shell(folder);
        Gdal.writeHills(shell, "degrees.tif", LATITUDE, LONGITUDE, hills(new SplittableRandom(3)));
        shell.run(
                "gdalwarp",
                "-q",
                "-t_srs",
                "EPSG:25832",
                "-co",
                "TILED=YES",
                "-co",
                "COMPRESS=DEFLATE",
                "degrees.tif",
                "hills.tif");
        Files.writeString(folder.resolve("survey.csv"), """
                name,lat,lon,height above ground (m)
                gateway,46.4985,11.1980,
                larch,46.5015,11.1978,1.5
                cairn,46.5016,11.2024,3
                spring,46.4984,11.2025,0
                """);
        // The land is a U, so the straight way between its arms is outside.
        Files.writeString(folder.resolve("land.plan"), """
                {"fileType": "Plan", "geoFence": {"polygons": [{"inclusion": true, "polygon": [[46.498, 11.197], [46.502, 11.197],
                 [46.502, 11.199], [46.5, 11.199], [46.5, 11.201], [46.502, 11.201], [46.502, 11.203], [46.498, 11.203]]}],
                 "circles": [{"inclusion": false, "circle": {"center": [46.4985, 11.2], "radius": 30}}]}}
                """);
    }

    @Test
    void fromASurveyARasterAndAFenceToAPlan() throws IOException, InterruptedException {
        writeInputs();
        Shell shell = new Shell(folder);
        Path file = folder.resolve("slope.wsn");
        Shell.wsn(
                "import",
                folder.resolve("survey.csv"),
                "--elevation",
                folder.resolve("hills.tif"),
                "--every",
                "1d",
                "--range",
                "50m",
                "-o",
                file);
        assertThat(Shell.wsn("import", folder.resolve("land.plan"), "--into", file))
                .contains("'within fence' and 'avoid keepOut'");
        Files.writeString(
                file,
                Checkout.read(file)
                        .replaceFirst(
                                "maxTour .*",
                                "maxTour 3 km  speed 8 m/s  height 25 m  clearance 3 m  stopAt anywhere"));
        Shell.wsn("solve", file, "--write", "--work-limit", 1500);
        assertThat(Shell.wsn(
                        "export", file, "--format", "plan", "--autopilot", "px4", "-o", folder.resolve("round.plan")))
                .doesNotContain("was solved", "touches", "does not know");

        PlanInspector flight = new PlanInspector(folder.resolve("round.plan"));
        flight.assertParametersAreAllowed();
        assertThat(flight.plan.getAsJsonObject("mission").get("firmwareType").getAsInt())
                .isEqualTo(12);
        assertThat(flight.samples())
                .allMatch(new PlanInspector(folder.resolve("land.plan")).permitted())
                .allMatch(flight.permitted());
        assertThat(flight.samplesAround(46.4985, 11.2)).allMatch(at -> Math.hypot(at[0], at[1]) > 30);
        assertThat(lowest(flight.samples(), Gdal.ground(shell, "hills.tif", flight.samples())))
                .isBetween(24.0, 25.1);
        assertThat(flight.waypoints().get(flight.waypoints().size() - 1))
                .containsExactly(flight.waypoints().get(0));
        double cairn = Gdal.ground(shell, "hills.tif", List.of(new double[] {11.2024, 46.5016, 0}))[0];
        assertThat(Wsn.analyse(Checkout.read(file)).blocker())
                .as("without its folder")
                .isPresent();
        assertThat(Double.parseDouble(
                        Checkout.read(file).replaceFirst("(?s).*node cairn at \\(\\S+ \\S+ (\\S+)\\).*", "$1")))
                .isCloseTo(cairn + 3, within(0.01));
    }

    private static double lowest(List<double[]> samples, double[] ground) {
        return IntStream.range(0, ground.length)
                .mapToDouble(i -> samples.get(i)[2] - ground[i])
                .min()
                .orElseThrow();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("wsn.flights", 16));
    }

    /** Even seeds have a raster, and odd ones only their surveyed heights. */
    @ParameterizedTest
    @MethodSource("seeds")
    void randomHillsAndBoundaries(int seed) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(seed);
        Shell shell = new Shell(folder);
        DoubleBinaryOperator hills = hills(random);
        boolean raster = seed % 2 == 0;
        List<double[]> land = star(random, 0, 0, 120, 330);
        List<double[]> pond = star(random, 60, 0, 15, 45);
        List<double[]> barn = star(random, -70, 20, 10, 40);
        Predicate<double[]> open = at -> PlanInspector.outline(land).contains(at[0], at[1])
                && Stream.of(pond, barn)
                        .noneMatch(ring -> PlanInspector.outline(ring).contains(at[0], at[1]));
        List<double[]> places = Stream.concat(
                        Stream.of(new double[] {0, 0}),
                        Stream.generate(() -> random.doubles(2, -300, 300).toArray())
                                .filter(open)
                                .limit(9))
                .map(at -> new double[] {at[0], at[1], hills.applyAsDouble(at[0], at[1])})
                .toList();
        Function<double[], String> written =
                at -> "(" + at[0] + ", " + at[1] + (raster || at.length == 2 ? "" : ", " + at[2]) + ")";
        Function<List<double[]>, String> corners =
                ring -> ring.stream().map(written).collect(joining(" "));
        int height = random.nextInt(5, 30);
        if (raster) {
            Gdal.writeHills(shell, "hills.tif", LATITUDE, LONGITUDE, hills);
        }
        Path file = Files.writeString(folder.resolve("hills.wsn"), """
                network hills { origin latitude %s longitude %s  %s  base at %s  radio { range 60 m  receiver sink }  %s
                  zone land { %s hole { %s } }  zone barn { %s }
                  mission m { every 1 d  maxTour 4 km  speed 8 m/s  height %d m  within land  avoid all  clearance %d m  stopAt %s } }
                """.formatted(
                        LATITUDE,
                        LONGITUDE,
                        raster ? "elevation \"hills.tif\"" : "",
                        written.apply(places.get(0)),
                        IntStream.range(1, places.size())
                                .mapToObj(j -> "node n" + j + " at " + written.apply(places.get(j)))
                                .collect(joining(" ")),
                        corners.apply(land),
                        corners.apply(pond),
                        corners.apply(barn),
                        height,
                        1,
                        seed % 4 < 2 ? "anywhere" : "anywhere  maxLeg 2 km"));
        Shell.wsn("export", file, "--format", "plan", "-o", folder.resolve("round.plan"), "--work-limit", 500);

        PlanInspector flight = new PlanInspector(folder.resolve("round.plan"));
        flight.assertParametersAreAllowed();
        List<double[]> samples = flight.samplesAround(LATITUDE, LONGITUDE);
        assertThat(samples).allMatch(open);
        assertThat(flight.samples()).allMatch(flight.permitted());
        assertThat(lowest(
                        samples,
                        raster ? Gdal.ground(shell, "hills.tif", flight.samples()) : surveyed(places, samples)))
                .isBetween(height - 1.0, height + 0.1);
    }

    /** A polygon that is simple because all of it is seen from its middle. */
    private static List<double[]> star(SplittableRandom random, double x, double y, double least, double most) {
        return IntStream.range(0, 11)
                .mapToObj(i -> {
                    double radius = random.nextDouble(least, most);
                    return new double[] {
                        x + radius * Math.cos(i * 2 * Math.PI / 11), y + radius * Math.sin(i * 2 * Math.PI / 11)
                    };
                })
                .toList();
    }

    /**
     * The Delaunay surface by its definition: the triangles whose circles are empty, and outside them their nearest
     * edge.
     */
    private static double[] surveyed(List<double[]> places, List<double[]> samples) {
        List<double[][]> triangles = new ArrayList<>();
        for (double[] a : places) {
            for (double[] b : places) {
                places.stream()
                        .filter(c -> turn(a, b, c) > 0 && places.stream().noneMatch(d -> inCircle(a, b, c, d)))
                        .forEach(c -> triangles.add(new double[][] {a, b, c}));
            }
        }
        return samples.stream()
                .mapToDouble(at -> triangles.stream()
                        .map(triangle -> nearest(triangle, at))
                        .min(Comparator.comparingDouble(found -> found[0]))
                        .orElseThrow()[1])
                .toArray();
    }

    /** The distance and the height of a triangle's nearest point, if that is inside or on its first edge. */
    private static double[] nearest(double[][] triangle, double[] at) {
        double[] a = triangle[0];
        double[] b = triangle[1];
        double[] c = triangle[2];
        if (turn(a, b, at) >= 0 && turn(b, c, at) >= 0 && turn(c, a, at) >= 0) {
            return new double[] {
                0, (turn(b, c, at) * a[2] + turn(c, a, at) * b[2] + turn(a, b, at) * c[2]) / turn(a, b, c)
            };
        }
        double along = ((at[0] - a[0]) * (b[0] - a[0]) + (at[1] - a[1]) * (b[1] - a[1]))
                / Math.pow(Math.hypot(b[0] - a[0], b[1] - a[1]), 2);
        double share = Math.max(0, Math.min(1, along));
        return new double[] {
            Math.hypot(a[0] + share * (b[0] - a[0]) - at[0], a[1] + share * (b[1] - a[1]) - at[1]),
            a[2] + share * (b[2] - a[2])
        };
    }

    private static double turn(double[] a, double[] b, double[] c) {
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    }

    private static boolean inCircle(double[] a, double[] b, double[] c, double[] d) {
        ToDoubleFunction<double[]> squared = p -> Math.pow(Math.hypot(p[0] - d[0], p[1] - d[1]), 2);
        return squared.applyAsDouble(a) * turn(d, b, c)
                        + squared.applyAsDouble(b) * turn(d, c, a)
                        + squared.applyAsDouble(c) * turn(d, a, b)
                > 1e-3;
    }
}
