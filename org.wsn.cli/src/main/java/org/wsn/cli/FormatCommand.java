package org.wsn.cli;

import java.time.Duration;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Formatter;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wsn format}. */
@Command(
        name = "format",
        description = "Lay files out in place, keeping their comments.",
        footer = {"  wsn format meadow.wsn", "  wsn format --check *.wsn"})
final class FormatCommand extends FilesCommand {
    @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
    boolean check;

    FormatCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Duration patience() {
        return Duration.ZERO;
    }

    @Override
    boolean treat(Input input) throws InputException {
        if (!(input.findings() instanceof Analysis analysis)) {
            throw new InputException(
                    input.file().path() + " is XMI, which has no layout to keep. 'wsn import' makes text of it.");
        }
        Syntax syntax = analysis.syntax();
        if (!syntax.errors().isEmpty()) {
            input.print(syntax.errors(), terminal.err);
            return false;
        }
        String formatted = Formatter.format(syntax);
        if (formatted.equals(syntax.text())) {
            return true;
        }
        if (check) {
            terminal.err.println(input.file().path() + " is not formatted. Run 'wsn format' on it.");
        } else {
            terminal.rewrite(input.file(), formatted);
        }
        return !check;
    }
}
