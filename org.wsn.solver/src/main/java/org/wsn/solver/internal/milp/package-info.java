/** Builds the paper's program and solves it with ojAlgo. */
@NullMarked
package org.wsn.solver.internal.milp;

import org.jspecify.annotations.NullMarked;
