package org.wsn.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.source.ImportOptions;

/**
 * A program that damages a file in many seeded ways, and reads it each time. It prints how often that was refused, and
 * ends with an exception if a reader does.
 */
public final class Damage {
    private static final int TRIALS = 400;

    private Damage() {}

    /** Takes the file to import, or a network to check, and then the file to damage. */
    public static void main(String[] arguments) throws IOException, InputException {
        Path read = Path.of(arguments[0]);
        Path part = Path.of(arguments[1]);
        if (isRefused(read)) {
            throw new IllegalStateException("The whole file is refused.");
        }
        byte[] whole = Files.readAllBytes(part);
        int[] telling = IntStream.range(0, whole.length)
                .filter(i -> i == 0 || (whole[i] != 0 && whole[i] != ' '))
                .toArray();
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 4 == 0 ? random.nextInt(whole.length) : whole.length);
            for (int i = 0; trial % 4 > 0 && i < Math.min(20, 1 + whole.length / 3000); i++) {
                // Sizes and offsets are near the start.
                int at = telling[random.nextInt(trial % 2 == 0 ? telling.length : Math.min(200, telling.length))];
                bytes[Math.max(0, at + random.nextInt(-2, 1))] =
                        (byte) (random.nextBoolean() ? 0x7f : random.nextInt(256));
            }
            Files.setLastModifiedTime(Files.write(part, bytes), FileTime.fromMillis(1000L * trial));
            refused += isRefused(read) ? 1 : 0;
        }
        System.out.println(refused);
    }

    private static boolean isRefused(Path file) throws InputException {
        return file.toString().endsWith(".wsn")
                ? Wsn.analyse(SourceFile.read(file)).blocker().isPresent()
                : Importer.preview(file, ImportOptions.DETECT).fault().isPresent();
    }
}
