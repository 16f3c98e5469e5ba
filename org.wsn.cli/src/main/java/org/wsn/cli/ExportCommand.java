package org.wsn.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.wsn.dsl.analysis.Analyser;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.solve.Answer;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.export.Exporter;
import org.wsn.formats.export.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wsn export}. */
@Command(
        name = "export",
        description = "Write a mission's tour or model for another tool. Solves first if the file has no current tour.",
        footer = {
            "  wsn export meadow.wsn --format html -o report.html",
            "  wsn export meadow.wsn --format lp --mission patrol -o patrol.lp"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;
    private boolean noTour;

    @Parameters(paramLabel = "FILE", description = "A .wsn file; it is not changed.")
    Path path = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            required = true,
            description = "csv, svg, html, geojson, ns2, bonnmotion, cooja, qgc, lp, mps or matrices.")
    Format format = Format.HTML;

    @Mixin
    Output output = new Output();

    @Mixin
    SolverFlags flags = new SolverFlags();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        output.requireOtherThan(path);
        Input input = Input.read(path, Collections.max(List.of(flags.timeLimit, Analyser.PATIENCE)));
        Model model = input.model(terminal);
        MissionModel mission = input.mission(model, flags.mission, terminal);
        Exporter.Result result;
        try {
            result = Exporter.export(format, model, mission, () -> solve(mission));
        } catch (InputException e) {
            terminal.err.println("error: " + path + ": " + e.getMessage());
            return noTour ? Cli.NO_TOUR : Cli.FAULTY_INPUT;
        }
        terminal.deliver(result.text(), output.file);
        result.warnings().forEach(warning -> terminal.err.println("warning: " + warning));
        return Cli.DONE;
    }

    private Itinerary solve(MissionModel mission) throws InputException {
        Answer answer = flags.solve(mission, terminal);
        noTour = answer.tour().isEmpty();
        Itinerary tour = answer.requireTour();
        terminal.err.println("note: The file has no current tour, so the mission was solved: " + tour.headline());
        return tour;
    }
}
