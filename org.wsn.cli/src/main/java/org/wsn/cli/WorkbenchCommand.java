package org.wsn.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wsn workbench}. */
@Command(
        name = "workbench",
        description = "Open the Eclipse workbench.",
        footer = {"  wsn workbench", "  wsn workbench meadow.wsn", "  wsn workbench surveys --workspace /tmp/ws"})
final class WorkbenchCommand implements Callable<Integer> {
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
        if (target != null) {
            command.add("-Dwsn.open=" + target.toRealPath());
        }
        Path data = freeWorkspace();
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-jar", launcher().toString(), "-data", data.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().putIfAbsent("NO_AT_BRIDGE", "1");
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        if (process.waitFor() != 0) {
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

    /** A second workbench gets a workspace of its own, unless the user has named one. */
    private Path freeWorkspace() throws InputException {
        Path first = workspace != null
                ? workspace.toAbsolutePath()
                : Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".wsn", "workspace");
        Path folder = first;
        for (int number = 2; isInUse(folder); number++) {
            if (workspace != null) {
                throw new InputException(
                        workspace + " is in use by another workbench. Close that one, or name another workspace.");
            }
            folder = first.resolveSibling("workspace-" + number);
        }
        return folder;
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
