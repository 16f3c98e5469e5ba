package org.wsn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.export.Exporter;
import org.wsn.formats.export.Format;
import org.wsn.formats.export.solvers.Program;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.Solver;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.Row;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/** Each export, read back by its consumer's rules. */
class ExportTest {
    private static final String NASTY = "=<b>\"a\", & b";

    /**
     * The sink leaves (0, 0) at 2 m/s, is at (30, 0) from 15 s to 70,015 s and at (30, 40) from 70,035 s to 70,135 s.
     */
    private static final String TEXT = """
            network "n<1>" { origin latitude 47 longitude 8  base at (0, 0)  radio { range 50 m }
              node NAME at (30, 0)  node b at (30, 40)  node c at (60, 40, 3)
              mission m { maxTour 130 m  speed 2 m/s  tour { stop NAME for 70000 s  stop b for 100 s } } }
            """.replace("NAME", Names.write(NASTY));

    private static final double[][] EXPECTED = {
        {0, 0, 0},
        {5, 10, 0},
        {15, 30, 0},
        {70_000, 30, 0},
        {70_025, 30, 20},
        {70_100, 30, 40},
        {70_150, 12, 16},
        {70_160, 0, 0}
    };

    private static String export(Format format, String text) throws InputException {
        Model model = Wsn.analyse(text).model().orElseThrow();
        Problem problem = model.missions().get(0).problem();
        return Exporter.export(
                        format,
                        model,
                        model.missions().get(0),
                        () -> Missions.requireTour(problem, Solver.solve(problem)))
                .text();
    }

    private static void follows(DoubleFunction<Point> sink, double metres) {
        for (double[] fix : EXPECTED) {
            assertThat(sink.apply(fix[0]).distanceTo(new Point(fix[1], fix[2])))
                    .as("at %s s", fix[0])
                    .isLessThanOrEqualTo(metres);
        }
    }

    private static Point toward(Point from, Point to, double metres) {
        double share = Math.min(1, metres / Math.max(1e-12, from.distanceTo(to)));
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    @Test
    void ns2MovesFromEachDeparture() throws InputException {
        String trace = export(Format.NS2, TEXT);
        assertThat(trace)
                .contains(
                        "shifted by (1, 1)",
                        "$node_(2) set X_ 61\n$node_(2) set Y_ 41\n$node_(2) set Z_ 3\n$node_(3) set X_ 1\n$node_(3) set Y_ 1\n");
        List<double[]> moves = Pattern.compile(
                        "(?m)^\\$ns_ at (\\S+) \"\\$node_\\(3\\) setdest (\\S+) (\\S+) (\\S+)\"$")
                .matcher(trace)
                .results()
                .map(move -> IntStream.rangeClosed(1, 4)
                        .mapToDouble(group -> Double.parseDouble(move.group(group)))
                        .toArray())
                .toList();
        follows(
                time -> {
                    Point place = new Point(0, 0);
                    for (int i = 0; i < moves.size() && moves.get(i)[0] <= time; i++) {
                        double until = i + 1 < moves.size() ? Math.min(time, moves.get(i + 1)[0]) : time;
                        place = toward(
                                place,
                                new Point(moves.get(i)[1] - 1, moves.get(i)[2] - 1),
                                moves.get(i)[3] * (until - moves.get(i)[0]));
                    }
                    return place;
                },
                1e-4);
    }

    @Test
    void bonnMotionHasOneLineOfArrivalsPerNode() throws InputException {
        List<String> lines = export(Format.BONNMOTION, TEXT.replace("(60, 40, 3)", "(60, 40)"))
                .lines()
                .toList();
        assertThat(lines).hasSize(4).startsWith("0 30 0", "0 30 40", "0 60 40");
        double[] path = Stream.of(lines.get(3).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        follows(
                time -> {
                    int i = 0;
                    while (path[i + 3] < time) {
                        i += 3;
                    }
                    Point from = new Point(path[i + 1], path[i + 2]);
                    Point to = new Point(path[i + 4], path[i + 5]);
                    return toward(from, to, from.distanceTo(to) * (time - path[i]) / (path[i + 3] - path[i]));
                },
                1e-4);
    }

    @Test
    void bonnMotionTimesRiseEvenWithEmptyLegsAndStays() throws InputException {
        String sink = export(
                        Format.BONNMOTION, TEXT.replace("(30, 0)", "(0, 0)").replace("100 s", "0 s"))
                .lines()
                .toList()
                .get(3);
        assertThat(sink).isEqualTo("0 0 0 0 70000 0 0 0 70025 30 40 0 70050 0 0 0");
    }

    @Test
    void coojaJumpsThroughSortedSamples() throws InputException {
        List<double[]> rows = export(Format.COOJA, TEXT)
                .lines()
                .map(line -> Stream.of(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(rows)
                .allMatch(row -> row.length == 4)
                .extracting(row -> row[1])
                .isSorted()
                .endsWith(70_160.0);
        follows(
                time -> rows.stream()
                        .filter(row -> row[0] == 3 && row[1] <= time)
                        .map(row -> new Point(row[2], row[3]))
                        .reduce((first, second) -> second)
                        .orElseThrow(),
                1.001);
    }

    @Test
    void qgcWaitsInPiecesThatArduPilotCanHold() throws InputException {
        List<String> lines = export(Format.QGC, TEXT).lines().toList();
        assertThat(lines.get(0)).isEqualTo("QGC WPL 110");
        List<String[]> rows =
                lines.stream().skip(1).map(line -> line.split("\t", -1)).toList();
        assertThat(rows)
                .allMatch(row -> row.length == 12
                        && row[0].equals(Integer.toString(rows.indexOf(row)))
                        && row[8].matches("\\d+\\.\\d{7}"));
        assertThat(rows)
                .extracting(row -> row[3].equals("178")
                        ? "178:" + row[5]
                        : row[3].equals("20")
                                ? "20 at " + row[8] + "," + row[9]
                                : row[3] + ":" + row[4] + "@"
                                        + metres(Double.parseDouble(row[8]), Double.parseDouble(row[9])))
                .containsExactly(
                        "16:0@0,0",
                        "16:0@0,0",
                        "178:"
                                + Figures.exact(Wsn.analyse(TEXT)
                                        .model()
                                        .orElseThrow()
                                        .missions()
                                        .get(0)
                                        .problem()
                                        .mission()
                                        .speed()),
                        "16:0@30,0",
                        "19:32767@30,0",
                        "19:32767@30,0",
                        "19:4466@30,0",
                        "16:0@30,40",
                        "19:100@30,40",
                        "16:0@0,0",
                        "20 at 0.0000000,0.0000000");
    }

    private static String metres(double latitude, double longitude) {
        GeodesicData line = Geodesic.WGS84.Inverse(47, 8, latitude, longitude);
        return Figures.decimals(line.s12 * Math.sin(Math.toRadians(line.azi1)), 1) + ","
                + Figures.decimals(line.s12 * Math.cos(Math.toRadians(line.azi1)), 1);
    }

    @Test
    void geoJsonPutsLongitudeFirst() throws InputException {
        JsonArray features = JsonParser.parseString(export(Format.GEOJSON, TEXT))
                .getAsJsonObject()
                .getAsJsonArray("features");
        assertThat(features.get(1)
                        .getAsJsonObject()
                        .getAsJsonObject("properties")
                        .get("name")
                        .getAsString())
                .isEqualTo(NASTY);
        assertThat(features.get(4).getAsJsonObject().getAsJsonObject("geometry").getAsJsonArray("coordinates"))
                .extracting(place -> metres(
                        place.getAsJsonArray().get(1).getAsDouble(),
                        place.getAsJsonArray().get(0).getAsDouble()))
                .containsExactly("0,0", "30,0", "30,40", "0,0");
        assertThatThrownBy(() -> export(Format.GEOJSON, TEXT.replace("origin latitude 47 longitude 8", "")))
                .hasMessageContaining("origin latitude");
    }

    @Test
    void theTimetableKeepsNamesAsText() throws Exception {
        assertThat(CSVParser.parse(export(Format.CSV, TEXT), CSVFormat.RFC4180).getRecords())
                .extracting(CSVRecord::toList)
                .endsWith(
                        List.of(
                                "1",
                                "'" + NASTY,
                                "30",
                                "0",
                                "0",
                                "30",
                                "15",
                                "70000",
                                "70015",
                                "47.000000",
                                "8.000394",
                                "1",
                                ""),
                        List.of(
                                "2",
                                "b",
                                "30",
                                "40",
                                "0",
                                "40",
                                "70035",
                                "100",
                                "70135",
                                "47.000360",
                                "8.000394",
                                "1",
                                ""),
                        List.of(
                                "",
                                "base",
                                "0",
                                "0",
                                "0",
                                "50",
                                "70160",
                                "0",
                                "70160",
                                "47.000000",
                                "8.000000",
                                "1",
                                ""));
    }

    @Test
    void markupKeepsNamesAsTextAndStandsAlone() throws Exception {
        org.w3c.dom.Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(export(Format.SVG, TEXT).getBytes(StandardCharsets.UTF_8)));
        assertThat(svg.getDocumentElement().getTextContent()).contains(NASTY, "n<1>, m: hand-written");
        assertThat(export(Format.HTML, TEXT))
                .contains("<td>=&lt;b&gt;&quot;a&quot;, &amp; b</td>", "<h1>n&lt;1&gt;, m</h1>", "<svg")
                .doesNotContain("<b>", "<script", "src=")
                .doesNotContainPattern("href=\"(?!data:)");
    }

    @Test
    void aStaleTourIsSolvedFirst() throws InputException {
        assertThat(export(Format.HTML, TEXT.replace("tour {", "tour { status feasible inputs \"0\"")))
                .contains("<td>optimal</td>");
    }

    @Test
    void theMatrixMarketFileHoldsWhatItAnnounces() throws InputException {
        List<String> lines = export(Format.MATRICES, TEXT)
                .lines()
                .filter(line -> !line.startsWith("%"))
                .toList();
        int[] size =
                Stream.of(lines.get(0).split(" ")).mapToInt(Integer::parseInt).toArray();
        Matrices matrices = Program.paper(Wsn.analyse(TEXT)
                        .model()
                        .orElseThrow()
                        .missions()
                        .get(0)
                        .problem())
                .matrices();
        assertThat(size)
                .containsExactly(matrices.rows().size() + 3, matrices.columns().size() + 2, lines.size() - 1);
        Row.Term first = matrices.rows().get(0).terms().get(0);
        assertThat(lines)
                .doesNotHaveDuplicates()
                .contains(
                        "1 " + (first.column() + 1) + " " + Figures.exact(first.factor()),
                        "1 " + (size[1] - 1) + " 1",
                        "1 " + size[1] + " -1");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"ROUTES", "NS3", "WPML", "XMI", "ECORE"})
    void theLocaleChangesNothing(Format format) throws InputException {
        String plain = export(format, TEXT);
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(export(format, TEXT)).isEqualTo(plain);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }
}
