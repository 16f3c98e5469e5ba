/** What the search asks of a bound, whichever linear program answers. */
@NullMarked
package org.wsn.solver.internal.bound;

import org.jspecify.annotations.NullMarked;
