package org.wsn.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** The files of this checkout. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("wsn.root"));
    public static final Path RESOURCES = ROOT.resolve("org.wsn.tests/src/test/resources");
    public static final Path WORKBENCH = ROOT.resolve("releng/product/target/workbench");

    /** Whether the long random runs and the slow cases are wanted, as by {@code ./test --all}. */
    public static final boolean ALL = Boolean.getBoolean("wsn.all");

    private Checkout() {}

    /** A package; {@code %s} stands for the version. */
    public static Path dist(String name) {
        return ROOT.resolve("releng/packages/target/dist").resolve(name.formatted(System.getProperty("wsn.version")));
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files under a folder, in order, build output and git's own aside. */
    public static List<Path> files(Path folder) {
        try (Stream<Path> members = Files.list(folder)) {
            return members.filter(path -> !path.endsWith("target") && !path.endsWith(".git"))
                    .sorted()
                    .flatMap(path -> Files.isDirectory(path) ? files(path).stream() : Stream.of(path))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
        return to;
    }
}
