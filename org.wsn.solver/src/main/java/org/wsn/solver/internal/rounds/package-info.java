/** The lifetime model of rounds, with its relaxation, its bounds and its rows of the MILP. */
@NullMarked
package org.wsn.solver.internal.rounds;

import org.jspecify.annotations.NullMarked;
