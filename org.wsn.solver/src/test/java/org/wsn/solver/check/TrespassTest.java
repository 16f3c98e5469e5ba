package org.wsn.solver.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Zone;

/** The checker's geometry against paths that are drawn by hand, and against the solver's on random zones. */
class TrespassTest {
    private static Zone box(double west, double south, double east, double north) {
        return new Zone(
                "z",
                List.of(
                        new Point(west, south),
                        new Point(east, south),
                        new Point(east, north),
                        new Point(west, north)));
    }

    private static Terrain avoiding(double clearance, Zone... zones) {
        return new Terrain(List.of(zones), clearance, StopAt.BOTH, 0);
    }

    private static final List<Point> ACROSS = List.of(new Point(0, 0), new Point(30, 0));

    @ParameterizedTest
    @CsvSource({"0, true", "0.001, true", "0.05, true", "0.1, false", "2, false"})
    void aGapUnderTenCentimetresIsShut(double gap, boolean shut) {
        for (double shift : new double[] {0, 10}) {
            Terrain fields = avoiding(0, box(5, gap / 2, 15, 9), box(5 + shift, -9, 15 + shift, -gap / 2));
            assertThat(new Trespass(fields).enters(ACROSS)).isEqualTo(shut);
            assertThat(fields.travel().length(ACROSS.get(0), ACROSS.get(1)) > 31)
                    .isEqualTo(shut);
        }
    }

    @Test
    void theMouthOfOneZoneCanBeAGapToo() {
        assertThat(new Trespass(pincers(0.03, 1)).enters(ACROSS)).isTrue();
        assertThat(new Trespass(pincers(0.12, 1)).enters(ACROSS)).isFalse();
        for (double thickness : new double[] {0, 1}) {
            assertThat(pincers(0.03, thickness).travel().length(ACROSS.get(0), ACROSS.get(1)))
                    .isInfinite();
        }
    }

    private static Terrain pincers(double gap, double thickness) {
        return avoiding(
                0,
                new Zone(
                        "z",
                        Stream.of(
                                        new Point(10, gap / 2),
                                        new Point(10 + thickness, gap / 2),
                                        new Point(12, 5),
                                        new Point(40, 5),
                                        new Point(40, -5),
                                        new Point(12, -5),
                                        new Point(10 + thickness, -gap / 2),
                                        new Point(10, -gap / 2),
                                        new Point(5, -9),
                                        new Point(45, -9),
                                        new Point(45, 9),
                                        new Point(5, 9))
                                .distinct()
                                .toList()));
    }

    @Test
    void aSeamDoesNotPartABoundaryButAGapDoes() {
        Function<Double, Terrain> fields =
                gap -> new Terrain(List.of(), 1, StopAt.BOTH, 0, List.of(box(-5, -5, 15, 5), box(15 + gap, -5, 35, 5)));
        assertThat(fields.apply(0.09).travel().length(ACROSS.get(0), ACROSS.get(1)))
                .isEqualTo(30);
        assertThat(new Trespass(fields.apply(0.09)).enters(ACROSS)).isFalse();
        assertThat(fields.apply(0.11).travel().length(ACROSS.get(0), ACROSS.get(1)))
                .isInfinite();
        assertThat(new Trespass(fields.apply(0.11)).enters(ACROSS)).isTrue();
        assertThat(new Trespass(fields.apply(0.0)).enters(List.of(new Point(500, 0), new Point(600, 0))))
                .isTrue();
    }

    @Test
    void aMillimetreOfClearanceCounts() {
        assertThat(new Trespass(avoiding(5, box(10, 4.999, 20, 9))).enters(ACROSS))
                .isTrue();
        assertThat(new Trespass(avoiding(5, box(10, 5, 20, 9))).enters(ACROSS)).isFalse();
    }

    private static List<Point> star(SplittableRandom random, double x, double y, double radius) {
        int corners = random.nextInt(3, 40);
        double rough = random.nextDouble(0.8);
        return IntStream.range(0, corners)
                .mapToObj(i -> {
                    double metres = radius * (1 - rough * random.nextDouble());
                    return new Point(
                            x + metres * Math.cos(2 * Math.PI * i / corners),
                            y + metres * Math.sin(2 * Math.PI * i / corners));
                })
                .toList();
    }

    @Test
    void everyShortestWayPasses() {
        int ways = 0;
        int terrains = RandomProblems.count(300);
        for (int seed = 0; seed < terrains; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Supplier<Zone> zone = () -> {
                double x = random.nextDouble(-60, 60);
                double y = random.nextDouble(-60, 60);
                return new Zone(
                        "z",
                        star(random, x, y, random.nextDouble(3, 30)),
                        random.nextInt(4) == 0 ? List.of(star(random, x, y, 9)) : List.of());
            };
            Terrain terrain = new Terrain(
                    Stream.generate(zone).limit(random.nextInt(1, 6)).toList(),
                    random.nextInt(3) * random.nextDouble(4),
                    StopAt.BOTH,
                    0,
                    IntStream.range(0, random.nextInt(3))
                            .mapToObj(
                                    i -> new Zone("in", star(random, 30 * i, 0, 100), List.of(star(random, 0, 40, 10))))
                            .toList());
            Trespass trespass = new Trespass(terrain);
            for (int leg = 0; leg < 20; leg++) {
                Point from = new Point(random.nextDouble(-80, 80), random.nextDouble(-80, 80));
                Point to = new Point(random.nextDouble(-80, 80), random.nextDouble(-80, 80));
                if (Double.isFinite(terrain.travel().length(from, to))) {
                    ways++;
                    assertThat(trespass.enters(terrain.travel().path(from, to)))
                            .as("seed %d, leg %d", seed, leg)
                            .isFalse();
                }
            }
        }
        assertThat(ways).isGreaterThan(3 * terrains);
    }
}
