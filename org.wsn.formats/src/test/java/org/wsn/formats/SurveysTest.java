package org.wsn.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.export.Exporter;
import org.wsn.formats.export.Format;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.ImportOptions.Axes;
import org.wsn.gis.crs.LatLon;
import org.wsn.planning.advise.Advice;
import org.wsn.planning.advise.Advisor;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/** Surveys as they come from the field: a small file for each kind of fault, and other spellings of the same kinds. */
class SurveysTest {
    private static final Path FILES = Path.of("src/test/resources/surveys");

    @TempDir
    Path folder;

    private Path file(String nameOrText) throws IOException {
        return file(folder, nameOrText);
    }

    /** One of the kept surveys, or else a text in which ¶ is a line end, saved in a folder. */
    static Path file(Path folder, String nameOrText) throws IOException {
        return nameOrText.matches("\\w+\\.\\w+")
                ? FILES.resolve(nameOrText)
                : Files.writeString(folder.resolve("survey"), nameOrText.replace('¶', '\n'));
    }

    private Importer.Result read(String nameOrText) throws Exception {
        return Importer.read(file(nameOrText), ImportOptions.DETECT);
    }

    private Importer.Result read(String nameOrText, String columns, String crs, String base, double volts)
            throws Exception {
        return Importer.read(
                file(nameOrText),
                ImportOptions.table(
                        OptionalDouble.empty(),
                        Axes.AUTO,
                        columns,
                        ImportOptions.code(crs),
                        base,
                        volts > 0 ? OptionalDouble.of(volts) : OptionalDouble.empty()));
    }

    private static void assertAt(Model model, int sensor, double latitude, double longitude) {
        Point local = model.network().sensor(sensor).position();
        LatLon place = new Projection(model.origin().orElseThrow()).toDegrees(local);
        assertThat(new double[] {place.latitude(), place.longitude()})
                .containsExactly(new double[] {latitude, longitude}, within(1e-6));
        assertThat(Math.hypot(local.x(), local.y())).isLessThan(100);
    }

    private static String summary(Importer.Result result) {
        Network network = result.model().network();
        return Stream.concat(
                        Stream.of("base" + Snippets.position(network.base())),
                        network.sensors().stream()
                                .map(sensor -> sensor.name()
                                        + Snippets.position(sensor.position())
                                        + (sensor.energy() == 50 ? "" : Figures.joules(sensor.energy()))))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/on-earth.txt", delimiter = '@', quoteCharacter = '`')
    void theFirstSensorIsAtItsPlaceOnEarth(double latitude, double longitude, String survey) throws Exception {
        assertAt(read(survey).model(), 0, latitude, longitude);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/on-a-plane.txt", delimiter = '@', quoteCharacter = '`')
    void baseSensorsAndBatteriesAreRead(String expected, String survey) throws Exception {
        assertThat(summary(read(survey))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/remarks.txt", delimiter = '@', quoteCharacter = '`')
    void whatIsDroppedOrAssumedIsSaid(String remark, String survey) throws Exception {
        Importer.Result result = read(survey);
        assertThat(Stream.concat(result.notes().stream(), result.warnings().stream()))
                .anyMatch(said -> said.contains(remark), remark);
        assertThat(result.model().network().sensors()).allMatch(sensor -> sensor.energy() == 50);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/refusals.txt", delimiter = '@', quoteCharacter = '`')
    void aRefusalNamesItsCause(String cause, String survey) {
        assertThatThrownBy(() -> read(survey))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void zonesJoinAcrossTheirBorder() throws Exception {
        Model model = read("utm_two_zones.csv").model();
        assertAt(model, 2, 46.999801, 12.000268);
        assertThat(model.network()
                        .sensor(0)
                        .position()
                        .distanceTo(model.network().sensor(2).position()))
                .isBetween(41.0, 43.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "placemarks.kmz",
                "clamp_to_ground_altitude.kml",
                "blank_altitude.csv",
                "altitude_NA.csv",
                "no_fix_zero_zero.csv",
                "lat,lon,ele¶46.3101,11.0812,912¶46.3104,11.0815,0",
                "lat;lon;Höhe¶46,3101;11,0812;912¶46,3104;11,0815;k.A."
            })
    void aMissingHeightOrFixDoesNotStretchTheRange(String survey) throws Exception {
        assertThat(read(survey).model().network().radio().range()).isEqualTo(41);
    }

    @Test
    void aDistortionThatDoesNotMatterIsNotMentioned() throws Exception {
        assertThat(read("needless_distortion_warning.csv").warnings())
                .noneMatch(warning -> warning.contains("distort"));
    }

    @Test
    void propertiesAreRecognisedAsColumnsAre() throws Exception {
        assertThat(read("geojson_names_batteries_dropped.geojson", "", "", "", 3)
                        .model()
                        .network()
                        .sensors())
                .extracting(sensor -> sensor.name() + " " + sensor.energy())
                .containsExactly("oak 25920.0", "elm 12960.0");
        String placemark =
                "<Placemark><name>%s</name><ExtendedData><Data name='Typ'><value>%s</value></Data><SimpleData name='Energie (Wh)'>2</SimpleData>"
                        + "</ExtendedData><Point><coordinates>%s,47</coordinates></Point></Placemark>";
        assertThat(read("<kml>" + placemark.formatted("Dach", "LoRa-Gateway", "8")
                                + placemark.formatted("a", "Sensor", "8.0001") + "</kml>")
                        .model()
                        .network()
                        .sensors())
                .extracting(sensor -> sensor.name() + " " + sensor.energy())
                .containsExactly("a 7200.0");
    }

    @Test
    void flagsSayWhatTheFileDoesNot() throws Exception {
        assertAt(read("northing_first_N_E.csv", "", "32632", "", 0).model(), 0, 46.954429, 9.001314);
        assertAt(
                read("id,zone,x,y¶a,32,500100,5200100", "", "EPSG:32632", "", 0).model(), 0, 46.954429, 9.001314);
        assertAt(
                read("Stelle,Quer (°S),Längs (°W)¶a,33.912,70.412", "id,lat,lon", "", "", 0)
                        .model(),
                0,
                -33.912,
                -70.412);
        assertThat(summary(read("gateway_row.csv", "", "", "c", 0)))
                .isEqualTo("base(60, 10) GW(0, 0) a(20, 0) b(40, 0)");
        assertThat(summary(read("unknown_heading_battery_as_height.csv", "", "", "", 3)))
                .endsWith("2(130, 220)13 kJ");
        assertThatThrownBy(() -> read("gateway_row.csv", "", "", "GV", 0)).hasMessageContaining("Did you mean 'GW'");
        assertThatThrownBy(() -> read("gateway_row.csv", "", "99999", "", 0))
                .hasMessageContaining("EPSG:99999 is not among the codes");
        assertThatThrownBy(() -> read("german_headings.csv", "", "25832", "", 0))
                .hasMessageContaining("Leave --crs out");
    }

    @Test
    void theHomeOfAMissionIsTheBase() throws Exception {
        Model model = read("qgc_mission.waypoints").model();
        assertThat(model.network().size()).isEqualTo(1);
        assertThat(new Projection(model.origin().orElseThrow())
                        .toDegrees(model.network().base())
                        .latitude())
                .isCloseTo(46.3101, within(1e-7));
    }

    private static Exporter.Result export(Model model, Format format) throws InputException {
        Problem problem = model.missions().get(0).problem();
        return Exporter.export(
                format, model, model.missions().get(0), () -> Missions.requireTour(problem, Solver.solve(problem)));
    }

    @ParameterizedTest
    @EnumSource(names = {"NS2", "COOJA"})
    void ourOwnTracesComeBackAsTheyWere(Format format) throws Exception {
        Importer.Result first = read("id,type,x,y¶0,,-20.5,0¶1,,0,-15¶2,,18,4¶gw,base,0,0");
        assertThat(summary(read(export(first.model(), format).text()))).isEqualTo(summary(first));
    }

    @Test
    void aMissionSaysWhomItIsFor() throws Exception {
        assertThat(export(read("drone_at_ground_level.csv").model(), Format.QGC).warnings())
                .anyMatch(warning -> warning.contains("ground vehicle"));
        Model big =
                read("lat,lon,energy¶46.3101,11.0812,100¶46.3104,11.0815,100").model();
        assertThat(export(big, Format.QGC).warnings()).anyMatch(warning -> warning.contains("PX4 holds about 500"));
    }

    @Test
    void heightsAreWrittenOrMissed() throws Exception {
        Model model = read("id,x,y,z¶base,1,1,0¶a,9,1,4¶b,1,9,6").model();
        assertThat(export(model, Format.BONNMOTION).text())
                .startsWith("0 9 1 4\n0 1 9 6\n0 1 1 0 ")
                .contains(" 1 9 6 ");
        assertThat(Stream.of(Format.BONNMOTION, Format.NS2, Format.COOJA))
                .allSatisfy(format -> assertThat(export(model, format).warnings())
                        .singleElement()
                        .asString()
                        .contains("height"));
    }

    @Test
    void mapCoordinatesUnderAnOriginAtTheSiteMakeNoMission() throws Exception {
        Analysis analysis = Wsn.analyse(Files.readString(FILES.resolve("utm_with_site_origin.wsn")));
        assertThat(analysis.diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .startsWith("The nodes lie 5224 km from the origin");
        assertThatThrownBy(() -> export(analysis.model().orElseThrow(), Format.QGC))
                .hasMessageContaining("wrong place");
    }

    @Test
    void aShortLegLimitIsAdvisedOnAndAShortTourLimitIsNot() throws Exception {
        String chain = Files.readString(FILES.resolve("chain_one_stop_no_hint.wsn"));
        assertThat(advised(chain)).contains("maxLeg").doesNotContain("maxTour");
        assertThat(advised(chain.replace("400 m", "80 m"))).doesNotContain("maxLeg");
    }

    private static List<String> advised(String text) throws InputException {
        Analysis analysis = Wsn.analyse(text);
        String mission = analysis.model().orElseThrow().missions().get(0).name();
        return Advisor.advise(
                        analysis, mission, SolveOptions.defaults().withWorkLimit(500), StopCondition.NEVER, line -> {})
                .items()
                .stream()
                .map(Advice.Item::kind)
                .toList();
    }

    @Test
    void aDenseClusterWithOutliersGetsATourThatGoesSomewhere() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        String table = "x,y¶0,0¶3900,1000¶2900,1100¶"
                + Stream.generate(() -> random.nextInt(550, 1900) + "," + random.nextInt(1000, 1500))
                        .limit(190)
                        .collect(joining("¶"));
        Problem problem = read(table).model().missions().get(0).problem();
        assertThat(problem.mission().maxTour())
                .isGreaterThanOrEqualTo(3 * problem.network().radio().range());
        assertThat(Missions.requireTour(problem, Solver.solve(problem)).audit().length())
                .isGreaterThan(1000);
    }

    private Path zip(Map<String, byte[]> entries) throws IOException {
        Path archive = folder.resolve("survey.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return archive;
    }

    private Path workbook(String rows) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(FILES.resolve("table.xlsx")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        entries.put(
                "xl/worksheets/sheet1.xml",
                ("<worksheet><sheetData><row r='2'><c r='B2' t='inlineStr'><is><t>x</t></is></c><c r='C2' t='inlineStr'><is><t>y</t></is></c></row>"
                                + rows + "</sheetData></worksheet>")
                        .getBytes(UTF_8));
        return zip(entries);
    }

    @Test
    void aFormulaGivesItsStoredValue() throws Exception {
        String row = "<row r='3'><c r='B3'><v>1.1000000000000001</v></c><c r='C3'><f>B3*2</f>%s</c></row>";
        assertThat(summary(Importer.read(workbook(row.formatted("<v>2.2</v>")), ImportOptions.DETECT)))
                .endsWith("n1(1.1, 2.2)");
        assertThatThrownBy(() -> Importer.read(workbook(row.formatted("")), ImportOptions.DETECT))
                .hasMessageContaining(":3: y is '=B3*2'");
        assertThatThrownBy(() -> Importer.read(workbook("<row"), ImportOptions.DETECT))
                .hasMessageContaining("damaged");
    }

    @Test
    void anArchiveIsRefusedPastItsLimit() {
        assertThatThrownBy(() -> Importer.read(zip(Map.of("doc.kml", new byte[101 << 20])), ImportOptions.DETECT))
                .hasMessageContaining("more than 100 MB");
    }

    @ParameterizedTest
    @CsvSource({"d0cf11e0a1b1, xls, soffice", "504b0304, damaged, Save"})
    void aForeignFormatIsNamedWithItsCommand(String start, String format, String command) throws IOException {
        Path file = Files.write(folder.resolve("it's; here"), HexFormat.of().parseHex(start));
        assertThatThrownBy(() -> Importer.read(file, ImportOptions.DETECT))
                .hasMessageContainingAll(format, command)
                .satisfies(fault ->
                        assertThat(fault.getMessage()).endsWith(command.equals("Save") ? "one." : "it'\\''s; here'"));
    }
}
