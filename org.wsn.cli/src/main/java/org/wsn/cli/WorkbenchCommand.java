package org.wsn.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.InputException;
import org.wsn.planning.files.OpenRequests;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wsn workbench}. */
@Command(
        name = "workbench",
        description = "Open the Eclipse workbench, or a file in the one that is running.",
        footer = {"  wsn workbench", "  wsn workbench meadow.wsn", "  wsn workbench surveys --workspace /tmp/ws"})
final class WorkbenchCommand implements Callable<Integer> {
    /** The exit code with which Eclipse asks to be started again. */
    private static final int RESTART = 23;

    private static final int PATIENCE_MILLIS = 60_000;
    private static final int POLL_MILLIS = 100;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE|FOLDER", arity = "0..1", description = "What to open. It is edited where it is.")
    @Nullable
    Path target;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Where the workbench keeps its state (default ~/.wsn/workspace).")
    @Nullable
    Path workspace;

    WorkbenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException, InterruptedException {
        if (target != null && !Files.isDirectory(target)) {
            SourceFile.read(target);
        }
        String system = System.getProperty("os.name", "");
        if (system.equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty())) {
            throw new InputException(
                    "The workbench needs a desktop, but DISPLAY is not set. Start it from one, or under xvfb-run.");
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        if (system.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        Stream.of(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        Path data = workspace != null
                ? workspace.toAbsolutePath()
                : Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".wsn", "workspace");
        Optional<Path> wanted = target == null ? Optional.empty() : Optional.of(target.toRealPath());
        if (isInUse(data) && handOver(data, wanted)) {
            terminal.err.println("Handed over to the workbench that is running.");
            return Cli.DONE;
        }
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-jar", launcher().toString(), "-data", data.toString()));
        List<String> first = new ArrayList<>(command);
        wanted.ifPresent(path -> first.add(1, "-Dwsn.open=" + path));
        int code = run(first);
        while (code == RESTART) {
            code = run(command);
        }
        if (code != 0) {
            terminal.err.println("error: The workbench ended abnormally. See " + data.resolve(".metadata/.log")
                    + ". On Linux it needs GTK 3 (libgtk-3-0).");
            return Cli.FAULTY_INPUT;
        }
        return Cli.DONE;
    }

    private static Path launcher() throws InputException {
        try (Stream<Path> plugins = Files.list(Path.of(System.getProperty("wsn.home", ""), "plugins"))) {
            return plugins.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow(IOException::new);
        } catch (IOException e) {
            throw new InputException(
                    "This package holds only the command line. Unpack the wsn-workbench archive for your system, and run its wsn.");
        }
    }

    /** Asks the running workbench to open the target. False if it ends instead, and so frees its workspace. */
    private static boolean handOver(Path data, Optional<Path> wanted)
            throws InputException, IOException, InterruptedException {
        Path request = new OpenRequests(data).post(wanted);
        for (int waited = 0;
                waited < PATIENCE_MILLIS && Files.exists(request) && isInUse(data);
                waited += POLL_MILLIS) {
            Thread.sleep(POLL_MILLIS);
        }
        boolean taken = !Files.deleteIfExists(request);
        if (!taken && isInUse(data)) {
            throw new InputException(data
                    + " is in use by a workbench that does not answer. Close that one, or name another --workspace.");
        }
        return taken;
    }

    private static int run(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().putIfAbsent("NO_AT_BRIDGE", "1");
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    private static boolean isInUse(Path folder) throws InputException {
        try {
            Path lock = Files.createDirectories(folder.resolve(".metadata")).resolve(".lock");
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                return channel.tryLock() == null;
            }
        } catch (IOException e) {
            throw InputException.of(folder, "used as a workspace", e);
        }
    }
}
