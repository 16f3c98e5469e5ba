package org.wsn.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.wsn.dsl.text.InputException;
import picocli.CommandLine.Parameters;

/** A command that treats several files alike, and goes on after one that cannot be read. */
abstract class FilesCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = ".wsn files.")
    List<Path> paths = new ArrayList<>();

    FilesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** How long the checks of batteries may take. */
    abstract Duration patience();

    /** Treats one file, and returns whether it is in order. */
    abstract boolean treat(Input input) throws InputException;

    @Override
    public Integer call() {
        boolean inOrder = true;
        for (Path path : paths) {
            try {
                inOrder &= treat(Input.read(path, patience()));
            } catch (InputException e) {
                terminal.err.println("error: " + e.getMessage());
                inOrder = false;
            }
        }
        return inOrder ? Cli.DONE : Cli.FAULTY_INPUT;
    }
}
