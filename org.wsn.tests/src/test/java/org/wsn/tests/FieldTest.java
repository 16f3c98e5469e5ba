package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Model;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Point;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** Files of the kinds that surveys, rasters and link logs really come in, through the command line. */
class FieldTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Checkout.copy(Checkout.RESOURCES.resolve("field"), folder);
    }

    /** A word with an extension is a file of the folder. */
    private String wsn(int exit, String command) {
        return Shell.wsnFails(
                exit,
                Stream.of(command.split(" +"))
                        .map(word -> word.matches("\\w+\\.[a-z]\\w+") ? folder.resolve(word) : word)
                        .toArray());
    }

    private Model model(String name) throws Exception {
        return Wsn.analyse(SourceFile.read(folder.resolve(name))).model().orElseThrow();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | export feet.wsn --format plan | add 'in ft' or 'in m'
            1 | import probes.csv --elevation hillshade.tif | --elevation-unit
            1 | export fill_zero.wsn --format plan | 'elm' stands on a cell without data
            1 | export hillshade.wsn --format plan | hillshade or another picture
            0 | export low.wsn --format plan | warning: A flight at 1 m may touch the ground
            1 | import links_bare.txt --into shed.wsn | Add --as links
            0 | import links_upward.k7 --into shed.wsn | warning: 2 of 3 pairs are listed one way only
            0 | import zero_z.shp | -5.56, 812)
            0 | import heights_in_feet.csv --elevation ridge.tif | warning: The heights of 3 places are 3.28 times the raster's
            1 | import higher_than_everest.csv | add --heights ft
            0 | import higher_than_everest.csv --heights ft | , 3081.5
            0 | import placeholders.csv | 'typo' (line 45), 'typo2' (line 46), 'old1' (line 42), 'old2' (line 43) and 'old3'
            """)
    void aDoubtfulFileIsQuestioned(int exit, String command, String said) {
        assertThat(wsn(exit, command)).contains(said);
    }

    @Test
    void heightsInFeetAreFlownInMetres() throws Exception {
        write("feet.wsn", Checkout.read(folder.resolve("feet.wsn")).replace(".tif\"", ".tif\" in ft"));
        assertThat(model("feet.wsn").network().base().z()).isCloseTo(820, within(1.0));
        wsn(0, "export feet.wsn --format qgc -o flight.txt");
        assertThat(Checkout.read(folder.resolve("flight.txt"))
                        .lines()
                        .skip(2)
                        .mapToDouble(line -> Double.parseDouble(line.split("\t")[10]))
                        .min()
                        .orElseThrow())
                .isBetween(-12.0, -9.0);
    }

    @ParameterizedTest
    @CsvSource({
        "utm_2011.shp, 40.0001, -122.9001",
        "harn_feet.shp, 47.8001, -122.2001",
        "proj_string.shp, 46.4101, 9.6201"
    })
    void aShapefileLandsWhereItWasSurveyed(String file, double latitude, double longitude) throws Exception {
        assertThat(wsn(0, "import " + file + " -o new.wsn"))
                .contains("Imported 3 sensors")
                .doesNotContain("warning");
        Model model = model("new.wsn");
        assertThat(new Projection(model.origin().orElseThrow())
                        .toMetres(new LatLon(latitude, longitude), 0)
                        .distanceTo(model.network().sensor(0).position()))
                .isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource({
        "probes.csv --elevation degrees_no_code.tif",
        "probes.csv --elevation arcinfo.asc",
        "heights_in_feet.csv --elevation ridge.tif --heights raster"
    })
    void theGroundIsTheRasters(String arguments) throws Exception {
        assertThat(wsn(0, "import " + arguments + " -o new.wsn")).doesNotContain("warning");
        assertThat(model("new.wsn").network().sensor(0).position().z()).isCloseTo(800, within(0.5));
    }

    @Test
    void aBareGridIsGivenItsSystem() throws Exception {
        Files.delete(folder.resolve("arcinfo.prj"));
        assertThat(wsn(1, "import probes.csv --elevation arcinfo.asc")).contains("--elevation-crs");
        wsn(0, "import probes.csv --elevation arcinfo.asc --elevation-crs EPSG:32632 -o new.wsn");
        assertThat(folder.resolve("new.wsn")).content().contains("elevation \"arcinfo.asc\" crs 32632");
        assertThat(model("new.wsn").network().sensor(0).position().z()).isCloseTo(800, within(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links_parent_loss.csv --as links  | 2 1 98 %; 3 2 90 %; 4 3 85 %
            links_parent_loss.csv             | 2 1 98 %; 3 2 90 %; 4 3 85 %
            links_neighbor_etx.csv --as links | 1 2 95.3 %; 2 3 89.4 %; 3 4 81.6 %
            links_neighbor_etx.csv            | 1 2 95.3 %; 2 3 89.4 %; 3 4 81.6 %
            links_upward.k7                   | 2 1 98 %; 3 2 95 %; 3 4 90 % back 93 %
            links_upward.k7 --one-way zero    | 2 1 98 % back 0 %; 3 2 95 % back 0 %; 3 4 90 % back 93 %
            links_counts.csv                  | 1 2 94.8 %; 2 3 90 %; 3 4 90 %
            links_per_packet.csv              | 1 2 75 %; 2 3 100 %; 3 4 100 %
            triangle.csv                      | 1 2 90 %; 1 3 80 %; 2 3 70 %
            zeros.csv                         | 1 2 90 %; 1 3 80 %; 2 3 70 %
            """)
    void aTableOfLinksMeansWhatItSays(String arguments, String links) throws IOException {
        write("triangle.csv", ",1,2,3\n1,,0.9,0.8\n2,,,0.7\n3,,,\n");
        write("zeros.csv", ",1,2,3\n1,0,0.9,0.8\n2,0,0,0.7\n3,0,0,0\n");
        wsn(0, "import " + arguments + " --into shed.wsn");
        assertThat(Checkout.read(folder.resolve("shed.wsn"))
                        .lines()
                        .filter(line -> line.startsWith("  link "))
                        .map(line -> line.substring(7).replaceAll("\"|(?<=\\.\\d)\\d+", "")))
                .containsExactly(links.split("; "));
    }

    /** Two tangents and the arc between them round a circle of 38 m, there and back. */
    @Test
    void aCurvedZoneIsAvoided() throws Exception {
        wsn(0, "import curved_zones.gpkg --into field.wsn");
        assertThat(wsn(0, "solve field.wsn")).containsPattern("Length +10[1-3]\\d m");
        assertThat(model("field.wsn").zones()).extracting("name").containsExactly("mast", "barn");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CURVEPOLYGON (CIRCULARSTRING (0 40, 20 40, 0 40))                      | ''               | 314
            MULTISURFACE (((0 0, 10 0, 10 10, 0 10, 0 0)))                         | ''               | 100
            GEOMETRYCOLLECTION (POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0)))           | ''               | 100
            LINESTRING (0 40, 1000 40)                                             | --line-width 4m  | 4000
            """)
    void everyKindOfShapeBecomesAZone(String shape, String flags, double area) throws Exception {
        write("shapes.csv", "name,WKT\nthing,\"" + shape + "\"\n");
        wsn(0, "import shapes.csv --coordinates metres --into shed.wsn " + flags);
        List<Point> ring = model("shed.wsn").zones().get(0).rings().get(0);
        double twice = 0;
        for (int i = 0; i < ring.size(); i++) {
            twice += ring.get(i).x()
                    * (ring.get((i + 1) % ring.size()).y()
                            - ring.get((i + ring.size() - 1) % ring.size()).y());
        }
        assertThat(Math.abs(twice) / 2).isBetween(0.995 * area, 1.03 * area);
    }

    @Test
    void aStudyAreaIsPickedByAValueOrAZone() throws Exception {
        write("all.csv", "id,x,y,plot\na,0,0,north\nb,10,0,north\nc,500,0,south\nd,510,0,south\ne,505,9,south\n");
        assertThat(wsn(0, "import all.csv --where plot=north"))
                .contains("Imported 2 sensors", "node b")
                .doesNotContain("node c");
        assertThat(wsn(1, "import all.csv --where plot=west")).contains("north");
        write(
                "host.wsn",
                "network n { base at (500, 5) node z at (490, 5) zone yard { (480, -5) (507, -5) (507, 20) (480, 20) } mission m { maxTour 99 m } }");
        assertThat(wsn(0, "import all.csv --within yard --into host.wsn")).contains("2 sites");
        assertThat(folder.resolve("host.wsn")).content().contains("site c ", "site e ");
    }

    @Test
    void aPropertyNamesASensorBeforeAnAutomaticId() throws Exception {
        String feature = """
                {"type": "Feature", "id": "layer.%d", "properties": {"station_id": "%s"}, "geometry": {"type": "Point", "coordinates": [9.62, 46.410%1$d]}}""";
        write(
                "layer.json",
                "{\"type\": \"FeatureCollection\", \"features\": [" + feature.formatted(1, "ash") + ","
                        + feature.formatted(2, "elm") + "]}");
        assertThat(wsn(0, "import layer.json")).contains("node ash", "node elm");
    }

    @Test
    void minDeliveryIsBlamedOnlyWhereLoweringItHelps(@TempDir Path elsewhere) throws IOException {
        Path oneWay = Checkout.RESOURCES.resolve("cases/faults/one_way_link.wsn");
        assertThat(Shell.wsnFails(3, "solve", oneWay))
                .contains("as the acknowledgements need")
                .doesNotContain("minDelivery");
        String weak = Checkout.read(oneWay).replace("back 0 %", "back 30 %");
        assertThat(Shell.wsnFails(3, "solve", Files.writeString(elsewhere.resolve("n.wsn"), weak)))
                .contains("Lower that to 30 %");
        Shell.wsn(
                "solve",
                Files.writeString(
                        elsewhere.resolve("n.wsn"), weak.replace("node a", "radio { minDelivery 30 % } node a")));
    }
}
