package org.wsn.tests.benchmark;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wsn.tests.support.Gdal;
import org.wsn.tests.support.Shell;

/**
 * The time that a plan promises against an estimate of the flight. WSN_ESTIMATOR names a command that takes a .plan and
 * prints seconds, as in "arducopter 698 s  px4 548 s".
 */
final class Flights {
    private static final int EACH = 50;

    private enum Field {
        FLAT,
        ZONES,
        SLOPE,
        RASTER
    }

    private Flights() {}

    static void run(Benchmark run) throws IOException, InterruptedException {
        String estimator = System.getenv("WSN_ESTIMATOR");
        if (estimator == null) {
            run.faults().add("Set WSN_ESTIMATOR to a command that estimates the seconds of a .plan.");
            return;
        }
        Shell shell = new Shell(Files.createTempDirectory("flights"));
        Benchmark.heading("Field", "Exports", "Least share of the promise", "Mean", "Most");
        for (Field field : Field.values()) {
            DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
            for (int seed = 0; seed < EACH; seed++) {
                Path file = write(shell, field, new SplittableRandom(100L * field.ordinal() + seed));
                JsonObject plan = Shell.solved(file, "--work-limit", 150, "--write");
                Shell.wsn("export", file, "--format", "plan", "-o", file.resolveSibling("flight.plan"));
                double flown = Pattern.compile("(\\d+) s")
                        .matcher(shell.run("sh", "-c", estimator + " flight.plan"))
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group(1)))
                        .max()
                        .orElseThrow();
                shares.accept(flown / plan.get("round_s").getAsDouble());
            }
            Benchmark.row(field, shares.getCount(), shares.getMin(), shares.getAverage(), shares.getMax());
            run.require(shares.getMin() >= 0.8 && shares.getMax() <= 1.01, field + ": a flight is off its promise");
        }
    }

    private static Path write(Shell shell, Field field, SplittableRandom random)
            throws IOException, InterruptedException {
        double slope = field == Field.SLOPE ? random.nextDouble(0.05, 0.6) : 0;
        if (field == Field.RASTER) {
            double relief = random.nextDouble(5, 40);
            double width = random.nextDouble(50, 150);
            DoubleBinaryOperator hills = (x, y) -> 500 + relief * Math.sin(x / width + 1) * Math.cos(y / width);
            Gdal.writeHills(shell, "hills.tif", 47, 8, hills);
        }
        double half = random.nextDouble(120, 380);
        String nodes = IntStream.range(0, random.nextInt(3, 30))
                .mapToObj(j -> {
                    double x = (j % 2 == 0 ? 1 : -1) * random.nextDouble(75, half);
                    return "node n" + j + " at (" + x + ", " + random.nextDouble(-half, half)
                            + (field == Field.RASTER ? "" : ", " + slope * x) + ")";
                })
                .collect(joining("\n"));
        int height = random.nextInt(10, 80);
        return Files.writeString(shell.folder().resolve("flight.wsn"), """
                network n { origin latitude 47 longitude 8  %s  base at (0, 0)
                  radio { range %d m }  sensors { noRelay }  %s
                  zone east { (30, -90) (60, -70) (60, 60) (30, 100) }  zone west { (-60, -40) (-25, 0) (-60, 80) }
                  mission m { every 6 h  minLifetime 1 d  speed %d m/s  height %d m  %s } }
                """.formatted(
                        field == Field.RASTER ? "elevation \"hills.tif\"" : "",
                        height + 10,
                        nodes,
                        random.nextInt(3, 13),
                        height,
                        field == Field.ZONES ? "avoid all" : ""));
    }
}
