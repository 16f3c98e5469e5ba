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
        // Setting up the language takes as long as reading the command line, so both go on at once.
        Thread warmUp = new Thread(
                () -> Wsn.analyse("network n { base at (0, 0) node n at (0, 0) mission n { maxTour 1 m } }"),
                "wsn-warm-up");
        warmUp.setDaemon(true);
        warmUp.start();
        boolean terminal = Boolean.getBoolean("wsn.terminal");
        Terminal streams = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminal);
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
        System.exit(exit.join());
    }
}
