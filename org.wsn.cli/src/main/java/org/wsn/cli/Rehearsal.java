package org.wsn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
        Path file = Path.of(arguments[0]);
        try {
            // Unlike the small network, this one needs every part of the search.
            run("generate", "--nodes", "40", "-o", file.toString());
            run("solve", "--time-limit", "2s", file.toString());
            Files.writeString(file, NETWORK);
            run("solve", "--write", "--json", file.toString());
            run("solve", file.toString());
            run("check", file.toString());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static void run(String... arguments) {
        Main.run(new Terminal(System.in, System.out, System.err, false), arguments);
    }
}
