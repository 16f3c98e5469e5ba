package org.wsn.cli;

import java.util.List;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Severity;
import picocli.CommandLine.Command;

/** {@code wsn check}. */
@Command(
        name = "check",
        description = "Report errors and warnings, those of tours included. Prints nothing for a clean file.",
        footer = "  wsn check meadow.wsn orchard.wsn")
final class CheckCommand extends FilesCommand {
    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean treat(Input input) {
        List<Diagnostic> diagnostics = input.analysis().diagnostics();
        input.print(diagnostics, terminal.err);
        return diagnostics.stream().noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }
}
