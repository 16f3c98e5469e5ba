package org.wsn.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Severity;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.ImportOptions.Axes;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Status;

/** Reading positions. In the tables below a slash stands for a line end. */
class ImporterTest {
    @TempDir
    Path folder;

    private Importer.Result read(String content, ImportOptions options) throws Exception {
        return Importer.read(Files.writeString(folder.resolve("survey.dat"), content), options);
    }

    /** The imported model, which must be clean and have a proven tour. */
    private Model model(String content, ImportOptions options) throws Exception {
        Analysis analysis = Wsn.analyse(read(content, options).text());
        assertThat(analysis.diagnostics()).allMatch(diagnostic -> diagnostic.severity() == Severity.NOTE);
        Model model = analysis.model().orElseThrow();
        assertThat(Solver.solve(model.missions().get(0).problem()).status()).isEqualTo(Status.OPTIMAL);
        return model;
    }

    @Test
    void aRowOfTotalsIsNoSensor() throws Exception {
        Importer.Result result = read("id,x,y\na,10,0\nb,30,5\nTotal,40,5\n", ImportOptions.DETECT);
        assertThat(result.sensors()).isEqualTo(2);
        assertThat(result.notes()).contains("Line 4 was taken for a row of totals: 'Total'.");
    }

    @Test
    void aCodePageIsRecognised() throws Exception {
        Path file = Files.writeString(
                folder.resolve("old.csv"),
                "id,x,y\nсосна,10,0\nберёза,30,5\nосина,20,9\n",
                Charset.forName("windows-1251"));
        assertThat(Importer.read(file, ImportOptions.DETECT).text()).contains("node сосна", "node берёза");
    }

    private String nodes(String content) throws Exception {
        return model(content, ImportOptions.DETECT).network().sensors().stream()
                .map(sensor -> sensor.name() + Snippets.position(sensor.position()))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x,y/a,1.5,2/b,30,-4.25",
                "ID;X;Y/a;1,5;2/b;30;-4,25/",
                "id\tx\ty\r/a\t1.5\t2\r/b\t30\t-4.25\r/",
                "id x y/a   1,5  2/ b 30 -4,25",
                "\uFEFFid, x, y/a, 1.5, 2//,,/b, 30, -4.25",
                "Survey 2024, plot 7/id,x,y/a,1.5,2/b,30,-4.25",
                "# name x (m) y (m)/a 1.5 2/b 30 -4.25",
                "sep=;/id;x;y;/a;1.5;2;/b;30;-4.25;",
                ",name,y,x/0,a,2,1.5/1,b,-4.25,30",
                "id,note,x,y/a,\"wet, \"\"very\"\"/two lines\",\"1,5\",2/b,,30,\"-4,25\"",
                "a,1.5,2/b,3e1,-4.25",
                "Plot seven/a 1.5 2/b 30 -4.25",
                "moteid x_location y_location/a 1.5 2/b 30 -4.25",
                "id,x_cm,Y [CM]/a,150,200/b,3000,-425",
                "id,x（cm）,y（cm）/a,150,200/b,3000,-425",
                "\"id\",\"x\",\"y\"/\"1\",\"a\",1.5,2/\"2\",\"b\",30,-4.25",
                "id|easting|northing/a|1.5|2/b|30|−4.25"
            })
    void tablesAsPeopleSaveThemReadAlike(String table) throws Exception {
        assertThat(nodes(table.replace("/", "\n"))).isEqualTo("a(1.5, 2) b(30, -4.25)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "1 20 5/2 40 5/4 60 7@1(20, 5) 2(40, 5) 4(60, 7)",
                "0.5 1 2/20 1 3@n1(0.5, 1, 2) n2(20, 1, 3)",
                "0 0/30 0@n1(0, 0) n2(30, 0)",
                "mac,x,y,z/14-15,0,0,1/14-15,0,0,2/,9,0,@14-15(0, 0, 1) 14-15_2(0, 0, 2) n3(9, 0, 1.5)",
                "index,sensor_id,x,y/0,773,0,0/1,767,9,0@773(0, 0) 767(9, 0)",
                "NAME: t/DIMENSION : 2/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/ 0  3.7e1 52/1 49   49/EOF@0(37, 52) 1(49, 49)"
            })
    void idsAndHeightsAreKept(String table, String expected) throws Exception {
        assertThat(nodes(table.replace("/", "\n"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "id,x,y/a,1,2/b,oops,4@:3: x is 'oops'",
                "id,x,y/a,1,5,2,5@:2: This row has 5 cells",
                "400001,37.3640,-121.9011/400017,37.2533,-121.9454@--coordinates",
                "x,y/8.5481,47.3761/8.5490,47.3770@--coordinates",
                "0 0 0/30 5 1/70 0 2@--columns",
                "id,x,y/a,\"1,2/b,3,4@:2: A quote opens",
                "x\ty/1,200\t5/1,300\t7@--decimal-comma",
                "x;y/1,5;2.5/7;8@:2: This row has a decimal comma",
                "lat,lon/120,8@:2: Latitude 120",
                "x,y,energy/0,0,-1@:2: energy is -1",
                "just words@No positions",
                "id,MGRS/a,32TPS6021030567@No positions were found under 'id,MGRS'",
                "x,y,x/1,2,3@Two columns could be x",
                "1 2.5 oops/2 30.5 4/3 50.5 6@:1: y is 'oops'",
                "{\"features\": [/{]}@:2: This is not valid JSON",
                "<kml>/<a></kml>@:2: This is not well-formed",
                "TYPE: TSP/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_SECTION/0 5 0/EOF@has no coordinates",
                "DIMENSION: 3/NODE_COORD_SECTION/1 0 0/2 5 5@DIMENSION is 3"
            })
    void nothingIsDroppedOrGuessedSilently(String content, String message) {
        assertThatThrownBy(() -> read(content.replace("/", "\n").replace("<\n", "</"), ImportOptions.DETECT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void degreesNamedAsXAndYByAFlagAreQueried() {
        assertThatThrownBy(() -> read(
                        "a 47.3761 8.5481\nb 47.3763 8.5484",
                        ImportOptions.table(
                                OptionalDouble.empty(),
                                Axes.AUTO,
                                "id,x,y",
                                OptionalInt.empty(),
                                "",
                                OptionalDouble.empty())))
                .hasMessageContaining("could be degrees or metres");
    }

    @Test
    void aColumnOfChargesSaysWhatItLacks() throws Exception {
        assertThat(read("x,y,Battery (mAh)\n0,0,2400\n30,5,2400", ImportOptions.DETECT)
                        .notes())
                .anyMatch(note -> note.contains("'Battery (mAh)' needs a voltage"));
    }

    @Test
    void flagsSettleWhatTheFileDoesNot() throws Exception {
        String table = "400001,37.3640,-121.9011\n400017,37.3641,-121.9013";
        assertThat(model(
                                table,
                                ImportOptions.table(
                                        OptionalDouble.empty(),
                                        Axes.LATLON,
                                        "",
                                        OptionalInt.empty(),
                                        "",
                                        OptionalDouble.empty()))
                        .origin()
                        .orElseThrow()
                        .latitude())
                .isCloseTo(37.364, within(1e-3));
        assertThat(Wsn.analyse(read(
                                        table,
                                        ImportOptions.table(
                                                OptionalDouble.of(9),
                                                Axes.METRES,
                                                "",
                                                OptionalInt.empty(),
                                                "",
                                                OptionalDouble.empty()))
                                .text())
                        .model()
                        .orElseThrow()
                        .network()
                        .radio()
                        .range())
                .isEqualTo(9);
        assertThat(model(
                                "0 0 0\n30 5 1",
                                ImportOptions.table(
                                        OptionalDouble.empty(),
                                        Axes.AUTO,
                                        "y,-,x",
                                        OptionalInt.empty(),
                                        "",
                                        OptionalDouble.empty()))
                        .network()
                        .sensor(1)
                        .position())
                .isEqualTo(new Point(1, 30));
        assertThatThrownBy(() -> read(
                        "0 0\n41.2 0",
                        ImportOptions.table(
                                OptionalDouble.of(35), Axes.AUTO, "", OptionalInt.empty(), "", OptionalDouble.empty())))
                .hasMessageContaining("--range 42m");
    }

    @Test
    void energyAndRateColumnsAreKeptAndOthersNamed() throws Exception {
        String table = "x,y,energy (kJ),rate,owner\n0,0,2,8,me\n20,0,,,you";
        assertThat(model(table, ImportOptions.DETECT).network().sensors())
                .extracting(sensor -> sensor.energy() + " " + sensor.rate())
                .containsExactly("2000.0 8.0", "50.0 40.0");
        assertThat(read(table, ImportOptions.DETECT).text())
                .contains("// Columns not used: 'owner'.", "// Assumed: a range of 20 m");
    }

    @Test
    void everyGeographicFormatGivesTheSamePlaces() throws Exception {
        String expected = nodes("name,Lattitude,lng\nA,47.5,8.25\nB & C,47.5,8.5");
        assertThat(nodes("""
                {"type": "FeatureCollection", "features": [
                {"type": "Feature", "properties": {"name": "A", "code": null}, "geometry": {"type": "Point", "coordinates": [8.25, 47.5]}},
                {"type": "Feature", "properties": null, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}},
                {"type": "Feature", "id": "B & C", "geometry": {"type": "MultiPoint", "coordinates": [[8.5, 47.5]]}}]}""")).isEqualTo(expected);
        assertThat(nodes("""
                <?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Folder><name>f</name>
                <Placemark><name>A</name><Point><coordinates> 8.25,47.5,0 </coordinates></Point></Placemark>
                <Placemark><name><![CDATA[B & C]]></name><Point><coordinates>8.5, 47.5</coordinates></Point></Placemark></Folder></kml>""")).isEqualTo(expected);
        assertThat(nodes("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 47.30 8.15\n2 47.30 8.30"))
                .isEqualTo(expected.replace("A", "1").replace("B & C", "2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<x>%s</x><y>4</y><z>0.0</z>", "<pos x='%s' y='4'/>"})
    void coojaGivesItsMotesAndItsRangeButNotItsWindows(String position) throws Exception {
        String mote = "<mote><interface_config>" + position
                + "</interface_config><interface_config><id>%s</id></interface_config></mote>";
        String file =
                "<simconf><simulation><radiomedium><transmitting_range>50.0</transmitting_range></radiomedium><motetype>"
                        + mote.formatted(1, 7) + mote.formatted(31, 9)
                        + "</motetype></simulation><plugin><mote>0</mote><bounds x='400' y='9'/></plugin></simconf>";
        assertThat(nodes(file)).isEqualTo("7(1, 4) 9(31, 4)");
        assertThat(model(file, ImportOptions.DETECT).network().radio().range()).isEqualTo(50);
    }

    @Test
    void entitiesAreNotFollowedAndNestingIsLimited() throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "hidden");
        String kml = "<!DOCTYPE kml [<!ENTITY e SYSTEM '" + other.toUri()
                + "'>]><kml><Placemark><name>&e;</name><Point><coordinates>8,47</coordinates></Point></Placemark></kml>";
        assertThatThrownBy(() -> read(kml, ImportOptions.DETECT)).hasMessageContaining("uses an entity");
        assertThatThrownBy(() -> read("<kml>" + "<a>".repeat(100_000), ImportOptions.DETECT))
                .hasMessageContaining("100 levels");
        assertThatThrownBy(() -> read("[".repeat(100_000), ImportOptions.DETECT))
                .hasMessageContaining("64 deep");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "47.4, 8.5", "-33.9, 151.2", "78.2, 15.6", "-16.5, 179.99"})
    void distancesAreGeodesicAcrossTwentyKilometres(double latitude, double longitude) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        List<LatLon> places = IntStream.range(0, 12)
                .mapToObj(i -> Geodesic.WGS84.Direct(latitude, longitude, random.nextDouble(360), 9990))
                .map(end -> new LatLon(end.lat2, end.lon2))
                .toList();
        Importer.Result result = read(
                "lat,lon\n"
                        + places.stream()
                                .map(place -> place.latitude() + "," + place.longitude())
                                .collect(joining("\n")),
                ImportOptions.DETECT);
        Network network = Wsn.analyse(result.text()).model().orElseThrow().network();
        for (int a = 0; a < 12; a++) {
            for (int b = 0; b < a; b++) {
                double geodesic = Geodesic.WGS84.Inverse(
                                places.get(a).latitude(),
                                places.get(a).longitude(),
                                places.get(b).latitude(),
                                places.get(b).longitude())
                        .s12;
                assertThat(network.sensor(a)
                                .position()
                                .distanceTo(network.sensor(b).position()))
                        .isCloseTo(geodesic, within(0.015 + 1e-4 * geodesic));
            }
        }
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("spread"));
    }

    @Test
    void tenDegreesOfTheEquatorHaveTheirKnownLengthAndAWarning() throws Exception {
        Importer.Result result = read("lat,lon\n0,10\n0,20", ImportOptions.DETECT);
        Network network = Wsn.analyse(result.text()).model().orElseThrow().network();
        assertThat(network.sensor(1).position().x()
                        - network.sensor(0).position().x())
                .isCloseTo(6_378_137 * Math.PI / 18, within(0.01));
        assertThat(result.warnings().get(0)).startsWith("The positions spread over 1113 km");
    }
}
