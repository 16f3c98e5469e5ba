package org.wsn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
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
        requireApart(file, source);
    }

    static void requireApart(@Nullable Path file, Path source) throws InputException {
        try {
            if (file != null && Files.exists(file) && Files.isSameFile(file, source)) {
                throw new InputException(file + " is the input, and would be lost. Give the output another name.");
            }
        } catch (IOException e) {
            throw InputException.of(source, "read", e);
        }
    }

    /** The folder of the file; nothing for a stream. */
    Optional<Path> folder() throws InputException {
        return file == null || Terminal.isStream(file)
                ? Optional.empty()
                : Optional.ofNullable(file.toAbsolutePath().getParent());
    }

    boolean endsWith(String extension) {
        return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
