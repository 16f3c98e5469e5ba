package org.wsn.solver;

/** How to solve. Both methods answer the same problem. */
public enum Method {
    /** Branch and bound on the geometry of the tour; the fast one. */
    SEARCH,
    /** The paper's mixed-integer program with loop rows, on ojAlgo; practical up to about 20 sensors. */
    MILP
}
