package org.wsn.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.export.reports.SweepReport;
import org.wsn.formats.export.reports.Tables;
import org.wsn.planning.solve.Attempt;
import org.wsn.planning.sweep.Sweep;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wsn sweep}. */
@Command(
        name = "sweep",
        description = "Solve a mission under a range of tour limits, and say where more length stops paying.",
        footer = {
            "  wsn sweep meadow.wsn --max-tour 100..350:50",
            "  wsn sweep meadow.wsn --max-tour 100..350:25 -o sweep.csv --chart sweep.svg",
            "",
            "With -o, a name that ends in .csv, .json or .svg chooses that form."
        })
final class SweepCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A .wsn file; it is not changed.")
    Path path = Path.of("");

    @ArgGroup(multiplicity = "1")
    Range range = new Range();

    /** One of the limits. */
    static final class Range {
        @Option(
                names = "--max-tour",
                paramLabel = "FROM..TO:STEP",
                description = "The tour limits, in metres unless they have a unit.")
        String maxTour = "";

        @Option(
                names = "--every",
                paramLabel = "FROM..TO:STEP",
                description = "Or the periods of rounds, such as 1h..6h:1h.")
        String every = "";

        @Option(names = "--sorties", paramLabel = "FROM..TO:STEP", description = "Or the most sorties, such as 1..4:1.")
        String sorties = "";

        @Option(
                names = "--min-lifetime",
                paramLabel = "FROM..TO:STEP",
                description = "Or the wanted lifetimes, such as 30d..180d:30d.")
        String minLifetime = "";
    }

    @Option(names = "--json", description = "Give JSON instead of the table.")
    boolean json;

    @Option(names = "--csv", description = "Give CSV instead of the table.")
    boolean csv;

    @Option(names = "--chart", paramLabel = "FILE", description = "Also write the chart, as SVG.")
    @Nullable
    Path chart;

    @Mixin
    Output output = new Output();

    @Mixin
    SolverFlags flags = new SolverFlags();

    SweepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Sweep.Axis axis = !range.every.isEmpty()
                ? Sweep.Axis.EVERY
                : !range.sorties.isEmpty()
                        ? Sweep.Axis.SORTIES
                        : range.minLifetime.isEmpty() ? Sweep.Axis.MAX_TOUR : Sweep.Axis.MIN_LIFETIME;
        List<Double> limits;
        try {
            limits = Sweep.limits(axis, range.maxTour + range.every + range.sorties + range.minLifetime);
        } catch (IllegalArgumentException e) {
            terminal.err.println("error: --"
                    + axis.word().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + " " + e.getMessage());
            return Cli.WRONG_USAGE;
        }
        Output.requireApart(chart, path);
        output.requireOtherThan(path);
        Input input = Input.read(path);
        Model model = input.model(terminal);
        MissionModel mission = input.mission(model, flags.mission, terminal);
        Optional<String> objection = axis.objection(mission.problem());
        if (objection.isPresent()) {
            throw new InputException(objection.get());
        }
        AtomicReference<Sweep> done = new AtomicReference<>(new Sweep(axis, List.of()));
        try {
            Sweep sweep = Attempt.guarded(() ->
                    Sweep.run(axis, mission.problem(), limits, flags.options(), terminal.beginSolving(), so -> {
                        done.set(so);
                        terminal.progress(so.steps().size() + " of " + limits.size() + " limits solved");
                    }));
            return sweep.steps().stream().anyMatch(step -> step.tour().isPresent()) ? Cli.DONE : Cli.NO_TOUR;
        } finally {
            // A limit that is refused does not cost the steps before it.
            deliver(model, mission, requireNonNull(done.get()));
        }
    }

    private void deliver(Model model, MissionModel mission, Sweep sweep) throws InputException {
        terminal.progress("");
        if (sweep.steps().isEmpty()) {
            return;
        }
        terminal.deliver(render(model, mission, sweep), output.file);
        if (chart != null) {
            terminal.deliver(SweepReport.svg(sweep), chart);
        }
    }

    private String render(Model model, MissionModel mission, Sweep sweep) {
        if (json || (!csv && output.endsWith(".json"))) {
            return SweepReport.json(model.name(), mission.name(), sweep);
        }
        if (csv || output.endsWith(".csv")) {
            terminal.err.println(sweep.conclusion());
            return Tables.csv(SweepReport.figures(sweep));
        }
        return output.endsWith(".svg")
                ? SweepReport.svg(sweep)
                : TextTable.of(SweepReport.table(sweep), "rlrrrr") + "\n" + sweep.conclusion() + "\n";
    }
}
