package org.wsn.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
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

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "uniform (default), clustered, corridor or grid.")
    Layout layout = Layout.UNIFORM;

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            converter = Values.Metres.class,
            description = "Of the field (default 200m; 600m for a corridor).")
    @Nullable
    Double width;

    @Option(
            names = "--height",
            paramLabel = "LENGTH",
            converter = Values.Metres.class,
            description = "Of the field (default 150m; 30m for a corridor).")
    @Nullable
    Double height;

    @Option(
            names = "--range",
            paramLabel = "LENGTH",
            converter = Values.Metres.class,
            description = "The radio range (default 35m).")
    double range = Radio.DEFAULT.range();

    @Option(
            names = "--max-tour",
            paramLabel = "LENGTH",
            converter = Values.Metres.class,
            description = "The tour limit (default 200m).")
    double maxTour = 200;

    @Option(
            names = "--receiver",
            paramLabel = "node|sink",
            description = "Who takes in the data at a stop (default node).")
    Receiver receiver = Receiver.NODE;

    @Mixin
    Output output = new Output();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Field field = new Field(
                0,
                0,
                width == null ? layout.field().width() : width,
                height == null ? layout.field().height() : height);
        Generator generator;
        try {
            generator = new Generator(nodes, seed, layout, field, range, maxTour, receiver);
        } catch (IllegalArgumentException e) {
            terminal.err.println("error: " + e.getMessage());
            return Cli.WRONG_USAGE;
        }
        terminal.deliver(generator.text(), output.file);
        return Cli.DONE;
    }
}
