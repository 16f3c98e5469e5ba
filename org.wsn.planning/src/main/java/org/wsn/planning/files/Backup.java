package org.wsn.planning.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.InputException;

/** Keeps the content of a file that is about to be replaced or put out of the way. No earlier backup is ever replaced. */
public final class Backup {
    private Backup() {}

    /** Writes a file, and returns where its old content is now if it was a network that differs from the new. */
    public static Optional<Path> write(Path file, byte[] content) throws InputException {
        try {
            Optional<Path> place =
                    isAtRisk(file, content) ? Optional.of(placeFor(file.toRealPath())) : Optional.empty();
            boolean made = place.isPresent() && !Files.exists(place.get());
            if (made) {
                Files.copy(file, place.get(), StandardCopyOption.COPY_ATTRIBUTES);
            }
            try {
                AtomicFile.write(file, content);
            } catch (InputException e) {
                if (made) {
                    Files.delete(place.get());
                }
                throw e;
            }
            return place;
        } catch (IOException e) {
            throw InputException.of(file, "backed up, and so is not replaced", e);
        }
    }

    /** Renames a file to a backup, and returns where it is now. */
    public static Path setAside(Path file) throws InputException {
        try {
            return Files.move(file, placeFor(file), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw InputException.of(file, "set aside, although it is out of date", e);
        }
    }

    private static boolean isAtRisk(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file)
                && Stream.of(file, file.toRealPath()).anyMatch(name -> SourceFile.isNetwork(name.toString()))
                && Files.size(file) > 0
                && (Files.size(file) != content.length || !Arrays.equals(Files.readAllBytes(file), content));
    }

    /** The first of NAME.bak, NAME.2.bak and so on that is free or holds this very content. */
    private static Path placeFor(Path file) throws IOException {
        for (int number = 1; ; number++) {
            Path place = file.resolveSibling(file.getFileName() + (number == 1 ? "" : "." + number) + ".bak");
            if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS)
                    || (Files.isRegularFile(place, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(place, file) < 0)) {
                return place;
            }
        }
    }
}
