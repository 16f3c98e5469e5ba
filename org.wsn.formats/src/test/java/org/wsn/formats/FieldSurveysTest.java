package org.wsn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Region;
import org.wsn.formats.positions.Additions;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Sensor;

/** The tables and drawings of camera-trap, well and farm surveys. */
class FieldSurveysTest {
    private static final String HOST =
            "network n { origin latitude 47.1 longitude 9.2 base at (0, 0) node a at (0, 10) mission m { maxTour 99 m } }";

    @TempDir
    Path folder;

    private Path file(String nameOrText) throws IOException {
        return SurveysTest.file(folder, nameOrText);
    }

    private Importer.Result read(String nameOrText) throws Exception {
        return Importer.read(file(nameOrText), ImportOptions.DETECT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mount_height_text.csv|holds words",
                "repeated_deployments.csv|6 repeats",
                "rows_without_position.csv|2 rows without a position: 'planned1' (line 3) and 'planned2' (line 5)",
                "notes_beside_table.xlsx|beside the table",
                "units_row_dash.csv|projected",
                "names_in_properties.kml|projected",
                "id,lat,lon¶cam1,47.1,9.2¶typo,47.1O1,9.2¶cam2,47.1002,9.2¶cam3,47.1004,9.2|1 row without a position: 'typo' (line 3)",
                "id,lat,lon¶cam1,47.1,9.2¶cam2,47.1002,9.2¶cam3,47.1004,9.2¶later,see map,tbd|'later' (line 5)",
                "id,lat,lon¶cam1,４７．１,９．２¶cam2,47.1002,9.2¶cam3,47.1004,9.2|projected",
                "OBJECTID;Site name;lat;lon¶1;cam1;47,1;9,2¶2;gone;NA;NA¶3;cam2;47,1002;9,2¶4;cam3;47,1004;9,2¶5;cam3;47,1004;9,2|1 repeat"
            })
    void threeCamerasAreFoundAmongWhatElseIsThere(String survey, String said) throws Exception {
        Importer.Result result = read(survey);
        List<Sensor> sensors = result.model().network().sensors();
        assertThat(sensors).extracting(Sensor::name).containsExactly("cam1", "cam2", "cam3");
        assertThat(sensors.get(0).position().distanceTo(sensors.get(1).position()))
                .isCloseTo(22.23, within(0.01));
        assertThat(result.notes() + " " + result.warnings()).contains(said);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wrong_height_column.csv|410|411|412",
                "one_mast.kml|12|0|0",
                "id,x,y,height,elevation¶a,0,0,1,300¶b,9,0,2,301¶c,0,9,3,302|300|301|302",
                "id,x,y,height,altitude accuracy¶a,0,0,1,30¶b,9,0,2,31¶c,0,9,3,32|1|2|3"
            })
    void aMountingHeightDoesNotWinOverAnAltitude(String survey, double first, double second, double third)
            throws Exception {
        assertThat(read(survey).model().network().sensors())
                .extracting(sensor -> sensor.position().z())
                .containsExactly(first, second, third);
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,x,y¶a,1,2¶b,3¶c,-999,6", "id,x,y¶a,1,2¶b,NaN,4¶c,-999,6", "a,1,2¶b,,4¶c,-999,6"})
    void halfAPositionIsNone(String survey) throws Exception {
        Importer.Result result = read(survey);
        assertThat(result.model().network().sensors()).extracting(Sensor::name).containsExactly("a", "c");
        assertThat(result.warnings().toString()).contains("1 row without a position: 'b'");
    }

    @Test
    void aFeatureWithoutAPositionIsLeftOut() throws Exception {
        Importer.Result result =
                read("<gpx><wpt lat='47.1' lon='9.2'/>¶<wpt lat='' lon=''/><wpt lat='47.1002' lon='9.2'/></gpx>");

        assertThat(result.sensors()).isEqualTo(2);
        assertThat(result.warnings()).containsExactly("Left out 1 point without a position: line 2.");
    }

    @Test
    void theTypeOfALinkIsNotThatOfItsWaypoint() throws Exception {
        assertThat(read("gateway_with_link.gpx").model().network().sensors())
                .extracting(Sensor::name)
                .containsExactly("b", "c", "d");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kml_comma_joined.kml",
                "closed_line.kml",
                "wkt_polygon.csv",
                "Ponds, 2026¶WKT,name¶\"POLYGON ((9.2005 47.0998,9.201 47.0998,9.201 47.1003,9.2005 47.1003,9.2005 47.0998))\",pond",
                "ring_slip.kml",
                "<gpx><trk><name>pond</name><trkseg><trkpt lat='47.0998' lon='9.2005'/><trkpt lat='47.0998' lon='9.201'/><trkpt lat='47.1003' lon='9.201'/><trkpt lat='47.1003' lon='9.2005'/><trkpt lat='47.09981' lon='9.2005'/></trkseg></trk></gpx>"
            })
    void aPondBecomesAZoneHoweverItWasDrawn(String drawing) throws Exception {
        Region pond = Additions.read(file(drawing), ImportOptions.DETECT, HOST, Additions.Kind.ZONES)
                .model()
                .zones()
                .get(0);
        assertThat(pond.name()).isEqualTo("pond");
        assertThat(new Field(37.96, -22.23, 75.91, 33.35).corners())
                .allMatch(wanted -> pond.corners().stream().anyMatch(corner -> corner.distanceTo(wanted) < 0.1));
    }

    @Test
    void aSparseSurveyGetsARoundOfLoggers() throws Exception {
        Importer.Result result = read("id,lat,lon¶a,47,9¶b,47.1,9¶c,47.1,9.3¶d,47.1001,9.3");
        assertThat(result.warnings().toString()).contains("loggers");
        assertThat(Solver.solve(result.model().missions().get(0).problem())
                        .lifetime()
                        .orElseThrow())
                .isCloseTo(50 / (40 * 50e-9), within(1.0));
    }
}
