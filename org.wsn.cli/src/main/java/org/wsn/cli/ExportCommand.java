package org.wsn.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.xmi.Xmi;
import org.wsn.formats.export.ExportFiles;
import org.wsn.formats.export.ExportOptions;
import org.wsn.formats.export.Exporter;
import org.wsn.formats.export.Format;
import org.wsn.formats.export.autopilots.Aircraft;
import org.wsn.formats.export.autopilots.Autopilot;
import org.wsn.pictures.tiles.TileSource;
import org.wsn.planning.report.TourText;
import org.wsn.planning.solve.Answer;
import org.wsn.solver.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wsn export}. */
@Command(
        name = "export",
        description = "Write a mission's tour or model for another tool. Solves first if the file has no current tour.",
        footer = {
            "  wsn export moor.wsn --format sheet -o sheet.html",
            "  wsn export moor.wsn --format plan --autopilot px4 -o round.plan",
            "  wsn export meadow.wsn --format lp --mission patrol -o patrol.lp"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;
    private boolean noTour;

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A .wsn or .xmi file; it is not changed. ecore needs none.")
    Path path = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            required = true,
            description =
                    "For people: sheet, html, svg. For autopilots: plan, qgc, wpml. Tables and GIS: csv, routes, geojson. Simulators: ns2, bonnmotion, cooja, ns3. Models: lp, mps, matrices, xmi, ecore.")
    Format format = Format.HTML;

    @Option(
            names = "--autopilot",
            paramLabel = "ardupilot|px4",
            description = "The firmware that a plan names (default: none, which QGroundControl warns of).")
    Autopilot autopilot = Autopilot.GENERIC;

    @Option(
            names = "--aircraft",
            paramLabel = "MODEL",
            description = "The DJI aircraft that a wpml mission names: ${COMPLETION-CANDIDATES} (default: M3E).")
    @Nullable
    Aircraft aircraft;

    @Option(names = "--sortie", paramLabel = "N", description = "Only this sortie, in a sheet, plan, qgc, wpml or csv.")
    @Nullable
    Integer sortie;

    @Option(
            names = "--missed",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "The round that catches up after N missed visits.")
    int missed;

    @Option(
            names = "--tiles",
            paramLabel = "TEMPLATE",
            description =
                    "A background for the map: osm, a folder from gdal2tiles, or an address with {z}, {x} and {y}. The server learns where the network is.")
    @Nullable
    String tiles;

    @Option(names = "--attribution", paramLabel = "TEXT", description = "Whose the tiles are, to show on the map.")
    String attribution = "";

    @Mixin
    Output output = new Output();

    @Mixin
    SolverFlags flags = new SolverFlags();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        if (sortie != null && !format.takesSortie()) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(),
                    "--sortie is for the formats sheet, plan, qgc, wpml and csv. The others hold the whole round.");
        }
        if (tiles != null && !format.hasMap()) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--tiles is for the formats sheet, html and svg.");
        }
        if (path.toString().isEmpty()) {
            if (format != Format.ECORE) {
                throw new ParameterException(requireNonNull(spec).commandLine(), "Missing required parameter: 'FILE'");
            }
            terminal.deliver(Xmi.metamodel(), output.file);
            return Cli.DONE;
        }
        output.requireOtherThan(path);
        ExportOptions options = new ExportOptions(
                autopilot,
                sortie == null ? OptionalInt.empty() : OptionalInt.of(sortie),
                tiles == null ? Optional.empty() : Optional.of(TileSource.of(tiles, attribution)),
                Optional.ofNullable(aircraft),
                missed);
        Input input = Input.read(
                path,
                Collections.max(List.of(
                        flags.timeLimit == null ? SolveOptions.defaults().timeLimit() : flags.timeLimit,
                        Evaluation.PATIENCE)));
        Model model = input.model(terminal);
        Optional<MissionModel> mission =
                format.needsMission() ? Optional.of(input.mission(model, flags.mission, terminal)) : Optional.empty();
        Exporter.Result result;
        try {
            result = mission.isPresent()
                    ? Exporter.export(format, model, mission.get(), () -> solve(mission.get()), options)
                    : Exporter.export(format, input.findings(), input.file().folder(), output.folder());
        } catch (InputException e) {
            terminal.err.println("error: " + path + ": " + e.getMessage());
            return noTour ? Cli.NO_TOUR : Cli.FAULTY_INPUT;
        }
        deliver(result, options);
        result.warnings().forEach(warning -> terminal.err.println("warning: " + warning));
        return Cli.DONE;
    }

    private void deliver(Exporter.Result result, ExportOptions options) throws InputException {
        if (output.file != null && !Terminal.isStream(output.file)) {
            new ExportFiles(output.file, format, options)
                    .save(result, terminal::deliver)
                    .notes()
                    .forEach(note -> terminal.err.println("note: " + note));
        } else if (result.files().size() == 1) {
            terminal.deliver(result.files().get(0), output.file);
        } else {
            throw new InputException("The round has " + result.files().size()
                    + " sorties, and each is a mission of its own. Name a file with -o, or pick one with --sortie.");
        }
    }

    private Itinerary solve(MissionModel mission) throws InputException {
        Answer answer = flags.solve(mission, terminal);
        noTour = answer.tour().isEmpty();
        Itinerary tour = answer.requireTour();
        terminal.err.println(
                "note: The file has no current tour, so the mission was solved: " + TourText.headline(tour));
        return tour;
    }
}
