/** Shares the work between the heuristic and the proofs, and shortens the best tour. */
@NullMarked
package org.wsn.solver.internal.search;

import org.jspecify.annotations.NullMarked;
