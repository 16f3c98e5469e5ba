package org.wsn.dsl.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;

/** A network's file as it was when it was read, and the reading of users' other files. */
public final class SourceFile {
    /** The largest file that is read, in bytes. */
    public static final int MAX_BYTES = 40 << 20;

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Path path;
    private final byte[] stored;
    private final String text;

    private SourceFile(Path path, byte[] stored, String text) {
        this.path = path;
        this.stored = stored;
        this.text = text;
    }

    /** Reads a network, and refuses folders, binary files and files past the limit. */
    public static SourceFile read(Path path) throws InputException {
        byte[] bytes = bytes(path);
        return new SourceFile(path, bytes, text(path, bytes));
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
    public static String text(Path path, byte[] bytes) throws InputException {
        try {
            String text = new String(bytes, TextEncoding.of(bytes));
            if (text.indexOf('\0') >= 0) {
                throw new InputException(
                        path
                                + " is a binary file, or UTF-16 without a byte order mark. Save or export it as text in UTF-8.");
            }
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        } catch (IOException e) {
            throw InputException.of(path, "read", e);
        }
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

    /** The byte order mark that the file starts with, or an empty one; nothing unless it is in UTF-8. */
    public Optional<String> utf8Mark() {
        return Stream.of("", BYTE_ORDER_MARK)
                .filter(mark -> Arrays.equals(stored, (mark + text).getBytes(StandardCharsets.UTF_8)))
                .findFirst();
    }

    /** The folder in which the files that it names are found. */
    public Optional<Path> folder() {
        return Optional.ofNullable(path().toAbsolutePath().getParent());
    }
}
