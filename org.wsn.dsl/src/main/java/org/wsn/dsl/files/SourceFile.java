package org.wsn.dsl.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.wsn.dsl.text.InputException;

/** A user's text file as it was when it was read. */
public final class SourceFile {
    /** The largest file that is read, in bytes. */
    public static final int MAX_BYTES = 40 << 20;

    private final Path path;
    private final Encoding encoding;
    private final String text;

    private SourceFile(Path path, Encoding encoding, String text) {
        this.path = path;
        this.encoding = encoding;
        this.text = text;
    }

    /** Reads a file in whatever encoding it has, and refuses folders, binary files and files past the limit. */
    public static SourceFile read(Path path) throws InputException {
        return of(path, bytes(path));
    }

    /** The bytes of a file within the limit. */
    public static byte[] bytes(Path path) throws InputException {
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Name a file in it.");
        }
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(path)) {
            bytes = stream.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw InputException.of(path, "read", e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new InputException(
                    path + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB. Split it or trim it.");
        }
        return bytes;
    }

    /** The text in bytes that came from a file. */
    public static SourceFile of(Path path, byte[] bytes) throws InputException {
        Encoding encoding = Encoding.of(bytes);
        String text = encoding.decode(bytes)
                .orElseThrow(() -> new InputException(path + " starts as " + encoding.charset()
                        + " but holds bytes that are not. Save it again as UTF-8."));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(path + " is a binary file. Save or export it as plain text.");
        }
        return new SourceFile(path, encoding, text);
    }

    /** Whether a file's name is that of a network. */
    public static boolean isNetwork(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".wsn");
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The same file, to be written in UTF-8 from now on. */
    public SourceFile inUtf8() {
        return new SourceFile(path, new Encoding(StandardCharsets.UTF_8, false), text);
    }

    /** What to tell the user when the encoding had to be guessed: code pages cannot be told apart by their bytes. */
    public Optional<String> doubt() {
        return Optional.of(encoding.charset().name())
                .filter(name -> !name.startsWith("UTF"))
                .map(name -> "The file is not valid UTF-8, so it was read as " + name
                        + ". If names look wrong, save it as UTF-8.");
    }

    /**
     * Replaces the file's text atomically, in its own encoding, and returns the file as it now is.
     *
     * @throws InputException if the file has changed since it was read, or cannot be written
     */
    public SourceFile replace(String newText) throws InputException {
        if (newText.equals(text)) {
            return this;
        }
        if (!Files.isRegularFile(path) || !read(path).text.equals(text)) {
            throw new InputException(
                    path + " has changed since it was read, so it was left alone. Run the command again.");
        }
        AtomicFile.write(path, encoding.encode(newText));
        return new SourceFile(path, encoding, newText);
    }

    /** The folder in which the files that it names are found. */
    public Optional<Path> folder() {
        return Optional.ofNullable(path().toAbsolutePath().getParent());
    }
}
