package org.wsn.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.wsn.dsl.Wsn;

/** Runs the command line as a process. */
public final class Main {
    private static final int GRACE_SECONDS = 20;

    private Main() {}

    public static void main(String[] arguments) {
        boolean terminal = Boolean.getBoolean("wsn.terminal");
        Terminal streams = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminal);
        System.exit(run(streams, arguments));
    }

    /** All but the exit, so that the {@link Rehearsal} loads the same classes. */
    static int run(Terminal streams, String... arguments) {
        // The language is set up while the command line is read.
        Thread language = new Thread(() -> Wsn.scan(""), "wsn-language");
        language.setDaemon(true);
        language.start();
        // picocli would load these to offer converters for them.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        CompletableFuture<Integer> exit = new CompletableFuture<>();
        // Ctrl-C ends a solve with its best tour, which is then reported and written as usual.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (streams.interrupt() && !exit.isDone()) {
                Runtime.getRuntime()
                        .halt(exit.completeOnTimeout(Cli.FAULTY_INPUT, GRACE_SECONDS, TimeUnit.SECONDS)
                                .join());
            }
        }));
        exit.complete(Cli.run(streams, arguments));
        return exit.join();
    }
}
