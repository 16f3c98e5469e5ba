package org.wsn.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.xmi.Xmi;
import org.wsn.planning.advise.Advice;
import org.wsn.planning.advise.Advisor;
import org.wsn.planning.files.Relocation;
import org.wsn.planning.report.TourText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wsn advise}. */
@Command(
        name = "advise",
        description =
                "Rank single changes by the lifetime that they give, and name what can be saved. Ctrl-C keeps what has been tried.",
        footer = {"  wsn advise farm.wsn", "  wsn advise farm.wsn --apply 1 -o better.wsn"})
final class AdviseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A .wsn or .xmi file.")
    Path path = Path.of("");

    @Option(
            names = "--apply",
            paramLabel = "N",
            converter = Values.Count.class,
            description =
                    "Make change N, with its tour. Without -o it goes into FILE, whose old text is kept as a backup.")
    @Nullable
    Integer apply;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "With --apply, the file to write.")
    @Nullable
    Path output;

    @Option(names = "--json", description = "Print JSON in SI units instead of the table.")
    boolean json;

    @Mixin
    SolverFlags flags = new SolverFlags();

    AdviseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        if (apply == null && output != null) {
            throw new InputException("-o names the file for a change. Add --apply with the number of one.");
        }
        Input input = Input.read(path);
        Model model = input.model(terminal);
        String mission = input.mission(model, flags.mission, terminal).name();
        Analysis text = input.findings() instanceof Analysis analysis
                ? analysis
                : Wsn.analyse(
                        ModelToText.file(input.findings().root().orElseThrow(), List.of()),
                        input.file().folder(),
                        Evaluation.PATIENCE);
        Advice advice = Advisor.advise(text, mission, flags.options(), terminal.beginSolving(), terminal::progress);
        terminal.progress("");
        if (json) {
            terminal.out.println(json(advice));
        } else if (apply == null) {
            terminal.out.print(report(model, advice));
        }
        if (apply != null) {
            write(input, advice.apply(apply, text));
            Advice.Item item = advice.items().get(apply - 1);
            terminal.err.println(item.proposal().change() + " That gives: " + TourText.headline(item.tour()));
        }
        return advice.present().tour().isPresent() || !advice.items().isEmpty() ? Cli.DONE : Cli.NO_TOUR;
    }

    private void write(Input input, String changed) throws InputException {
        Path target = output == null ? path : output;
        if (!SourceFile.read(path).text().equals(input.file().text())) {
            throw new InputException(
                    path + " has changed since it was read, so nothing was written. Run the command again.");
        }
        String moved = Relocation.text(
                changed,
                input.file().folder(),
                Terminal.isStream(target)
                        ? input.file().folder()
                        : Optional.ofNullable(target.toAbsolutePath().getParent()));
        terminal.deliver(
                target.toString().endsWith(".xmi")
                        ? Xmi.of(Wsn.analyse(moved, Duration.ZERO).root().orElseThrow())
                        : moved,
                target);
    }

    private static String report(Model model, Advice advice) {
        StringBuilder text =
                new StringBuilder(model.name() + ", mission " + advice.mission() + ": " + advice.headline() + "\n");
        List<List<String>> rows = advice.rows();
        int gains = (int) advice.items().stream().filter(item -> !item.saving()).count();
        if (gains > 0) {
            text.append(advice.present().tour().isPresent() ? "\nWhat buys most\n" : "\nWhat admits a tour\n")
                    .append(TextTable.of(Advice.HEADINGS, rows.stream().limit(gains), Advice.ALIGNMENT));
        }
        if (gains < rows.size()) {
            text.append("\nWhat can be saved for at most 1%\n")
                    .append(TextTable.of(Advice.HEADINGS, rows.stream().skip(gains), Advice.ALIGNMENT));
        }
        return text
                + advice.remarks().stream().map(remark -> "\n" + remark + "\n").collect(Collectors.joining());
    }

    private static String json(Advice advice) {
        JsonObject root = new JsonObject();
        root.addProperty("mission", advice.mission());
        root.add("lifetime_s", Json.figure(advice.present().plan().lifetime()));
        root.add("length_m", Json.figure(advice.present().plan().length()));
        root.add("advice", Json.list(IntStream.range(0, advice.items().size()).mapToObj(i -> {
            Advice.Item item = advice.items().get(i);
            JsonObject entry = new JsonObject();
            entry.addProperty("number", i + 1);
            entry.addProperty("kind", item.kind());
            entry.addProperty("change", item.proposal().change());
            entry.addProperty("lifetime_s", item.tour().lifetime());
            entry.addProperty("length_m", item.tour().audit().length());
            entry.addProperty("saving", item.saving());
            return entry;
        })));
        root.add("useless", Json.words(advice.useless()));
        root.add("untried", Json.words(advice.untried()));
        return Json.of(root);
    }
}
