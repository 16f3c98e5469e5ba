package org.wsn.cli;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.MissionModel;
import org.wsn.planning.report.TourText;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.Loops;
import org.wsn.solver.Method;
import org.wsn.solver.SolveOptions;
import picocli.CommandLine.Option;

/** The options of every command that solves. */
final class SolverFlags {
    /** A shorter solve needs no line of progress. */
    private static final Duration QUIET = Duration.ofMillis(500);

    @Option(names = "--mission", paramLabel = "NAME", description = "The mission to use.")
    @Nullable
    String mission;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Values.Time.class,
            description = "For each solve, or for a whole advise (default 60s).")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--work-limit",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Counts work instead of time, so that runs repeat. A unit is about 1 ms.")
    @Nullable
    Integer workLimit;

    @Option(
            names = "--gap",
            paramLabel = "GAP",
            converter = Values.Gap.class,
            description = "What an optimal tour may miss (default 0.0001%%).")
    double gap = SolveOptions.defaults().gap();

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "All cores by default, and 1 with --work-limit.")
    @Nullable
    Integer threads;

    @Option(names = "--method", paramLabel = "search|milp", description = "search (default), or the paper's MILP.")
    Method method = Method.SEARCH;

    @Option(names = "--loops", paramLabel = "lazy|all", description = "When milp adds its loop rows (default lazy).")
    Loops loops = Loops.LAZY;

    SolveOptions options() {
        SolveOptions options =
                SolveOptions.defaults().withMethod(method).withLoops(loops).withGap(gap);
        options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
        options = workLimit == null ? options : options.withWorkLimit(workLimit);
        return threads == null ? options : options.withThreads(threads);
    }

    /** Solves, with progress on a terminal. */
    Answer solve(MissionModel chosen, Terminal terminal) {
        Answer answer = Missions.solve(chosen, options(), terminal.beginSolving(), QUIET, progress(terminal));
        terminal.progress("");
        return answer;
    }

    /** Shows each state of a solve on a terminal. */
    static Consumer<Answer> progress(Terminal terminal) {
        return state ->
                terminal.progress(state.plan().elapsed().toSeconds() + " s: " + TourText.progress(state.plan()));
    }
}
