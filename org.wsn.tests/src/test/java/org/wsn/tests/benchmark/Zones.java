package org.wsn.tests.benchmark;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Travel;
import org.wsn.tests.support.Case;

/** The time that zones cost: for all legs, and after an edit. */
final class Zones {
    private Zones() {}

    static void run(Benchmark benchmark) throws InputException {
        Benchmark.heading("400 sensors", "All legs, first time", "A sensor moved", "A corner moved");
        measure(benchmark, "30 zones of 20 corners", 30, 20, 9);
        measure(benchmark, "One shore of 2,000 corners", 1, 2000, 45);
    }

    private static void measure(Benchmark benchmark, String name, int zones, int corners, double radius)
            throws InputException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder declared = new StringBuilder();
        StringBuilder avoided = new StringBuilder();
        for (int zone = 0; zone < zones; ) {
            Point centre = zones == 1 ? new Point(70, 70) : new Point(random.nextDouble(200), random.nextDouble(150));
            if (centre.distanceTo(new Point(150, 100)) > radius + 5) {
                declared.append("zone z" + zone + " { ");
                for (int i = 0; i < corners; i++) {
                    double angle = 2 * Math.PI * i / corners;
                    double out = radius * (0.8 + 0.1 * Math.sin(7 * angle) + random.nextDouble(2.0 / corners));
                    declared.append(Snippets.position(new Point(
                            Math.rint(1000 * (centre.x() + out * Math.cos(angle))) / 1000,
                            Math.rint(1000 * (centre.y() + out * Math.sin(angle))) / 1000)));
                }
                declared.append(" }\n");
                avoided.append(" avoid z" + zone++);
            }
        }
        String bare = Generator.of(400, 1, Layout.UNIFORM, 350, Receiver.NODE)
                .text()
                .replace("mission patrol {", declared + "mission patrol {" + avoided);
        Problem problem = Case.problem(bare);
        Terrain terrain = problem.mission().terrain();
        long start = System.nanoTime();
        // With one named twice, the zones are new to the solver, so nothing that validation has found is used again.
        Travel travel = new Terrain(
                        Stream.concat(
                                        terrain.avoid().stream(),
                                        terrain.avoid().stream().limit(1))
                                .toList(),
                        0,
                        terrain.stopAt(),
                        0)
                .travel();
        long ways = 0;
        for (int a = 0; a < problem.places(); a++) {
            for (int b = 0; b < a; b++) {
                ways += Double.isFinite(travel.length(
                                problem.place(a).position(), problem.place(b).position()))
                        ? 1
                        : 0;
            }
        }
        double seconds = Benchmark.secondsSince(start);
        benchmark.require(ways > 0, "No leg was found");
        String text = Editing.solved(benchmark, bare);
        double[] sensor = Editing.millis(
                benchmark, edit -> text.replaceFirst("node n1 at \\(.*\\)", "node n1 at (" + (120 + edit) + ", 70)"));
        double[] corner = Editing.millis(
                benchmark,
                edit -> text.replaceFirst(
                        "zone z0 \\{ \\([^,]*",
                        "zone z0 { (" + (terrain.avoid().get(0).corners().get(0).x() + 1e-4 * (edit + 1))));
        Benchmark.row(
                name, Figures.number(seconds, 2) + " s", Math.round(sensor[2]) + " ms", Math.round(corner[2]) + " ms");
    }
}
