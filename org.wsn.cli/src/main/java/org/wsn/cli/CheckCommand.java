package org.wsn.cli;

import java.time.Duration;
import java.util.List;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.validation.core.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wsn check}. */
@Command(
        name = "check",
        description = "Report errors and warnings, those of tours included. Prints nothing for a clean file.",
        footer = "  wsn check meadow.wsn orchard.wsn")
final class CheckCommand extends FilesCommand {
    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Values.Time.class,
            description = "For the checks of batteries in each file (default 3s).")
    Duration timeLimit = Evaluation.PATIENCE;

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Duration patience() {
        return timeLimit;
    }

    @Override
    boolean treat(Input input) {
        List<Diagnostic> diagnostics = input.findings().diagnostics();
        input.print(diagnostics, terminal.err);
        return diagnostics.stream().noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }
}
