package org.wsn.planning.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.InputException;

/** Gives a network's file a new text. */
public final class Rewrite {
    private Rewrite() {}

    /**
     * Replaces the text atomically, in UTF-8.
     *
     * @return the backup of the old content, if that was in another encoding
     * @throws InputException if the file has changed since it was read, or cannot be written
     */
    public static Optional<Path> of(SourceFile file, String text) throws InputException {
        Path path = file.path();
        if (text.equals(file.text())) {
            return Optional.empty();
        }
        if (!Files.isRegularFile(path) || !SourceFile.read(path).text().equals(file.text())) {
            throw new InputException(
                    path + " has changed since it was read, so it was left alone. Run the command again.");
        }
        if (file.utf8Mark().isEmpty()) {
            return Backup.write(path, text.getBytes(StandardCharsets.UTF_8));
        }
        AtomicFile.write(path, (file.utf8Mark().get() + text).getBytes(StandardCharsets.UTF_8));
        return Optional.empty();
    }
}
