package org.wsn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.TourBlock;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.units.Figures;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Attempt;
import org.wsn.planning.solve.KeptStops;
import org.wsn.planning.solve.LegHint;
import org.wsn.planning.solve.Mast;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wsn solve}. */
@Command(
        name = "solve",
        description = "Find the best tour, for every mission or one. Ctrl-C keeps the best so far.",
        footer = {
            "  wsn solve meadow.wsn",
            "  wsn solve meadow.wsn --mission patrol --time-limit 5min --write",
            "  wsn solve meadow.wsn --method milp --loops all --json"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A .wsn or .xmi file.")
    Path path = Path.of("");

    @Mixin
    SolverFlags flags = new SolverFlags();

    @Option(names = "--write", description = "Put the tour into the file.")
    boolean write;

    @Option(names = "--json", description = "Print JSON in SI units instead of the report.")
    boolean json;

    @Option(
            names = "--keep-stops",
            description = "Keep the written stops in their order, and work out only their stays or routes.")
    boolean keepStops;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {

        Input input = Input.read(path);
        Model model = input.model(terminal);
        List<Outcome> outcomes = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (MissionModel mission : chosen(input, model)) {
            try {
                outcomes.add(Attempt.guarded(() -> solve(model, mission, outcomes.isEmpty())));
            } catch (InputException e) {
                terminal.progress("");
                faults.add(about(mission, model, e));
            }
        }
        if (json && !outcomes.isEmpty()) {
            terminal.out.println(Outcome.json(model.name(), outcomes));
        } else if (outcomes.size() > 1) {
            terminal.out.print("\n" + Outcome.comparison(outcomes));
        }
        if (write && !outcomes.isEmpty()) {
            write(input, outcomes);
        }
        input.findings().root().stream()
                .filter(root -> flags.mission == null)
                .flatMap(root -> root.getMissions().stream())
                .flatMap(mission -> input.findings().whyLeftOut(mission.getName()).stream())
                .forEach(faults::add);
        if (!faults.isEmpty()) {
            throw new InputException(String.join(" ", faults));
        }
        return outcomes.stream().allMatch(outcome -> outcome.tour().isPresent()) ? Cli.DONE : Cli.NO_TOUR;
    }

    private Outcome solve(Model model, MissionModel mission, boolean first) throws InputException {
        Answer answer = keepStops
                ? KeptStops.solve(mission, flags.options(), terminal.beginSolving())
                : flags.solve(mission, terminal);
        Outcome outcome = new Outcome(
                model,
                mission,
                answer,
                answer.tour()
                        .filter(tour -> !keepStops)
                        .flatMap(tour -> Mast.of(tour, terminal.beginSolving())
                                .or(() -> LegHint.of(tour, terminal.beginSolving()))));
        if (!json) {
            terminal.out.print((first ? "" : "\n") + outcome.report());
            terminal.out.flush();
        }
        return outcome;
    }

    private static String about(MissionModel mission, Model model, InputException fault) {
        return (model.missions().size() > 1 ? "Mission " + Names.show(mission.name()) + ": " : "") + fault.getMessage();
    }

    /** Of several missions, those without a tour have no stops to keep. */
    private List<MissionModel> chosen(Input input, Model model) throws InputException {
        List<MissionModel> all = input.missions(model, flags.mission);
        List<MissionModel> written =
                all.stream().filter(mission -> mission.stops().isPresent()).toList();
        for (Diagnostic found : keepStops ? input.findings().diagnostics() : List.<Diagnostic>of()) {
            Optional<String> name = input.findings().tourAround(found);
            if (found.severity() == Severity.ERROR
                    && all.stream()
                            .anyMatch(
                                    mission -> mission.stops().isEmpty() && name.equals(Optional.of(mission.name())))) {
                throw new InputException("The stops of mission " + Names.show(name.orElseThrow()) + " cannot be kept. "
                        + found.message());
            }
        }
        if (!keepStops || written.isEmpty()) {
            return all;
        }
        all.stream()
                .filter(mission -> mission.stops().isEmpty())
                .forEach(mission -> terminal.err.println(
                        "note: Mission " + Names.show(mission.name()) + " has no stops, and is left out."));
        return written;
    }

    private void write(Input input, List<Outcome> outcomes) throws InputException {
        if (!(input.findings() instanceof Analysis analysis)) {
            Map<String, Itinerary> tours = new HashMap<>();
            outcomes.forEach(outcome ->
                    outcome.tour().ifPresent(tour -> tours.put(outcome.mission().name(), tour)));
            String xmi = TourWriter.writeXmi(input.findings(), tours, keepStops);
            boolean same = xmi.equals(input.file().text());
            if (!same) {
                terminal.rewrite(input.file(), xmi);
            }
            terminal.err.println(same ? path + " is unchanged." : "Wrote the tours to " + path + ".");
            return;
        }
        List<Edit> edits = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (outcome.tour().isPresent() && keepStops) {
                Optional.of(TourBlock.overwrite(
                                analysis,
                                outcome.mission().name(),
                                outcome.tour().get()))
                        .filter(edit -> !edit.span().in(analysis.text()).equals(edit.text()))
                        .ifPresent(edits::add);
            } else if (outcome.tour().isPresent()) {
                TourWriter.write(
                                analysis,
                                outcome.mission().name(),
                                outcome.tour().get())
                        .ifPresent(edits::add);
            }
        }
        terminal.rewrite(input.file(), Edit.apply(input.file().text(), edits));
        terminal.err.println(
                edits.isEmpty()
                        ? path + " is unchanged."
                        : "Wrote " + Figures.count(edits.size(), "tour") + " to " + path + ".");
    }
}
