package org.wsn.planning.solve;

import com.google.common.base.Throwables;
import org.wsn.dsl.text.InputException;
import org.wsn.solver.milp.ModelTooLargeException;

/** One of several jobs, whose failure must not cost the results of the others. */
@FunctionalInterface
public interface Attempt<T> {
    T run() throws InputException;

    /** Runs a job, and turns any way in which it fails into a message. */
    static <T> T guarded(Attempt<T> job) throws InputException {
        try {
            return job.run();
        } catch (ModelTooLargeException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        } catch (RuntimeException | VirtualMachineError e) {
            throw new InputException(describe(e), e);
        }
    }

    /** What to tell the user of a failure that is not their input's fault. */
    static String describe(Throwable failure) {
        return Throwables.getRootCause(failure) instanceof OutOfMemoryError
                ? "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx4g."
                : "WSN Workbench failed: " + failure + ". Please report this with the input.";
    }
}
