package org.wsn.solver.internal.milp;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.ojalgo.netio.BasicLogger;

/**
 * Counts what ojAlgo writes to its error log, which is its only sign of an LP that came back outside its bounds. The log
 * is bound to standard error for good when its class is loaded, so this loads it with a stream of our own in place.
 */
final class OjAlgoErrorLog extends OutputStream {
    private static final AtomicLong BYTES = new AtomicLong();

    static {
        PrintStream real = System.err;
        System.setErr(new PrintStream(new OjAlgoErrorLog(), true, StandardCharsets.UTF_8));
        try {
            requireNonNull(BasicLogger.ERROR);
        } finally {
            System.setErr(real);
        }
    }

    private OjAlgoErrorLog() {}

    /** A number that grows with each complaint of any solve. */
    static long count() {
        return BYTES.get();
    }

    @Override
    public void write(int ignored) {
        BYTES.incrementAndGet();
    }
}
