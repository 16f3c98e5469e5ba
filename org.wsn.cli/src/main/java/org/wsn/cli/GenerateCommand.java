package org.wsn.cli;

import java.util.concurrent.Callable;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.generate.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wsn generate}. */
@Command(
        name = "generate",
        description = "Make a random connected network.",
        footer = {
            "  wsn generate --nodes 100 --seed 7 -o field.wsn",
            "  wsn generate --nodes 60 --layout corridor --max-tour 300m"
        })
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            required = true,
            converter = Values.Count.class,
            description = "The number of sensors.")
    int nodes;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same network (default 1).")
    long seed = 1;

    @Option(
            names = "--max-tour",
            paramLabel = "LENGTH",
            converter = Values.Metres.class,
            description = "The tour limit (default 200m).")
    double maxTour = 200;

    @Mixin
    FieldFlags field = new FieldFlags();

    @Mixin
    Output output = new Output();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Generator generator;
        try {
            generator = field.generator(nodes, seed, maxTour);
        } catch (IllegalArgumentException e) {
            terminal.err.println("error: " + e.getMessage());
            return Cli.WRONG_USAGE;
        }
        terminal.deliver(generator.text(), output.file);
        if (generator.fallsBack()) {
            terminal.err.println("note: " + Generator.GROWN_INSTEAD);
        }
        return Cli.DONE;
    }
}
