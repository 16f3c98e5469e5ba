package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.geo.Projection;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;
import org.wsn.gis.crs.LatLon;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** Every projected system that GDAL lists is within 3 m of GDAL's answer, or warned of, or refused. */
@Tag("all")
class AllSystemsIT {
    private static final double METRES = 3;
    /** No datum lies farther from WGS 84, so a greater error is the projection's, and no warning excuses it. */
    private static final double DATUM_METRES = 3000;

    private static List<List<String>> systems;

    @BeforeAll
    static void ask(@TempDir Path folder) throws Exception {
        systems = new Shell(folder)
                .run("/usr/bin/python3", Checkout.RESOURCES.resolve("systems.py"))
                .lines()
                .map(line -> List.of(line.split("\t")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"code", "prj"})
    void noneIsSilentlyWrong(String given) {
        Map<String, Integer> counts = new TreeMap<>();
        List<String> wrong = new ArrayList<>();
        for (List<String> system : systems) {
            String outcome;
            try {
                Crs crs = given.equals("code") ? Crs.of(Integer.parseInt(system.get(0))) : Crs.described(system.get(1));
                double off = system.stream()
                        .skip(2)
                        .mapToDouble(place -> off(crs, place))
                        .max()
                        .orElseThrow();
                outcome = off <= METRES ? "within 3 m" : "warned of";
                if (!(off <= (crs.doubt().isPresent() ? DATUM_METRES : METRES))) {
                    wrong.add(system.get(0) + " by " + (float) off + " m");
                }
            } catch (GisException e) {
                outcome = "refused";
            }
            counts.merge(outcome, 1, Integer::sum);
        }
        System.out.println(systems.size() + " systems by " + given + ": " + counts);
        assertThat(wrong).isEmpty();
        assertThat(systems).hasSizeGreaterThan(5000);
        assertThat(counts.get("refused")).isLessThan(systems.size() * (given.equals("prj") ? 5 : 25) / 100);
    }

    /** Surveys are read from the plane and rasters are looked up in it, so both ways count. */
    private static double off(Crs crs, String place) {
        double[] at =
                Stream.of(place.split(" ")).mapToDouble(Double::parseDouble).toArray();
        LatLon expected = new LatLon(at[3], at[2]);
        double[] there = crs.fromDegrees(expected);
        return Math.max(
                crs.unit() * Math.hypot(there[0] - at[0], there[1] - at[1]),
                crs.toDegrees(at[0], at[1])
                        .map(found -> new Projection(expected).toMetres(found, 0))
                        .map(found -> Math.hypot(found.x(), found.y()))
                        .orElse(Double.POSITIVE_INFINITY));
    }
}
