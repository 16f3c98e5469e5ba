package org.wsn.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.units.Figures;
import org.wsn.gis.crs.LatLon;
import org.wsn.tests.support.Shell;

/** Imported positions agree with GDAL's to 5 cm. */
class CoordinateSystemsIT {
    private static final int POINTS = 40;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "32632, 500100, 5200100", "32719, 346000, 6298000", "32633, 271950, 5209510", "25832, 691000, 5334000",
                "2154, 652000, 6862000",
        "2056, 2683000, 1248000", "27700, 530000, 180000", "28992, 121000, 487000", "2263, 988000, 212000",
                "3857, 1233000, 5830000",
        "3035, 4321000, 3210000", "2193, 1748000, 5428000", "31370, 149000, 170000"
    })
    void aSurveyInAMapSystemLandsWhereGdalPutsIt(int code, double east, double north) throws Exception {
        SplittableRandom random = new SplittableRandom(code);
        Path table = Files.writeString(
                folder.resolve("survey.csv"),
                "x,y\n"
                        + Stream.generate(() -> Figures.decimals(east + random.nextDouble(-20_000, 20_000), 3) + ","
                                        + Figures.decimals(north + random.nextDouble(-20_000, 20_000), 3))
                                .limit(POINTS)
                                .collect(joining("\n")));
        Shell.wsn("import", table, "--crs", "EPSG:" + code, "-o", folder.resolve("survey.wsn"));
        Model model = Wsn.analyse(Files.readString(folder.resolve("survey.wsn")))
                .model()
                .orElseThrow();
        Projection projection = new Projection(model.origin().orElseThrow());
        List<String> expected = new Shell(folder)
                .run(
                        "sh",
                        "-c",
                        "tail -n +2 survey.csv | tr , ' ' | gdaltransform -output_xy -s_srs EPSG:" + code
                                + " -t_srs EPSG:4326")
                .lines()
                .toList();
        assertThat(expected).hasSize(POINTS);
        double worst = IntStream.range(0, POINTS)
                .mapToDouble(j -> {
                    String[] degrees = expected.get(j).split(" ");
                    return projection
                            .toMetres(new LatLon(Double.parseDouble(degrees[1]), Double.parseDouble(degrees[0])), 0)
                            .distanceTo(model.network().sensor(j).position());
                })
                .max()
                .orElseThrow();
        System.out.println("EPSG:" + code + " is within " + Figures.decimals(1000 * worst, 1) + " mm of GDAL");
        assertThat(worst).isLessThan(0.05);
    }
}
