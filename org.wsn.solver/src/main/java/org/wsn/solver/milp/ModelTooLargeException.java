package org.wsn.solver.milp;

/** The mixed-integer program is past its stated limits. The message says which, and what to do. */
public final class ModelTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ModelTooLargeException(String message) {
        super(message);
    }
}
