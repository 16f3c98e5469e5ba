package org.wsn.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.export.reports.ExperimentReport;
import org.wsn.formats.generate.Generator;
import org.wsn.planning.compare.Experiment;
import org.wsn.planning.compare.Experiment.Subject;
import org.wsn.planning.compare.Strategy;
import org.wsn.planning.solve.Attempt;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.model.Mission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wsn compare}. */
@Command(
        name = "compare",
        description =
                "Set the best tour beside a fixed sink and simple tours, over files or generated networks. The same arguments give the same figures.",
        footer = {
            "  wsn compare farm.wsn",
            "  wsn compare --nodes 25,50,100 --seeds 1..30 --csv runs.csv --chart runs.svg",
            "  wsn compare --nodes 25 --max-tour 100,200,300 --every 6h"
        })
final class CompareCommand implements Callable<Integer> {
    private static final int MOST_NETWORKS = 100_000;

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = ".wsn or .xmi files. Each mission counts as one network.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--nodes",
            paramLabel = "N",
            split = ",",
            converter = Values.Count.class,
            description = "Or the sizes of the networks to generate.")
    List<Integer> sizes = new ArrayList<>();

    @Option(
            names = "--seeds",
            paramLabel = "FROM..TO",
            converter = Values.Seeds.class,
            description = "Their seeds (default 1..10).")
    Values.SeedRange seeds = new Values.SeedRange(1, 10);

    @Option(
            names = "--every",
            paramLabel = "TIME",
            converter = Values.Time.class,
            description = "Collect in rounds of this period.")
    @Nullable
    Duration every;

    @Option(
            names = "--max-tour",
            paramLabel = "LENGTH",
            split = ",",
            converter = Values.Metres.class,
            description = "The tour limits (default 200m, or a file's own).")
    List<Double> limits = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "FILE", description = "Write a row for each network and strategy.")
    @Nullable
    Path csv;

    @Option(names = "--chart", paramLabel = "FILE", description = "Write a chart, as SVG.")
    @Nullable
    Path chart;

    @Mixin
    FieldFlags field = new FieldFlags();

    @Mixin
    SolverFlags flags = new SolverFlags();

    @Spec
    @Nullable
    CommandSpec spec;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        if (paths.isEmpty() == sizes.isEmpty()) {
            throw usage("Name files, or give --nodes to generate networks, but not both.");
        }
        AtomicInteger grown = new AtomicInteger();
        List<Subject> subjects = paths.isEmpty() ? generated(grown) : read();
        SolveOptions options = flags.timeLimit == null && flags.workLimit == null
                ? flags.options().withWorkLimit(Experiment.USUAL_WORK)
                : flags.options();
        Experiment experiment = Attempt.guarded(() -> Experiment.run(
                subjects,
                options,
                terminal.beginSolving(),
                done -> terminal.milestone(done, subjects.size(), "networks compared")));
        terminal.progress("");
        terminal.out.print(experiment.groups().stream()
                .map(group -> ExperimentReport.title(experiment, group) + "\n"
                        + TextTable.of(
                                ExperimentReport.HEADINGS,
                                ExperimentReport.means(experiment, group).stream(),
                                ExperimentReport.ALIGNMENT)
                        + ExperimentReport.gatewayRemark(experiment, group)
                                .map(remark -> "  " + remark + "\n")
                                .orElse(""))
                .collect(Collectors.joining("\n")));
        if (grown.get() > 0) {
            terminal.err.println("note: For " + grown + " of the networks: " + Generator.GROWN_INSTEAD);
        }
        if (csv != null) {
            terminal.deliver(ExperimentReport.csv(experiment), csv);
        }
        if (chart != null) {
            terminal.deliver(ExperimentReport.svg(experiment), chart);
        }
        return experiment.results().stream()
                        .allMatch(result -> result.strategy() != Strategy.BEST
                                || result.lifetime().isPresent())
                ? Cli.DONE
                : Cli.NO_TOUR;
    }

    private ParameterException usage(String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }

    private List<Subject> generated(AtomicInteger grown) {
        List<Double> tours =
                limits.isEmpty() ? List.of(200.0) : limits.stream().distinct().toList();
        if ((seeds.last() - seeds.first() + 1.0) * sizes.size() * tours.size() > MOST_NETWORKS) {
            throw usage("That is more than " + MOST_NETWORKS + " networks, which is the limit. Use fewer seeds.");
        }
        try {
            return sizes.stream()
                    .distinct()
                    .flatMap(size -> tours.stream()
                            .flatMap(limit -> LongStream.rangeClosed(seeds.first(), seeds.last())
                                    .mapToObj(seed -> {
                                        Generator generator = field.generator(size, seed, limit);
                                        String name = field.layout.name().toLowerCase(Locale.ROOT) + "_" + size + "_"
                                                + seed + (tours.size() > 1 ? "_" + Figures.exact(limit) + "m" : "");
                                        return new Subject(name, new Experiment.Group(size, limit), seed, () -> {
                                            grown.addAndGet(generator.fallsBack() ? 1 : 0);
                                            return adjusted(
                                                    Wsn.analyse(generator.text(), Duration.ZERO)
                                                            .model()
                                                            .orElseThrow()
                                                            .missions()
                                                            .get(0),
                                                    limit);
                                        });
                                    })))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw usage(String.valueOf(e.getMessage()));
        }
    }

    private List<Subject> read() throws InputException {
        if (limits.size() > 1) {
            throw usage("Files take one --max-tour. 'wsn sweep' tries several on one file.");
        }
        List<Subject> subjects = new ArrayList<>();
        for (Path path : paths) {
            for (Path target : Stream.of(csv, chart).filter(Objects::nonNull).toList()) {
                Output.requireApart(target, path);
            }
            Input input = Input.read(path);
            Model model = input.model(terminal);
            for (MissionModel mission : input.missions(model, flags.mission)) {
                if (mission.problem().mission().minLifetime().isPresent()) {
                    terminal.err.println("note: Mission " + Names.show(mission.name()) + " of " + path
                            + " is compared by its longest lifetime, without its minLifetime.");
                }
                subjects.add(new Subject(
                        path + (model.missions().size() > 1 ? ":" + mission.name() : ""),
                        Experiment.Group.FILES,
                        1,
                        () -> adjusted(
                                mission,
                                limits.isEmpty() ? mission.problem().mission().maxTour() : limits.get(0))));
            }
        }
        return subjects;
    }

    private MissionModel adjusted(MissionModel old, double maxTour) {
        Mission mission = old.problem().mission().withMaxTour(maxTour).withoutMinLifetime();
        return new MissionModel(
                old.name(),
                old.problem().with(every == null ? mission : mission.withEvery(every.toMillis() / 1e3)),
                old.radio(),
                old.written(),
                old.unchecked(),
                Optional.empty(),
                old.stops(),
                old.former());
    }
}
