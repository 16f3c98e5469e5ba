package org.wsn.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.InputException;
import org.wsn.planning.files.AtomicFile;
import org.wsn.planning.files.Backup;
import org.wsn.planning.files.Rewrite;
import org.wsn.solver.StopCondition;

/** The streams of one run of the command line, and its Ctrl-C. All text is UTF-8. */
public final class Terminal {
    final InputStream in;
    final OutputStream rawOut;
    final PrintWriter out;
    final PrintWriter err;
    private final boolean interactive;
    private volatile boolean solving;
    private volatile boolean interrupted;
    private int progressWidth;

    /** Wraps streams; {@code interactive} says that a person is watching the error stream. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        this.rawOut = out;
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.interactive = interactive;
    }

    /**
     * Asks every solve to end with what it has. Returns whether one has begun, so that there is a result to wait for.
     */
    public boolean interrupt() {
        interrupted = true;
        return solving;
    }

    StopCondition beginSolving() {
        solving = true;
        return () -> interrupted;
    }

    /** Shows a line that the next one overwrites; an empty one clears it. */
    synchronized void progress(String line) {
        if (interactive && (progressWidth > 0 || !line.isEmpty())) {
            err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length()))
                    + (line.isEmpty() ? "\r" : ""));
            err.flush();
            progressWidth = line.length();
        }
    }

    /** Shows how many of some jobs are done. Where no person is watching, as in a log, each tenth of a long series gets a line. */
    synchronized void milestone(int done, int all, String what) {
        progress(done + " of " + all + " " + what);
        if (!interactive && all >= 20 && 10 * done / all > 10 * (done - 1) / all) {
            err.println(done + " of " + all + " " + what);
        }
    }

    /** Writes a result to a file, or without one to standard output. */
    void deliver(String text, @Nullable Path file) throws InputException {
        deliver(text.getBytes(StandardCharsets.UTF_8), file);
    }

    void deliver(byte[] content, @Nullable Path file) throws InputException {
        Path target = file == null ? Path.of("-") : file;
        try {
            switch (target.toString().equals("-")
                    ? 1
                    : AtomicFile.descriptor(target).orElse(-1)) {
                case 1 -> {
                    out.flush();
                    rawOut.write(content);
                }
                case 2 ->
                    err.append(new String(content, StandardCharsets.UTF_8)).flush();
                case -1 ->
                    Backup.write(target, content)
                            .ifPresent(old ->
                                    err.println("note: " + file + " was replaced. Its old content is in " + old + "."));
                default -> AtomicFile.write(target, content);
            }
        } catch (IOException e) {
            throw InputException.of(target, "written", e);
        }
    }

    /** Whether a name stands for standard output or another open stream. */
    static boolean isStream(Path file) throws InputException {
        try {
            return file.toString().equals("-") || AtomicFile.descriptor(file).isPresent();
        } catch (IOException e) {
            throw InputException.of(file, "written", e);
        }
    }

    /** Gives a network a new text, and says so if that has changed its encoding. */
    void rewrite(SourceFile network, String text) throws InputException {
        Rewrite.of(network, text)
                .ifPresent(old -> err.println(
                        "note: " + network.path() + " is now in UTF-8. Its old content is in " + old + "."));
    }
}
