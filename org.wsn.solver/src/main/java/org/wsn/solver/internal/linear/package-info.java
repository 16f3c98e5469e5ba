/** Sparse linear algebra, which knows nothing of sensors. */
@NullMarked
package org.wsn.solver.internal.linear;

import org.jspecify.annotations.NullMarked;
