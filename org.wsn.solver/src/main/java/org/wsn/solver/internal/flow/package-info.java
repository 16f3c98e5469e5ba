/** The hops of a mission in rounds, and what flows on them cost. */
@NullMarked
package org.wsn.solver.internal.flow;

import org.jspecify.annotations.NullMarked;
