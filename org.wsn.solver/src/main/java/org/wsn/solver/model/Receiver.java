package org.wsn.solver.model;

/** Whose radio takes in the data at a stop. */
public enum Receiver {
    /** The host sensor gathers everything and hands it to the sink. */
    NODE,
    /** The sink's own radio hears the host's children; the host sends only its own data. */
    SINK
}
