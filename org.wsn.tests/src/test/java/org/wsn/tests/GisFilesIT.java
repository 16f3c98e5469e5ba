package org.wsn.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Model;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Point;
import org.wsn.tests.support.Shell;

/** Shapefiles and GeoPackages as GDAL writes them. */
class GisFilesIT {
    private static final int POINTS = 300;

    @TempDir
    Path folder;

    /** The long note makes rows run over a GeoPackage's pages. */
    private Shell withSurvey(double longitude, double latitude) throws IOException {
        Files.writeString(
                folder.resolve("trees.csv"),
                "WKT,name,note\n"
                        + IntStream.range(0, POINTS)
                                .mapToObj(j -> "POINT Z (" + (longitude + j % 20 * 2e-4) + " "
                                        + (latitude + Math.floorDiv(j, 20) * 2e-4) + " " + j + "),Föhre" + j + ","
                                        + "x".repeat(j == 7 ? 9000 : 1) + "\n")
                                .collect(joining()));
        Files.writeString(
                folder.resolve("ponds.csv"),
                "WKT,name\n\"POLYGON ((0 0,9 0,9 9,0 9,0 0),(3 3,3 6,6 6,6 3,3 3))\",pond\n");
        return new Shell(folder);
    }

    private static void write(Shell shell, String file, int code, String more)
            throws IOException, InterruptedException {
        shell.run(
                "sh",
                "-c",
                "ogr2ogr -s_srs EPSG:4326 -t_srs EPSG:" + code + " -oo KEEP_GEOM_COLUMNS=NO -nlt POINTZ " + more + " "
                        + file + " trees.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "4326, 9.2, 47.1, ''",
        "25832, 9.2, 47.1, -lco ENCODING=UTF-8",
        "2056, 8.5, 47.3, -lco ENCODING=CP1252",
        "2154, 2.3, 48.8, ''",
        "32719, -70.6, -33.4, ''",
        "3857, 9.2, 47.1, ''",
        "2193, 174.7, -41.3, ''"
    })
    void pointsLandWhereGdalHadThem(int code, double longitude, double latitude, String encoding) throws Exception {
        Shell shell = withSurvey(longitude, latitude);
        write(shell, "trees.shp", code, encoding);
        write(shell, "trees.shp.zip", code, encoding);
        write(shell, "trees.gpkg", code, "");
        Files.delete(folder.resolve("trees.shx"));
        for (String name : List.of("trees.shp", "trees.dbf", "trees.shp.zip", "trees.gpkg")) {
            Model model =
                    Importer.read(folder.resolve(name), ImportOptions.DETECT).model();
            Projection plane = new Projection(model.origin().orElseThrow());
            assertThat(model.network().size()).isEqualTo(POINTS);
            for (int j = 0; j < POINTS; j++) {
                Point expected = plane.toMetres(
                        new LatLon(latitude + Math.floorDiv(j, 20) * 2e-4, longitude + j % 20 * 2e-4), j);
                assertThat(model.network().sensor(j).name()).isEqualTo("Föhre" + j);
                // One centimetre for the projection, and the rounding of both coordinates to centimetres.
                assertThat(model.network().sensor(j).position().distanceTo(expected))
                        .as(name)
                        .isLessThan(0.01 + Math.hypot(0.005, 0.005));
            }
        }
    }

    @Test
    void whatAFileDoesNotSayIsAskedFor() throws Exception {
        Shell shell = withSurvey(9.2, 47.1);
        write(shell, "trees.shp", 25_832, "");
        Files.delete(folder.resolve("trees.prj"));
        assertThat(Importer.preview(folder.resolve("trees.shp"), ImportOptions.DETECT)
                        .fault()
                        .orElseThrow())
                .contains("no prj", "--crs");
        assertThat(Shell.wsn("import", folder.resolve("trees.shp"), "--crs", "EPSG:25832"))
                .contains("origin latitude 47.1");
        write(shell, "both.gpkg", 4326, "");
        shell.run("ogr2ogr", "-update", "both.gpkg", "ponds.csv");
        assertThat(Importer.preview(folder.resolve("both.gpkg"), ImportOptions.DETECT)
                        .fault()
                        .orElseThrow())
                .contains("--layer", "'trees'", "'ponds'");
        assertThat(Shell.wsn("import", folder.resolve("both.gpkg"), "--layer", "trees"))
                .contains("Imported 300 sensors");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ponds.shp", "ponds.gpkg"})
    void aPolygonKeepsItsHole(String name) throws Exception {
        withSurvey(0, 0).run("ogr2ogr", name, "ponds.csv");
        Path host = Files.writeString(
                folder.resolve("host.wsn"),
                "network n { base at (-5, 0) node a at (-9, 0) mission m { maxTour 99 m } }");
        Shell.wsn("import", folder.resolve(name), "--coordinates", "metres", "--into", host);
        assertThat(Wsn.analyse(Files.readString(host)).model().orElseThrow().zones())
                .singleElement()
                .satisfies(
                        pond -> assertThat(pond.rings()).extracting(List::size).containsExactly(4, 4));
    }
}
