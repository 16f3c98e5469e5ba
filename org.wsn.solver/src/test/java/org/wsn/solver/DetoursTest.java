package org.wsn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Travel;
import org.wsn.solver.model.Zone;

/** Legs around zones, against a visibility graph of all corners. */
class DetoursTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** On a coarse lattice, zones share edges, touch at corners, overlap and enclose, and places lie on their edges. */
    private static Point point(SplittableRandom random, boolean lattice) {
        return lattice
                ? new Point(random.nextInt(9), random.nextInt(9))
                : new Point(random.nextDouble(8), random.nextDouble(8));
    }

    private static Zone zone(SplittableRandom random, boolean lattice) {
        while (true) {
            Point first = point(random, lattice);
            Point far = new Point(first.x() + random.nextInt(1, 4), first.y() + random.nextInt(1, 4));
            List<Point> corners = random.nextBoolean()
                    ? List.of(first, new Point(far.x(), first.y()), far, new Point(first.x(), far.y()))
                    : Stream.generate(() -> point(random, lattice))
                            .limit(random.nextInt(3, 7))
                            .toList();
            if (!Zone.hasTooFew(corners) && Zone.crossing(corners).isEmpty()) {
                return new Zone("z", corners);
            }
        }
    }

    private static Coordinate[] flat(Stream<Point> points) {
        return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
    }

    /** Floyd and Warshall's distances between the places, which come first, and all corners. */
    private static double[][] bruteForce(List<Point> places, Geometry union, PreparedGeometry inside) {
        Coordinate[] all = Stream.concat(
                        Stream.of(flat(places.stream())),
                        Stream.of(union.getCoordinates()).distinct())
                .toArray(Coordinate[]::new);
        double[][] metres = new double[all.length][all.length];
        for (int a = 0; a < all.length; a++) {
            for (int b = 0; b < all.length; b++) {
                Geometry line = all[a].equals(all[b])
                        ? FACTORY.createPoint(all[a])
                        : FACTORY.createLineString(new Coordinate[] {all[a], all[b]});
                metres[a][b] = inside.intersects(line) ? Double.POSITIVE_INFINITY : all[a].distance(all[b]);
            }
        }
        for (int via = 0; via < all.length; via++) {
            for (double[] row : metres) {
                for (int b = 0; b < all.length; b++) {
                    row[b] = Math.min(row[b], row[via] + metres[via][b]);
                }
            }
        }
        return metres;
    }

    @Test
    void legsAreTheShortestPathsOutsideTheUnion() {
        int bent = 0;
        int blocked = 0;
        for (int seed = 0; seed < RandomProblems.count(1000); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean lattice = seed % 4 > 0;
            List<Zone> zones = Stream.generate(() -> zone(random, lattice))
                    .limit(random.nextInt(1, 7))
                    .toList();
            List<Point> places =
                    Stream.generate(() -> point(random, lattice)).limit(8).toList();
            Geometry union = OverlayNGRobust.union(zones.stream()
                    .<Geometry>map(zone -> FACTORY.createPolygon(flat(Stream.concat(
                            zone.corners().stream(), Stream.of(zone.corners().get(0))))))
                    .toList());
            double[][] expected = bruteForce(places, union, PreparedGeometryFactory.prepare(union.buffer(-1e-7)));
            Terrain terrain = new Terrain(zones, 0, StopAt.BOTH, 0);
            Travel travel = terrain.travel();
            for (int pair = 0; pair < 64; pair++) {
                Point from = places.get(pair / 8);
                Point to =
                        new Point(places.get(pair % 8).x(), places.get(pair % 8).y(), 3);
                double length = Math.hypot(expected[pair / 8][pair % 8], 3);
                if (terrain.hasNarrowGaps()) {
                    // The graph passes where zones touch, so there it only limits the legs from below.
                    assertThat(travel.length(from, to)).as("seed %d", seed).isGreaterThanOrEqualTo(length - 1e-7);
                    continue;
                }
                assertThat(travel.length(from, to))
                        .as("seed %d, %s to %s", seed, from, to)
                        .isCloseTo(length, within(1e-7));
                List<Point> path = travel.path(from, to);
                if (Double.isFinite(length)) {
                    assertThat(IntStream.range(1, path.size())
                                    .mapToDouble(i -> path.get(i - 1).distanceTo(path.get(i)))
                                    .sum())
                            .isCloseTo(length, within(1e-7));
                }
                bent += path.size() > 2 ? 1 : 0;
                blocked += Double.isFinite(length) ? 0 : 1;
            }
        }
        assertThat(List.of(bent, blocked)).allMatch(count -> count > 3 * RandomProblems.count(1000));
    }

    @Test
    void clearanceMitresCornersAndBevelsSharpOnes() {
        Zone square =
                new Zone("square", List.of(new Point(0, 0), new Point(10, 0), new Point(10, 10), new Point(0, 10)));
        assertThat(new Terrain(List.of(square), 2, StopAt.BOTH, 0).travel().length(new Point(-2, 4), new Point(12, 4)))
                .isCloseTo(26, within(1e-9));
        Zone spike = new Zone("spike", List.of(new Point(0, -1), new Point(100, 0), new Point(0, 1)));
        Predicate<Point> inside = new Terrain(List.of(spike), 2, StopAt.BOTH, 0).inside();
        assertThat(inside).accepts(new Point(103.99, 0)).rejects(new Point(104.01, 0));
    }

    /** The middle corner is on the slanted edge only as nearly as decimals allow. */
    @Test
    void zonesThatShareASlantedEdgeLeaveNoCrack() {
        Zone upper = new Zone("upper", List.of(new Point(0, 0), new Point(0.9, 0.3), new Point(0, 5)));
        Zone lower =
                new Zone("lower", List.of(new Point(0.9, 0.3), new Point(0.3, 0.1), new Point(0, 0), new Point(0, -5)));
        assertThat(new Terrain(List.of(upper, lower), 0, StopAt.BOTH, 0)
                        .travel()
                        .length(new Point(-3, -1), new Point(3, 1)))
                .isGreaterThan(11);
    }
}
