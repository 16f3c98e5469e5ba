package org.wsn.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.EnergyUse;
import org.wsn.formats.export.Exporter;
import org.wsn.formats.export.Format;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Ns3;
import org.wsn.tests.support.Shell;

/** Fresh plans beside their replays in ns-3. */
final class Replays {
    private static final int FIRST_SEED = 701;

    private record Load(int sensors, boolean rounds, boolean overhearing, double seconds, boolean lossy) {}

    private Replays() {}

    static void run(Benchmark benchmark) {
        List<Load> loads = new ArrayList<>();
        for (int sensors : List.of(25, 50)) {
            for (int kind = 0; kind < 4; kind++) {
                loads.add(new Load(sensors, kind >= 2, kind % 2 == 0, sensors * 0.8, false));
                loads.add(new Load(sensors, kind >= 2, kind % 2 == 0, sensors * 1.6, true));
            }
        }
        for (double seconds : List.of(4.0, 2.0, 1.0, 0.25)) {
            loads.add(new Load(25, false, true, seconds, false));
            loads.add(new Load(25, false, false, seconds, false));
            loads.add(new Load(25, true, false, seconds, false));
        }
        Benchmark.heading(
                "Sensors",
                "Mission",
                "Overhearing",
                "Links",
                "A packet every",
                "Busiest channel",
                "Past 10%",
                "Promised",
                "Simulated",
                "Arrived");
        IntStream.range(0, loads.size())
                .parallel()
                .mapToObj(i -> replay(benchmark, loads.get(i), FIRST_SEED + i))
                .forEachOrdered(Benchmark::row);
    }

    private static Object[] replay(Benchmark benchmark, Load load, int seed) {
        String text = Generator.of(load.sensors, seed, Layout.UNIFORM, 200, Receiver.values()[seed / 4 % 2])
                .text()
                .replace(
                        "radio {",
                        "radio { chip cc2420 listen 0 % maxBusy 100 % overhearing " + (load.overhearing ? "on" : "off"))
                .replace("rate 40 bit/s", "idle 0 W selfDischarge 0 %/y rate " + 160 / load.seconds + " bit/s")
                .replace("minSojourn 10 min", load.rounds ? "every " + Math.max(600, 150 * load.seconds) + " s" : "");
        try {
            Model model = Missions.model(Wsn.analyse(load.lossy ? withLinks(text, seed) : text));
            MissionModel mission = model.missions().get(0);
            Itinerary tour = Missions.requireTour(
                    mission.problem(),
                    Solver.solve(mission.problem(), benchmark.options().withThreads(1)));
            Path folder = Files.createTempDirectory("replay");
            Ns3 replay = Ns3.run(
                    Exporter.export(Format.NS3, model, mission, () -> tour).text(), folder);
            new Shell(folder.getParent()).run("rm", "-r", folder);
            EnergyUse use = new EnergyUse(tour);
            boolean warned = use.busiest() > Channel.DEFAULT.maxBusy();
            double error = replay.lifetime() / tour.lifetime() - 1;
            synchronized (benchmark) {
                benchmark.require(
                        warned || (error >= -0.05 && (load.lossy || error <= 0.05) && replay.delivered() >= 0.99),
                        "Seed " + seed + " fails within the default maxBusy");
            }
            return new Object[] {
                load.sensors,
                load.rounds ? "rounds" : "parked",
                load.overhearing ? "on" : "off",
                load.lossy ? "lossy" : "perfect",
                Figures.time(load.seconds),
                Figures.percent(use.busiest()),
                warned ? "yes" : "no",
                Figures.time(tour.lifetime()),
                (error >= 0.0005 ? "+" : "") + Figures.decimals(100 * error, 1) + "%",
                Figures.decimals(100 * replay.delivered(), 2) + "%"
            };
        } catch (InputException | IOException | InterruptedException e) {
            throw new IllegalStateException("Seed " + seed, e);
        }
    }

    /** Links in range deliver 55% to 100% in each direction, and those up to a third longer less than half. */
    private static String withLinks(String text, int seed) {
        Network network = Case.problem(text).network();
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder links = new StringBuilder();
        for (int a = 0; a < network.size(); a++) {
            for (int b = 0; b < a; b++) {
                double ranges = network.sensor(a)
                                .position()
                                .distanceTo(network.sensor(b).position())
                        / network.radio().range();
                int[] shares = (ranges <= 1 ? random.ints(2, 55, 101) : random.ints(2, 0, 50)).toArray();
                if (ranges <= 1.33) {
                    links.append("link " + network.sensor(a).name() + " "
                            + network.sensor(b).name() + " " + shares[0] + " % back " + shares[1] + " %\n");
                }
            }
        }
        return text.replace("radio {", links + "radio {");
    }
}
