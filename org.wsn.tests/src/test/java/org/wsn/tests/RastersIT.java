package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.gis.GdalCommand;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Gdal;
import org.wsn.tests.support.Shell;

/** Rasters as GDAL writes them, against GDAL's own reading. */
class RastersIT {
    private static final String NETWORK = """
            network n {
              origin latitude 46.5 longitude 7.5
              elevation %s
              base at (0, 0)
              node a at (170.3, -120.9)  node b at (-201.7, 88.8)  node c at (33.3, 190.1)
              mission m { every 1 d  maxTour 2 km  height 10 m }
            }
            """;

    @TempDir
    Path folder;

    private Shell shell;
    private Path file;

    @BeforeEach
    void hills() throws IOException, InterruptedException {
        shell = new Shell(folder);
        file = folder.resolve("n.wsn");
        Gdal.writeHills(shell, "in.tif", 46.5, 7.5, (x, y) -> 120 + 0.1 * x + 40 * Math.sin(x / 50) * Math.cos(y / 70));
    }

    private Analysis analyse(String raster) throws IOException, InputException {
        return Wsn.analyse(
                SourceFile.read(Files.writeString(file, NETWORK.formatted(raster.replaceFirst("\\S+", "\"$0\"")))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.tif | gdal_translate in.tif a.tif
            a.tif | gdal_translate -ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 in.tif a.tif
            a.tif in m | gdal_translate -ot Byte -a_nodata 0 -co COMPRESS=PACKBITS in.tif a.tif
            a.tif | gdal_translate -ot Int32 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG in.tif a.tif
            a.tif | gdal_translate -ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=48 in.tif a.tif
            a.tif | gdal_translate -co COMPRESS=LZW -co PREDICTOR=2 -co BLOCKYSIZE=1000 -co BIGTIFF=YES in.tif a.tif
            a.tif | gdal_translate -of COG -mo AREA_OR_POINT=Point in.tif a.tif
            a.tif | gdal_translate -ot UInt16 -a_nodata 0 -scale 20 620 0 60000 -a_scale 0.01 -a_offset 20 in.tif a.tif
            a.tif | gdalwarp -t_srs EPSG:32632 in.tif a.tif
            a.tif | gdalwarp -t_srs EPSG:2056+5728 in.tif a.tif
            a.tif | gdalwarp -t_srs EPSG:3857 in.tif a.tif
            a.tif | gdalwarp -t_srs EPSG:3035 in.tif a.tif
            a.tif | gdalwarp -te 7.46 46.48 7.53 46.53 -tr 0.00007 0.00007 -co TILED=YES -co COMPRESS=DEFLATE -co PREDICTOR=3 in.tif a.tif
            a.tif | gdalwarp -te 7.46 46.48 7.53 46.53 -tr 0.00007 0.00007 -co TILED=YES -co SPARSE_OK=YES in.tif a.tif
            a.tif | gdalwarp -te 7.46 46.48 7.53 46.53 -tr 0.00007 0.00007 -ot Int16 -co COMPRESS=LZW -co BLOCKYSIZE=5000 in.tif a.tif
            a.tif | gdalwarp -t_srs '+proj=aea +lat_1=43 +lat_2=62 +lat_0=30 +lon_0=10 +ellps=GRS80' in.tif a.tif
            a.tif | gdalwarp -t_srs '+proj=tmerc +lon_0=7 +k=0.9999 +x_0=200000 +datum=WGS84' in.tif a.tif
            a.tif | gdalwarp -t_srs EPSG:32632 in.tif a.tif && gdal_edit.py -a_ulurll 384200 5151100 385400 5151500 384400 5150100 a.tif
            a.asc | gdalwarp -tr 0.0001 0.0001 in.tif b.tif && gdal_translate -of AAIGrid b.tif a.asc && rm a.asc.aux.xml
            a.asc | gdalwarp -t_srs EPSG:2056 in.tif b.tif && gdal_translate -of AAIGrid b.tif a.asc
            a.asc | gdalwarp -t_srs EPSG:2154 in.tif b.tif && gdal_translate -of AAIGrid b.tif a.asc
            a.asc | gdalwarp -t_srs EPSG:25832 in.tif b.tif && gdal_translate -of AAIGrid b.tif a.asc
            N46E007.hgt | gdalwarp -ot Int16 -dstnodata -32768 -te 6.999583333333 45.999583333333 8.000416666667 47.000416666667 -ts 1201 1201 in.tif b.tif && gdal_translate -of SRTMHGT b.tif N46E007.hgt
            """)
    void placesStandWhereGdalHasTheGround(String raster, String command) throws Exception {
        shell.run("sh", "-c", command);
        Analysis analysis = analyse(raster);
        assertThat(analysis.diagnostics()).isEmpty();
        List<double[]> sensors = analysis.model().orElseThrow().network().sensors().stream()
                .map(sensor -> new double[] {
                    sensor.position().x(),
                    sensor.position().y(),
                    sensor.position().z()
                })
                .toList();
        double[] expected = Gdal.ground(
                shell,
                raster.split(" ")[0],
                Gdal.transform(shell, sensors, "-t_srs EPSG:4326 -s_srs " + Gdal.around(46.5, 7.5)));
        assertThat(sensors.stream().mapToDouble(at -> at[2]).toArray()).containsExactly(expected, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true | bad-elevation | There is no such file
            head -c 3000 in.tif > a.tif | bad-elevation | damaged or cut short
            echo hello > a.tif | bad-elevation | no GeoTIFF
            gzip -c in.tif > a.tif | bad-elevation | Unpack it
            gdal_translate -co COMPRESS=ZSTD in.tif a.tif | bad-elevation | COMPRESS=DEFLATE
            gdal_translate -b 1 -b 1 -b 1 in.tif a.tif | bad-elevation | 3 bands
            gdal_translate -co PROFILE=BASELINE in.tif a.tif | bad-elevation | does not say where it lies
            gdal_translate -a_ullr 8 48 9 47 in.tif a.tif | bad-elevation | covers none
            gdal_translate -projwin 7.498 46.504 7.505 46.496 in.tif a.tif | off-the-raster | 'b' lies outside
            gdal_translate -ot Int16 -scale 0 1000 1 2 -a_nodata 1 in.tif a.tif | off-the-raster | without data
            """)
    void aRasterThatCannotBeUsedSaysWhy(String command, String code, String cause) throws Exception {
        shell.run("sh", "-c", command);
        Diagnostic error = analyse("a.tif").blocker().orElseThrow();
        assertThat(error.code().id()).isEqualTo(code);
        assertThat(error.message()).contains(cause);
        assertThat(error.span().in(Checkout.read(file))).startsWith(code.equals("bad-elevation") ? "\"a.tif\"" : "(");
    }

    private double[] heights(String raster) throws IOException, InputException {
        Analysis analysis = analyse(raster);
        assertThat(analysis.diagnostics()).isEmpty();
        return analysis.model().orElseThrow().network().sensors().stream()
                .mapToDouble(sensor -> sensor.position().z())
                .toArray();
    }

    @Test
    void tilesAreOneGround() throws Exception {
        shell.run(
                "sh",
                "-c",
                "mkdir tiles; for x in 0 41 82 123; do for y in 0 37 74 111; do gdal_translate -q -srcwin $x $y 41 37 in.tif tiles/$x-$y.tif; done; done");
        assertThat(heights("tiles/*.tif")).containsExactly(heights("in.tif"));
    }

    /** The raster holds scaled integers of feet, with an offset, and a hole under one sensor. */
    @ParameterizedTest
    @EnumSource(GdalCommand.class)
    void aRecommendedCommandKeepsScaleUnitAndGaps(GdalCommand command) throws Exception {
        shell.run(
                "sh",
                "-c",
                "gdalwarp -t_srs EPSG:32632 in.tif b.tif && gdal_translate -ot Int16 -a_nodata 77 -scale 0 304.8 1000 11000 -a_scale 0.1 -a_offset -100 b.tif a.tif && gdal_edit.py -units ft a.tif");
        assertThat(heights("a.tif")).containsExactly(heights("in.tif"), within(1.0));
        Files.writeString(
                folder.resolve("hole.json"),
                "{\"type\": \"Polygon\", \"coordinates\": [[[7.4969, 46.5005], [7.4979, 46.5005], [7.4979, 46.5011], [7.4969, 46.5011], [7.4969, 46.5005]]]}");
        shell.run("sh", "-c", "cp a.tif holed.tif && gdal_rasterize -burn 77 hole.json holed.tif");
        // A raster that needs the coarser cells would be too large for a test.
        String words =
                command.toString().replace("'", "").replace("CODE", "32632").replace("6000", "140");
        shell.run(
                "sh",
                "-c",
                words.replace("IN out.tif", "a.tif whole.tif") + " && " + words.replace(" IN ", " holed.tif "));
        assertThat(heights("whole.tif")).containsExactly(heights("a.tif"), within(6.0));
        assertThat(analyse("out.tif").blocker().orElseThrow().message()).contains("'b' stands on a cell without data");
    }

    @Test
    void aChangedRasterMakesTheTourStaleAndARepackedOneDoesNot() throws Exception {
        shell.run("cp", "in.tif", "a.tif");
        analyse("a.tif");
        Shell.wsn("solve", file, "--write");
        Analysis solved = Wsn.analyse(SourceFile.read(file));
        assertThat(solved.holdsFor(solved.text())).isTrue();
        shell.run("gdal_translate", "-co", "COMPRESS=DEFLATE", "in.tif", "a.tif");
        assertThat(solved.holdsFor(solved.text())).isFalse();
        assertThat(Shell.wsn("check", file)).isEmpty();
        // A tower between the sensors, which leaves their own heights as they are.
        Files.writeString(folder.resolve("tower.json"), "{\"type\": \"Point\", \"coordinates\": [7.501, 46.5005]}");
        shell.run("gdal_rasterize", "-burn", "300", "tower.json", "a.tif");
        assertThat(Shell.wsn("check", file)).contains("stale-tour", "raster");
    }

    @Test
    void aFlightOverUnknownGroundOrPastItsLimitSaysSo() throws Exception {
        Files.writeString(
                folder.resolve("void.json"),
                "{\"type\": \"LineString\", \"coordinates\": [[7.5005, 46.497], [7.5005, 46.5005]]}");
        shell.run("gdal_rasterize", "-burn", "-9999", "void.json", "in.tif");
        analyse("in.tif");
        assertThat(Shell.wsnFails(3, "export", file, "--format", "qgc"))
                .contains("would cross ground that the raster does not know, at (37, -26)");
        Files.writeString(
                file,
                Checkout.read(file)
                        .replace("every 1 d", "maxLeg 1 km")
                        .replace("base at", "radio { range 5 km  shadows off }  base at")
                        .replace("190.1)", "190.1) noStop")
                        .replace("88.8)", "88.8) noStop"));
        assertThat(Shell.wsnFails(1, "export", file, "--format", "qgc")).contains("no safe height is known");
        Files.writeString(
                file,
                Checkout.read(Checkout.RESOURCES.resolve("flights/ridge.wsn")).replace("300 m", "230 m"));
        assertThat(Shell.wsn("export", file, "--format", "qgc")).contains("244 m long, but maxTour is 230 m");
    }
}
