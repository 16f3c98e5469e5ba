package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.tests.support.Damage;
import org.wsn.tests.support.Gdal;
import org.wsn.tests.support.Shell;

/** The readers of binary files, on truncated and corrupted ones, in a JVM of 96 MB that the shell ends if it hangs. */
@Tag("all")
class DamagedFilesIT {
    private static final String OGR = "ogr2ogr -a_srs EPSG:4326 -oo KEEP_GEOM_COLUMNS=NO";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.shp  | a.shp       | OGR a.shp trees.csv
            a.shp  | a.dbf       | OGR a.shp trees.csv
            a.shp.zip | a.shp.zip | OGR a.shp.zip trees.csv
            a.gpkg | a.gpkg      | OGR a.gpkg all.csv
            a.xlsx | a.xlsx      | ogr2ogr a.xlsx xy.csv
            n.wsn  | a.tif       | gdal_translate -co COMPRESS=LZW -co PREDICTOR=3 in.tif a.tif
            n.wsn  | a.tif       | gdal_translate -ot Int16 -co COMPRESS=DEFLATE -co TILED=YES -co BIGTIFF=YES in.tif a.tif
            n.wsn  | a.tif       | gdal_translate -ot Int16 -co COMPRESS=PACKBITS in.tif a.tif
            n.wsn  | a.asc       | gdalwarp -tr 0.0005 0.0005 in.tif b.tif && gdal_translate -of AAIGrid b.tif a.asc
            n.wsn  | N46E007.hgt | truncate -s 2884802 N46E007.hgt
            """)
    void eachGetsAResultOrAMessage(String read, String part, String command) throws Exception {
        Shell shell = new Shell(folder);
        Gdal.writeHills(shell, "in.tif", 46.5, 7.5, (x, y) -> 120 + 0.1 * x);
        String trees = "WKT,name\nPOINT (9.2 47.1),a\nPOINT (9.2002 47.1),b\nPOINT (9.2 47.1002),c\n";
        Files.writeString(folder.resolve("trees.csv"), trees);
        Files.writeString(folder.resolve("xy.csv"), "name,x,y\na,1,2\nb,9,2\n");
        Files.writeString(
                folder.resolve("all.csv"),
                trees + "\"POLYGON ((9.201 47.1,9.202 47.1,9.202 47.101,9.201 47.1))\",pond\n");
        Files.writeString(
                folder.resolve("n.wsn"),
                "network n { origin latitude 46.5 longitude 7.5 elevation \"" + part
                        + "\" base at (0, 0) node a at (70, -20) mission m { every 1 d maxTour 2 km height 10 m } }");
        shell.run("sh", "-c", command.replace("OGR", OGR));

        String refused = shell.run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Damage.class.getName(),
                read,
                part);

        assertThat(Integer.parseInt(refused.strip())).isGreaterThan(40);
    }
}
