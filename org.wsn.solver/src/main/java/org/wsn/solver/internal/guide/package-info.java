/** Cheap estimates of the lifetime of a round, which steer the annealing. */
@NullMarked
package org.wsn.solver.internal.guide;

import org.jspecify.annotations.NullMarked;
