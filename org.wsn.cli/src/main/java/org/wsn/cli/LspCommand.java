package org.wsn.cli;

import java.util.concurrent.Callable;
import org.wsn.cli.lsp.WsnServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wsn lsp}. */
@Command(
        name = "lsp",
        description = "Run the language server on standard input and output.",
        footer = "  wsn lsp    (as the server command for *.wsn in your editor)")
final class LspCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--stdio", hidden = true, description = "Some editors pass this; it is the only way anyhow.")
    boolean stdio;

    LspCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return WsnServer.serve(terminal.in, terminal.rawOut) ? Cli.DONE : Cli.FAULTY_INPUT;
    }
}
