package org.wsn.solver;

/** When the {@link Method#MILP} method adds the rows that forbid loops which miss the base. */
public enum Loops {
    /** After each solve, for the loops in its answer. */
    LAZY,
    /** Up front, for every loop that fits in the tour limit, as the paper does. */
    ALL
}
