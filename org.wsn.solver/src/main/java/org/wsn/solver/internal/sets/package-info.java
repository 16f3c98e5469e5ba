/** Collections of small numbers for inner loops. */
@NullMarked
package org.wsn.solver.internal.sets;

import org.jspecify.annotations.NullMarked;
