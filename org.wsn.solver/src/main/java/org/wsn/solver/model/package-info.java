/** The planning problem and its answer, as immutable values in SI units. */
@NullMarked
package org.wsn.solver.model;

import org.jspecify.annotations.NullMarked;
