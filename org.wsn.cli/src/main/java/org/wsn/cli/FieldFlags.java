package org.wsn.cli;

import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Field;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import picocli.CommandLine.Option;

/** The options of every command that generates networks. */
final class FieldFlags {
    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "uniform (default), clustered, corridor, grid or grown.")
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
            names = "--receiver",
            paramLabel = "node|sink",
            description = "Who takes in the data at a stop (default node).")
    Receiver receiver = Receiver.NODE;

    /** The generator of one network. It throws an IllegalArgumentException with a message for the user. */
    Generator generator(int nodes, long seed, double maxTour) {
        Field field = new Field(
                0,
                0,
                width == null ? layout.field().width() : width,
                height == null ? layout.field().height() : height);
        return new Generator(nodes, seed, layout, field, range, maxTour, receiver);
    }
}
