/** What one solve shares among its threads: the clock, the best tour so far, and the threads themselves. */
@NullMarked
package org.wsn.solver.internal.run;

import org.jspecify.annotations.NullMarked;
