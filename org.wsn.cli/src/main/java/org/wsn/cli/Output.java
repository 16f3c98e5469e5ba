package org.wsn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.InputException;
import picocli.CommandLine.Option;

/** The option of every command that makes a file. */
final class Output {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file instead of standard output.")
    @Nullable
    Path file;

    /** Refuses to put the result in the place of what it is made from. */
    void requireOtherThan(Path source) throws InputException {
        try {
            if (file != null && Files.exists(file) && Files.isSameFile(file, source)) {
                throw new InputException(file + " is the input, and would be lost. Give -o another name.");
            }
        } catch (IOException e) {
            throw InputException.of(source, "read", e);
        }
    }

    boolean endsWith(String extension) {
        return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
