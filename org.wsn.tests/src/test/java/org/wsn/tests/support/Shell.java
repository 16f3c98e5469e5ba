package org.wsn.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.wsn.cli.Cli;
import org.wsn.cli.Terminal;

/** Runs programs in a folder. */
public record Shell(Path folder, Map<String, String> environment) {
    private static final int PATIENCE_MINUTES = 5;

    public Shell(Path folder) {
        this(folder, Map.of());
    }

    /** Starts a program whose output goes to a file. The caller ends it. */
    public Process start(Path log, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** The output of a program, which must succeed. */
    public String run(Object... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("wsn", ".log");
        Process process = start(log, command);
        try {
            boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
            String output = Files.readString(log);
            assertThat(ended && process.exitValue() == 0)
                    .as("%s succeeds, but it said:%n%s", List.of(command), output)
                    .isTrue();
            return output;
        } finally {
            kill(process);
            Files.delete(log);
        }
    }

    /** Ends a program and those that it started. */
    public static void kill(Process process) {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        // A workbench holds the lock on its workspace until it has gone.
        all.forEach(each ->
                each.onExit().completeOnTimeout(each, 3, TimeUnit.SECONDS).join());
    }

    /** Runs wsn in this process, and returns both of its streams; it must succeed. */
    public static String wsn(Object... arguments) {
        return wsnFails(0, arguments);
    }

    /** The same for a command that must end with this exit code. */
    public static String wsnFails(int expected, Object... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int code = Cli.run(
                new Terminal(InputStream.nullInputStream(), output, output, false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        assertThat(code).as(output.toString(UTF_8)).isEqualTo(expected);
        return output.toString(UTF_8);
    }

    /** The first mission of what {@code wsn solve --json} prints. */
    public static JsonObject solved(Path file, Object... flags) {
        String out = wsn(Stream.concat(Stream.of("solve", file, "--json"), Stream.of(flags))
                .toArray());
        return JsonParser.parseString(out.substring(out.indexOf("{\n"), out.lastIndexOf("\n}") + 2))
                .getAsJsonObject()
                .getAsJsonArray("missions")
                .get(0)
                .getAsJsonObject();
    }
}
