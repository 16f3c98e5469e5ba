package org.wsn.dsl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.TourBlock;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Plan;

/** Texts for tests. */
final class Samples {
    static final String FARM = """
            network farm {
              base at (0, 0)
              radio { range 35 m  receiver node }
              sensors { energy 50 J  rate 40 bit/s }
              node gate at (10, 0)
              node oak at (30, 0)
              node pond at (30, 30)
              mission patrol {
                maxTour 200 m
                minSojourn 10 min
              }
            }
            """;

    private Samples() {}

    static List<String> examples() throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("wsn.root"), "examples"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".wsn"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    /** As if it were a file among the examples. */
    static Analysis analyse(String text) {
        return Wsn.analyse(text, Optional.of(Path.of(System.getProperty("wsn.root"), "examples")), Evaluation.PATIENCE);
    }

    static MissionModel mission(String text) {
        return analyse(text).model().orElseThrow().missions().get(0);
    }

    /** The text with the tour of its first mission written in. */
    static String solved(String text) throws InputException {
        return solved(text, false);
    }

    /** With the first tour that is found, where a proof would take long. */
    static String roughlySolved(String text) throws InputException {
        return solved(text, true);
    }

    private static String solved(String text, boolean firstWillDo) throws InputException {
        AtomicBoolean done = new AtomicBoolean();
        MissionModel mission = mission(text);
        Plan plan = Solver.solve(
                mission.problem(),
                SolveOptions.defaults(),
                done::get,
                state -> done.compareAndSet(false, firstWillDo && state.tour().isPresent()));
        return Edit.apply(
                text,
                Stream.of(TourBlock.overwrite(
                                analyse(text),
                                mission.name(),
                                Itinerary.of(mission.problem(), plan).orElseThrow()))
                        .toList());
    }
}
