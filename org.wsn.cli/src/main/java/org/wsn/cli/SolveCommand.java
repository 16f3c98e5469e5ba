package org.wsn.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.units.Figures;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.service.CatchUp;
import org.wsn.planning.service.StayClose;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Attempt;
import org.wsn.planning.solve.Gateway;
import org.wsn.planning.solve.KeptStops;
import org.wsn.planning.solve.Mast;
import org.wsn.solver.StopCondition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wsn solve}. */
@Command(
        name = "solve",
        description = "Find the best tour, for every mission or one. Ctrl-C keeps the best so far.",
        footer = {
            "  wsn solve meadow.wsn",
            "  wsn solve meadow.wsn --mission patrol --time-limit 5min --write",
            "  wsn solve meadow.wsn --stay-close 2%% --write",
            "  wsn solve meadow.wsn --method milp --loops all --json"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A .wsn or .xmi file.")
    Path path = Path.of("");

    @Option(names = "--write", description = "Put the tour into the file.")
    boolean write;

    @Option(names = "--json", description = "Print JSON in SI units instead of the report.")
    boolean json;

    @Option(
            names = "--keep-stops",
            description = "Keep the written stops in their order, and work out only their stays or routes.")
    boolean keepStops;

    @Option(
            names = "--stay-close",
            paramLabel = "SHARE",
            converter = Values.Gap.class,
            description =
                    "Change as little of the written tour as this share of the best lifetime allows, such as 2%%.")
    @Nullable
    Double stayClose;

    @Option(
            names = "--missed",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Plan the one round that catches up after N missed visits.")
    @Nullable
    Integer missed;

    @Mixin
    SolverFlags flags = new SolverFlags();

    @Spec
    @Nullable
    CommandSpec spec;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {

        if ((keepStops ? 1 : 0) + (stayClose == null ? 0 : 1) + (missed == null ? 0 : 1) > 1
                || (missed != null && write)) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(),
                    "Use only one of --keep-stops, --stay-close and --missed. The round of --missed is flown once, and is never written.");
        }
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
            terminal.out.println(OutcomeJson.of(model.name(), outcomes));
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
        Outcome outcome =
                missed == null ? solve(model, mission) : Outcome.of(model, mission, CatchUp.of(mission, missed));
        if (!json) {
            terminal.out.print((first ? "" : "\n") + outcome.report());
            terminal.out.flush();
        }
        return outcome;
    }

    private Outcome solve(Model model, MissionModel mission) throws InputException {
        StopCondition stop = terminal.beginSolving();
        Answer answer = keepStops
                ? KeptStops.solve(mission, flags.options(), stop)
                : stayClose == null
                        ? flags.solve(mission, terminal)
                        : StayClose.solve(mission, stayClose, flags.options(), stop, SolverFlags.progress(terminal));
        terminal.progress("");
        return new Outcome(
                model,
                mission,
                answer,
                answer.tour().flatMap(tour -> Mast.of(tour, stop)),
                answer.tour()
                        .map(tour -> Gateway.lifetime(tour, flags.options(), stop))
                        .orElse(OptionalDouble.empty()),
                Optional.empty());
    }

    private static String about(MissionModel mission, Model model, InputException fault) {
        return (model.missions().size() > 1 ? "Mission " + Names.show(mission.name()) + ": " : "") + fault.getMessage();
    }

    /** Of several missions, those without a tour have no stops to keep. */
    private List<MissionModel> chosen(Input input, Model model) throws InputException {
        List<MissionModel> all = input.missions(model, flags.mission);
        List<MissionModel> written = all.stream()
                .filter(mission -> (keepStops ? mission.stops() : mission.former()).isPresent())
                .toList();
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
        if ((!keepStops && stayClose == null && missed == null) || written.isEmpty()) {
            return all;
        }
        all.stream()
                .filter(mission -> !written.contains(mission))
                .forEach(mission -> terminal.err.println(
                        "note: Mission " + Names.show(mission.name()) + " has no stops, and is left out."));
        return written;
    }

    private void write(Input input, List<Outcome> outcomes) throws InputException {
        Map<String, Itinerary> tours = new HashMap<>();
        outcomes.forEach(outcome ->
                outcome.tour().ifPresent(tour -> tours.put(outcome.mission().name(), tour)));
        String text = TourWriter.text(input.findings(), tours, keepStops || stayClose != null);
        terminal.rewrite(input.file(), text);
        terminal.err.println(
                text.equals(input.file().text())
                        ? path + " is unchanged."
                        : "Wrote " + Figures.count(tours.size(), "tour") + " to " + path + ".");
    }
}
