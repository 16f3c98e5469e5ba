package org.wsn.planning;

import java.nio.file.Path;
import java.util.Optional;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.SolveOptions;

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

    static Analysis analyse(String text) {
        return Wsn.analyse(text, Optional.of(Path.of(System.getProperty("wsn.root"), "examples")), Evaluation.PATIENCE);
    }

    static MissionModel mission(String text) {
        return analyse(text).model().orElseThrow().missions().get(0);
    }

    /** The text with the tour of its first mission written in. */
    static String solved(String text) throws InputException {
        MissionModel mission = mission(text);
        Answer answer = Missions.solve(mission, SolveOptions.defaults(), () -> false, state -> {});
        return Edit.apply(
                text,
                TourWriter.write(analyse(text), mission.name(), answer.requireTour(), false).stream()
                        .toList());
    }
}
