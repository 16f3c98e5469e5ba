package org.wsn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Goes through the usual commands once, so that the launcher can save the classes that they load. */
public final class Rehearsal {
    private static final String NETWORK = """
            network n {
              field from (0, 0) to (90, 90)  origin latitude 1 longitude 1  base at (0, 0)
              radio { range 35 m  receiver node }  sensors { energy 50 J  rate 40 bit/s }
              node a at (9, 0)  node b at (0, 30)  node c at (20, 30)  node d at (40, 50)  node e at (50, 20)
              mission parked { maxTour 130 m  minSojourn 1 min  tour { stop a for 1 d } }
              mission rounds { maxTour 130 m  every 6 h }
            }
            """;

    private Rehearsal() {}

    /** Takes the name of a file that it may write and remove. */
    public static void main(String[] arguments) throws IOException {
        Path file = Files.writeString(Path.of(arguments[0]), NETWORK);
        try {
            Stream.of(List.of("solve", "--write", "--json"), List.of("solve"), List.of("check"))
                    .forEach(command -> Cli.run(
                            new Terminal(System.in, System.out, System.err, false),
                            Stream.concat(command.stream(), Stream.of(file.toString()))
                                    .toArray(String[]::new)));
        } finally {
            Files.delete(file);
        }
    }
}
